package motiondeblur.search;

import java.util.Arrays;
import java.util.function.ToDoubleBiFunction;
import motiondeblur.numeric.Moments;
import motiondeblur.numeric.kernel.Kernels;
import motiondeblur.search.Explanation.Kind;

/** The numbers that a score is computed from, each for an entry and the entry that says nothing moved. */
enum Sign {
  EVIDENCE((entry, still) -> compressed(entry.nats)),
  /** A lit pixel can gain about a nat by fitting the noise. */
  EVIDENCE_LESS_AREA((entry, still) -> compressed(entry.nats - (entry.explanation.kind == Kind.TRAIL ? 2
      : entry.explanation.kind == Kind.PATH ? 1 : 0) * area(entry))),
  EVIDENCE_EACH((entry, still) -> compressed(3000 * entry.nats / (still.spectrum.informative + 100))),
  EVIDENCE_BY_SCALE((entry, still) -> compressed(150 * entry.byScale)),
  SPARSITY((entry, still) -> (entry.sparsity - still.sparsity) / (still.sparsity + 0.2)),
  TURN_LOSS((entry, still) -> compressed(2000 * entry.turnLoss / (still.sparsity + 0.2))),
  RIPPLE((entry, still) -> Math.log(entry.ripple + 0.1)),
  LARGEST_RIPPLE((entry, still) -> Math.log(entry.largestRipple + 1)),
  FILL((entry, still) -> Math.log(Math.max(0, entry.spectrum.fill) + 0.01)),
  SLOPE((entry, still) -> entry.spectrum.slope),
  ANISOTROPY((entry, still) -> entry.spectrum.anisotropy),
  PROMISE((entry, still) -> entry.explanation.kind.moves() ? entry.spectrum.promise : 0),
  LENGTH((entry, still) -> Math.log(new Moments(entry.explanation.kernel).streakLength() + 2)),
  AREA((entry, still) -> Math.log(area(entry))),
  /** The share of the mass on a thin ridge. */
  RIDGE((entry, still) -> Kernels.ridgeShare(Kernels.blurred(entry.explanation.kernel, 0.3), 1)),
  /** The share of the mass in the largest connected piece. */
  WHOLE((entry, still) -> Kernels.largestPiece(entry.explanation.kernel)),
  BREADTH((entry, still) -> Math.log(new Moments(entry.explanation.kernel).minorVariance() + 0.2)),
  TOO_STEEP((entry, still) -> entry.steepness.getMax()),
  UNEVENLY_STEEP((entry, still) -> entry.steepness.getMax() - entry.steepness.getMin()),
  OUTLIERS((entry, still) -> Math.log(entry.explanation.fit.outliers() + 0.005)),
  ECHO((entry, still) -> Math.sqrt(entry.echo)),
  REPEATS((entry, still) -> entry.pitch > 0 ? 1 : 0),
  NOISE((entry, still) -> Math.log(still.observation.noise + 0.002)),
  BLOCKS((entry, still) -> Math.log(still.observation.blockNoise + 0.004)),
  UNSOUND((entry, still) -> still.observation.trust == null ? 0
      : Math.sqrt(Math.max(0, 1 - still.observation.trust.sum() / still.observation.pixels()))),
  STILL_STEEPNESS((entry, still) -> still.steepness.getMin()),
  IS_MOTION((entry, still) -> entry.explanation.kind.moves() ? 1 : 0),
  IS_ROUND((entry, still) -> entry.explanation.kind == Kind.ROUND ? 1 : 0),
  IS_DRIFT((entry, still) -> entry.explanation.kind == Kind.DRIFT ? 1 : 0),
  IS_JOLT((entry, still) -> entry.explanation.kind == Kind.JOLT ? 1 : 0),
  IS_TRAIL((entry, still) -> entry.explanation.kind == Kind.TRAIL ? 1 : 0),
  STILL_INFORMATIVE((entry, still) -> Math.log(still.spectrum.informative + 10)),
  STILL_SLOPE((entry, still) -> still.spectrum.slope),
  STILL_SPARSITY((entry, still) -> Math.log(still.sparsity + 0.05)),
  STILL_RIPPLE((entry, still) -> Math.log(still.ripple + 0.1)),
  STILL_ANISOTROPY((entry, still) -> still.spectrum.anisotropy),
  CARTOON((entry, still) -> still.cartoonCost - entry.cartoonCost),
  REPEATS_SPANNED((entry, still) -> entry.pitch > 0
      ? Math.min(2, (double) Kernels.extent(entry.explanation.kernel) / entry.pitch) : 0),
  IS_LIGHTS((entry, still) -> entry.explanation.kind == Kind.LIGHTS ? 1 : 0),
  LIGHTS_AGREEING((entry, still) -> Math.log1p(entry.lights.map(trails -> trails.agreement).orElse(0.0))),
  /** Lights that all have one shape say that it is the blur's, whether that is a trail or a point. */
  LIGHTS_ARE_TRAILS((entry, still) -> lightsSay(entry) * (1 - still.likeLights)),
  LIKE_LIGHTS((entry, still) -> lightsSay(entry) * Math.log((1.02 - still.likeLights) / (1.02 - entry.likeLights))),
  UNLIKE_LIGHTS((entry, still) -> lightsSay(entry) * Math.sqrt(Math.max(0, 1 - entry.likeLights)));

  private final ToDoubleBiFunction<Entry, Entry> measure;

  Sign(ToDoubleBiFunction<Entry, Entry> measure) {
    this.measure = measure;
  }

  static double[] allOf(Entry entry, Entry still) {
    return Arrays.stream(values()).mapToDouble(sign -> sign.measure.applyAsDouble(entry, still))
        .map(value -> Double.isFinite(value) ? value : 0).toArray();
  }

  /** Linear up to what chance gives, and logarithmic beyond. */
  static double compressed(double nats) {
    return Math.signum(nats) * Math.log1p(Math.abs(nats) / 30);
  }

  /** From 0 to 1. */
  private static double lightsSay(Entry entry) {
    return entry.lights.map(trails -> Math.sqrt(trails.majority) * trails.agreement / (trails.agreement + 3))
        .orElse(0.0);
  }

  /** In pixels. */
  private static double area(Entry entry) {
    return 1 / entry.explanation.kernel.dot(entry.explanation.kernel);
  }
}
