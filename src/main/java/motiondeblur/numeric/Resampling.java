package motiondeblur.numeric;

import java.util.Arrays;

/** Smoothing and changes of scale. */
public final class Resampling {

  private Resampling() {
  }

  /** A Gaussian blur that repeats the edge pixels. */
  public static Plane smooth(Plane image, double sigma) {
    return shrink(image, 1, sigma);
  }

  /** Blurs by a Gaussian of sigma input pixels, then samples bilinearly at steps of {@code factor}, at least 1. */
  public static Plane shrink(Plane image, double factor, double sigma) {
    float[] gaussian = gaussian(sigma);
    return shrinkRows(shrinkRows(image, factor, gaussian).transposed(), factor, gaussian).transposed();
  }

  /** The means of squares of pixels. The last ones of a row or column may be smaller. */
  public static Plane bin(Plane image, int factor) {
    Plane binned = new Plane((image.width + factor - 1) / factor, (image.height + factor - 1) / factor);
    float[] means = new float[image.width];
    for (int y = 0; y < binned.height; y++) {
      Arrays.fill(means, 0);
      int rows = Math.min(factor, image.height - y * factor);
      for (int row = 0; row < rows; row++) {
        Rows.add(means, image.rows[y * factor + row], 1f / rows);
      }
      for (int x = 0; x < binned.width; x++) {
        int columns = Math.min(factor, image.width - x * factor);
        float share = 1f / columns;
        float mean = 0;
        for (int column = 0; column < columns; column++) {
          mean += share * means[x * factor + column];
        }
        binned.rows[y][x] = mean;
      }
    }
    return binned;
  }

  /** Magnifies weights bilinearly, into an odd-sized square whose middle is their centroid. */
  public static Plane magnify(Plane weights, double factor, int size) {
    Moments centroid = new Moments(weights);
    Plane magnified = new Plane(size, size);
    for (int y = 0; y < size; y++) {
      for (int x = 0; x < size; x++) {
        magnified.rows[y][x] = sample(weights, (x - size / 2) / factor + centroid.meanX,
            (y - size / 2) / factor + centroid.meanY);
      }
    }
    return magnified;
  }

  /** Undoes the change of size of {@link #shrink}, bilinearly. */
  public static Plane enlarge(Plane image, double factor, int width, int height) {
    return enlargeRows(enlargeRows(image.transposed(), factor, width).transposed(), factor, height);
  }

  /** Undoes the change of size of {@link #bin}, by cubic convolution. */
  public static Plane unbin(Plane image, int factor) {
    return unbinRows(unbinRows(image.transposed(), factor).transposed(), factor);
  }

  /**
   * The local mean of the values that have weight, taken over as wide an area as it needs. The values are already
   * multiplied by their weights. It is zero if none has any.
   */
  public static Plane spread(Plane weighted, Plane weights) {
    Plane mean = new Plane(weighted.width, weighted.height);
    float fallback = 1e-30f;
    if (weighted.width > 1 || weighted.height > 1) {
      fallback = 0.01f;
      mean = enlarge(spread(shrink(weighted, 2, 1), shrink(weights, 2, 1)), 2, mean.width, mean.height);
    }
    for (int y = 0; y < mean.height; y++) {
      for (int x = 0; x < mean.width; x++) {
        mean.rows[y][x] = (weighted.rows[y][x] + fallback * mean.rows[y][x]) / (weights.rows[y][x] + fallback);
      }
    }
    return mean;
  }

  /** The bilinear value at a position, with zeros all around the plane. */
  public static float sample(Plane plane, double x, double y) {
    double value = 0;
    int left = (int) Math.floor(x);
    int top = (int) Math.floor(y);
    for (int row = Math.max(top, 0); row <= top + 1 && row < plane.height; row++) {
      for (int column = Math.max(left, 0); column <= left + 1 && column < plane.width; column++) {
        value += (1 - Math.abs(x - column)) * (1 - Math.abs(y - row)) * plane.rows[row][column];
      }
    }
    return (float) value;
  }

  private static Plane shrinkRows(Plane image, double factor, float[] gaussian) {
    Plane result = new Plane(image.width, Math.max(1, (int) (image.height / factor)));
    for (int y = 0; y < result.height; y++) {
      double position = (y + 0.5) * factor - 0.5;
      int first = (int) position - gaussian.length / 2;
      float fraction = (float) (position - (int) position);
      for (int tap = 0; tap < gaussian.length + (fraction > 0 ? 1 : 0); tap++) {
        float weight = (tap < gaussian.length ? (1 - fraction) * gaussian[tap] : 0)
            + (tap > 0 ? fraction * gaussian[tap - 1] : 0);
        Rows.add(result.rows[y], image.rows[Math.max(0, Math.min(image.height - 1, first + tap))], weight);
      }
    }
    return result;
  }

  private static Plane enlargeRows(Plane image, double factor, int height) {
    Plane result = new Plane(image.width, height);
    for (int y = 0; y < height; y++) {
      double position = Math.max(0, Math.min(image.height - 1, (y + 0.5) / factor - 0.5));
      float fraction = (float) (position - (int) position);
      Rows.combine(image.rows[(int) position], 1 - fraction, image.rows[(int) Math.ceil(position)], fraction,
          result.rows[y]);
    }
    return result;
  }

  private static Plane unbinRows(Plane image, int factor) {
    Plane result = new Plane(image.width, factor * image.height);
    for (int y = 0; y < result.height; y++) {
      double position = (y + 0.5) / factor - 0.5;
      for (int row = (int) Math.floor(position) - 1; row <= Math.floor(position) + 2; row++) {
        double d = Math.abs(position - row);
        double weight = d < 1 ? (1.5 * d - 2.5) * d * d + 1 : ((2.5 - 0.5 * d) * d - 4) * d + 2;
        Rows.add(result.rows[y], image.rows[Math.max(0, Math.min(image.height - 1, row))], (float) weight);
      }
    }
    return result;
  }

  private static float[] gaussian(double sigma) {
    int radius = (int) Math.ceil(3 * sigma);
    float[] weights = new float[2 * radius + 1];
    for (int i = -radius; i <= radius; i++) {
      weights[i + radius] = i == 0 ? 1 : (float) Math.exp(-i * i / (2 * sigma * sigma));
    }
    Rows.combine(weights, (float) (1 / Rows.sum(weights)), weights, 0, weights);
    return weights;
  }
}
