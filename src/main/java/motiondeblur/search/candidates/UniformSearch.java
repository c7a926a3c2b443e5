package motiondeblur.search.candidates;

import java.awt.Rectangle;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.Lazy;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.kernel.Kernels;
import motiondeblur.scene.Edges;
import motiondeblur.scene.Gamma;
import motiondeblur.scene.GreyImage;
import motiondeblur.scene.Observation;
import motiondeblur.search.evidence.Evidence;
import motiondeblur.search.evidence.Transforms;
import motiondeblur.search.map.MotionMaps;
import motiondeblur.search.model.ScoreModel;
import motiondeblur.search.model.Screening;
import motiondeblur.search.timelapse.FrameComparison;
import motiondeblur.search.timelapse.Reference;
import motiondeblur.search.trail.LightTrails;
import motiondeblur.search.trail.PixelFit;
import motiondeblur.solver.Pyramid;
import motiondeblur.solver.ScaleResult;
import motiondeblur.solver.Schedule;

/** Ranks the candidates for one kernel over a whole image, on one scale, under one gamma and with one noise. */
public final class UniformSearch {

  /** The widest kernel that is found without being asked for. */
  private static final int MAX_AUTOMATIC_SIZE = 251;
  /** The widest that is looked for against other frames. */
  private static final int WIDEST_COMPARED = 151;
  /** Pure noise has about 1, and the noisiest images that can be deblurred have 8. */
  private static final double LEAST_DETAIL = 2.5;
  /** Below this the map has no say, since it takes an empty field's uneven light for a long motion. */
  private static final double ONLY_NOISE = 1.2;
  /** A smaller image says too little about a given kernel. */
  private static final int SMALLEST_CHECKED = 48;
  /** Beyond this share of the pixels, clipping may hide a blur. */
  private static final double HEAVILY_CLIPPED = 0.05;
  /** Grain matters from this many times the finest noise. */
  private static final double COARSE_GRAIN = 3;

  final ScoreModel model;
  private final GreyImage grey;
  private final Optional<Integer> window;
  private final Regions regions;
  private final Rectangle region;
  private final Observation observation;
  private final int largest;
  private final boolean withGrain;
  private final Context surveying;
  private final Lazy<Transforms> transforms;
  private final Lazy<MotionMaps> maps;
  private final Lazy<Optional<UniformSearch>> coarse = new Lazy<>(this::measureGrain);
  private final Lazy<Boolean> blank = new Lazy<>(this::showsNothing);
  private final Lazy<Optional<LightTrails>> lights = new Lazy<>(this::findLights);
  private final Lazy<Evidence> measured = new Lazy<>(this::measure);

  /** Chooses the region of the area on which candidates are judged. */
  public UniformSearch(GreyImage grey, Optional<Integer> window, ScoreModel model, Context context) {
    Rectangle area = grey.bounds;
    this.grey = grey;
    this.window = window;
    this.model = model;
    surveying = context;
    withGrain = false;
    largest = Math.min(largestAutomaticWindow(area.width, area.height), Math.min(area.width, area.height) - 8 | 1);
    regions = new Regions(grey.withGamma(Gamma.LINEAR), area, context);
    region = regions.forEvidence(window.orElse(0));
    Rectangle size = region;
    transforms = new Lazy<>(() -> new Transforms(size.width, size.height, context.workers));
    observation = observe(region);
    maps = new Lazy<>(this::map);
  }

  private UniformSearch(UniformSearch other, Gamma gamma, boolean withGrain) {
    this.withGrain = withGrain;
    grey = other.grey.withGamma(gamma);
    window = other.window;
    model = other.model;
    surveying = other.surveying;
    largest = other.largest;
    regions = other.regions;
    region = other.region;
    transforms = other.transforms;
    observation = observe(region);
    maps = withGrain ? other.maps : new Lazy<>(this::map);
  }

