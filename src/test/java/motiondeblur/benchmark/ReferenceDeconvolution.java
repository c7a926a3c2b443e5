package motiondeblur.benchmark;

import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Resampling;
import motiondeblur.numeric.Rows;
import motiondeblur.numeric.Workers;
import motiondeblur.numeric.fourier.Fft;
import motiondeblur.numeric.fourier.Grid;
import motiondeblur.numeric.fourier.Spectrum;

/**
 * The fixed deconvolver behind an error ratio: Krishnan and Fergus with exponent 2/3, twelve steps, and the pixels
 * outside the frame re-estimated. It is apart from the product's restoration so that ratios stay comparable.
 */
public final class ReferenceDeconvolution {

  private static final double EXPONENT = 2.0 / 3;
  private static final int STEPS = 12;

  private ReferenceDeconvolution() {
  }

  /** The image is from 0 to 1, and the kernel is odd-sized with sum 1. */
  public static Plane apply(Plane blurred, Plane kernel, double dataWeight) {
    Grid grid = new Grid(blurred.width + 2 * kernel.width, blurred.height + 2 * kernel.width,
        Fft.Engine.VECTORISED, Workers.SERIAL);
    Plane observed = bridge(bridge(blurred, grid.height).transposed(), grid.width).transposed();
    Plane sharp = observed.copy();
    Spectrum transfer = grid.transferFunction(kernel);
    float[][] power = grid.gains();
    transfer.power(power);
    Spectrum solution = grid.spectrum();
    Spectrum pull = grid.spectrum();
    for (int step = 0; step < STEPS; step++) {
      double beta = Math.pow(8, step / 2 / 2.0);
      float weight = (float) (beta / dataWeight);
      grid.fft.forward(shrunkDivergence(sharp, beta), pull);
      grid.fft.forward(observed, solution);
      solution.setConjugateProduct(transfer, solution, grid.workers);
      for (int u = 0; u < grid.width; u++) {
        for (int v = 0; v <= grid.height / 2; v++) {
          float divisor = power[u][v] + weight * grid.gradientPower[u][v];
          solution.re[u][v] = (solution.re[u][v] + weight * pull.re[u][v]) / divisor;
          solution.im[u][v] = (solution.im[u][v] + weight * pull.im[u][v]) / divisor;
        }
      }
      pull.setProduct(transfer, solution, grid.workers);
      grid.fft.inverse(solution, sharp);
      grid.fft.inverse(pull, observed);
      observed.paste(blurred, 0, 0);
    }
    return sharp.cropWithZeros(0, 0, blurred.width, blurred.height);
  }

  private static Plane shrunkDivergence(Plane image, double beta) {
    double knee = Math.pow(2 * (1 - EXPONENT) / beta, 1 / (2 - EXPONENT));
    double deadZone = knee + EXPONENT / beta / Math.cbrt(knee);
    Plane across = new Plane(image.width, image.height);
    Plane down = new Plane(image.width, image.height);
    for (int y = 0; y < image.height; y++) {
      Rows.forwardDifference(image.rows[y], across.rows[y]);
      Rows.combine(image.rows[(y + 1) % image.height], 1, image.rows[y], -1, down.rows[y]);
    }
    shrink(across, deadZone, beta);
    shrink(down, deadZone, beta);
    for (int y = 0; y < image.height; y++) {
      Rows.gradientTranspose(across.rows[y], down.rows[Math.floorMod(y - 1, image.height)], down.rows[y],
          image.rows[y]);
    }
    return image;
  }

  /** Solves for the cube root of the result, which takes a single cube root for each value. */
  private static void shrink(Plane gradient, double deadZone, double beta) {
    for (float[] row : gradient.rows) {
      for (int x = 0; x < row.length; x++) {
        double size = Math.abs(row[x]);
        double root = size > deadZone ? Math.cbrt(size) : 0;
        for (int i = 0; i < 3 && root > 0; i++) {
          double cube = root * root * root;
          root -= (root * (cube - size) + EXPONENT / beta) / (4 * cube - size);
        }
        row[x] = (float) Math.copySign(root * root * root, row[x]);
      }
    }
  }

  private static Plane bridge(Plane image, int height) {
    Plane extended = image.cropWithZeros(0, 0, image.width, height);
    int gap = height - image.height;
    for (int i = 0; i < gap; i++) {
      float share = (i + 1f) / (gap + 1);
      Plane row = new Plane(image.width, 1);
      Rows.combine(image.rows[image.height - 1], 1 - share, image.rows[0], share, row.rows[0]);
      extended.paste(Resampling.smooth(row, Math.min(i, gap - 1 - i) / 2.0), 0, image.height + i);
    }
    return extended;
  }
}
