package motiondeblur.search.candidates;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.kernel.Kernels;
import motiondeblur.scene.Observation;
import motiondeblur.search.evidence.Evidence;
import motiondeblur.search.model.Candidate;
import motiondeblur.search.model.Candidate.Kind;
import motiondeblur.search.trail.MotionPath;
import motiondeblur.search.trail.PathFit;
import motiondeblur.search.trail.PixelFit;
import motiondeblur.search.trail.Skeleton;
import motiondeblur.solver.Cartoon;
import motiondeblur.solver.Pyramid;
import motiondeblur.solver.ScaleResult;
import motiondeblur.solver.Schedule;

/** The candidates that come from the bi-l0-l2 solver: the best of its {@link CoarseSearch}, finished and fitted. */
public final class SolverCandidates {

  /** The least window that a result has. */
  public static final int NARROWEST = 15;

  /** A kernel that is being finished has this many times the room that it needs. */
  private static final double GROWTH = 1.3;
  /** It is finished on the part of the image that a window of this many times that room is searched on. */
  private static final double FINISHED_ON = 1.2;
  /** A kernel that needs more room is several scales from its start, and keeps false branches if it skips any. */
  private static final int LONG = 57;
  private static final int PIXEL_STEPS = 6;
  private static final int QUICK_PIXEL_STEPS = 3;
  private static final int MENDING_STEPS = 3;
  /** With this much {@link Evidence#byScale}, free pixels fit no noise. If they leave no ripples, no path is fitted. */
  private static final double WELL_SUPPORTED = 1;
  /** A scene that repeats lends its kernel faint echoes, which would move the centroid. These tell them. */
  private static final int ECHO_RADIUS = 4;
  private static final double ECHO_SHARE = 0.08;

  private final Evidence evidence;
  private final Pyramids pyramids;
  private final int widest;
  /** Under grain, the evidence cannot prune the branches that more room or more starts let grow. */
  private final boolean grainy;
  private final SearchPlan plan;
  private final CoarseSearch coarse;

  /** No window is wider than this one. */
  SolverCandidates(Evidence evidence, Pyramids pyramids, int widest, boolean grainy, SearchPlan plan) {
    this.widest = widest;
    this.grainy = grainy;
    this.evidence = evidence;
    this.pyramids = pyramids;
    this.plan = plan;
    coarse = new CoarseSearch(evidence, pyramids, widest, plan);
  }

  /** See {@link CoarseSearch#survey}. */
  List<Candidate> survey(List<Integer> windows, List<Plane> guesses, Context context) {
    coarse.survey(windows, guesses, context);
    return finish(coarse.pick(1, 0), context);
  }

  /** Surveys more windows, and finishes a coarse kernel only if it has more evidence than all so far. */
  List<Candidate> widen(List<Integer> windows, Context context) {
    return coarse.widen(windows, context) ? finish(coarse.pick(1, 0), context) : Collections.emptyList();
  }

  /** Tries the other schedules. A leader that is trusted gets fewer rivals, and only such as have more evidence. */
  List<Candidate> deepen(Plane leader, boolean trusted, Context context) {
    if (trusted) {
      coarse.confirm(context);
    } else {
      coarse.exhaust(Optional.of(leader).filter(any -> !grainy), context);
    }
    return finish(coarse.pick(2, trusted ? 0 : 1), context);
  }

  /** The coarse evidence may have favoured a wrong window: one that holds a crisp piece of the blur, or the scene. */
  List<Candidate> inOtherWindows(Context context) {
    return finish(coarse.pickElsewhere(), context);
  }

  /** See {@link CoarseSearch#unguided}. */
  List<Plane> descents() {
    return coarse.unguided();
  }

  /**
   * In a scene that repeats, kernels with copies of themselves fit well, and the solver drifts to them. Windows that
   * hold one repeat have no room for copies. Their kernels are compared by their cartoons, and the best enters as it
   * is, too.
   */
  List<Candidate> withinOneRepeat(int largest, Context context) {
    List<Supplier<CoarseKernel>> jobs = new ArrayList<>();
    evidence.repeats.get().pitch().ifPresent(pitch -> IntStream.of(2 * pitch / 3, pitch - 2)
        .map(window -> Math.max(NARROWEST, window | 1)).distinct().filter(window -> window <= largest)
        .forEach(window -> plan.coarseSchedules.forEach(schedule -> jobs.add(() -> new CoarseKernel(inWindow(
            coarse.runOne(schedule, window, context), pyramids.in(window), context), window, false,
            evidence)))));
    List<CoarseKernel> rivals = context.workers.map(jobs, Supplier::get);
    List<Double> costs = context.workers.map(rivals,
        start -> new Cartoon(evidence.observation, start.kernel, context).logCost());
    List<Candidate> found = new ArrayList<>();
    if (!rivals.isEmpty()) {
      CoarseKernel best = rivals.get(costs.indexOf(Collections.min(costs)));
      found.add(new Candidate(Kind.TRAIL, best.kernel, evidence.fit(best.kernel), best.scales));
      found.addAll(fitted(best.scales, context));
    }
    return found;
  }

