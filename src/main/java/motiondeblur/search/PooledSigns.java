package motiondeblur.search;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.Network;
import motiondeblur.numeric.Plane;
import motiondeblur.search.evidence.Parts;
import motiondeblur.search.trail.PoseFit;

/** The {@link Sign}s of a motion over all parts of a frame, as if they were one image under one kernel. */
final class PooledSigns {

  /** What a lit pixel of a local kernel can gain by fitting the noise, in nats. */
  private static final double AREA_PRICE = 4;
  /** The share of a part's ripples that are the blur's, and so add up over the parts. */
  private static final double SHARED_RIPPLE = 0.4;

  /** The most that a part gives which is not {@link Parts#isSound}. */
  private static final double UNSOUND_HELPS = 0.85;

  /** For each part. */
  final List<Entry> entries;
  private final double[] signs = new double[Sign.values().length];
  private final List<Entry> stills;

  /** The signs of no motion. */
  PooledSigns(Parts parts, Context context) {
    this(context.workers.map(parts.evidence, evidence -> new Entry(new Explanation(Explanation.Kind.STILL,
        Plane.point(1), evidence.still), evidence, Optional.empty(), false)), Optional.empty());
  }

  private PooledSigns(List<Entry> entries, Optional<List<Entry>> still) {
    this.entries = entries;
    stills = still.orElse(entries);
    double informative = IntStream.range(0, entries.size()).mapToDouble(this::weight).sum();
    for (int p = 0; p < entries.size(); p++) {
      double[] own = Sign.allOf(entries.get(p), stills.get(p));
      double share = weight(p) / informative;
      Arrays.setAll(signs, i -> signs[i] + share * own[i]);
    }
    double nats = entries.stream().mapToDouble(entry -> entry.nats).sum();
    signs[Sign.EVIDENCE.ordinal()] = Sign.compressed(nats);
    signs[Sign.EVIDENCE_LESS_AREA.ordinal()] = Sign.compressed(nats
        - (still.isPresent() ? AREA_PRICE * Math.exp(signs[Sign.AREA.ordinal()]) : 0));
    signs[Sign.STILL_INFORMATIVE.ordinal()] = Math.log(informative);
    signs[Sign.RIPPLE.ordinal()] = pooledRipple(entries);
    signs[Sign.STILL_RIPPLE.ordinal()] = pooledRipple(stills);
  }

  /** Called on those of no motion, gives the signs of a fit. */
  PooledSigns of(Parts parts, PoseFit fit, Context context) {
    return new PooledSigns(context.workers.map(entries.size(), p -> new Entry(new Explanation(Explanation.Kind.TRAIL,
        parts.kernelIn(p, fit.poses), fit.fits.get(p)), parts.evidence.get(p), Optional.empty(), false)),
        Optional.of(entries));
  }

  /** As {@link Judge#score}. */
  double score() {
    return Judge.fitted().score.apply(signs)[0];
  }

  /** Whether the image would be sparser if every kernel were turned by 180 degrees. */
  boolean isBackwards() {
    return signs[Sign.TURN_LOSS.ordinal()] < 0;
  }

  /** The probability that the kernel of one part improves it. */
  double helps(int part) {
    return Network.probability(Judge.fitted().given.apply(Sign.allOf(entries.get(part), stills.get(part)))[0]);
  }

  /** Its mean over the parts, by how much they show. */
  double helps() {
    IntToDoubleFunction capped = p -> Math.min(helps(p),
        Parts.isSound(entries.get(p).observation) ? 1 : UNSOUND_HELPS);
    return IntStream.range(0, entries.size()).mapToDouble(p -> weight(p) * capped.applyAsDouble(p)).sum()
        / IntStream.range(0, entries.size()).mapToDouble(this::weight).sum();
  }

  private double weight(int part) {
    return stills.get(part).spectrum.informative + 1;
  }

  private static double pooledRipple(List<Entry> entries) {
    return Math.log(0.1 + Math.sqrt(1 + Math.max(0,
        SHARED_RIPPLE * entries.stream().mapToDouble(entry -> entry.ripple * entry.ripple - 1).sum())));
  }
}
