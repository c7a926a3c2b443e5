package motiondeblur.search;

import java.awt.Rectangle;
import java.util.Collections;
import java.util.Optional;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.kernel.Kernels;
import motiondeblur.numeric.kernel.Poses;
import motiondeblur.scene.Gamma;
import motiondeblur.scene.GreyImage;
import motiondeblur.scene.pixels.BinnedChannels;
import motiondeblur.scene.pixels.Channels;
import motiondeblur.scene.pixels.UnusableImageException;
import motiondeblur.search.Verdict.Origin;
import motiondeblur.search.candidates.Assessment;
import motiondeblur.search.candidates.Conditions;
import motiondeblur.search.candidates.HintSearch;
import motiondeblur.search.candidates.UniformSearch;
import motiondeblur.search.trail.LightTrails;

/** Judges a kernel that the user gave or drew, on the scale and under the gamma that show it best. */
public final class KernelCheck {

  private final SearchInput input;
  private final int binning;
  private final Plane kernel;
  private final PreparedSearches searches;
  private final RetryPolicy policy;
  private final Context context;

  /** The input has no window. */
  public KernelCheck(SearchInput input, Plane given, Context context) {
    this.input = input;
    this.context = context;
    binning = (int) Math.max(1, Math.min(input.coarsest(), Kernels.extent(given) / RetryPolicy.CLEAREST_EXTENT));
    kernel = binning == 1 ? given : Kernels.binned(given, binning);
    searches = new PreparedSearches(input, Optional.of(given.width), Collections.emptyList(), context);
    policy = input.policy(searches);
  }

  /** The drawing that one point has left in a part of the image. */
  public static Plane trailIn(SearchInput input, Rectangle part, Context context) {
    Channels around = new BinnedChannels(input.image, part, 1);
    return LightTrails.kernelOfOne(new GreyImage(around, around.bounds(), input.gammas.get(0), input.rgb, context)
        .readWhole(around.bounds())).orElseThrow(() -> new UnusableImageException("No trail stands out of the marked "
            + "area. Mark the whole trail of one bead, star or light, with some ground around it."));
  }

  /** Judges the kernel as it is, or the poses that it carries. The result's own kernel is of no use. */
  public SearchResult asGiven(Optional<Poses> poses) {
    Gamma gamma = isGammaOpen() ? policy.suiting(binning, kernel, Optional.empty()) : plainGamma();
    Conditions conditions =
        new Conditions(binning, gamma, !poses.isPresent() && searches.hasGrain(binning, gamma), Optional.empty());
    Assessment found = poses.map(given -> searches.fieldOfView(conditions, context).check(given, context))
        .orElseGet(() -> searches.under(conditions).check(conditions, kernel));
    return new SearchResult(input, found, Verdict.of(found, Origin.GIVEN));
  }

  /** Finds the blur near the kernel, which is only a drawing of it. */
  public SearchResult refined() {
    Assessment found = refine(isGammaOpen() ? searches.mostRippled(binning) : plainGamma(), context.part(0, 0.9));
    Gamma first = found.conditions.gamma;
    Gamma better = isGammaOpen() ? policy.suiting(binning, found.motion.kernel, Optional.of(first)) : first;
    found = better == first ? found : refine(better, context.part(0.9, 1));
    return new SearchResult(input, found, Verdict.of(found, Origin.DRAWN));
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
