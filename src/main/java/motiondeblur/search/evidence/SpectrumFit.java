package motiondeblur.search.evidence;

import java.util.Arrays;
import java.util.List;
import motiondeblur.numeric.Workers;

/**
 * The likelihood of a periodogram under a kernel. Motion leaves its {@code |K|^2}, zeros and all, in the power
 * spectrum. Each value is taken as exponential with mean {@code |K|^2 S + N + F}, where S is a {@link SceneSpectrum}
 * and N the noise, so only ripples count as evidence. The fill F is a share of the image's smooth spectrum: what JPEG,
 * clipping and anything that did not move put into the zeros.
 */
public final class SpectrumFit {

  /** A value above this multiple of its mean pulls no harder, so that a lattice's peaks decide nothing. */
  private static final float CAP = 4;
  private static final float LEAST_PASSED = 1e-4f;
  private static final double FIRST_FILL = -4;

  final double[] parameters;
  final float[] scene;
  final float[] passed;
  final float[] mean;
  /** Only the cells of this many rings count. */
  final int rings;
  /** In nats. */
  public final double likelihood;

  private final Periodogram data;
  private final float[] smooth;
  private final ScenePrior prior;
  private final double[] ringLikelihoods = new double[Frequencies.RINGS];

  private SpectrumFit(Periodogram data, float[] passed, float[] smooth, double[] start, int rings, int steps,
      ScenePrior prior) {
    this.prior = prior;
    this.rings = rings;
    this.data = data;
    this.passed = passed;
    this.smooth = smooth;
    scene = new float[passed.length];
    mean = new float[passed.length];
    double[] current = start;
    for (int step = 0; step < steps; step++) {
      predict(current);
      current = improve(current);
    }
    parameters = current;
    predict(parameters);
    Arrays.setAll(ringLikelihoods, ring -> ring < rings ? data.independence * logLikelihood(ring) : 0);
    likelihood = Arrays.stream(ringLikelihoods).sum() - prior.surprise(parameters);
  }

  /** The fit with no blur. */
  static SpectrumFit still(Periodogram data, ScenePrior prior) {
    float[] ones = new float[data.power.length];
    Arrays.fill(ones, 1);
    double[] start = levelled(new double[SceneSpectrum.PARAMETERS], data.frequencies, data.power, Frequencies.RINGS,
        null);
    return new SpectrumFit(data, ones, new float[ones.length], start, Frequencies.RINGS, 8, prior);
  }

  /** Called on the still fit, gives the fit for a kernel that passes this power, in the inner rings. */
  SpectrumFit under(float[] kernelPower, int ringCount, int steps) {
    double[] start = levelled(parameters, data.frequencies, floored(kernelPower), ringCount, this);
    Arrays.fill(start, SceneSpectrum.FILL, start.length, FIRST_FILL);
    return new SpectrumFit(data, kernelPower, mean, start, ringCount, steps, prior);
  }

  /** Continues from this fit, for a kernel that is nearly the same. */
  SpectrumFit adjusted(float[] kernelPower, int steps) {
    return new SpectrumFit(data, floored(kernelPower), smooth, parameters, rings, steps, prior);
  }

  /** Continues from the fits of parts under {@link ScenePrior#sharedBy} them all. Later fits keep that prior. */
  public static List<SpectrumFit> tied(List<SpectrumFit> fits, Workers workers) {
    ScenePrior shared = ScenePrior.sharedBy(fits);
    return workers.map(fits, fit -> new SpectrumFit(fit.data, fit.passed, fit.smooth, fit.parameters, fit.rings, 3,
        shared));
  }

  /** The log-likelihood of one ring of frequencies. */
  double inRing(int ring) {
    return ringLikelihoods[ring];
  }

  /** The number of independent frequencies in a ring that stand out of the noise. */
  double informativeIn(int ring) {
    double sum = 0;
    for (int i = data.frequencies.ringStart(ring); i < data.frequencies.ringStart(ring + 1); i++) {
      sum += share(i);
    }
    return data.independence * sum;
  }

  /** The share of the informative frequencies whose power is beyond the cap. Chance gives 0.02. */
  public double outliers() {
    double beyond = 0;
    double all = 1e-9;
    for (int i = 0; i < data.frequencies.counted(); i += 3) {
      beyond += ratio(i) == CAP ? share(i) : 0;
      all += share(i);
    }
    return beyond / all;
  }

