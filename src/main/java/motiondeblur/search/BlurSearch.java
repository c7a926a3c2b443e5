package motiondeblur.search;

import java.awt.Rectangle;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.Lazy;
import motiondeblur.numeric.Network;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.kernel.Kernels;
import motiondeblur.scene.Edges;
import motiondeblur.scene.Gamma;
import motiondeblur.scene.GreyImage;
import motiondeblur.scene.Observation;
import motiondeblur.search.evidence.Evidence;
import motiondeblur.search.evidence.Transforms;
import motiondeblur.search.trail.LightTrails;
import motiondeblur.search.trail.PixelFit;
import motiondeblur.solver.Pyramid;
import motiondeblur.solver.ScaleResult;

/** Lets explanations of an image on one scale and under one gamma compete until one is settled. */
public final class BlurSearch {

  /** The widest kernel that is found without being asked for. */
  private static final int MAX_AUTOMATIC_SIZE = 251;
  /** The widest that is looked for against other frames. */
  private static final int WIDEST_COMPARED = 151;
  /** Pure noise has about 1, and the noisiest images that can be deblurred have 8. */
  private static final double LEAST_DETAIL = 2;
  /** A smaller image says too little about a given kernel. */
  private static final int SMALLEST_CHECKED = 48;
  /** Clipping gives blurred shapes hard edges. Beyond this share of the pixels, stillness must be this likely. */
  private static final double HEAVILY_CLIPPED = 0.05;
  private static final double STILL_DESPITE_CLIPPING = 0.95;
  /** Grain matters from this many times the finest noise. */
  private static final double COARSE_GRAIN = 3;

  final GreyImage grey;
  private final Regions regions;
  private final Rectangle region;
  private final Observation observation;
  private final int largest;
  private final boolean withGrain;
  private final List<Reference> references;
  private final Lazy<Transforms> transforms;
  private final Lazy<Optional<BlurSearch>> coarse = new Lazy<>(this::measureGrain);
  private final Lazy<Boolean> blank = new Lazy<>(this::showsNothing);
  private final Lazy<Optional<LightTrails>> lights = new Lazy<>(this::findLights);
  private final Lazy<Evidence> measured = new Lazy<>(this::measure);

  /** Chooses the region of the area on which explanations are judged. */
  BlurSearch(GreyImage grey, Rectangle area, Optional<Integer> window, List<Reference> references, Context context) {
    this.grey = grey;
    this.references = references;
    withGrain = false;
    largest = Math.min(largestAutomaticWindow(area.width, area.height), Math.min(area.width, area.height) - 8 | 1);
    regions = new Regions(grey.withGamma(Gamma.LINEAR), area, context);
    region = regions.forEvidence(window.orElse(0));
    Rectangle size = region;
    transforms = new Lazy<>(() -> new Transforms(size.width, size.height, context.workers));
    observation = observe(region);
  }

  /** The same regions under another gamma. */
  BlurSearch(BlurSearch other, Gamma gamma) {
    this(other, gamma, false);
  }

