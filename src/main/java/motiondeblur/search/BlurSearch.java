package motiondeblur.search;

import java.awt.Rectangle;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.Kernels;
import motiondeblur.numeric.Network;
import motiondeblur.numeric.Plane;
import motiondeblur.scene.Edges;
import motiondeblur.scene.GreyImage;
import motiondeblur.scene.Observation;
import motiondeblur.search.evidence.Evidence;
import motiondeblur.search.trail.PixelFit;
import motiondeblur.solver.Pyramid;
import motiondeblur.solver.ScaleResult;
import motiondeblur.solver.Schedule;

/** Lets explanations of an image compete until one is settled, and gives the verdict. */
public final class BlurSearch {

  /** The widest kernel that is found without being asked for. */
  private static final int MAX_AUTOMATIC_SIZE = 251;
  /** Pure noise has about 1, and the noisiest images that can be deblurred have 8. */
  private static final double LEAST_DETAIL = 2;
  /** The search ends when further rounds are this likely to change nothing that matters. */
  static final double SETTLED = 0.9;
  /** The solver also starts from a straight drift that has this many nats. */
  private static final double WORTH_FOLLOWING = 10;
  /** A given window may cut off this share of the kernel. */
  private static final double CUT_OFF = 0.05;
  /** A smaller image says too little about a given kernel. */
  private static final int SMALLEST_CHECKED = 48;

  private final GreyImage grey;
  private final Regions regions;
  private final Rectangle region;
  private final Observation observation;
  private final int largest;

  /** Chooses the region of the area on which explanations are judged. */
  public BlurSearch(GreyImage grey, Rectangle area, Optional<Integer> window, Context context) {
    this.grey = grey;
    largest = Math.min(largestAutomaticWindow(area.width, area.height), Math.min(area.width, area.height) - 8 | 1);
    regions = new Regions(grey, area, context);
    region = regions.forEvidence(window.orElse(0));
    observation = observe(region);
  }

  /** The largest window that is tried without being asked for. */
  public static int largestAutomaticWindow(int width, int height) {
    return Math.min(MAX_AUTOMATIC_SIZE, Math.max(15, Math.min(width, height) / 3 | 1));
  }

  /** The heap that fitting a kernel's pixels takes, beside the planes of the image. */
  public static long bytesToFit(int window) {
    long pixels = Math.min(PixelFit.MOST_PIXELS, window * window);
    return Float.BYTES * pixels * pixels;
  }

  /** Finds the blur, within the window if one is given. */
  public SearchResult find(Optional<Integer> window, SearchPlan plan, Context context) {
    if (isBlank()) {
      return result(Plane.point(window.orElse(CurvedBlurs.NARROWEST)), grey.obstacle().map(Verdict::onObstacle)
          .orElse(Verdict.onBlankImage(observation.isConstant())), Collections::emptyList);
    }
    Judge judge = Judge.fitted();
    Evidence evidence = new Evidence(observation);
    Contest contest = plan.sole.isPresent() ? printed(evidence, window, plan, context)
        : compete(evidence, window, plan, each -> each.standing(judge).chance(Standing.SETTLED, judge) >= SETTLED,
            context);
    Standing standing = contest.standing(judge);
    Explanation best = contest.leaderOf(standing);
    Verdict verdict = Verdict.onSearch(standing.chance(Standing.HELPS, judge), standing.chance(Standing.STILL, judge),
        standing.soft);
    int needed = Math.min(CurvedBlurs.windowFor(best.kernel), Kernels.MAX_SIZE);
    if (verdict.applies && window.isPresent() && Kernels.shareOutside(best.kernel, window.get()) > CUT_OFF) {
      verdict = Verdict.onNarrowWindow(window.get(), Math.max(needed, window.get() + 2));
    }
    int size = window.orElse(verdict.applies ? automaticSize(best.kernel) : CurvedBlurs.NARROWEST);
    return result(verdict.applies ? Kernels.centred(best.kernel, size) : Plane.point(size), verdict,
        scales(observation, best.scales, plan.explorers.get(0), size));
  }

  /** Judges a kernel that the user gave. An image too small or too empty to tell gives it even odds. */
  public SearchResult check(Plane kernel) {
    boolean tells = Math.min(region.width, region.height) >= Math.max(SMALLEST_CHECKED, kernel.width) && !isBlank();
    return result(kernel, Verdict.onGivenKernel(
        tells ? Network.probability(Judge.fitted().given.apply(signsOf(kernel))[0]) : Verdict.EVEN_ODDS),
        Collections::emptyList);
  }

  /** Whether there is nothing to search in. */
  boolean isBlank() {
    return grey.obstacle().isPresent() || observation.isConstant()
        || Edges.detailOverNoise(observation) < LEAST_DETAIL;
  }

