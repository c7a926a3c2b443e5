package motiondeblur.search.evidence;

import java.util.List;
import java.util.stream.IntStream;
import motiondeblur.numeric.Rows;

/** What the parameters of a {@link SceneSpectrum} are expected to be. A stiffness is one over a variance. */
final class ScenePrior {

  /** The scene may prefer some directions, so that only ripples count as evidence. */
  static final ScenePrior LOOSE = new ScenePrior(2, new double[SceneSpectrum.FILL], null);

  private static final double SHARED_STIFFNESS = 20;
  private static final double FILL_STIFFNESS = 0.1;
  private static final double USUAL_FILL = -5;

  private final double directionStiffness;
  private final double[] usual;
  /** A factor on the power at each frequency; null for none. */
  private final float[] comb;

  private ScenePrior(double directionStiffness, double[] usual, float[] comb) {
    this.comb = comb;
    this.directionStiffness = directionStiffness;
    this.usual = usual;
  }

  /**
   * For parts of one scene, which prefer about the same directions. A strong rotation leaves few ripples, but makes
   * each part soft in a direction of its own.
   */
  static ScenePrior sharedBy(List<SpectrumFit> fits) {
    return new ScenePrior(SHARED_STIFFNESS, IntStream.range(0, SceneSpectrum.FILL)
        .mapToDouble(i -> fits.stream().mapToDouble(fit -> fit.parameters[i]).average().getAsDouble())
        .toArray(), null);
  }

  /** See {@link Comb}. */
  ScenePrior withComb(float[] gains) {
    return new ScenePrior(directionStiffness, usual, gains);
  }

  /** Lays what is known of the scene over its smooth spectrum, in place. */
  void shape(float[] power) {
    if (comb != null) {
      Rows.multiply(power, comb);
    }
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

  private double usual(int parameter) {
    return parameter < SceneSpectrum.FILL ? usual[parameter] : USUAL_FILL;
  }
}