  /** The share of the expected power at a frequency that is the blurred scene's. */
  float share(int index) {
    return scene[index] * passed[index] / mean[index];
  }

  /** The observed power over the expected, up to the cap. */
  float ratio(int index) {
    return Math.min(data.power[index] / mean[index], CAP);
  }

  private static float[] floored(float[] kernelPower) {
    for (int i = 0; i < kernelPower.length; i++) {
      kernelPower[i] = Math.max(kernelPower[i], 0) + LEAST_PASSED;
    }
    return kernelPower;
  }

  /** Moves parameters by a smooth fit to the logarithm of some values: up, or down where a fit sees the scene. */
  private static double[] levelled(double[] parameters, Frequencies frequencies, float[] values, int rings,
      SpectrumFit weighting) {
    SceneSpectrum equations = new SceneSpectrum();
    int sign = weighting == null ? 1 : -1;
    for (int cell = 0; cell < rings * Frequencies.SECTORS; cell++) {
      int from = frequencies.cellStarts[cell];
      int count = frequencies.cellStarts[cell + 1] - from;
      double sum = 0;
      for (int i = from; i < from + count; i++) {
        sum += values[i];
      }
      if (count > 0) {
        double weight = 30 * Math.sqrt(count) * (weighting == null ? 1 : Math.pow(weighting.share(from), 2) + 0.01);
        equations.add(cell, weight * sign * Math.log(sum / count + 1e-12), 0, weight, 0, 0);
      }
    }
    return equations.step(parameters, ScenePrior.LOOSE, Double.POSITIVE_INFINITY);
  }

  private void predict(double[] current) {
    SceneSpectrum.render(current, data.frequencies, scene);
    prior.shape(scene);
    float noise = data.noise;
    for (int ring = 0; ring < Frequencies.RINGS; ring++) {
      float fill = SceneSpectrum.fillIn(ring, current);
      // The frequencies that do not count follow the last ring.
      int end = ring + 1 < Frequencies.RINGS ? data.frequencies.ringStart(ring + 1) : mean.length;
      for (int i = data.frequencies.ringStart(ring); i < end; i++) {
        mean[i] = scene[i] * passed[i] + fill * smooth[i] + noise;
      }
    }
  }

  /** One step of Fisher scoring. */
  private double[] improve(double[] current) {
    SceneSpectrum equations = new SceneSpectrum();
    int[] starts = data.frequencies.cellStarts;
    float[] power = data.power;
    float fill = 0;
    for (int cell = 0; cell < rings * Frequencies.SECTORS; cell++) {
      fill = cell % Frequencies.SECTORS == 0 ? SceneSpectrum.fillIn(cell / Frequencies.SECTORS, current) : fill;
      float sceneSlope = 0;
      float fillSlope = 0;
      float sceneScene = 0;
      float sceneFill = 0;
      float fillFill = 0;
      for (int i = starts[cell]; i < starts[cell + 1]; i++) {
        float inverse = 1 / mean[i];
        float ratio = power[i] * inverse;
        float excess = (ratio < CAP ? ratio : CAP) - 1;
        float ofScene = scene[i] * passed[i] * inverse;
        float ofFill = fill * smooth[i] * inverse;
        sceneSlope += ofScene * excess;
        fillSlope += ofFill * excess;
        sceneScene += ofScene * ofScene;
        sceneFill += ofScene * ofFill;
        fillFill += ofFill * ofFill;
      }
      double weight = data.independence;
      equations.add(cell, weight * sceneSlope, weight * fillSlope, weight * sceneScene, weight * sceneFill,
          weight * fillFill);
    }
    return equations.step(current, prior, 1.5);
  }

  private double logLikelihood(int ring) {
    double sum = 0;
    double product = 1;
    for (int i = data.frequencies.ringStart(ring), end = data.frequencies.ringStart(ring + 1); i < end; i++) {
      float ratio = data.power[i] / mean[i];
      sum += ratio < CAP ? ratio : CAP + CAP * Math.log(ratio / CAP);
      product *= mean[i];
      // One logarithm serves as many factors as a double can hold.
      if (i % 16 == 15 || i == end - 1) {
        sum += Math.log(product);
        product = 1;
      }
    }
    return -sum;
  }
}
