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
      new int[] {1, 0, 1, 0, 0, 0, 0});
  /** For steps that only go downhill, and need all of both. */
  static final StepPlan DESCENDING = new StepPlan(3, LOOSEST_COUPLING, allChannels(9), allChannels(9));

  /** The brightness is carried on by this share of its last move before each pull, since plain steps creep. */
  static final float MOMENTUM = 0.45f;

  /** The constants of the prior were fitted around this {@link ErrorModel#share} and {@link Gradients#density}. */
  static final double USUAL_SHARE = 0.2;
  private static final double USUAL_DENSITY = 0.65;
  /** There, the prior's weight in the loose steps, in the middle one of the others, and in the last. */
  private static final double LOOSE_WEIGHT = 0.0031;
  private static final double MIDDLE_WEIGHT = 0.0366;
  private static final double LAST_WEIGHT = 0.44;

  /** The number of steps in which the coupling grows to 1, and where it starts. */
  private final int loose;
  private final double firstCoupling;
  private final int[] pulled;
  private final int[] refilled;

  private StepPlan(int loose, double firstCoupling, int[] pulled, int[] refilled) {
    this.loose = loose;
    this.firstCoupling = firstCoupling;
    this.pulled = pulled;
    this.refilled = refilled;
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

  /** How hard the derivatives are tied to their shrunk values. It grows from step to step, and faster in noise. */
  double weight(int step, ErrorModel errors) {
    double time = step < loose ? -1.2 : time(step);
    double usual = step < loose ? LOOSE_WEIGHT : step == steps() - 1 ? LAST_WEIGHT : MIDDLE_WEIGHT * Math.pow(3, time);
    return usual * Math.pow(errors.share / USUAL_SHARE, 1.75 + time)
        * Math.pow(errors.gradients.density / USUAL_DENSITY, -1.4);
  }

  /** The energy of the derivatives that are shrunk by half. It falls as the weight grows. */
  double threshold(int step, ErrorModel errors) {
    double time = time(step);
    return 0.57 * Math.pow(errors.gradients.strength, 2) * Math.exp(0.55 * time * time - 1.5 * time)
        * Math.pow(errors.share / USUAL_SHARE, 0.56 - 1.4 * time)
        * Math.pow(errors.gradients.density / USUAL_DENSITY, -1.1);
  }

  /**
   * How hard {@code k * x} is tied to the imputed data. While that is loose, the unobserved pixels move freely and
   * initialise before they can ring.
   */
  double coupling(int step) {
    return Math.pow(firstCoupling, Math.max(loose - step, 0.0) / loose);
  }

  /** From -1 in the first step that is not loose, to 1 in the last. */
  private double time(int step) {
    return 2 * Math.max(step - loose, 0) / (steps() - loose - 1.0) - 1;
  }

  private static int[] allChannels(int steps) {
    return IntStream.generate(() -> 3).limit(steps).toArray();
  }
}
