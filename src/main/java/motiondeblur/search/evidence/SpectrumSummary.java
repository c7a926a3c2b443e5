package motiondeblur.search.evidence;

/** What a fit says about the scene, and about what a deconvolution could do. */
public final class SpectrumSummary {

  /** Enough frequencies for averages. */
  private static final int SAMPLES = 4000;

  /** The number of frequencies that stand out of the noise. */
  public final double informative;
  /** Of the scene's log power against log frequency. Real scenes fall by 2 or more; a false kernel flattens it. */
  public final double slope;
  /** The logarithm of the ratio of the errors before and after a Wiener filter, if the kernel is right. */
  public final double promise;
  /** How much of that is lost if the kernel is the wrong way round; 0 for one that is the same either way. */
  public final double stake;
  /** The share of the informative frequencies' power that is fill. */
  public final double fill;
  /** The deviation of the scene's log power over the directions. */
  public final double anisotropy;

  public SpectrumSummary(Evidence evidence, SpectrumFit fit, float[][] transfer) {
    Frequencies frequencies = evidence.transforms.frequencies;
    double noise = evidence.periodogram.noise;
    double[] sums = new double[10];
    int step = 1 + frequencies.counted() / SAMPLES;
    for (int i = 0; i < frequencies.counted(); i += step) {
      double square = Math.pow(frequencies.horizontal[i], 2) + Math.pow(frequencies.vertical[i], 2);
      double share = fit.share(i);
      double weight = share / Math.sqrt(square);
      double logRadius = Math.log(square) / 2;
      double logPower = Math.log(fit.scene[i]);
      sums[0] += share * share * step;
      sums[1] += weight;
      sums[2] += weight * logRadius;
      sums[3] += weight * logPower;
      sums[4] += weight * logRadius * logRadius;
      sums[5] += weight * logRadius * logPower;
      sums[6] += noise + fit.scene[i] * (Math.pow(1 - transfer[0][i], 2) + Math.pow(transfer[1][i], 2));
      sums[7] += fit.scene[i] * (1 - share);
      sums[8] += (1 - noise / fit.mean[i]) * (1 - share - noise / fit.mean[i]) * step;
      double odd = Math.pow(transfer[1][i], 2);
      sums[9] += 4 * fit.scene[i] * share * odd / (Math.pow(transfer[0][i], 2) + odd + 1e-20);
    }
    informative = sums[0] * evidence.periodogram.independence;
    slope = (sums[1] * sums[5] - sums[2] * sums[3]) / (sums[1] * sums[4] - sums[2] * sums[2] + 1e-20);
    promise = Math.log((sums[6] + 1e-20) / (sums[7] + 1e-20));
    stake = Math.log1p(sums[9] / (sums[7] + 1e-20));
    fill = sums[8] / (sums[0] + sums[8] + 1e-20);
    anisotropy = SceneSpectrum.anisotropy(fit.parameters);
  }
}
