package motiondeblur.search.model;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import motiondeblur.numeric.kernel.Kernels;
import motiondeblur.search.model.Candidate.Kind;
import motiondeblur.search.timelapse.ReferenceEvidence;

/** The numbers that a score is computed from, each of a candidate beside the one for no motion. */
public enum Feature {
  EVIDENCE((measured, still) -> compressed(measured.nats)),
  /** A lit pixel can gain about a nat by fitting the noise. */
  EVIDENCE_LESS_AREA((measured, still) -> compressed(measured.nats - (measured.candidate.kind == Kind.TRAIL ? 2
      : measured.candidate.kind == Kind.PATH ? 1 : 0) * area(measured))),
  EVIDENCE_EACH((measured, still) -> compressed(3000 * measured.nats / (still.spectrum.informative + 100))),
  EVIDENCE_BY_SCALE((measured, still) -> compressed(150 * measured.byScale)),
  SPARSITY((measured, still) -> (measured.sparsity - still.sparsity) / (still.sparsity + 0.2)),
  FLIP_LOSS((measured, still) -> compressed(2000 * measured.flipLoss / (still.sparsity + 0.2))),
  RIPPLE((measured, still) -> Math.log(measured.ripple + 0.1)),
  LARGEST_RIPPLE((measured, still) -> Math.log(measured.largestRipple + 1)),
  FILL((measured, still) -> Math.log(Math.max(0, measured.spectrum.fill) + 0.01)),
  SLOPE((measured, still) -> measured.spectrum.slope),
  ANISOTROPY((measured, still) -> measured.spectrum.anisotropy),
  PROMISE((measured, still) -> measured.candidate.kind.moves() ? measured.spectrum.promise : 0),
  PHASE_STAKE((measured, still) -> measured.spectrum.stake),
  /** The same, as far as the image does not show which way round the kernel is. A texture without edges does not. */
  PHASE_UNSEEN((measured, still) -> Math.min(1, measured.spectrum.stake)
      * Math.exp(-FLIP_LOSS.of(measured, still) / 1.5)),
  LENGTH((measured, still) -> Math.log(measured.spread.streakLength() + 2)),
  AREA((measured, still) -> Math.log(area(measured))),
  /** The share of the mass on a thin ridge. */
  RIDGE((measured, still) -> Kernels.ridgeShare(Kernels.blurred(measured.candidate.kernel, 0.3), 1)),
  /** The share of the mass in the largest connected piece. */
  WHOLE((measured, still) -> Kernels.largestPiece(measured.candidate.kernel)),
  BREADTH((measured, still) -> Math.log(measured.spread.minorVariance() + 0.2)),
  TOO_STEEP((measured, still) -> measured.steepness.getMax()),
  UNEVENLY_STEEP((measured, still) -> measured.steepness.getMax() - measured.steepness.getMin()),
  OUTLIERS((measured, still) -> Math.log(measured.candidate.fit.outliers() + 0.005)),
  ECHO((measured, still) -> Math.sqrt(measured.echo)),
  REPEATS((measured, still) -> measured.pitch > 0 ? 1 : 0),
  NOISE((measured, still) -> Math.log(still.observation.noise + 0.002)),
  BLOCKS((measured, still) -> Math.log(still.observation.blockNoise + 0.004)),
  UNSOUND((measured, still) -> still.observation.trust == null ? 0
      : Math.sqrt(Math.max(0, 1 - still.observation.trust.sum() / still.observation.pixels()))),
  STILL_STEEPNESS((measured, still) -> still.steepness.getMin()),
  IS_MOTION((measured, still) -> measured.candidate.kind.moves() ? 1 : 0),
  IS_ROUND((measured, still) -> measured.candidate.kind == Kind.ROUND ? 1 : 0),
  IS_OVAL((measured, still) -> measured.candidate.kind == Kind.OVAL ? 1 : 0),
  IS_DRIFT((measured, still) -> measured.candidate.kind == Kind.DRIFT ? 1 : 0),
  IS_JOLT((measured, still) -> measured.candidate.kind == Kind.JOLT ? 1 : 0),
  IS_TRAIL((measured, still) -> measured.candidate.kind == Kind.TRAIL ? 1 : 0),
  STILL_INFORMATIVE((measured, still) -> Math.log(still.spectrum.informative + 10)),
  STILL_SLOPE((measured, still) -> still.spectrum.slope),
  STILL_SPARSITY((measured, still) -> Math.log(still.sparsity + 0.05)),
  STILL_RIPPLE((measured, still) -> Math.log(still.ripple + 0.1)),
  STILL_ANISOTROPY((measured, still) -> still.spectrum.anisotropy),
  CARTOON((measured, still) -> still.cartoonCost - measured.cartoonCost),
  REPEATS_SPANNED((measured, still) -> measured.pitch > 0
      ? Math.min(2, (double) Kernels.extent(measured.candidate.kernel) / measured.pitch) : 0),
  IS_LIGHTS((measured, still) -> measured.candidate.kind.isDrawnByLights() ? 1 : 0),
  IS_BEADS((measured, still) -> measured.candidate.kind == Kind.BEADS ? 1 : 0),
  LIGHTS_AGREEING((measured, still) -> Math.log1p(measured.lights.map(trails -> trails.agreement).orElse(0.0))),
  LIGHTS_IN_LINE((measured, still) -> Math.sqrt(measured.lights.map(trails -> trails.alignment).orElse(0.0))),
  /** Lights that all have one shape say that it is the blur's, whether that is a trail or a point. */
  LIGHTS_ARE_TRAILS((measured, still) -> lightsWeight(measured) * (1 - still.likeLights)),
  LIKE_LIGHTS((measured, still) -> lightsWeight(measured) * Math.log((1.02 - still.likeLights)
      / (1.02 - measured.likeLights))),
  UNLIKE_LIGHTS((measured, still) -> lightsWeight(measured) * Math.sqrt(Math.max(0, 1 - measured.likeLights))),
  GRAINY((measured, still) -> still.observation.grainy ? 1 : 0),
  MAP_MOTION((measured, still) -> still.maps.full().motion),
  MAP_MOTION_HALF((measured, still) -> still.maps.half.motion),
  MAP_MOTION_QUARTER((measured, still) -> still.maps.quarter.motion),
  MAP_MOVING_SHARE((measured, still) -> Math.sqrt(still.maps.full().movingShare)),
  MAP_STILL_SHARE((measured, still) -> Math.sqrt(still.maps.full().stillShare)),
  MAP_DETAIL((measured, still) -> still.maps.full().detail),
  MAP_ALIGNMENT((measured, still) -> still.maps.full().alignment),
  /** These are 0 for a candidate that is no motion. */
  MAP_MOTION_ON_SCALE(ofMotion(measured -> measured.maps.holding(measured.spread).motion)),
  MAP_SUPPORT(ofMotion(measured -> measured.maps.holding(measured.spread).supportFor(measured.spread))),
  MAP_SUPPORT_BINNED(ofMotion(measured -> measured.maps.beyond(measured.spread).supportFor(measured.spread))),
  MAP_SHORTFALL(ofMotion(measured -> Math.sqrt(Math.max(0, measured.maps.holding(measured.spread).bestSupport()
      - measured.maps.holding(measured.spread).supportFor(measured.spread))))),
  MAP_LENGTH_MISFIT(ofMotion(measured -> measured.maps.holding(measured.spread).lengthMisfit(measured.spread))),
  MAP_LENGTH_RATIO(ofMotion(measured -> measured.maps.holding(measured.spread).lengthRatio(measured.spread))),
  /** These are 0 without other frames. */
  HAS_REFERENCES(ofReferences(seen -> 1)),
  REFERENCES_RESTORED(ofReferences(seen -> seen.restored ? 1 : 0)),
  REFERENCES_EXPLAIN(ofReferences(seen -> seen.explained)),
  REFERENCE_LEAD(ofReferences(seen -> compressed(seen.lead))),
  REFERENCE_LEAD_SHARE(ofReferences(seen -> seen.leadShare)),
  REFERENCE_MATCH(ofReferences(seen -> seen.match)),
  POWER_LOST(ofReferences(seen -> compressed(5 * seen.powerLost))),
  POWER_LOST_BY_DIRECTION(ofReferences(seen -> compressed(15 * seen.powerLostByDirection))),
  POWER_MISFIT(ofReferences(seen -> seen.powerMisfit)),
  IS_PROPOSED((measured, still) -> measured.candidate.kind == Kind.PROPOSED ? 1 : 0);