  double[] signsOf(Plane kernel) {
    return new Contest(new Evidence(observation)).enterAsItIs(Kernels.trimmed(kernel), Collections.emptyList());
  }

  /** Holds all the rounds, and shows the contest after each. */
  void exhaust(SearchPlan plan, Consumer<Contest> afterRound, Context context) {
    compete(new Evidence(observation), Optional.empty(), plan, contest -> {
      afterRound.accept(contest);
      return false;
    }, context);
  }

  private Contest compete(Evidence evidence, Optional<Integer> window, SearchPlan plan, Predicate<Contest> settled,
      Context context) {
    int widest = window.orElse(largest);
    Contest contest = new Contest(evidence);
    context.report(0.1);
    List<Explanation> simple = SimpleBlurs.find(evidence, Math.max(widest, largest), context);
    contest.enter(simple, 0, context);
    context.report(0.2);
    if (settled.test(contest)) {
      return contest;
    }
    CurvedBlurs curved = new CurvedBlurs(evidence, size -> observe(regions.forSketch(size)), plan);
    Context quiet = context.withoutProgress();
    Optional<Plane> guess = simple.stream()
        .filter(each -> each.kind == Explanation.Kind.DRIFT && evidence.nats(each.fit) > WORTH_FOLLOWING)
        .map(each -> each.kernel).findFirst();
    List<Integer> windows = window.isPresent() && !plan.thorough ? Collections.singletonList(widest)
        : CurvedBlurs.windows(0, widest);
    contest.enter(curved.survey(windows, guess, quiet), 1, context);
    context.report(0.55);
    if (settled.test(contest)) {
      return contest;
    }
    if (widest < 0.8 * largest && mayBeCutShort(contest, widest)) {
      contest.enter(curved.widen(CurvedBlurs.windows(widest * 5 / 4, largest), quiet), 1, context);
    }
    contest.enter(curved.withinOneRepeat(widest, quiet), 1, context);
    if (plan.thorough) {
      contest.enter(curved.deepen(quiet), 2, context);
      settled.test(contest);
    }
    return contest;
  }

  /** A narrow window can yield a tidy part of the blur, or nothing. Only a wider search then shows what is missing. */
  private static boolean mayBeCutShort(Contest contest, int window) {
    Standing standing = contest.standing(Judge.fitted());
    return standing.chance(Standing.HELPS, Judge.fitted()) < SETTLED
        || Kernels.shareOutside(contest.leaderOf(standing).kernel, Math.max(1, window - 4)) > CUT_OFF;
  }

  /** The paper's algorithm alone, against no motion. */
  private Contest printed(Evidence evidence, Optional<Integer> window, SearchPlan plan, Context context) {
    int size = window.orElseGet(() -> {
      Contest quick = compete(evidence, window, plan, each -> false, context.part(0, 0.3));
      return Math.min(largest, CurvedBlurs.windowFor(quick.leaderOf(quick.standing(Judge.fitted())).kernel));
    });
    List<ScaleResult> scales = new Pyramid(observation.inUnitRange(), size).descend(plan.sole.get(), 0,
        context.part(0.3, 0.95));
    Contest contest = new Contest(evidence);
    contest.enter(SimpleBlurs.find(evidence, size, context).stream().filter(each -> !each.kind.moves())
        .collect(Collectors.toList()), 0, context);
    contest.enterAsItIs(Kernels.centred(scales.get(scales.size() - 1).kernel, size), scales);
    return contest;
  }

  /** Some room around the whole kernel, as far as the region has it. */
  private int automaticSize(Plane kernel) {
    return Math.min(Math.max(CurvedBlurs.windowFor(kernel), Kernels.trimmed(kernel).width),
        Math.min(Kernels.MAX_SIZE, Math.min(region.width, region.height) - 8 | 1));
  }

  private SearchResult result(Plane kernel, Verdict verdict, Supplier<List<ScaleResult>> scales) {
    return new SearchResult(kernel, verdict.withRemarks(grey.remarks()), region, observation, grey.toInputScale(),
        scales);
  }

  /** Static, so that a result keeps no more of the search alive than the region. */
  private static Supplier<List<ScaleResult>> scales(Observation observation, List<ScaleResult> known,
      Schedule schedule, int window) {
    return () -> known.isEmpty()
        ? new Pyramid(observation.contrastedFor(window), window).descend(schedule, 0, Context.PLAIN) : known;
  }

  private Observation observe(Rectangle part) {
    if (observation != null && part.equals(region)) {
      return observation;
    }
    GreyImage.Part pixels = grey.read(part);
    return Observation.normalised(pixels.values, pixels.trust);
  }
}