  private BlurSearch(BlurSearch other, Gamma gamma, boolean withGrain) {
    this.withGrain = withGrain;
    grey = other.grey.withGamma(gamma);
    references = other.references;
    largest = other.largest;
    regions = other.regions;
    region = other.region;
    transforms = other.transforms;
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

  /** Finds the blur, within the window if one is given. The hint is a kernel that is likely near it. */
  FoundBlur find(Optional<Integer> window, Optional<Plane> hint, SearchPlan plan, Context context) {
    Optional<Testimony> testimony = testimony(context);
    if (isBlank() && !testimony.isPresent()) {
      return finding(Plane.point(1),
          grey.obstacle().map(Verdict::onObstacle).orElse(Verdict.onBlankImage(observation.isConstant())));
    }
    Judge judge = Judge.fitted();
    Contest contest = plan.sole.isPresent() ? printed(window, plan, context)
        : compete(window, hint, testimony, plan, each -> each.isSettled(judge), context);
    Verdict verdict = contest.verdict(judge);
    boolean masked = grey.clippedShare() > HEAVILY_CLIPPED && contest.stillness(judge) < STILL_DESPITE_CLIPPING;
    return new FoundBlur(contest.account(judge), masked ? verdict.notSharp() : verdict, grey, region, observation,
        Optional.of(plan.explorers.get(0)));
  }

  /** Judges a kernel that the user gave. An image too small or too empty to tell gives it even odds. */
  FoundBlur check(Plane kernel) {
    boolean tells = tellsOf(kernel);
    return finding(kernel, Verdict.onGivenKernel(
        tells ? Network.probability(Judge.fitted().given.apply(signsOf(kernel))[0]) : Verdict.EVEN_ODDS));
  }

  /** The same search with the photo's grain as its noise; empty if it has none that matters. */
  Optional<BlurSearch> underGrain() {
    return coarse.get();
  }

  /** Whether the image has grain that matters, whether this search takes it as its noise or not. */
  boolean isGrainy() {
    return withGrain || underGrain().isPresent();
  }

  /** Whether there is nothing to search in. */
  boolean isBlank() {
    return blank.get();
  }

  /** Whether the region can say anything on a kernel. */
  boolean tellsOf(Plane kernel) {
    return Math.min(region.width, region.height) >= Math.max(SMALLEST_CHECKED, kernel.width) && !isBlank();
  }

  Evidence evidence() {
    return measured.get();
  }

  double[] signsOf(Plane kernel) {
    return new Contest(evidence(), lights.get()).enterAsItIs(Kernels.trimmed(kernel), Collections.emptyList());
  }

  /** Holds all the rounds, and shows the contest after each. */
  void exhaust(SearchPlan plan, Consumer<Contest> afterRound, Context context) {
    compete(Optional.empty(), Optional.empty(), Optional.empty(), plan, contest -> {
      afterRound.accept(contest);
      return false;
    }, context);
  }

  private Evidence measure() {
    return new Evidence(observation, transforms.get()).allowingForRepeats();
  }

  private Optional<BlurSearch> measureGrain() {
    return Optional.of(grey).filter(GreyImage::isPhoto).map(photo -> new BlurSearch(this, photo.gamma, true))
        .filter(search -> search.observation.noise > COARSE_GRAIN * observation.noise && !search.isBlank());
  }

  private boolean showsNothing() {
    return grey.obstacle().isPresent() || observation.isConstant()
        || Edges.detailOverNoise(observation) < LEAST_DETAIL;
  }

  private Optional<LightTrails> findLights() {
    return LightTrails.find(grey.readWhole(regions.forLights(region)), grey.clipLevel(), largest);
  }

  private Optional<Testimony> testimony(Context context) {
    if (references.isEmpty() || grey.obstacle().isPresent() || observation.isConstant()) {
      return Optional.empty();
    }
    List<Observation> seen = context.workers.map(references, each -> each.observe(region, grey.gamma, context));
    return Optional.of(new Testimony(observation, references, seen, Math.min(largest, WIDEST_COMPARED), context))
        .filter(Testimony::counts);
  }

  private Contest compete(Optional<Integer> window, Optional<Plane> hint, Optional<Testimony> testimony,
      SearchPlan plan, Predicate<Contest> settled, Context context) {
    Pyramids pyramids = new Pyramids(this::forSketch, plan);
    return context.withForesight(() -> new Rounds(new Contest(evidence(), lights.get(), testimony), pyramids, window,
        largest, isGrainy(), plan).hold(hint, settled, context), spare -> {
          lights.get();
          Sketchbook.foreseen(Rounds.surveyed(window, largest, plan))
              .forEach(size -> pyramids.sketch(plan.explorers.get(0), size, spare));
        });
  }

  Observation forSketch(int window) {
    return observe(regions.forSketch(window));
  }

  /** The paper's algorithm alone, against no motion. */
  private Contest printed(Optional<Integer> window, SearchPlan plan, Context context) {
    Evidence evidence = evidence();
    int size = window.orElseGet(() -> {
      Contest quick = compete(window, Optional.empty(), Optional.empty(), plan, each -> false,
          context.part(0, 0.3));
      return Math.min(largest,
          CurvedBlurs.windowFor(quick.leader().explanation.kernel));
    });
    List<ScaleResult> scales = new Pyramid(observation.inUnitRange(), size).descend(plan.sole.get(), 0,
        context.part(0.3, 0.95));
    Contest contest = new Contest(evidence, lights.get());
    contest.enter(SimpleBlurs.find(evidence, size, true, context).stream().filter(each -> !each.kind.moves())
        .collect(Collectors.toList()), 0, context);
    contest.enterAsItIs(Kernels.centred(scales.get(scales.size() - 1).kernel, size), scales);
    return contest;
  }

  FoundBlur finding(Plane kernel, Verdict verdict) {
    return new FoundBlur(new FoundBlur.Account(kernel), verdict, grey, region, observation, Optional.empty());
  }

  private Observation observe(Rectangle part) {
    return observation != null && part.equals(region) ? observation : grey.observe(part, withGrain);
  }
}