  /** Another round of the solver and the fits for a kernel that is partly right. */
  List<Candidate> again(Candidate earlier, Context context) {
    int window = Math.min(widest + 4, (int) (GROWTH * windowFor(earlier.kernel)) | 1);
    List<ScaleResult> scales = new ArrayList<>(earlier.scales);
    List<ScaleResult> fine = new Pyramid(evidence.observation.contrastedFor(window), window)
        .descend(plan.finishing, earlier.kernel, 1, 1, 0, context);
    scales.set(scales.size() - 1, fine.get(fine.size() - 1));
    return fitted(scales, context);
  }

  /**
   * The spectrum cannot tell a motion from its flipped copy, nor from a copy at the distance of two like objects. So
   * the solver may end on a blend of them, which forks or lies in groups far apart. These are the motions in it.
   */
  List<Candidate> untangled(Candidate blend, Context context) {
    Plane main = Kernels.withoutStrays(blend.kernel, ECHO_RADIUS, 1);
    if (Kernels.extent(main) < Kernels.extent(blend.kernel) / 2 && Kernels.extent(main) > 3) {
      return again(new Candidate(blend.kind, Kernels.trimmed(main), blend.fit, blend.scales), context);
    }
    return context.workers.map(Skeleton.of(blend.kernel).routes(), route -> fitted(route, blend.scales, context));
  }

  private List<Candidate> finish(List<CoarseKernel> picked, Context context) {
    return context.workers.map(picked, start -> finish(start, context)).stream().flatMap(List::stream)
        .collect(Collectors.toList());
  }

  private List<Candidate> finish(CoarseKernel start, Context context) {
    int window = Math.min(start.window + 4, windowFor(start.kernel));
    return fitted(grainy ? inWindow(start, new Pyramid(evidence.observation.contrastedFor(window), window),
        context) : toFullSize(start.scales, Math.max(start.window, widest), context), context);
  }

  /** The window follows the kernel from scale to scale, so that a tail which the coarse kernel lacks can still grow. */
  private List<ScaleResult> toFullSize(List<ScaleResult> coarse, int most, Context context) {
    List<ScaleResult> scales = new ArrayList<>(coarse);
    ScaleResult last = scales.get(scales.size() - 1);
    int room = Math.min(most + 4, roomFor(last));
    Observation part = pyramids.region((int) (FINISHED_ON * room));
    Observation seen =
        (part.pixels() < evidence.observation.pixels() ? part : evidence.observation).contrastedFor(room);
    Schedule schedule = plan.thorough && room > LONG ? plan.polishing : plan.finishing;
    for (int level = levelBelow(last, schedule); level >= 0; level--) {
      last = new Pyramid(seen, Math.min(most + 4, (int) (GROWTH * roomFor(last)) | 1))
          .descend(schedule, last.kernel, last.zoom, level, level, context).get(0);
      scales.add(last);
    }
    return scales;
  }

  /** With no room to grow. */
  private List<ScaleResult> inWindow(CoarseKernel start, Pyramid pyramid, Context context) {
    List<ScaleResult> scales = new ArrayList<>(start.scales);
    ScaleResult last = scales.get(scales.size() - 1);
    scales.addAll(pyramid.descend(plan.polishing, last.kernel, last.zoom,
        levelBelow(last, plan.polishing), 0, context));
    return scales;
  }

  /** The first level of a schedule that is finer than a scale. */
  private static int levelBelow(ScaleResult scale, Schedule schedule) {
    return (int) Math.ceil(-Math.log(scale.zoom) / Math.log(schedule.scaleRatio) - 0.01) - 1;
  }

  private static int roomFor(ScaleResult scale) {
    return windowFor(Kernels.resized(scale.kernel, 1 / scale.zoom, (int) (scale.kernel.width / scale.zoom) + 2 | 1));
  }

  private List<Candidate> fitted(List<ScaleResult> scales, Context context) {
    PixelFit pixels = new PixelFit(evidence, scales.get(scales.size() - 1).kernel)
        .improved(plan.thorough ? PIXEL_STEPS : QUICK_PIXEL_STEPS, context);
    Plane kernel = evidence.repeats.get().pitch().isPresent()
        ? Kernels.withoutStrays(pixels.kernel, ECHO_RADIUS, ECHO_SHARE) : pixels.kernel;
    Candidate trail = new Candidate(Kind.TRAIL, kernel, evidence.refit(kernel, pixels.fit, 1), scales);
    if (!plan.thorough || evidence.byScale(trail.fit) > WELL_SUPPORTED
        && Evidence.depthOf(evidence.ripples(trail.fit)) < Ranking.BY_CHANCE) {
      return Collections.singletonList(trail);
    }
    return Arrays.asList(trail, fitted(Skeleton.of(trail.kernel), scales, context));
  }

  private Candidate fitted(MotionPath start, List<ScaleResult> scales, Context context) {
    PathFit path = new PathFit(evidence, start).improved(context);
    return new Candidate(Kind.PATH, path.kernel, evidence.refit(path.kernel, path.fit, 1), scales);
  }

  /** Mends by the image's own evidence a kernel that its lights or other frames have drawn. */
  Candidate mended(Kind kind, Plane drawn, Context context) {
    PixelFit pixels = new PixelFit(evidence, drawn).improved(MENDING_STEPS, context);
    return new Candidate(kind, pixels.kernel, evidence.refit(pixels.kernel, pixels.fit, 1));
  }

  /** A window with some room around a kernel. */
  public static int windowFor(Plane kernel) {
    return Math.max(NARROWEST, (int) (1.15 * Kernels.extent(kernel)) + 6 | 1);
  }
}