  /** The largest window that is tried without being asked for. */
  public static int largestAutomaticWindow(int width, int height) {
    int shorter = Math.min(width, height);
    // A strip, such as a number plate, may be smeared along its length.
    int alongStrip = Math.min(Math.max(width, height) / 6, shorter - 8);
    return Math.min(MAX_AUTOMATIC_SIZE, Math.max(15, Math.max(shorter / 3, alongStrip) | 1));
  }

  /** The heap that fitting a kernel's pixels takes, beside the planes of the image. */
  public static long bytesToFit(int window) {
    long pixels = Math.min(PixelFit.MOST_PIXELS, window * window);
    return Float.BYTES * pixels * pixels;
  }

  /** The same regions under another gamma. */
  public UniformSearch under(Gamma gamma) {
    return new UniformSearch(this, gamma, false);
  }

  /** The inputs of a {@link Screening}, and what follows from them. The image is not blank. */
  public Screening screening(Context context) {
    return new Screening(evidence(), SimpleBlurs.firstGuesses(evidence(), largest, context));
  }

  /** The result without a search, if the screening is sure that nothing moved. */
  public Optional<Assessment> screened(Conditions conditions, SearchPlan plan, Context context) {
    return Optional.of(this).filter(any -> !isBlank()).map(any -> screening(context))
        .map(seen -> searched(new Motion(Plane.point(1)), conditions, 0, seen.still(model), plan)
            .with(Caveat.ROUND_BLUR, seen.soft).with(Caveat.SCREENED, true))
        .filter(found -> found.still >= Screening.PLAINLY_STILL);
  }

  /**
   * Finds the best motion.
   *
   * @param conditions those that this search was made for
   * @param references other frames on this scale, the nearest first
   * @param settled sees the ranking after each round, and says whether to end
   */
  public Assessment run(Conditions conditions, List<Reference> references, SearchPlan plan,
      Predicate<Ranking> settled, Context context) {
    Optional<FrameComparison> comparison = comparison(references, context);
    if (isBlank() && !comparison.isPresent()) {
      return assess(conditions, Plane.point(1), 0);
    }
    Ranking ranking = plan.printed.isPresent() ? printed(plan, context)
        : rank(conditions.start, comparison, plan, settled, context);
    return searched(ranking.motion(), conditions, ranking.confidence(), ranking.still(), plan)
        .with(Caveat.ROUND_BLUR, ranking.scores().soft);
  }

  private Assessment searched(Motion best, Conditions conditions, double helps, double still, SearchPlan plan) {
    return new Assessment(best, conditions, helps, still, new SearchedRegion(grey, region, observation, best.kernel,
        Optional.of(plan.coarseSchedules.get(0)))).with(Caveat.NO_DETAIL, isBlank())
        .with(Caveat.CLIPPED, grey.clippedShare() > HEAVILY_CLIPPED).with(Caveat.PRINTED, plan.printed.isPresent());
  }

  /** Judges a kernel that the user gave. An image too small or too empty to tell gives it even odds. */
  public Assessment check(Conditions conditions, Plane kernel) {
    return assess(conditions, kernel, tellsOf(kernel) ? model.helpsIfGiven(featuresOf(kernel)) : ScoreModel.EVEN_ODDS);
  }

  private Assessment assess(Conditions conditions, Plane kernel, double helps) {
    return new Assessment(new Motion(kernel), conditions, helps, 0,
        new SearchedRegion(grey, region, observation, kernel, Optional.empty())).with(Caveat.MASK, grey.isMask())
        .with(Caveat.INTERLACED, grey.isInterlaced()).with(Caveat.CONSTANT, observation.isConstant())
        .with(Caveat.NO_DETAIL, isBlank());
  }

  /** The same search with the image's grain as its noise; empty if it has none that matters. */
  public Optional<UniformSearch> underGrain() {
    return coarse.get();
  }

  /** Whether the image has grain that matters, whether this search takes it as its noise or not. */
  boolean isGrainy() {
    return withGrain || underGrain().isPresent();
  }

  /** Whether there is nothing to search in. */
  public boolean isBlank() {
    return blank.get();
  }

