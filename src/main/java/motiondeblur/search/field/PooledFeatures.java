package motiondeblur.search.field;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.Plane;
import motiondeblur.search.evidence.Parts;
import motiondeblur.search.model.Candidate;
import motiondeblur.search.model.Feature;
import motiondeblur.search.model.Measurements;
import motiondeblur.search.model.ScoreModel;

/** The {@link Feature}s of a motion over all parts of an image, as if they were one image under one kernel. */
public final class PooledFeatures {

  /** What a lit pixel of a local kernel can gain by fitting the noise, in nats. */
  private static final double AREA_PRICE = 4;
  /** The share of a part's ripples that are the blur's, and so add up over the parts. */
  private static final double SHARED_RIPPLE = 0.4;

  /** The most that a part gives which is not {@link Parts#isSound}. */
  private static final double UNSOUND_HELPS = 0.85;

  /** For each part. */
  private final List<Measurements> measurements;
  public final double[] features = new double[Feature.values().length];
  private final List<Measurements> stills;
  private final ScoreModel model;

  /** The features of no motion. */
  PooledFeatures(Parts parts, ScoreModel model, Context context) {
    this(context.workers.map(parts.evidence, evidence -> new Measurements(new Candidate(Candidate.Kind.STILL,
        Plane.point(1), evidence.still), evidence, Optional.empty(), Optional.empty(), false)), Optional.empty(),
        model);
  }

  private PooledFeatures(List<Measurements> measurements, Optional<List<Measurements>> still, ScoreModel model) {
    this.model = model;
    this.measurements = measurements;
    stills = still.orElse(measurements);
    double informative = IntStream.range(0, measurements.size()).mapToDouble(this::weight).sum();
    for (int p = 0; p < measurements.size(); p++) {
      double[] own = Feature.allOf(measurements.get(p), stills.get(p));
      double share = weight(p) / informative;
      Arrays.setAll(features, i -> features[i] + share * own[i]);
    }
    double nats = measurements.stream().mapToDouble(measured -> measured.nats).sum();
    features[Feature.EVIDENCE.ordinal()] = Feature.compressed(nats);
    features[Feature.EVIDENCE_LESS_AREA.ordinal()] = Feature.compressed(nats
        - (still.isPresent() ? AREA_PRICE * Math.exp(features[Feature.AREA.ordinal()]) : 0));
    features[Feature.STILL_INFORMATIVE.ordinal()] = Math.log(informative);
    features[Feature.RIPPLE.ordinal()] = pooledRipple(measurements);
    features[Feature.STILL_RIPPLE.ordinal()] = pooledRipple(stills);
  }

  /** Called on those of no motion, gives the features of a fit. */
  PooledFeatures of(Parts parts, PoseFit fit, Context context) {
    return new PooledFeatures(context.workers.map(measurements.size(), p ->
        new Measurements(new Candidate(Candidate.Kind.TRAIL,
        parts.kernelIn(p, fit.poses), fit.fits.get(p)), parts.evidence.get(p), Optional.empty(), Optional.empty(),
        false)), Optional.of(measurements), model);
  }

  /** Whether the image would be sparser if every kernel were flipped. */
  public boolean isBackwards() {
    return features[Feature.FLIP_LOSS.ordinal()] < 0;
  }

  /** The probability that the kernel of one part improves it. */
  private double helps(int part) {
    return model.helpsIfGiven(Feature.allOf(measurements.get(part), stills.get(part)));
  }

  /** Its mean over the parts, by how much they show. */
  public double helps() {
    IntToDoubleFunction capped = p -> Math.min(helps(p),
        Parts.isSound(measurements.get(p).observation) ? 1 : UNSOUND_HELPS);
    return IntStream.range(0, measurements.size()).mapToDouble(p -> weight(p) * capped.applyAsDouble(p)).sum()
        / IntStream.range(0, measurements.size()).mapToDouble(this::weight).sum();
  }

  /** The share of the parts that their kernels would likely harm, likewise. */
  public double harmedShare() {
    return IntStream.range(0, measurements.size()).mapToDouble(p -> helps(p) < 1 - ScoreModel.TRUSTED ? weight(p) : 0)
        .sum() / IntStream.range(0, measurements.size()).mapToDouble(this::weight).sum();
  }

  private double weight(int part) {
    return stills.get(part).spectrum.informative + 1;
  }

  private static double pooledRipple(List<Measurements> measurements) {
    return Math.log(0.1 + Math.sqrt(1 + Math.max(0,
        SHARED_RIPPLE * measurements.stream().mapToDouble(measured -> measured.ripple * measured.ripple - 1).sum())));
  }
}
