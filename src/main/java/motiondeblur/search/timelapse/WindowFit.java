package motiondeblur.search.timelapse;

import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Resampling;
import motiondeblur.numeric.Rows;
import motiondeblur.numeric.Workers;
import motiondeblur.numeric.fourier.Fft;
import motiondeblur.numeric.fourier.Grid;
import motiondeblur.numeric.fourier.Spectrum;
import motiondeblur.numeric.kernel.Kernels;

/** Maximises {@code 2 b' k - k' A k} over non-negative kernels that are thin, where A is a convolution. */
final class WindowFit {
  private static final int ITERATIONS = 60;
  /** A dark pixel lights up if its evidence is this many times what chance gives. */
  private static final double THRESHOLD = 2;
  /** Beside a pixel of this share of the typical height, it takes half as much. */
  private static final double FAINT = 0.15;
  /** The usual change from pixel to pixel, as a share of the typical height. */
  private static final double ROUGHNESS = 1;
  /** A piece with less of the mass is chance, and so is what is below this share of the typical height. */
  private static final double SMALLEST_PIECE = 0.05;
  private static final double DARK = 0.08;

  private final Grid grid;
  private final float[][] curvature;
  private final Plane matches;
  private final double chance;

  /** Takes A's kernel, which is twice as wide as b, less one. */
  WindowFit(Plane lags, Plane matches) {
    this.matches = matches;
    grid = new Grid(lags.width, lags.width, Fft.Engine.VECTORISED, Workers.SERIAL);
    Spectrum spectrum = grid.transferFunction(lags);
    curvature = spectrum.re;
    chance = Math.sqrt(Math.max(0, lags.rows[lags.width / 2][lags.width / 2]) / 2);
  }

  /** With nothing known of the kernel. Its place in the window is kept. */
  Plane fresh() {
    Plane dark = new Plane(matches.width, matches.width);
    return pruned(descend(dark, dark.copy().rescale(0, 1), 0));
  }

  /** From a kernel of the window's size, whose trail is favoured. */
  Plane near(Plane kernel) {
    double typical = kernel.dot(kernel);
    Plane prices = Resampling.smooth(kernel, 1).transform(height -> FAINT / (FAINT + height / typical));
    return pruned(descend(kernel, prices, 0.5 / Math.pow(ROUGHNESS * typical, 2)));
  }

  private static Plane pruned(Plane found) {
    Plane kernel = Kernels.project(found);
    return Kernels.withoutSmallPieces(Kernels.cutBelow(kernel, (float) (DARK * kernel.dot(kernel))), SMALLEST_PIECE);
  }

  /** By projected gradient steps with Nesterov's momentum. The prices are used up. */
  private Plane descend(Plane start, Plane prices, double stiffness) {
    float[][] gains = grid.gains();
    float most = 1e-20f;
    for (int u = 0; u < grid.width; u++) {
      Rows.combine(curvature[u], 1, grid.gradientPower[u], (float) stiffness, gains[u]);
      for (float gain : gains[u]) {
        most = Math.max(most, gain);
      }
    }
    Plane pull = prices.rescale((float) (-THRESHOLD * chance), 0).add(matches, 1);
    Plane kernel = start;
    Plane ahead = start;
    Plane scratch = grid.plane();
    Spectrum spectrum = grid.spectrum();
    for (int i = 0; i < ITERATIONS; i++) {
      scratch.rescale(0, 0).paste(ahead, 0, 0);
      grid.fft.forward(scratch, spectrum);
      spectrum.filter(gains, grid.workers);
      grid.fft.inverse(spectrum, scratch);
      Plane next = Kernels.cutBelow(scratch.cropWithZeros(0, 0, start.width, start.width).add(pull, -1)
          .rescale(-1 / most, 0).add(ahead, 1), 0);
      float momentum = i / (i + 3f);
      ahead = next.copy().rescale(1 + momentum, 0).add(kernel, -momentum);
      kernel = next;
    }
    return kernel;
  }
}
