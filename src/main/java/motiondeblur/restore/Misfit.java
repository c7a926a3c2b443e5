package motiondeblur.restore;

import java.util.Arrays;
import motiondeblur.numeric.Fft;
import motiondeblur.numeric.Grid;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Rows;
import motiondeblur.numeric.Spectrum;
import motiondeblur.numeric.Workers;

/**
 * Measures what an image holds at the middle frequencies that a kernel should have wiped out. That is all which
 * deconvolution would amplify: noise, also where JPEG or a camera has made it coarse, and the kernel's own error.
 * The spectrum is fitted by {@code |K|^2 t / (G (1 + c G)) + s^2}, where G is the gradient's power.
 */
final class Misfit {

  /** The side of the patch that is enough to measure on. */
  static final int PATCH = 512;

  private static final double LOWEST = 0.01;
  private static final double HIGHEST = 1;
  private static final int ROUNDS = 20;
  private static final int SAMPLES = 6000;

  private Misfit() {
  }

  /** The deviation s of the equivalent white noise. The patch is in units of its contrast, and is not changed. */
  static double of(Plane patch, Plane kernel, double noise) {
    Grid grid = new Grid(patch.width, patch.height, Fft.Engine.VECTORISED, Workers.SERIAL);
    float[][] observed = grid.gains();
    grid.fft.spectrumOf(tapered(patch).cropWithZeros(0, 0, grid.width, grid.height)).power(observed);
    float[][] passed = grid.gains();
    Spectrum transfer = grid.spectrum();
    grid.transferFunction(kernel, grid.plane(), transfer);
    transfer.power(passed);
    double[][] samples = new double[grid.width * grid.height / 2][];
    int count = 0;
    int step = 1 + grid.width * grid.height / 20 / SAMPLES;
    for (int u = 0; u < grid.width; u++) {
      for (int v = u % step; v <= grid.height / 2; v += step) {
        double gradient = grid.gradientPower[u][v];
        if (gradient > LOWEST && gradient < HIGHEST) {
          samples[count++] = new double[] {observed[u][v], passed[u][v] / gradient, gradient};
        }
      }
    }
    return count < 100 ? noise : fit(Arrays.copyOf(samples, count), noise);
  }

  /** Each parameter is multiplied by the ratio of the power seen to the power expected where it matters. */
  private static double fit(double[][] samples, double noise) {
    double texture = 0.01;
    double softness = 1;
    double floor = noise * noise + 1e-6;
    for (int round = 0; round < ROUNDS; round++) {
      double[] seen = new double[3];
      double[] expected = new double[3];
      for (double[] sample : samples) {
        double softening = 1 / (1 + softness * sample[2]);
        double signal = texture * sample[1] * softening;
        double precision = 1 / (signal + floor);
        double[] weights = {signal * precision, signal * precision * sample[2] * softening, precision};
        for (int i = 0; i < 3; i++) {
          seen[i] += weights[i] * (sample[0] * precision + 1e-9);
          expected[i] += weights[i];
        }
      }
      texture = Math.max(1e-12, texture * seen[0] / expected[0]);
      double tilt = seen[0] / expected[0] * expected[1] / seen[1];
      softness = Math.max(0, Math.min(100, (softness + 0.2) * Math.pow(tilt, 3) - 0.2));
      floor = Math.max(1e-12, floor * seen[2] / expected[2]);
    }
    return Math.sqrt(floor);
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
