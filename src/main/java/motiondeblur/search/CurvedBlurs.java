package motiondeblur.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.Kernels;
import motiondeblur.numeric.Plane;
import motiondeblur.scene.Observation;
import motiondeblur.search.Explanation.Kind;
import motiondeblur.search.evidence.Evidence;
import motiondeblur.search.trail.PathFit;
import motiondeblur.search.trail.PixelFit;
import motiondeblur.search.trail.Skeleton;
import motiondeblur.solver.Cartoon;
import motiondeblur.solver.Pyramid;
import motiondeblur.solver.ScaleResult;
import motiondeblur.solver.Schedule;

/**
 * The explanations that come from the bi-l0-l2 solver. One schedule in one window often settles on a wrong kernel, but
 * different ones seldom all do. So many sketch the kernel on a coarse scale, where that is cheap, and only those with
 * the most evidence are finished.
 */
final class CurvedBlurs {

  /** The least window that a result has. */
  static final int NARROWEST = 15;

  /** Each holds what the one before would cut off, and is narrow enough not to take the scene for the blur. */
  private static final int[] WINDOWS = {19, 33, 57, 99, 171, 251};
  /** A sketch this like one that was finished would end the same way. */
  private static final double SAME = 0.95;
  /** A wider sketch has more freedom, and pays this for each pixel of its window; see {@link Evidence#byScale}. */
  private static final double WIDTH_PRICE = 1.2e-4;
  /** A kernel that is being finished has this many times the room that it needs. */
  private static final double GROWTH = 1.3;
  private static final int PIXEL_STEPS = 6;
  private static final int QUICK_PIXEL_STEPS = 4;
  private static final int MENDING_STEPS = 3;
  private static final int PATH_STEPS = 4;
  /** This many of the further schedules also run in the second best window. */
  private static final int IN_TWO_WINDOWS = 2;

  private final Evidence evidence;
  private final Function<Integer, Observation> regions;
  private final int widest;
  /** Under grain, the evidence cannot prune the branches that more room or more starts let grow. */
  private final boolean grainy;
  private final SearchPlan plan;
  private final Map<Integer, Pyramid> pyramids = new ConcurrentHashMap<>();
  private final List<Sketch> sketches = new ArrayList<>();
  private final List<Sketch> finished = new ArrayList<>();

  /** The function gives the part of the image on which to try a window, of which this is the widest. */
  CurvedBlurs(Evidence evidence, Function<Integer, Observation> regions, int widest, boolean grainy,
      SearchPlan plan) {
    this.widest = widest;
    this.grainy = grainy;
    this.evidence = evidence;
    this.regions = regions;
    this.plan = plan;
  }

  /** The windows to try: those wider than the first bound, up to the second. */
  static List<Integer> windows(int above, int largest) {
    return IntStream.concat(Arrays.stream(WINDOWS).filter(window -> window < 0.8 * largest), IntStream.of(largest))
        .filter(window -> window > above).boxed().collect(Collectors.toList());
  }

  /** Sketches with one schedule in each window, and from each guess. */
  List<Explanation> survey(List<Integer> windows, List<Plane> guesses, Context context) {
    List<Supplier<Sketch>> jobs = new ArrayList<>();
    windows.forEach(window -> jobs.add(() -> sketch(plan.explorers.get(0), window, context)));
    guesses.forEach(kernel -> jobs.add(() -> follow(kernel, context)));
    sketches.addAll(context.workers.map(jobs, Supplier::get));
    return finish(1, context);
  }

  /** Surveys more windows, and finishes a sketch only if it has more evidence than all so far. */
  List<Explanation> widen(List<Integer> windows, Context context) {
    sketches.addAll(context.workers.map(windows, window -> sketch(plan.explorers.get(0), window, context)));
    boolean wider = windows.contains(Collections.min(sketches, Sketch.BEST_FIRST).window);
    return wider ? finish(1, context) : Collections.emptyList();
  }

