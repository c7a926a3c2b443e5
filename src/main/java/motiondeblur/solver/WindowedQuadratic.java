package motiondeblur.solver;

import java.util.function.Consumer;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Rows;
import motiondeblur.numeric.Workers;
import motiondeblur.numeric.fourier.Fft;
import motiondeblur.numeric.fourier.Grid;
import motiondeblur.numeric.fourier.Spectrum;

/**
 * Minimises {@code k' A k - 2 b' k} over the kernels that a projection allows, by the augmented Lagrangian scheme of
 * Algorithm 3. A is a convolution. Only its lags within twice the window matter, so the grid is that small.
 */
final class WindowedQuadratic {

  /** The kernel of A, for the caller to fill. */
  final Plane autocorrelation;
  /** b, for the caller to fill. */
  final Plane correlation;
  private final Grid grid;
  private final Spectrum matrix;
  private final Spectrum vector;
  private final Spectrum spectrum;
  private final Plane free;
  private final Plane constrained;
  private final Plane multiplier;

  WindowedQuadratic(int window, Fft.Engine engine) {
    autocorrelation = new Plane(2 * window - 1, 2 * window - 1);
    correlation = new Plane(window, window);
    grid = new Grid(2 * window - 1, 2 * window - 1, engine, Workers.SERIAL);
    matrix = grid.spectrum();
    vector = grid.spectrum();
    spectrum = grid.spectrum();
    free = grid.plane();
    constrained = grid.plane();
    multiplier = grid.plane();
  }

  /** The diagonal of A. */
  float diagonal() {
    return autocorrelation.rows[correlation.width - 1][correlation.width - 1];
  }

  /**
   * Takes in what the caller filled, and adds {@code ridge |k|^2 + roughness |grad k|^2}.
   *
   * @param floor the least gain of A. Cutting the autocorrelation short can make a few gains negative; that is exact
   *     within the window, but converges only under a penalty that outweighs them.
   */
  void prepare(double floor, double ridge, double roughness) {
    grid.fft.forwardAroundOrigin(autocorrelation, matrix);
    grid.fft.forwardAroundOrigin(correlation, vector);
    for (int u = 0; u < grid.width; u++) {
      float[] gains = matrix.re[u];
      for (int v = 0; v < gains.length; v++) {
        gains[v] = (float) (Math.max(gains[v], floor) + ridge + roughness * grid.gradientPower[u][v]);
      }
    }
  }

  /** The value of the quadratic. */
  double valueAt(Plane kernel) {
    grid.fft.forwardAroundOrigin(kernel, spectrum);
    return spectrum.energy(matrix.re) - 2 * correlation.dot(kernel);
  }

  /**
   * Returns the projected iterate.
   *
   * @param warm starts the multipliers outside the window where they would settle, which saves most iterations
   * @param projection changes a window in place to an allowed one
   */
  Plane minimise(Plane start, float penalty, int iterations, boolean warm, Consumer<Plane> projection) {
    Plane kernel = start.copy();
    multiplier.rescale(0, 0);
    if (warm) {
      grid.fft.forwardAroundOrigin(start, spectrum);
      spectrum.filter(matrix.re, grid.workers);
      spectrum.combine(-1 / penalty, vector, 1 / penalty, grid.workers);
      grid.fft.inverse(spectrum, multiplier);
      multiplier.readAroundOrigin(kernel);
      free.wrapAroundOrigin(kernel);
      multiplier.add(free, -1);
      kernel.paste(start, 0, 0);
    }
    projection.accept(kernel);
    for (int j = 0; j < iterations; j++) {
      constrained.wrapAroundOrigin(kernel);
      for (int y = 0; y < grid.height; y++) {
        Rows.combine(constrained.rows[y], 1, multiplier.rows[y], -1, free.rows[y]);
      }
      grid.fft.forward(free, spectrum);
      for (int u = 0; u < grid.width; u++) {
        Rows.regularisedQuotient(spectrum.re[u], spectrum.im[u], penalty, vector.re[u], vector.im[u], matrix.re[u],
            matrix.re[u], 0, penalty);
      }
      grid.fft.inverse(spectrum, free);
      multiplier.add(free, 1).add(constrained, -1);
      free.add(multiplier, 1).readAroundOrigin(kernel);
      projection.accept(kernel);
    }
    return kernel;
  }
}
