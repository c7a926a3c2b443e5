package motiondeblur.numeric;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/** Robust measures of an image, from an even sample of its finite pixels. */
public final class Statistics {

  private static final int SAMPLES = 8_000;
  /** Where a few objects stand far out of an empty field, the contrast is at least this share of the range. */
  private static final double SPARSE_SHARE = 0.2;
  /** The brightest pixels of this many rows may be wild, and are no part of that range. */
  private static final int WILD_ROWS = 3;
  /** The mean size of unit noise's curvature between its percentiles 30 and 70. */
  private static final double UNIT_NOISE_CURVATURE = 6 * 0.686;

  private Statistics() {
  }

  /** The low and high end of an image's contrast. They are equal only if all its pixels are. */
  public static double[] contrast(Plane image) {
    double[] ends = contrast(Sorting.sorted(sample(image, image.width * image.height / SAMPLES)));
    double[] peaks = Arrays.stream(image.rows).mapToDouble(Statistics::greatest).sorted().toArray();
    double peak = peaks[Math.max(0, peaks.length - 1 - WILD_ROWS)];
    ends[1] = Math.max(ends[1], ends[0] + SPARSE_SHARE * (peak > ends[0] ? peak - ends[0]
        : (double) image.max() - image.min()));
    return ends;
  }

  /** The low and high end of the contrast of a sorted sample: percentiles 0.5 and 99.5, or more if it is sparse. */
  public static double[] contrast(double[] sorted) {
    double low = quantile(sorted, 0.005);
    double sparse = SPARSE_SHARE * (quantile(sorted, 0.9997) - quantile(sorted, 0.0003));
    return new double[] {low, Math.max(quantile(sorted, 0.995), low + sparse)};
  }

  /** The standard deviation of an image's white noise. */
  public static double noise(Plane image) {
    return noise(Sorting.sorted(sampleCurvatures(image, image.width * image.height / SAMPLES)));
  }

  /** The same from sorted curvatures. Unlike a median, their middle mean does not jump between integer levels. */
  public static double noise(double[] sortedCurvatures) {
    int count = sortedCurvatures.length;
    double sum = 0;
    for (int i = count * 3 / 10; i < count * 7 / 10; i++) {
      sum += sortedCurvatures[i];
    }
    return sum / Math.max(1, count * 7 / 10 - count * 3 / 10) / UNIT_NOISE_CURVATURE;
  }

  /** About one pixel in {@code step}. */
  public static double[] sample(Plane image, int step) {
    return sample(image, step, (x, y) -> image.rows[y][x]);
  }

  /**
   * The size of the second difference along both axes at about one pixel in {@code step}. Blurred detail hardly
   * passes it. Exactly flat places are clipped or filled in, and are left out.
   */
  public static double[] sampleCurvatures(Plane image, int step) {
    return sample(image, step, (x, y) -> {
      boolean inside = x > 0 && y > 0 && x < image.width - 1 && y < image.height - 1;
      return !inside || isFlat(image, x, y) ? Double.NaN : Math.abs(curvature(image.rows[y - 1], x)
          - 2 * curvature(image.rows[y], x) + curvature(image.rows[y + 1], x));
    });
  }

  /** The same for any measure of a pixel. */
  public static double[] sample(Plane image, int leastStep, Measure measure) {
    int step = Math.max(1, leastStep);
    // A step that shares no factor with the width visits every column.
    while (BigInteger.valueOf(step).gcd(BigInteger.valueOf(image.width)).intValue() > 1) {
      step++;
    }
    int pixels = image.width * image.height;
    double[] values = new double[pixels / step + 1];
    int count = 0;
    for (int y = 0, x = 0; y < image.height; y++, x -= image.width) {
      for (; x < image.width; x += step) {
        values[count] = measure.at(x, y);
        count += Double.isFinite(values[count]) ? 1 : 0;
      }
    }
    return Arrays.copyOf(values, count);
  }

  /** The value that this share of the others is below; 0 if there are none. */
  public static double quantile(DoubleStream values, double share) {
    double[] sorted = values.sorted().toArray();
    return sorted.length == 0 ? 0 : sorted[(int) (share * sorted.length)];
  }

  private static double quantile(double[] sorted, double share) {
    return sorted[(int) Math.round(share * (sorted.length - 1))];
  }

  private static double greatest(float[] row) {
    float greatest = row[0];
    for (float value : row) {
      greatest = value > greatest ? value : greatest;
    }
    return greatest;
  }

  private static boolean isFlat(Plane image, int x, int y) {
    float value = image.rows[y][x];
    return value == image.rows[y][x - 1] && value == image.rows[y][x + 1]
        && value == image.rows[y - 1][x] && value == image.rows[y + 1][x];
  }

  private static double curvature(float[] row, int x) {
    return row[x - 1] - 2.0 * row[x] + row[x + 1];
  }

  /** A value at a pixel; not finite where there is none. */
  public interface Measure {
    double at(int x, int y);
  }
}
