package motiondeblur.restore;

import java.util.stream.IntStream;

/**
 * What each step of a {@link Deconvolution} does. A pull of the prior and a new estimate of the unobserved pixels each
 * cost two transforms a channel, so neither is made where it would change little.
 */
final class StepPlan {

  /**
   * For steps that are solved exactly. The unobserved pixels settle under a linear prior. Colour differences hold
   * little detail, and take two pulls.
   */
  static final StepPlan EXACT = new StepPlan(4, new int[] {0, 0, 0, 0, 1, 1, 3, 1, 1, 3},
      new int[] {3, 3, 3, 3, 1, 0, 1, 0, 1, 0}, 10);
  /** For steps that only go downhill, and need all of both. */
  static final StepPlan DESCENDING = new StepPlan(3, allChannels(9), allChannels(9), 8);

  /** The brightness is carried on by this share of its last move before each pull, since plain steps creep. */
  static final float MOMENTUM = 0.3f;

  private static final double FIRST_COUPLING = 0.001;
  private static final double FIRST_PENALTY = 10;

  private final int settling;
  private final int[] pulled;
  private final int[] refilled;
  /** The last penalty is this times the root of the data's weight. */
  private final double lastPenalty;

  private StepPlan(int settling, int[] pulled, int[] refilled, double lastPenalty) {
    this.settling = settling;
    this.pulled = pulled;
    this.refilled = refilled;
    this.lastPenalty = lastPenalty;
  }

  int steps() {
    return pulled.length;
  }

  /** How many channels, brightness first, the prior pulls on before a step. After the last, all are wanted. */
  int pulled(int step, int channels) {
    return step == steps() ? channels : Math.min(channels, pulled[step]);
  }

  /** How many have their unobserved pixels estimated again after it. */
  int refilled(int step, int channels) {
    return Math.min(channels, refilled[step]);
  }

  /** How hard the derivatives are tied to their shrunk values. */
  double penalty(int step, double dataWeight) {
    double growth = Math.max(1, lastPenalty * Math.sqrt(dataWeight) / FIRST_PENALTY);
    return FIRST_PENALTY * Math.pow(growth, Math.max(step - settling, 0) / (steps() - settling - 1.0));
  }

  /**
   * How hard {@code k * x} is tied to the data's stand-in. While that is loose, the unobserved pixels move freely and
   * settle before they can ring.
   */
  double coupling(int step) {
    return Math.pow(FIRST_COUPLING, Math.max(settling - step, 0.0) / settling);
  }

  private static int[] allChannels(int steps) {
    return IntStream.generate(() -> 3).limit(steps).toArray();
  }
}
