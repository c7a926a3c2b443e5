package motiondeblur.search;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.kernel.Kernels;
import motiondeblur.scene.Gamma;
import motiondeblur.search.candidates.Assessment;
import motiondeblur.search.candidates.Conditions;
import motiondeblur.search.model.ScoreModel;

/**
 * Chooses the conditions to search under next. On each scale it tries the likelier gamma, then the other, and then
 * grain as the noise. A large photo has soft pixels and a long blur, so it is searched binned first. A measured image
 * is sampled as finely as it needs, so it is binned only if its own scale tells nothing. These rules only save time:
 * the score model says which result is the best.
 */
final class RetryPolicy {

  /** What can be told of an image without a further search. */
  interface Probe {
    /** Those that are open on a scale, the usual one first. */
    List<Gamma> gammas(int binning);

    /** Of two, the one that shows the deeper ripples. A wrong gamma fills the zeros of the spectrum. */
    Gamma mostRippled(int binning);

    /** Of two, the one under which a kernel is more likely to give the better image. */
    Gamma suiting(int binning, Plane kernel);

    boolean hasGrain(int binning, Gamma gamma);

    /** Of two motions that are likely to help, whether the later one is more likely to give the better image. */
    boolean prefers(Assessment later, Assessment earlier);
  }

  /** A kernel is best found where it spans about this many pixels. */
  static final double CLEAREST_EXTENT = 45;

  /** Grain hides a faint blur, so it is taken as noise below this confidence. */
  private static final double BEYOND_GRAIN = 0.95;
  /** The step to a finer scale while no kernel is known, and the least step that is worth another search. */
  private static final double BLIND_STEP = 2.5;
  private static final double LEAST_STEP = 1.4;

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

  /** Empty if no further search is worth its time, and after an obstacle. */
  Optional<Conditions> next(List<Assessment> tried) {
    if (tried.isEmpty()) {
      return Optional.of(first(photo ? coarsest : 1));
    }
    if (tried.get(0).hasObstacle()) {
      return Optional.empty();
    }
    Conditions last = tried.get(tried.size() - 1).conditions;
    int start = (int) tried.stream().filter(each -> each.conditions.binning != last.binning).count();
    Assessment here = best(tried.subList(start, tried.size()));
    boolean refining = start > 0 && best(tried.subList(0, start)).isLikely();
    Gamma gamma = tried.size() == start + 1 && !refining ? secondGamma(here) : here.conditions.gamma;
    if (gamma != here.conditions.gamma) {
      return Optional.of(new Conditions(last.binning, gamma, false, Optional.of(here.motion.kernel)));
    }
    boolean open = here.helps < BEYOND_GRAIN && (photo || here.still < ScoreModel.SURE);
    if (triesGrain && !last.grainAsNoise && open && probe.hasGrain(last.binning, gamma)) {
      return Optional.of(new Conditions(last.binning, gamma, true, Optional.empty()));
    }
    return start == 0 || photo && !refining ? otherScale(best(tried), last.binning) : Optional.empty();
  }

  Assessment best(List<Assessment> tried) {
    Map<Integer, Assessment> byScale = new LinkedHashMap<>();
    tried.forEach(each -> byScale.merge(each.conditions.binning, each, this::better));
    return byScale.values().stream().reduce(this::better).get();
  }

  private Conditions first(int binning) {
    List<Gamma> open = probe.gammas(binning);
    return new Conditions(binning, open.size() > 1 ? probe.mostRippled(binning) : open.get(0), false, Optional.empty());
  }

  /** A weak kernel says little on the gamma, and may be weak because that is wrong. */
  private Gamma secondGamma(Assessment found) {
    Gamma own = found.conditions.gamma;
    List<Gamma> open = probe.gammas(found.conditions.binning);
    return open.size() == 1 || isSharp(found) ? own : found.helps < ScoreModel.TRUSTED ? open.get(1 - open.indexOf(own))
        : probe.suiting(found.conditions.binning, found.motion.kernel);
  }

  private Optional<Conditions> otherScale(Assessment best, int last) {
    boolean known = best.isLikely();
    if (!photo) {
      return coarsest > 1 && best.helps < ScoreModel.TRUSTED && !isSharp(best) ? Optional.of(first(coarsest))
          : Optional.empty();
    }
    int next = (int) Math.max(1, Math.round(known
        ? best.conditions.binning * Kernels.extent(best.motion.kernel) / CLEAREST_EXTENT : last / BLIND_STEP));
    return LEAST_STEP * next >= last ? Optional.empty() : Optional.of(!known ? first(next) : new Conditions(next,
        best.conditions.gamma, false, Optional.of(Kernels.trimmed(best.kernelAt(next)))));
  }

  /** An image is sharp only if it is so on every scale. */
  private Assessment better(Assessment earlier, Assessment later) {
    boolean comparable = earlier.isLikely() && later.isLikely()
        && earlier.helps >= ScoreModel.TRUSTED == later.helps >= ScoreModel.TRUSTED;
    boolean replaces = comparable ? probe.prefers(later, earlier)
        : earlier.isLikely() || later.isLikely() ? later.helps > earlier.helps
        : later.conditions.binning != earlier.conditions.binning && isSharp(earlier);
    return replaces ? later : earlier;
  }

  private static boolean isSharp(Assessment assessment) {
    return Verdict.of(assessment, Verdict.Origin.SEARCH, ScoreModel.EVEN_ODDS).isSharp();
  }
}
