package motiondeblur.testing;

import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Workers;
import motiondeblur.numeric.fourier.Fft;
import motiondeblur.numeric.fourier.Grid;
import motiondeblur.numeric.fourier.Spectrum;

/** Errors of an image against its ground truth, for values from 0 to 1. */
public final class Errors {

  private Errors() {
  }

  public static double decibels(double meanSquaredError) {
    return -10 * Math.log10(Math.max(meanSquaredError, 1e-20));
  }

  /** Over all pixels, as they lie. */
  public static double psnr(Plane image, Plane truth) {
    return decibels(image.copy().add(truth, -1).transform(v -> v * v).sum() / image.width / image.height);
  }

  /** Inside a border, at the best shift to a quarter of a pixel: a blind result is only defined up to a shift. */
  public static double alignedMse(Plane image, Plane truth, int border) {
    Plane inner = truth.cropWithZeros(border, border, truth.width - 2 * border, truth.height - 2 * border);
    int[] corner = bestCorner(image, inner, border);
    double best = Double.POSITIVE_INFINITY;
    for (int down = -3; down <= 3; down++) {
      Plane rows = image.cropWithZeros(0, corner[1] + (down >> 2), image.width, inner.height)
          .rescale(1 - (down & 3) / 4f, 0)
          .add(image.cropWithZeros(0, corner[1] + (down >> 2) + 1, image.width, inner.height), (down & 3) / 4f);
      for (int right = -3; right <= 3; right++) {
        best = Math.min(best, shiftedMse(rows, inner, corner[0] + (right >> 2), (right & 3) / 4f));
      }
    }
    return best;
  }

  private static double shiftedMse(Plane rows, Plane inner, int left, float fraction) {
    double sum = 0;
    for (int y = 0; y < inner.height; y++) {
      float[] row = rows.rows[y];
      float[] truth = inner.rows[y];
      float rowSum = 0;
      for (int x = 0; x < truth.length; x++) {
        float error = (1 - fraction) * row[left + x] + fraction * row[left + x + 1] - truth[x];
        rowSum += error * error;
      }
      sum += rowSum;
    }
    return sum / inner.width / inner.height;
  }

  /** Where the inner part of the truth fits the image best, by whole pixels. */
  private static int[] bestCorner(Plane image, Plane inner, int border) {
    float mean = (float) (inner.sum() / inner.width / inner.height);
    Plane centred = image.copy().rescale(1, -mean);
    Plane cost = correlation(inner.copy().rescale(0, 1), centred.copy().transform(v -> v * v))
        .add(correlation(inner.copy().rescale(1, -mean), centred), -2);
    int[] best = {border, border};
    for (int y = 2; y <= 2 * border - 2; y++) {
      for (int x = 2; x <= 2 * border - 2; x++) {
        if (cost.rows[y][x] < cost.rows[best[1]][best[0]]) {
          best = new int[] {x, y};
        }
      }
    }
    return best;
  }

  private static Plane correlation(Plane pattern, Plane image) {
    Grid grid = new Grid(image.width, image.height, Fft.Engine.VECTORISED, Workers.SERIAL);
    Spectrum product = grid.fft.spectrumOf(image.cropWithZeros(0, 0, grid.width, grid.height));
    Plane result = pattern.cropWithZeros(0, 0, grid.width, grid.height);
    product.setConjugateProduct(grid.fft.spectrumOf(result), product, grid.workers);
    grid.fft.inverse(product, result);
    return result;
  }
}
