package motiondeblur.search.evidence;

import java.util.List;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.kernel.LocalQuadratic;

/**
 * How the evidence changes with each pixel of a kernel, to second order. The {@link SpectrumFit} speaks for the
 * magnitude of the kernel's transform and {@link Sparsity} for its phase. The value is in nats, and lower is better.
 */
public final class KernelQuadratic implements LocalQuadratic {

  /** The worth of the phase's misfit, in nats. */
  private static final double PHASE_WEIGHT = 2;
  /** The sparsity gives an upper bound of its curvature, of which this share is taken. */
  private static final double PHASE_CURVATURE = 0.7;
  private static final double LEAST_CURVATURE = 0.05;

  private final Plane kernel;
  private final Plane lagSlopes;
  private final Plane phaseSlopes;
  /** The curvature between two pixels has a term by their difference, and one by their sum. */
  private final Plane byDifference;
  private final Plane bySum;

  public KernelQuadratic(Evidence evidence, Plane kernel, SpectrumFit fit) {
    this.kernel = kernel;
    Transforms transforms = evidence.transforms;
    Frequencies frequencies = transforms.frequencies;
    float[][] transfer = transforms.transfer(kernel);
    Sparsity.PhaseResponse response = new Sparsity(evidence, fit, transfer).phaseResponse();
    int count = frequencies.count;
    double meanShare = 0;
    for (int i = 0; i < count; i++) {
      meanShare += fit.share(i) / count;
    }
    float unit = frequencies.width * frequencies.height / 2f;
    float magnitudeWeight = (float) evidence.periodogram.independence * unit;
    float phaseWeight = (float) PHASE_WEIGHT * unit;
    float phaseCurvature = (float) (phaseWeight * Math.max(response.curvature, LEAST_CURVATURE) * PHASE_CURVATURE / 2);
    float[][] terms = new float[6][count];
    for (int i = 0; i < count; i++) {
      float re = transfer[0][i];
      float im = transfer[1][i];
      float power = re * re + im * im;
      float gain = fit.scene[i] / fit.mean[i];
      float inverse = 1 / Math.max(power, fit.passed[i]);
      boolean counts = i < frequencies.counted();
      float magnitude = counts ? 2 * magnitudeWeight * gain * gain : 0;
      float phase = phaseCurvature * gain * inverse;
      float phaseSlope = phaseWeight * (float) meanShare * response.slopes[i] * inverse;
      terms[0][i] = counts ? magnitudeWeight * gain * (1 - fit.ratio(i)) : 0;
      terms[1][i] = -im * phaseSlope;
      terms[2][i] = re * phaseSlope;
      terms[3][i] = (magnitude + phase) * power;
      terms[4][i] = (magnitude - phase) * (re * re - im * im);
      terms[5][i] = (magnitude - phase) * 2 * re * im;
    }
    int lags = 2 * kernel.width - 1;
    float[][][] spectra = {{terms[0], null}, {terms[1], terms[2]}, {terms[3], null}, {terms[4], terms[5]}};
    List<Plane> planes = transforms.workers.map(spectra.length,
        i -> transforms.inverseNearOrigin(spectra[i][0], spectra[i][1], i == 1 ? kernel.width : lags));
    lagSlopes = evidence.periodogram.smeared(planes.get(0));
    phaseSlopes = planes.get(1);
    byDifference = planes.get(2);
    bySum = planes.get(3);
  }

  @Override
  public float[] slopes(int[] xs, int[] ys) {
    float[] values = new float[xs.length];
    float[] slopes = new float[xs.length];
    int last = kernel.width - 1;
    for (int p = 0; p < xs.length; p++) {
      values[p] = 2 * kernel.rows[ys[p]][xs[p]];
    }
    for (int p = 0; p < xs.length; p++) {
      float sum = phaseSlopes.rows[ys[p]][xs[p]];
      for (int q = 0; q < xs.length; q++) {
        sum += values[q] * lagSlopes.rows[last + ys[q] - ys[p]][last + xs[q] - xs[p]];
      }
      slopes[p] = sum;
    }
    return slopes;
  }

  @Override
  public float[][] curvatures(int[] xs, int[] ys) {
    float[][] curvatures = new float[xs.length][xs.length];
    int last = kernel.width - 1;
    for (int p = 0; p < xs.length; p++) {
      for (int q = 0; q < xs.length; q++) {
        curvatures[p][q] = byDifference.rows[last + ys[p] - ys[q]][last + xs[p] - xs[q]]
            + bySum.rows[ys[p] + ys[q]][xs[p] + xs[q]];
      }
    }
    return curvatures;
  }
}
