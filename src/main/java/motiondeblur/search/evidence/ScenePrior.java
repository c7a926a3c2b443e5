package motiondeblur.search.evidence;

import java.util.stream.IntStream;

/** What the parameters of a {@link SceneSpectrum} are expected to be. A stiffness is one over a variance. */
enum ScenePrior {
  /** The scene may prefer some directions, so that only ripples count as evidence. */
  LOOSE(2),
  /** It hardly does. A strong turn leaves few ripples, but makes each part of a frame soft in its own direction. */
  STRICT(20);

  private static final double FILL_STIFFNESS = 0.1;
  private static final double USUAL_FILL = -5;

  private final double directionStiffness;

  ScenePrior(double directionStiffness) {
    this.directionStiffness = directionStiffness;
  }

  /** Adds itself to the equations of a Newton step, with some damping. */
  void addTo(double[] slope, double[][] curvature, double[] parameters) {
    for (int i = 0; i < parameters.length; i++) {
      slope[i] -= stiffness(i) * (parameters[i] - usual(i));
      curvature[i][i] += stiffness(i) + 0.5;
    }
  }

  /** How unlikely the parameters are, in nats. */
  double surprise(double[] parameters) {
    return IntStream.range(0, parameters.length)
        .mapToDouble(i -> stiffness(i) * Math.pow(parameters[i] - usual(i), 2) / 2).sum();
  }

  private double stiffness(int parameter) {
    return parameter < SceneSpectrum.RADIAL ? 0 : parameter < SceneSpectrum.FILL ? directionStiffness : FILL_STIFFNESS;
  }

  private static double usual(int parameter) {
    return parameter < SceneSpectrum.FILL ? 0 : USUAL_FILL;
  }
}
