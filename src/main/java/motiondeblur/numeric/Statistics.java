package motiondeblur.numeric;

import java.math.BigInteger;
import java.util.Arrays;

/** Robust measures of an image, from an even sample of its pixels. */
public final class Statistics {

  private static final int SAMPLES = 20_000;
  /** The median of the absolute value of a standard normal variable. */
  private static final double NORMAL_MEDIAN = 0.6745;

  private Statistics() {
  }

  /** The values below which these shares, from 0 to 1, of the pixels lie. */
  public static float[] quantiles(Plane image, double... shares) {
    int step = sampleStep(image);
    float[] values = new float[(int) (((long) image.width * image.height + step - 1) / step)];
    for (int i = 0; i < values.length; i++) {
      values[i] = image.rows[i * step / image.width][i * step % image.width];
    }
    Arrays.sort(values);
    float[] quantiles = new float[shares.length];
    for (int i = 0; i < shares.length; i++) {
      quantiles[i] = values[(int) Math.round(shares[i] * (values.length - 1))];
    }
    return quantiles;
  }

  /**
   * The standard deviation of white noise, from the second difference along both axes, which blurred detail hardly
   * passes. Exactly flat places are clipped or filled in, and do not count.
   */
  public static double noise(Plane image) {
    int step = sampleStep(image);
    int pixels = image.width * image.height;
    float[] sizes = new float[pixels / step + 1];
    int count = 0;
    for (int i = 0; i < pixels; i += step) {
      int x = i % image.width;
      int y = i / image.width;
      if (x > 0 && y > 0 && x < image.width - 1 && y < image.height - 1 && !isFlat(image, x, y)) {
        sizes[count++] = Math.abs(curvature(image.rows[y - 1], x) - 2 * curvature(image.rows[y], x)
            + curvature(image.rows[y + 1], x));
      }
    }
    Arrays.sort(sizes, 0, count);
    // The mean around the median does not jump between the levels of integer pixels.
    float[] middle = Arrays.copyOfRange(sizes, count * 3 / 10, count * 7 / 10);
    return middle.length == 0 ? 0 : Rows.sum(middle) / middle.length / NORMAL_MEDIAN / 6;
  }

  private static boolean isFlat(Plane image, int x, int y) {
    float value = image.rows[y][x];
    return value == image.rows[y][x - 1] && value == image.rows[y][x + 1]
        && value == image.rows[y - 1][x] && value == image.rows[y + 1][x];
  }

  private static float curvature(float[] row, int x) {
    return (row[x - 1] - row[x]) + (row[x + 1] - row[x]);
  }

  /** A step that shares no factor with the width, so that every column is sampled. */
  private static int sampleStep(Plane image) {
    int step = Math.max(1, image.width * image.height / SAMPLES);
    while (!BigInteger.valueOf(step).gcd(BigInteger.valueOf(image.width)).equals(BigInteger.ONE)) {
      step++;
    }
    return step;
  }
}
