package motiondeblur.solver;

import motiondeblur.numeric.Plane;
import motiondeblur.numeric.fourier.Grid;
import motiondeblur.numeric.fourier.Spectrum;

/**
 * Equation (11) without its l0 term, for one of several parts that share a motion. The part's rim counts less: its
 * kernel is furthest from the middle's, and what lies beyond it is unknown, so it would agree with any kernel.
 */
final class PartFit {
  private final Canvas canvas;
  private final Grid grid;
  private final Schedule schedule;
  /** The filter under which the fit is measured. */
  private final float[][] gains;
  /** The root of each pixel's weight. */
  private final Plane taper;

  PartFit(Canvas canvas, Schedule schedule) {
    this.canvas = canvas;
    this.schedule = schedule;
    grid = canvas.grid;
    gains = Directions.balancedGradientPower(grid, canvas.blurred, schedule.balance);
    for (float[] row : gains) {
      for (int v = 0; v < row.length; v++) {
        row[v] = (float) Math.sqrt(row[v]);
      }
    }
    Plane image = canvas.observation.image;
    float[] across = arch(image.width);
    float[] down = arch(image.height);
    taper = grid.plane();
    for (int y = 0; y < image.height; y++) {
      for (int x = 0; x < image.width; x++) {
        taper.rows[y][x] = across[x] * down[y];
      }
    }
  }

  /** The cost near the canvas's kernel, for its sharp image. */
  GradientFit around(Plane kernel) {
    Spectrum spectrum = canvas.residual();
    grid.fft.forward(tapered(spectrum).multiply(taper), spectrum);
    spectrum.filter(gains, grid.workers);
    spectrum.setConjugateProduct(canvas.sharp, spectrum, grid.workers);
    Plane slope = new Plane(kernel.width, kernel.width);
    canvas.invertScratch(slope);

    spectrum.set(canvas.sharp, grid.workers);
    grid.fft.forward(tapered(spectrum), spectrum);
    spectrum.setConjugateProduct(spectrum, spectrum, grid.workers);
    Plane lags = new Plane(2 * kernel.width - 1, 2 * kernel.width - 1);
    canvas.invertScratch(lags);
    addPrior(kernel, lags, slope);
    return new GradientFit(lags, slope);
  }

  /** Filters the spectrum, which is used up, into the canvas's scratch plane. */
  private Plane tapered(Spectrum spectrum) {
    spectrum.filter(gains, grid.workers);
    grid.fft.inverse(spectrum, canvas.scratch);
    return canvas.scratch.multiply(taper);
  }

  /** Adds the l2 terms on the kernel and on its gradient. */
  private void addPrior(Plane kernel, Plane lags, Plane slope) {
    int size = kernel.width;
    float diagonal = lags.rows[size - 1][size - 1];
    float roughness = (float) (schedule.noiseToRoughness * Math.pow(canvas.observation.noise, 2)
        * canvas.observation.pixels() + schedule.roughnessPerArea * size * size * diagonal);
    float own = (float) (diagonal * schedule.betaK / schedule.lambda) + 4 * roughness;
    lags.rows[size - 1][size - 1] += own;
    slope.add(kernel, own);
    for (int[] side : new int[][] {{1, 0}, {-1, 0}, {0, 1}, {0, -1}}) {
      lags.rows[size - 1 + side[1]][size - 1 + side[0]] -= roughness;
      slope.add(kernel.cropWithZeros(side[0], side[1], size, size), -roughness);
    }
  }

  /** Its squares have a mean of 1. */
  private static float[] arch(int length) {
    float[] heights = new float[length];
    for (int i = 0; i < length; i++) {
      heights[i] = (float) Math.sqrt(Math.PI / 2 * Math.sin(Math.PI * (i + 0.5) / length));
    }
    return heights;
  }
}