  static final List<String> NAMES = Arrays.stream(values()).map(Feature::name).collect(Collectors.toList());

  /** About the most evidence that chance gives. */
  private static final double CHANCE_NATS = 30;

  private final ToDoubleBiFunction<Measurements, Measurements> measure;

  Feature(ToDoubleBiFunction<Measurements, Measurements> measure) {
    this.measure = measure;
  }

  public static double[] allOf(Measurements measured, Measurements still) {
    return Arrays.stream(values()).mapToDouble(feature -> feature.of(measured, still)).toArray();
  }

  double of(Measurements measured, Measurements still) {
    double value = measure.applyAsDouble(measured, still);
    return Double.isFinite(value) ? value : 0;
  }

  /** Linear up to what chance gives, and logarithmic beyond. */
  public static double compressed(double nats) {
    return Math.signum(nats) * Math.log1p(Math.abs(nats) / CHANCE_NATS);
  }

  /** The inverse of {@link #compressed}. */
  static double expanded(double value) {
    return CHANCE_NATS * Math.signum(value) * Math.expm1(Math.abs(value));
  }

  private static ToDoubleBiFunction<Measurements, Measurements> ofMotion(ToDoubleFunction<Measurements> measure) {
    return (measured, still) -> measured.candidate.kind.moves() ? measure.applyAsDouble(measured) : 0;
  }

  private static ToDoubleBiFunction<Measurements, Measurements> ofReferences(
      ToDoubleFunction<ReferenceEvidence> measure) {
    return (measured, still) -> measured.references.map(measure::applyAsDouble).orElse(0.0);
  }

  /** From 0 to 1. */
  private static double lightsWeight(Measurements measured) {
    return measured.lights.map(trails -> Math.sqrt(trails.majority) * trails.agreement / (trails.agreement + 3))
        .orElse(0.0);
  }

  /** In pixels. */
  private static double area(Measurements measured) {
    return 1 / measured.candidate.kernel.dot(measured.candidate.kernel);
  }
}
