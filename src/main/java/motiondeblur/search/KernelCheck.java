package motiondeblur.search;

import java.awt.Rectangle;
import java.util.Optional;
import java.util.stream.IntStream;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.kernel.Kernels;
import motiondeblur.numeric.kernel.MovingRegion;
import motiondeblur.scene.Gamma;
import motiondeblur.scene.GreyImage;
import motiondeblur.scene.pixels.BinnedChannels;
import motiondeblur.scene.pixels.Channels;
import motiondeblur.scene.pixels.MaskedChannels;
import motiondeblur.scene.pixels.UnusableImageException;
import motiondeblur.search.Verdict.Origin;
import motiondeblur.search.candidates.Assessment;
import motiondeblur.search.candidates.Caveat;
import motiondeblur.search.candidates.Conditions;
import motiondeblur.search.candidates.HintSearch;
import motiondeblur.search.candidates.Motion;
import motiondeblur.search.candidates.UniformSearch;
import motiondeblur.search.map.MotionMaps;
import motiondeblur.search.trail.LightTrails;

/** Judges a kernel that the user gave or drew, on the scale and under the gamma that show it best. */
public final class KernelCheck {

  /** The share of a channel that must have moved. */
  private static final double MOSTLY = 0.5;

  private final SearchInput input;
  private final int binning;
  private final Motion given;
  /** Its kernel on the scale of the check. */
  private final Plane kernel;
  private final PreparedSearches searches;
  private final Context context;

  /** The input has no window. The motion is at full size. */
  public KernelCheck(SearchInput input, Motion given, Context context) {
    this.given = given;
    this.input = input;
    this.context = context;
    binning = (int) Math.max(1, Math.min(input.coarsest(), Kernels.extent(given.kernel) / RetryPolicy.CLEAREST_EXTENT));
    kernel = binning == 1 ? given.kernel : Kernels.binned(given.kernel, binning);
    searches = new PreparedSearches(input, Optional.of(given.kernel.width), context);
  }

  /** The drawing that one point has left in a part of the image. */
  public static Plane trailIn(SearchInput input, Rectangle part, Context context) {
    Channels around = BinnedChannels.of(input.image, part, 1);
    return LightTrails.kernelOfOne(new GreyImage(around, around.bounds(), input.gammas.get(0), input.rgb, context)
        .readWhole(around.bounds())).orElseThrow(() -> new UnusableImageException("No trail stands out of the marked "
            + "area. Mark the whole trail of one bead, star or light, with some ground around it."));
  }

  /** Whether a motion that suits the channels of a measured image together would likely harm one of them. */
  static boolean harmsChannel(SearchInput input, Assessment found, Context context) {
    return harmsChannel(input, new Motion(Kernels.trimmed(input.kernelOf(found)),
        found.motion.poses.map(poses -> poses.resampled(found.conditions.binning)), input.regionsOf(found)), context);
  }

  private static boolean harmsChannel(SearchInput input, Motion motion, Context context) {
    return !input.rgb && input.image.count() > 1 && IntStream.range(0, input.image.count())
        .anyMatch(channel -> !new KernelCheck(input.channel(channel), motion, context).assess().isLikely());
  }

  /** Whether the map sees a motion in one channel of a measured image. A still channel hides that in their mean. */
  static boolean someChannelMoved(SearchInput input, Assessment found, Context context) {
    return !input.rgb && input.image.count() > 1 && IntStream.range(0, input.image.count()).anyMatch(channel ->
        new MotionMaps(input.channel(channel).grey(found.conditions.binning, found.conditions.gamma, context)
            .observe(found.region.bounds, false), context).movingShare() > MOSTLY);
  }

  /** Judges the kernel as it is, or the poses or regions that it carries. The result's own kernel is of no use. */
  public SearchResult asGiven() {
    Assessment found = assess();
    return result(found.with(Caveat.UNEVEN_CHANNELS, found.isLikely() && harmsChannel(input, given, context)),
        Origin.GIVEN);
  }

  /** The same for a kernel that was found in another channel. It is applied only if this one supports it. */
  public SearchResult asShared() {
    Assessment found = assess();
    return result(found.with(Caveat.IMPLAUSIBLE_RESULT, found.isLikely() && !found.has(Caveat.NO_DETAIL)
        && (given.regions.isEmpty() ? TrialRestoration.isImplausible(input, found, context)
        : TrialRestoration.isImplausible(input, given.regions, found.conditions.gamma, context))), Origin.SEARCH);
  }

  /** Finds the blur near the kernel, which is only a drawing of it. */
  public SearchResult refined() {
    Assessment found = refine(isGammaOpen() ? searches.mostRippled(binning) : plainGamma(), context.part(0, 0.9));
    Gamma first = found.conditions.gamma;
    Gamma better = isGammaOpen() ? searches.suiting(binning, found.motion.kernel) : first;
    found = better == first ? found : refine(better, context.part(0.9, 1));
    return result(found.with(Caveat.UNEVEN_CHANNELS, harmsChannel(input, found, context)), Origin.DRAWN);
  }

  private Assessment assess() {
    Gamma gamma = isGammaOpen() ? searches.suiting(binning, kernel) : plainGamma();
    Conditions conditions =
        new Conditions(binning, gamma, !given.poses.isPresent() && searches.hasGrain(binning, gamma), Optional.empty());
    if (given.poses.isPresent()) {
      return searches.fieldOfView(conditions).check(given.poses.get(), context);
    }
    Assessment whole = searches.under(conditions).check(conditions, kernel);
    return given.regions.isEmpty() ? whole
        : whole.withHelps(given.regions.stream().mapToDouble(this::helpsIn).min().getAsDouble());
  }

  /** A region that lies outside the image does not belong to it. */
  private double helpsIn(MovingRegion region) {
    MaskedChannels part = new MaskedChannels(input.image, region.mask);
    return !part.isUsable(region.kernel.width) ? 0
        : new KernelCheck(input.within(part), new Motion(region.kernel), context).assess().helps;
  }

  private SearchResult result(Assessment found, Origin origin) {
    return new SearchResult(input, found, Verdict.of(found, origin, input.least));
  }

  private Assessment refine(Gamma gamma, Context part) {
    UniformSearch search = searches.under(binning, gamma);
    return search.check(new Conditions(binning, gamma, false, Optional.empty()),
        HintSearch.refine(search, kernel, input.plan, part));
  }

  private boolean isGammaOpen() {
    return searches.gammas(binning).size() > 1 && searches.under(binning, input.gammas.get(0)).tellsOf(kernel);
  }

  private Gamma plainGamma() {
    return input.gammas.get(input.gammas.size() - 1);
  }
}
