package motiondeblur.numeric;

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

  /** Magnifies an odd-sized square bilinearly about its middle, into a square of this size. */
  public static Plane magnify(Plane square, double factor, int size) {
    Plane magnified = new Plane(size, size);
    for (int y = 0; y < size; y++) {
      for (int x = 0; x < size; x++) {
        magnified.rows[y][x] = sample(square, (x - size / 2) / factor + square.width / 2,
            (y - size / 2) / factor + square.height / 2);
      }
    }
    return magnified;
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
      for (int tap = 0; tap <= gaussian.length; tap++) {
        float weight = (tap < gaussian.length ? (1 - fraction) * gaussian[tap] : 0)
            + (tap > 0 ? fraction * gaussian[tap - 1] : 0);
        float[] source = image.rows[Math.max(0, Math.min(image.height - 1, first + tap))];
        Rows.combine(result.rows[y], 1, source, weight, result.rows[y]);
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
