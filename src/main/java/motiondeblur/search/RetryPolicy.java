package motiondeblur.search;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.kernel.Kernels;
import motiondeblur.scene.Gamma;
import motiondeblur.search.Verdict.Reason;
import motiondeblur.search.candidates.Assessment;
import motiondeblur.search.candidates.Caveat;
import motiondeblur.search.candidates.Conditions;
import motiondeblur.search.model.ScoreModel;

/**
 * Chooses the conditions to search under next, and the best of the searches. On each scale it tries the likelier
 * gamma, then the other, and then grain as the noise. A large photo has soft pixels and a long blur, so it is searched
 * binned first. A measured image is sampled as finely as it needs, so it is binned only if its own scale tells nothing.
 */
final class RetryPolicy {

  /** What can be measured of an image without a search. */
  interface Probe {

    /** Those that are open on a scale, the usual one first. */
    List<Gamma> gammas(int binning);

    /** Of two, the one that shows the deeper ripples. A wrong gamma fills the zeros of the spectrum. */
    Gamma mostRippled(int binning);

    /** How much more evidence by scale a kernel has under the usual gamma than under the other. */
    double leadOfUsualGamma(int binning, Plane kernel);

    boolean hasGrain(int binning, Gamma gamma);
  }

  /** A kernel is best found where it spans about this many pixels. */
  static final double CLEAREST_EXTENT = 45;
  /** The lead that a kernel needs under the other gamma to leave the usual one, and under the usual one to return. */
  private static final double AGAINST_USUAL = 0.08;
  private static final double FOR_USUAL = 0.015;
  /** Coarse grain hides a faint blur, so it is taken as noise below this confidence. */
  private static final double BEYOND_GRAIN = 0.95;
  /** The model was not fitted under grain, so a kernel is trusted only if it is this like the one without. */
  private static final double AGREEING = 0.85;
  /** The step to a finer scale while no kernel is known, and the least step that is worth another search. */
  private static final double BLIND_STEP = 2.5;
  private static final double LEAST_STEP = 1.4;
  /** A finer kernel needs this share of the evidence. With less, that scale adds more grain than detail. */
  private static final double DETAILED = 0.6;

  private final Probe probe;
  private final boolean photo;
  private final boolean triesGrain;
  private final int coarsest;

  RetryPolicy(Probe probe, boolean photo, boolean triesGrain, int coarsest) {
    this.probe = probe;
    this.photo = photo;
    this.triesGrain = triesGrain;
    this.coarsest = coarsest;
  }

  /** Empty if no further search is worth its time. */
  Optional<Conditions> next(List<Assessment> tried) {
    if (tried.isEmpty()) {
      return Optional.of(first(photo ? coarsest : 1));
    }
    Conditions last = tried.get(tried.size() - 1).conditions;
    int start = (int) tried.stream().filter(each -> each.conditions.binning != last.binning).count();
    Assessment here = best(tried.subList(start, tried.size()));
    boolean refining = start > 0 && verdict(best(tried.subList(0, start))).applies;
    Gamma gamma = tried.size() == start + 1 && !refining ? secondGamma(here) : here.conditions.gamma;
    if (gamma != here.conditions.gamma) {
      return Optional.of(new Conditions(last.binning, gamma, false, Optional.of(here.motion.kernel)));
    }
    if (triesGrain && !last.grainAsNoise && verdict(here).confidence < BEYOND_GRAIN
        && probe.hasGrain(last.binning, gamma)) {
      return Optional.of(new Conditions(last.binning, gamma, true, Optional.empty()));
    }
    return start == 0 || photo && !refining ? otherScale(best(tried), last.binning) : Optional.empty();
  }

  static Assessment best(List<Assessment> tried) {
    Map<Integer, Assessment> byScale = new LinkedHashMap<>();
    tried.forEach(each -> byScale.merge(each.conditions.binning, each, RetryPolicy::betterOnOneScale));
    return byScale.values().stream().reduce(RetryPolicy::betterScale).get();
  }

  Conditions first(int binning) {
    List<Gamma> open = probe.gammas(binning);
    return new Conditions(binning, open.size() > 1 ? probe.mostRippled(binning) : open.get(0), false, Optional.empty());
  }

  /** Of two gammas, the one that gives a kernel more evidence. Any that it was found under has some advantage. */
  Gamma suiting(int binning, Plane kernel, Optional<Gamma> origin) {
    List<Gamma> open = probe.gammas(binning);
    double least = origin.map(gamma -> gamma == open.get(0) ? -AGAINST_USUAL : FOR_USUAL).orElse(0.0);
    return open.get(probe.leadOfUsualGamma(binning, kernel) > least ? 0 : 1);
  }

  /** A weak kernel says little on the gamma, and may be weak because that is wrong. */
  private Gamma secondGamma(Assessment found) {
    Gamma own = found.conditions.gamma;
    List<Gamma> open = probe.gammas(found.conditions.binning);
    return open.size() == 1 || verdict(found).isSharp() ? own
        : verdict(found).reason == Reason.WEAK ? open.get(1 - open.indexOf(own))
        : suiting(found.conditions.binning, found.motion.kernel, Optional.of(own));
  }

  private Optional<Conditions> otherScale(Assessment best, int last) {
    boolean known = verdict(best).applies;
    if (!photo) {
      return coarsest > 1 && !known && !verdict(best).isSharp() ? Optional.of(first(coarsest)) : Optional.empty();
    }
    int next = (int) Math.max(1, Math.round(known
        ? best.conditions.binning * Kernels.extent(best.motion.kernel) / CLEAREST_EXTENT : last / BLIND_STEP));
    return LEAST_STEP * next >= last ? Optional.empty() : Optional.of(!known ? first(next) : new Conditions(next,
        best.conditions.gamma, false, Optional.of(Kernels.trimmed(best.kernelAt(next)))));
  }

  private static Assessment betterOnOneScale(Assessment earlier, Assessment later) {
    if (!later.conditions.grainAsNoise) {
      return verdict(earlier).applies && !isAsSure(later, earlier) ? earlier : later;
    }
    return !verdict(later).applies || verdict(later).confidence <= verdict(earlier).confidence ? earlier
        : later.with(Caveat.UNCONFIRMED, Kernels.similarity(Kernels.blurred(earlier.motion.kernel, 1),
            Kernels.blurred(later.motion.kernel, 1)) <= AGREEING);
  }

  /** An image is sharp only if it is so on every scale. */
  private static Assessment betterScale(Assessment earlier, Assessment later) {
    boolean replaces = !verdict(later).applies ? verdict(earlier).isSharp()
        : !verdict(earlier).applies || isAsSure(later, earlier) && later.motion.nats >= DETAILED * earlier.motion.nats;
    return replaces ? later : earlier;
  }

  private static boolean isAsSure(Assessment later, Assessment earlier) {
    return verdict(later).confidence >= Math.min(ScoreModel.SURE, verdict(earlier).confidence);
  }

  private static Verdict verdict(Assessment assessment) {
    return Verdict.of(assessment, Verdict.Origin.SEARCH);
  }
}
