package motiondeblur.search;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.Plane;
import motiondeblur.scene.Channels;
import motiondeblur.scene.Gamma;
import motiondeblur.scene.GreyImage;
import motiondeblur.search.evidence.Evidence;

/**
 * Searches an image under the gamma that its blur happened in. A tone curve that is not undone, or is undone though
 * there was none, fills the zeros that the motion left in the spectrum. So the right gamma shows the deeper ripples,
 * even before the kernel is known, and gives the kernel more evidence after.
 */
final class GammaChoice {

  /** The usual gamma stays unless the other deepens the ripples by this factor, or adds this much evidence. */
  private static final double DEEPER = 1.035;
  private static final double AGAINST_USUAL = 0.08;
  /** It is taken up again if it adds this much; see {@link Evidence#byScale}. */
  private static final double FOR_USUAL = 0.015;
  /** A second search must reach this confidence, or that of the first. */
  private static final double SURE = 0.9;

  private final BlurSearch usual;
  private final Optional<BlurSearch> other;

  /** Of one or two gammas, the usual one comes first. */
  GammaChoice(Channels channels, boolean rgb, List<Gamma> gammas, Optional<Integer> window, List<Reference> references,
      Context context) {
    GreyImage grey = new GreyImage(channels, channels.bounds(), gammas.get(gammas.size() - 1), rgb, context);
    BlurSearch last = new BlurSearch(grey, channels.bounds(), window, references, context);
    boolean open = gammas.size() > 1 && !last.isBlank();
    usual = open ? new BlurSearch(last, gammas.get(0)) : last;
    other = Optional.of(last).filter(any -> open);
  }

  FoundBlur find(Optional<Integer> window, Optional<Plane> hint, SearchPlan plan, Context context) {
    FoundBlur found = underBestGamma(window, hint, plan, context.part(0, 0.9));
    return GrainSearch.reconsider(found.gamma.exponent == usual.grey.gamma.exponent ? usual : other.get(), found,
        window, plan, context.part(0.9, 1));
  }

  private FoundBlur underBestGamma(Optional<Integer> window, Optional<Plane> hint, SearchPlan plan, Context context) {
    if (!other.isPresent()) {
      return usual.find(window, hint, plan, context);
    }
    BlurSearch first = likelier(context);
    FoundBlur found = first.find(window, hint, plan, context.part(0, 0.9));
    // A weak kernel says little on the gamma, and may be weak because that is wrong.
    boolean weak = found.verdict.applies && found.verdict.kind != Verdict.Kind.OK;
    BlurSearch better = weak ? (first == usual ? other.get() : usual)
        : found.verdict.kind == Verdict.Kind.SHARP ? first : suiting(found.kernel, first, context);
    if (better == first) {
      return found;
    }
    FoundBlur again = better.find(window, Optional.of(found.kernel), plan, context.part(0.9, 1));
    boolean worse = again.verdict.confidence < Math.min(SURE, found.verdict.confidence);
    return found.verdict.applies && worse ? found : again;
  }

  /** See {@link HintSearch}. */
  FoundBlur refine(Plane drawn, SearchPlan plan, Context context) {
    if (!other.isPresent() || !usual.tellsOf(drawn)) {
      return HintSearch.refine(other.orElse(usual), drawn, plan, context);
    }
    BlurSearch first = likelier(context);
    FoundBlur found = HintSearch.refine(first, drawn, plan, context.part(0, 0.9));
    BlurSearch better = suiting(found.kernel, first, context);
    return better == first ? found : HintSearch.refine(better, drawn, plan, context.part(0.9, 1));
  }

  private BlurSearch likelier(Context context) {
    List<Evidence> both = context.workers.map(Arrays.asList(usual, other.get()), BlurSearch::evidence);
    return deeper(both.subList(0, 1), both.subList(1, 2)) == 1 ? other.get() : usual;
  }

  GreyImage grey(Gamma gamma) {
    return usual.grey.withGamma(gamma);
  }

  FoundBlur check(Plane kernel, Context context) {
    boolean open = other.isPresent() && usual.tellsOf(kernel);
    BlurSearch search = open ? suiting(kernel, null, context) : other.orElse(usual);
    return search.underGrain().orElse(search).check(kernel);
  }

  /** The one that a kernel was found under, if any, has some advantage. */
  private BlurSearch suiting(Plane kernel, BlurSearch origin, Context context) {
    List<Double> both = context.workers.map(Arrays.asList(usual, other.get()), search -> support(search, kernel));
    double lead = both.get(0) - both.get(1);
    return lead > (origin == null ? 0 : origin == usual ? -AGAINST_USUAL : FOR_USUAL) ? usual : other.get();
  }

  /** Where to search first, from the evidence of the same parts under each gamma: 0 for the usual, 1 for the other. */
  static int deeper(List<Evidence> usual, List<Evidence> other) {
    return depthOfRipples(other) > DEEPER * depthOfRipples(usual) ? 1 : 0;
  }

  private static double support(BlurSearch search, Plane kernel) {
    return search.evidence().byScale(search.evidence().fit(kernel));
  }

  private static double depthOfRipples(List<Evidence> parts) {
    return Math.sqrt(parts.stream().map(part -> part.ripples(part.still)).mapToDouble(lags -> lags.dot(lags)).sum());
  }
}
