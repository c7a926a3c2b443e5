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
      binRow(means, factor, binned.rows[y]);
    }
    return binned;
  }

  private static void binRow(float[] row, int factor, float[] binned) {
    int whole = row.length / factor;
    float share = 1f / factor;
    for (int column = 0; column < factor; column++) {
      for (int x = 0; x < whole; x++) {
        binned[x] += share * row[x * factor + column];
      }
    }
    for (int x = whole * factor; x < row.length; x++) {
      binned[whole] += 1f / (row.length - whole * factor) * row[x];
    }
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
    return enlargeRows(enlargeColumns(image, factor, width), factor, height);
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
    float[] weights = new float[gaussian.length + 1];
    for (int y = 0; y < result.height; y++) {
      double position = (y + 0.5) * factor - 0.5;
      int first = (int) position - gaussian.length / 2;
      float fraction = (float) (position - (int) position);
      for (int tap = 0; tap < weights.length; tap++) {
        weights[tap] = (tap < gaussian.length ? (1 - fraction) * gaussian[tap] : 0)
            + (tap > 0 ? fraction * gaussian[tap - 1] : 0);
      }
      float[] sum = result.rows[y];
      // Two taps share a pass. One without weight reads no further row, whose gaps would spread.
      for (int tap = 0; tap < weights.length; tap += 2) {
        Rows.combine(sum, 1, nearestRow(image, first + tap), weights[tap],
            nearestRow(image, first + tap + (weights[tap + 1] > 0 ? 1 : 0)), weights[tap + 1], sum);
      }
    }
    return result;
  }

  private static Plane enlargeRows(Plane image, double factor, int height) {
    Plane result = new Plane(image.width, height);
    for (int y = 0; y < height; y++) {
      double position = beforeEnlarging(y, factor, image.height);
      float fraction = (float) (position - (int) position);
      Rows.combine(image.rows[(int) position], 1 - fraction, image.rows[(int) Math.ceil(position)], fraction,
          result.rows[y]);
    }
    return result;
  }

  private static Plane enlargeColumns(Plane image, double factor, int width) {
    int[] lefts = new int[width];
    int[] rights = new int[width];
    float[] fractions = new float[width];
    for (int x = 0; x < width; x++) {
      double position = beforeEnlarging(x, factor, image.width);
      lefts[x] = (int) position;
      rights[x] = (int) Math.ceil(position);
      fractions[x] = (float) (position - lefts[x]);
    }
    Plane result = new Plane(width, image.height);
    for (int y = 0; y < image.height; y++) {
      interpolate(image.rows[y], lefts, rights, fractions, result.rows[y]);
    }
    return result;
  }

  private static void interpolate(float[] row, int[] lefts, int[] rights, float[] fractions, float[] out) {
    for (int x = 0; x < out.length; x++) {
      out[x] = row[lefts[x]] * (1 - fractions[x]) + row[rights[x]] * fractions[x];
    }
  }

  private static double beforeEnlarging(int index, double factor, int length) {
    return Math.max(0, Math.min(length - 1, (index + 0.5) / factor - 0.5));
  }

  private static Plane unbinRows(Plane image, int factor) {
    Plane result = new Plane(image.width, factor * image.height);
    for (int y = 0; y < result.height; y++) {
      double position = (y + 0.5) / factor - 0.5;
      for (int row = (int) Math.floor(position) - 1; row <= Math.floor(position) + 2; row++) {
        double d = Math.abs(position - row);
        double weight = d < 1 ? (1.5 * d - 2.5) * d * d + 1 : ((2.5 - 0.5 * d) * d - 4) * d + 2;
        Rows.add(result.rows[y], nearestRow(image, row), (float) weight);
      }
    }
    return result;
  }

  private static float[] nearestRow(Plane image, int y) {
    return image.rows[Math.max(0, Math.min(image.height - 1, y))];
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