  /** Whether the region can say anything on a kernel. */
  public boolean tellsOf(Plane kernel) {
    return Math.min(region.width, region.height) >= Math.max(SMALLEST_CHECKED, kernel.width) && !isBlank();
  }

  public Evidence evidence() {
    return measured.get();
  }

  /** Whether candidates are judged on all of the image. */
  public boolean seesWhole() {
    return region.equals(grey.bounds);
  }

  /** The motion maps, if they have been made and the region is the whole image. */
  public Optional<MotionMaps> mapsOfWhole() {
    return maps.ifKnown().filter(any -> seesWhole());
  }

  public double[] featuresOf(Plane kernel) {
    return new Ranking(evidence(), lights.get(), Optional.empty(), model).enterAsItIs(Kernels.trimmed(kernel),
        Collections.emptyList());
  }

  private Evidence measure() {
    return new Evidence(observation, transforms.get(), maps).allowingForRepeats();
  }

  private MotionMaps map() {
    return new MotionMaps(observation, surveying.withoutProgress());
  }

  private Optional<UniformSearch> measureGrain() {
    return Optional.of(new UniformSearch(this, grey.gamma, true))
        .filter(search -> search.observation.noise > COARSE_GRAIN * observation.noise && !search.isBlank());
  }

  private boolean showsNothing() {
    if (grey.hasObstacle() || observation.isConstant()) {
      return true;
    }
    double detail = Edges.detailOverNoise(observation);
    return detail < ONLY_NOISE || detail < LEAST_DETAIL && !maps.get().tellAnything();
  }

  private Optional<LightTrails> findLights() {
    return LightTrails.find(grey.readWhole(regions.forLights(region)), grey.clipLevel(), largest);
  }

  private Optional<FrameComparison> comparison(List<Reference> references, Context context) {
    if (references.isEmpty() || grey.hasObstacle() || observation.isConstant()) {
      return Optional.empty();
    }
    List<Observation> seen = context.workers.map(references, each -> each.observe(region, grey.gamma, context));
    return Optional.of(new FrameComparison(observation, seen, references.stream().map(each -> each.kernel)
        .collect(Collectors.toList()), Math.min(largest, WIDEST_COMPARED), context));
  }

  private Ranking rank(Optional<Plane> hint, Optional<FrameComparison> comparison,
      SearchPlan plan, Predicate<Ranking> settled, Context context) {
    Pyramids pyramids = new Pyramids(this::forCoarse, plan);
    return context.withPreparation(() -> new Rounds(new Ranking(evidence(), lights.get(), comparison, model), pyramids,
        window, largest, isGrainy(), plan).hold(hint, settled, context), spare -> {
          lights.get();
          CoarseSearch.expected(Rounds.surveyed(window, largest, plan))
              .forEach(size -> pyramids.coarseScales(plan.coarseSchedules.get(0), size, spare));
        });
  }

  Observation forCoarse(int window) {
    return observe(regions.forCoarse(window));
  }

  /** The paper's algorithm alone, against no motion. */
  private Ranking printed(SearchPlan plan, Context context) {
    Evidence evidence = evidence();
    int size = window.orElseGet(() -> Math.min(largest, SolverCandidates.windowFor(
        rank(Optional.empty(), Optional.empty(), plan, each -> false, context.part(0, 0.3)).motion().kernel)));
    List<ScaleResult> scales = new Pyramid(observation.withSpan(Schedule.PRINTED_SPAN), size).descend(
        plan.printed.get(), 0, context.part(0.3, 0.95));
    Ranking ranking = new Ranking(evidence, lights.get(), Optional.empty(), model);
    ranking.enter(SimpleBlurs.find(evidence, size, true, context).stream().filter(each -> !each.kind.moves())
        .collect(Collectors.toList()), 0, context);
    ranking.enterAsItIs(Kernels.centred(scales.get(scales.size() - 1).kernel, size), scales);
    return ranking;
  }

  private Observation observe(Rectangle part) {
    return observation != null && part.equals(region) ? observation : grey.observe(part, withGrain);
  }
}
