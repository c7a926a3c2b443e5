package motiondeblur.solver;

import java.util.Arrays;
import motiondeblur.numeric.fourier.Grid;
import motiondeblur.numeric.fourier.Spectrum;

/**
 * Gives edges of all directions an equal say in the kernel. Otherwise a scene of stripes drowns the few edges that
 * pin the kernel down along them.
 */
final class Directions {

  private static final int SECTORS = 12;

  private Directions() {
  }

  /** The gradient's power, divided in each direction by the image's relative energy there to this exponent. */
  static float[][] balancedGradientPower(Grid grid, Spectrum image, double exponent) {
    float[][] weights = grid.gains();
    image.power(weights);
    double[] energy = new double[SECTORS + 1];
    int[] counts = new int[SECTORS];
    for (int u = 0; u < grid.width; u++) {
      for (int v = 0; v <= grid.height / 2; v++) {
        float direction = direction(grid, u, v);
        int sector = (int) (direction + 0.5f) % SECTORS;
        energy[sector] += grid.gradientPower[u][v] * weights[u][v];
        counts[sector]++;
        weights[u][v] = direction;
      }
    }
    Arrays.setAll(energy, i -> i < SECTORS ? energy[i] / Math.max(1, counts[i]) : 0);
    double mean = Arrays.stream(energy).sum() / SECTORS + 1e-30;
    Arrays.setAll(energy, i -> i < SECTORS ? Math.pow(energy[i] / mean + 0.02, -exponent) : energy[0]);
    for (int u = 0; u < grid.width; u++) {
      for (int v = 0; v <= grid.height / 2; v++) {
        int sector = Math.min(SECTORS - 1, (int) weights[u][v]);
        double within = weights[u][v] - sector;
        double gain = (1 - within) * energy[sector] + within * energy[sector + 1];
        weights[u][v] = grid.gradientPower[u][v] * (float) gain;
      }
    }
    return weights;
  }

  /** Rises with the frequency's angle from 0 to {@link #SECTORS}, and costs no arctangent. */
  private static float direction(Grid grid, int u, int v) {
    float across = (float) (2 * u > grid.width ? u - grid.width : u) / grid.width;
    return (1 - across / (Math.abs(across) + (float) v / grid.height + 1e-9f)) * SECTORS / 2;
  }
}