  /** Sketches from the leading kernel, and with the other schedules in the windows that have the most evidence. */
  List<Explanation> deepen(Plane leader, Context context) {
    List<Integer> windows = sketches.stream().filter(sketch -> !sketch.guided).sorted(Sketch.BEST_FIRST)
        .map(sketch -> sketch.window).limit(2).collect(Collectors.toList());
    List<Supplier<Sketch>> jobs = new ArrayList<>();
    if (!grainy && !repeats()) {
      jobs.add(() -> follow(leader, context));
    }
    for (int i = 1; i < plan.explorers.size(); i++) {
      Schedule schedule = plan.explorers.get(i);
      windows.stream().limit(i <= IN_TWO_WINDOWS ? 2 : 1)
          .forEach(window -> jobs.add(() -> sketch(schedule, window, context)));
    }
    sketches.addAll(context.workers.map(jobs, Supplier::get));
    return finish(2, context);
  }

  /**
   * A scene that repeats has a comb in its spectrum, so kernels with copies of themselves have the most evidence, and
   * the true one has little. Windows that hold one repeat have no room for copies. Their kernels are compared by
   * their cartoons, and the best enters as it is, too.
   */
  List<Explanation> withinOneRepeat(int largest, Context context) {
    List<Supplier<Sketch>> jobs = new ArrayList<>();
    evidence.repeats.get().pitch().ifPresent(pitch -> IntStream.of(2 * pitch / 3, pitch - 2)
        .map(window -> Math.max(NARROWEST, window | 1)).distinct().filter(window -> window <= largest)
        .forEach(window -> plan.explorers.forEach(schedule -> jobs.add(() -> new Sketch(
            inWindow(sketch(schedule, window, context), pyramid(window), context), window, false, evidence)))));
    List<Sketch> rivals = context.workers.map(jobs, Supplier::get);
    List<Double> costs = context.workers.map(rivals,
        sketch -> new Cartoon(evidence.observation, sketch.kernel, context).logCost());
    List<Explanation> found = new ArrayList<>();
    if (!rivals.isEmpty()) {
      Sketch best = rivals.get(costs.indexOf(Collections.min(costs)));
      found.add(new Explanation(Kind.TRAIL, best.kernel, evidence.fit(best.kernel), best.scales));
      found.addAll(fitted(best.scales, context));
    }
    return found;
  }

  /** Another round of the solver and the fits for a kernel that is partly right. */
  List<Explanation> again(Explanation earlier, Context context) {
    int window = Math.min(widest + 4, (int) (GROWTH * windowFor(earlier.kernel)) | 1);
    List<ScaleResult> scales = new ArrayList<>(earlier.scales);
    List<ScaleResult> fine = new Pyramid(evidence.observation.contrastedFor(window), window)
        .descend(plan.finishing, earlier.kernel, 1, 1, 0, context);
    scales.set(scales.size() - 1, fine.get(fine.size() - 1));
    return fitted(scales, context);
  }

  private Sketch sketch(Schedule schedule, int window, Context context) {
    Pyramid pyramid = pyramid(window);
    return new Sketch(pyramid.descend(schedule, pyramid.sketchLevel(schedule), context), window, false, evidence);
  }

  private Sketch follow(Plane guess, Context context) {
    int window = Math.min(widest, windowFor(guess));
    Pyramid pyramid = pyramid(window);
    int level = pyramid.sketchLevel(plan.following);
    int from = Math.max(level, Math.min(level + 1, pyramid.top(plan.following)));
    return new Sketch(pyramid.descend(plan.following, guess, 1, from, level, context), window, true, evidence);
  }

  /** If the scene does, a false kernel has the most evidence, and only gains by more work or room. */
  private boolean repeats() {
    return evidence.repeats.get().pitch().isPresent();
  }

  private Pyramid pyramid(int window) {
    return pyramids.computeIfAbsent(window, size -> new Pyramid(regions.apply(size).contrastedFor(size), size));
  }

