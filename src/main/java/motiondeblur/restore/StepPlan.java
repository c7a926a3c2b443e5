package motiondeblur.restore;

import java.util.stream.IntStream;

/**
 * What each step of a {@link Deconvolution} does. A pull of the prior and a new estimate of the unobserved pixels each
 * cost two transforms a channel, so neither is made where it would change little.
 */
final class StepPlan {

  /** Under this coupling, the unobserved pixels move freely. */
  static final double LOOSEST_COUPLING = 0.001;

  /**
   * For steps that are solved exactly, after a {@link BoundaryInitialiser}. A linear step gives the first image. Colour
   * differences hold little detail, and take two pulls.
   */
  static final StepPlan EXACT = new StepPlan(1, 0.6, new int[] {0, 1, 1, 3, 1, 1, 3},
      new int[] {1, 0, 1, 0, 0, 0, 0}, 10);
  /** For steps that only go downhill, and need all of both. */
  static final StepPlan DESCENDING = new StepPlan(3, LOOSEST_COUPLING, allChannels(9), allChannels(9), 8);

  /** The brightness is carried on by this share of its last move before each pull, since plain steps creep. */
  static final float MOMENTUM = 0.3f;

  private static final double FIRST_PENALTY = 10;

  /** The number of steps in which the coupling grows to 1, and where it starts. */
  private final int loose;
  private final double firstCoupling;
  private final int[] pulled;
  private final int[] refilled;
  /** The last penalty is this times the root of the data's weight. */
  private final double lastPenalty;

  private StepPlan(int loose, double firstCoupling, int[] pulled, int[] refilled, double lastPenalty) {
    this.loose = loose;
    this.firstCoupling = firstCoupling;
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
    return FIRST_PENALTY * Math.pow(growth, Math.max(step - loose, 0) / (steps() - loose - 1.0));
  }

  /**
   * How hard {@code k * x} is tied to the imputed data. While that is loose, the unobserved pixels move freely and
   * initialise before they can ring.
   */
  double coupling(int step) {
    return Math.pow(firstCoupling, Math.max(loose - step, 0.0) / loose);
  }

  private static int[] allChannels(int steps) {
    return IntStream.generate(() -> 3).limit(steps).toArray();
  }
}
