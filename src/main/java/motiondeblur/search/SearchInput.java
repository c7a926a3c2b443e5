package motiondeblur.search;

import java.awt.Rectangle;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.kernel.Kernels;
import motiondeblur.numeric.kernel.MovingRegion;
import motiondeblur.numeric.kernel.Poses;
import motiondeblur.scene.Gamma;
import motiondeblur.scene.GreyImage;
import motiondeblur.scene.pixels.BinnedChannels;
import motiondeblur.scene.pixels.Channels;
import motiondeblur.scene.pixels.MaskedChannels;
import motiondeblur.scene.pixels.OneChannel;
import motiondeblur.search.candidates.Assessment;
import motiondeblur.search.candidates.Caveat;
import motiondeblur.search.candidates.Rounds;
import motiondeblur.search.candidates.SearchPlan;
import motiondeblur.search.field.FieldOfView;
import motiondeblur.search.map.MotionCells;
import motiondeblur.search.map.MotionMaps;
import motiondeblur.search.model.ScoreModel;
import motiondeblur.search.model.Screening;
import motiondeblur.search.timelapse.Reference;

/** An area of an image with all that is said about its search, and the way back from a binned area to the image. */
public final class SearchInput {

  /** Binning leaves a given window at least this wide. */
  private static final int NARROWEST_BINNED = 25;

  final Channels image;
  final Rectangle area;
  final boolean rgb;
  final List<Gamma> gammas;
  final Optional<Integer> window;
  final SearchPlan plan;
  final ScoreModel model;
  /** The confidence from which a kernel that was found is applied. */
  final double least;

  /** Of one or two gammas, the usual one comes first. The window, if any, is the widest that the kernel may be. */
  public SearchInput(Channels image, Rectangle area, boolean rgb, List<Gamma> gammas, Optional<Integer> window,
      SearchPlan plan, ScoreModel model, double least) {
    this.image = image;
    this.area = area;
    this.rgb = rgb;
    this.gammas = gammas;
    this.window = window;
    this.plan = plan;
    this.model = model;
    this.least = least;
  }

  Channels binned(int binning) {
    return BinnedChannels.of(image, area, binning);
  }

  GreyImage grey(int binning, Gamma gamma, Context context) {
    return new GreyImage(binned(binning), binned(binning).bounds(), gamma, rgb, context);
  }

  /** What the motion map sees on a lattice that covers the area: the moves to the right and down, at full size. */
  public Plane[] seenMoves(Context context) {
    int binning = FieldOfView.binningFor(area);
    GreyImage grey = grey(binning, Gamma.LINEAR, context);
    return Math.min(grey.bounds.width, grey.bounds.height) < MotionCells.SIDE
        ? new Plane[] {new Plane(1, 1), new Plane(1, 1)}
        : Arrays.stream(new MotionMaps(grey.observe(grey.bounds, false), context).cells().moves())
            .map(moves -> moves.rescale(binning, 0)).toArray(Plane[]::new);
  }

  /** The same for one channel of a measured image. */
  SearchInput channel(int channel) {
    return new SearchInput(new OneChannel(image, channel), area, false, gammas, Optional.empty(), plan, model, least);
  }

  /** The same for the box around a part of the whole image. */
  SearchInput within(MaskedChannels part) {
    return new SearchInput(part, part.bounds(), rgb, gammas, Optional.empty(), plan, model, least);
  }

  RetryPolicy policy(RetryPolicy.Probe probe) {
    boolean printed = plan.printed.isPresent();
    return new RetryPolicy(probe, rgb, !printed,
        printed ? 1 : Math.max(1, Math.min(coarsest(), window.orElse(Integer.MAX_VALUE) / NARROWEST_BINNED)));
  }

  /** The most that the area may be binned by. */
  int coarsest() {
    return Math.max(1, Math.min(area.width, area.height) / FieldOfView.SMALLEST_BINNED);
  }

  /** Whoever names a kind of blur, or wants even an unlikely kernel, is asking for a search. */
  boolean allowsScreening() {
    return !plan.printed.isPresent() && least + Screening.PLAINLY_STILL > 1
        && (plan.variation == SearchPlan.Variation.AUTO || plan.variation == SearchPlan.Variation.UNIFORM);
  }

  /** On the scale of a binning. */
  List<Reference> binned(List<Reference> references, int binning) {
    return references.stream().map(each -> each.binned(area, binning)).collect(Collectors.toList());
  }

  boolean allowsVariation() {
    Rectangle field = binned(FieldOfView.binningFor(area)).bounds();
    return plan.variation != SearchPlan.Variation.UNIFORM
        && Math.min(field.width, field.height) >= FieldOfView.SMALLEST;
  }

  /** Adds whether the motion is too wide for the given window, or for any. */
  Assessment withWidthCaveats(Assessment found) {
    List<Plane> kernels = Stream.concat(Stream.of(kernelOf(found)), regionsOf(found).stream().map(each -> each.kernel))
        .collect(Collectors.toList());
    IntPredicate cutsOff =
        size -> kernels.stream().anyMatch(kernel -> Kernels.shareOutside(kernel, size) > Rounds.CUT_OFF);
    return found.with(Caveat.TOO_LONG, cutsOff.test(Kernels.MAX_SIZE)
        || !found.motion.isUniform() && kernels.stream().anyMatch(kernel -> kernel.width > Kernels.MAX_SIZE))
        .with(Caveat.NARROW_WINDOW, window.isPresent() && cutsOff.test(window.get()));
  }

  /** At full size, and counted from the image's first pixel. */
  List<MovingRegion> regionsOf(Assessment found) {
    return found.motion.regions.stream()
        .map(region -> region.unbinned(found.conditions.binning).about(-area.x, -area.y)).collect(Collectors.toList());
  }

  /** At full size, and about the image's middle. */
  Optional<Poses> posesOf(Assessment found) {
    int binning = found.conditions.binning;
    return found.motion.poses.map(poses -> poses.resampled(binning).about(
        image.bounds().getCenterX() - area.x - binning * found.region.bounds.getCenterX(),
        image.bounds().getCenterY() - area.y - binning * found.region.bounds.getCenterY()));
  }

  /** At full size, and in the image's middle. */
  Plane kernelOf(Assessment found) {
    return posesOf(found).map(poses -> poses.kernelAt(0, 0))
        .orElseGet(() -> Kernels.unbinned(found.motion.kernel, found.conditions.binning));
  }
}
