package motiondeblur.restore;

import java.util.Arrays;
import motiondeblur.numeric.Moments;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Rows;
import motiondeblur.numeric.Workers;
import motiondeblur.numeric.fourier.Fft;
import motiondeblur.numeric.fourier.Grid;
import motiondeblur.numeric.kernel.Kernels;

/**
 * Measures what an image holds at the middle frequencies that a kernel should have wiped out. That is all which
 * deconvolution would amplify: noise, also where JPEG or a camera has made it coarse, and the kernel's own error.
 * The spectrum is fitted by {@code (|K|^2 + e E) t / (G (1 + c G)) + s^2}, where G is the gradient's power and E the
 * kernel's {@link #envelope}.
 */
final class Misfit {

  /** The side of the patch that is enough to measure on. */
  static final int PATCH = 512;

  private static final double LOWEST = 0.01;
  private static final double HIGHEST = 1;
  /** A short kernel wipes out only higher frequencies, so the band reaches this over its variance too. */
  private static final double PAST_FIRST_ZERO = 20;
  private static final int ROUNDS = 20;
  private static final int SAMPLES = 6000;
  private static final double FIRST_FILL = 0.1;

  /** The deviation s of the white noise that would stand for all of it, with e at 0. */
  final double asNoise;
  /** The share e by which the kernel's zeros are filled. */
  final double fill;

  /** The patch is in units of its contrast, and is not changed. */
  Misfit(Plane patch, Plane kernel, double noise) {
    Grid grid = new Grid(patch.width, patch.height, Fft.Engine.VECTORISED, Workers.SERIAL);
    float[][] observed = grid.gains();
    grid.fft.spectrumOf(tapered(patch).cropWithZeros(0, 0, grid.width, grid.height)).power(observed);
    float[][] passed = grid.gains();
    grid.transferFunction(kernel).power(passed);
    float[][] nearby = envelope(kernel, grid);
    double[][] samples = new double[grid.width * (grid.height / 2 + 1)][];
    double highest = Math.max(HIGHEST, PAST_FIRST_ZERO / (new Moments(kernel).majorVariance() + 1));
    int count = 0;
    int step = 1 + grid.width * grid.height / 20 / SAMPLES;
    for (int u = 0; u < grid.width; u++) {
      for (int v = u % step; v <= grid.height / 2; v += step) {
        double gradient = grid.gradientPower[u][v];
        if (gradient > LOWEST && gradient < highest) {
          samples[count++] = new double[] {observed[u][v], passed[u][v] / gradient, gradient,
            nearby[u][v] / gradient};
        }
      }
    }
    asNoise = count < 100 ? noise : fit(Arrays.copyOf(samples, count), noise, 0)[0];
    fill = count < 100 ? 0 : fit(Arrays.copyOf(samples, count), noise, FIRST_FILL)[1];
  }

  /**
   * What the prior's weight gains at each frequency, for each unit of doubt. A kernel is wrong by a share of what it
   * passes nearby, also in its zeros. That error grows with the scene's power towards the low frequencies, where it
   * would leave broad stripes.
   */
  static float[][] caution(Plane kernel, Grid grid) {
    float flat = (float) (1 / (new Moments(kernel).majorVariance() + 1));
    float[][] priorPower = DerivativeShrinkage.power(grid);
    float[][] gains = envelope(kernel, grid);
    for (int u = 0; u < grid.width; u++) {
      for (int v = 0; v < gains[u].length; v++) {
        gains[u][v] = Math.max(0, gains[u][v]) / (priorPower[u][v] + flat);
      }
    }
    return gains;
  }

  /** The power that a kernel passes at each frequency and near it, so that its zeros do not show. */
  private static float[][] envelope(Plane kernel, Grid grid) {
    Plane lags = Kernels.autocorrelation(kernel);
    double variance = new Moments(kernel).majorVariance() + 1;
    for (int y = 0; y < lags.height; y++) {
      for (int x = 0; x < lags.width; x++) {
        double square = (x - lags.width / 2) * (x - lags.width / 2) + (y - lags.width / 2) * (y - lags.width / 2);
        lags.rows[y][x] *= (float) Math.exp(-square / variance);
      }
    }
    return grid.transferFunction(lags).re;
  }

  /** Gives s and e. Each parameter is multiplied by the ratio of the power seen to that expected where it matters. */
  private static double[] fit(double[][] samples, double noise, double firstFill) {
    double filled = firstFill;
    double texture = 0.01;
    double softness = 1;
    double floor = noise * noise + 1e-6;
    for (int round = 0; round < ROUNDS; round++) {
      double[] seen = new double[4];
      double[] expected = new double[4];
      for (double[] sample : samples) {
        double softening = 1 / (1 + softness * sample[2]);
        double signal = texture * (sample[1] + filled * sample[3]) * softening;
        double precision = 1 / (signal + floor);
        double[] weights = {signal * precision, signal * precision * sample[2] * softening, precision,
          sample[3] * softening * precision};
        for (int i = 0; i < weights.length; i++) {
          seen[i] += weights[i] * (sample[0] * precision + 1e-9);
          expected[i] += weights[i];
        }
      }
      texture = Math.max(1e-12, texture * seen[0] / expected[0]);
      double tilt = seen[0] / expected[0] * expected[1] / seen[1];
      softness = Math.max(0, Math.min(100, (softness + 0.2) * Math.pow(tilt, 3) - 0.2));
      filled = Math.min(1, filled * Math.pow(seen[3] / expected[3] * expected[0] / seen[0], 2));
      floor = Math.max(1e-12, floor * seen[2] / expected[2]);
    }
    return new double[] {Math.sqrt(floor), filled};
  }

  /** Fades out towards the edges, and scales so that unit noise has unit power. */
  private static Plane tapered(Plane patch) {
    double pixels = (double) patch.width * patch.height;
    Plane tapered = patch.copy().normalise(patch.sum() / pixels, Math.sqrt(pixels) / 2);
    float[] across = new float[patch.width];
    for (int x = 0; x < across.length; x++) {
      across[x] = (float) Math.sin(Math.PI * (x + 0.5) / patch.width);
    }
    for (int y = 0; y < patch.height; y++) {
      Rows.multiply(tapered.rows[y], across);
      Rows.combine(tapered.rows[y], (float) Math.sin(Math.PI * (y + 0.5) / patch.height), across, 0, tapered.rows[y]);
    }
    return tapered;
  }
}