  private List<Explanation> finish(int count, Context context) {
    int done = finished.size();
    sketches.sort(Sketch.BEST_FIRST);
    for (Sketch sketch : sketches) {
      if (finished.size() < done + count
          && finished.stream().allMatch(other -> Kernels.similarity(sketch.kernel, other.kernel) < SAME)) {
        finished.add(sketch);
      }
    }
    return context.workers.map(finished.subList(done, finished.size()), sketch -> finish(sketch, context)).stream()
        .flatMap(List::stream).collect(Collectors.toList());
  }

  private List<Explanation> finish(Sketch sketch, Context context) {
    int window = Math.min(sketch.window + 4, windowFor(sketch.kernel));
    return fitted(grainy ? inWindow(sketch, new Pyramid(evidence.observation.contrastedFor(window), window), context)
        : toFullSize(sketch.scales, Math.max(sketch.window, widest), context), context);
  }

  /** The window follows the kernel from scale to scale, so that a tail which the sketch lacks can still grow. */
  private List<ScaleResult> toFullSize(List<ScaleResult> coarse, int most, Context context) {
    List<ScaleResult> scales = new ArrayList<>(coarse);
    ScaleResult last = scales.get(scales.size() - 1);
    Observation seen = evidence.observation.contrastedFor(Math.min(most + 4, roomFor(last)));
    for (int level = levelBelow(last, plan.finishing); level >= 0; level--) {
      last = new Pyramid(seen, Math.min(most + 4, (int) (GROWTH * roomFor(last)) | 1))
          .descend(plan.finishing, last.kernel, last.zoom, level, level, context).get(0);
      scales.add(last);
    }
    return scales;
  }

  /** With no room to grow. */
  private List<ScaleResult> inWindow(Sketch sketch, Pyramid pyramid, Context context) {
    List<ScaleResult> scales = new ArrayList<>(sketch.scales);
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

  private List<Explanation> fitted(List<ScaleResult> scales, Context context) {
    PixelFit pixels = new PixelFit(evidence, scales.get(scales.size() - 1).kernel)
        .improved(plan.thorough ? PIXEL_STEPS : QUICK_PIXEL_STEPS, context);
    Explanation trail =
        new Explanation(Kind.TRAIL, pixels.kernel, evidence.refit(pixels.kernel, pixels.fit, 1), scales);
    if (!plan.thorough) {
      return Collections.singletonList(trail);
    }
    PathFit path = new PathFit(evidence, Skeleton.of(trail.kernel)).improved(PATH_STEPS, context);
    return Arrays.asList(trail,
        new Explanation(Kind.PATH, path.kernel, evidence.refit(path.kernel, path.fit, 1), scales));
  }

  /** Mends by the image's own evidence a kernel that its lights or other frames have drawn. */
  Explanation mended(Kind kind, Plane drawn, Context context) {
    PixelFit pixels = new PixelFit(evidence, drawn).improved(MENDING_STEPS, context);
    return new Explanation(kind, pixels.kernel, evidence.refit(pixels.kernel, pixels.fit, 1));
  }

  /** A window with some room around a kernel. */
  static int windowFor(Plane kernel) {
    return Math.max(NARROWEST, (int) (1.15 * Kernels.extent(kernel)) + 6 | 1);
  }

  /** A descent of the pyramid, which has usually stopped on a coarse level. */
  private static final class Sketch {
    static final Comparator<Sketch> BEST_FIRST = Comparator.comparingDouble(sketch -> -sketch.merit);

    private final List<ScaleResult> scales;
    private final int window;
    private final boolean guided;
    /** At full size. */
    private final Plane kernel;
    private final double merit;

    Sketch(List<ScaleResult> scales, int window, boolean guided, Evidence evidence) {
      this.scales = scales;
      this.window = window;
      this.guided = guided;
      ScaleResult last = scales.get(scales.size() - 1);
      kernel = Kernels.resized(last.kernel, 1 / last.zoom, window);
      merit = evidence.byScale(evidence.fitCoarse(kernel, last.zoom)) - WIDTH_PRICE * window;
    }
  }
}
