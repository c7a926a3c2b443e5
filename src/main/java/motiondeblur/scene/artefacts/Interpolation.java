package motiondeblur.scene.artefacts;

import java.util.Arrays;
import java.util.stream.IntStream;
import motiondeblur.numeric.Plane;

/**
 * Recognises an image that was enlarged along one axis only, as the side view of a stack is. Rows that were
 * interpolated are smoother than those that were measured, so the roughness rises and falls from row to row.
 */
public final class Interpolation {

  /** The amplitude of that rhythm over the mean roughness, beyond what other causes account for. */
  private static final double LEAST_DEPTH = 0.4;
  /** The blocks of a JPEG have this frequency. A larger enlargement shows by its harmonics. */
  private static final double BLOCKS = 1.0 / 8;
  /** Frequencies are tried this many times as closely as the image resolves them. */
  private static final int OVERSAMPLING = 4;

  private Interpolation() {
  }

  /** Whether rows, or else columns, were put between the measured ones. */
  public static boolean shows(Plane image, boolean ofRows) {
    double[] rows = new double[Math.max(0, image.height - 2)];
    double[] columns = new double[Math.max(0, image.width - 2)];
    for (int y = 0; y < rows.length; y++) {
      for (int x = 0; x < columns.length; x++) {
        // Differences along both axes leave mostly noise, and nothing of a straight line.
        double first = twist(image, x, y);
        rows[y] += Math.abs(twist(image, x, y + 1) - first);
        columns[x] += Math.abs(twist(image, x + 1, y) - first);
      }
    }
    double[] along = relative(ofRows ? rows : columns);
    return deepest(along) - 2 * amplitude(along, BLOCKS) - deepest(relative(ofRows ? columns : rows)) >= LEAST_DEPTH;
  }

  private static double twist(Plane image, int x, int y) {
    return image.rows[y + 1][x + 1] - image.rows[y + 1][x] - image.rows[y][x + 1] + image.rows[y][x];
  }

  private static double[] relative(double[] values) {
    double mean = Arrays.stream(values).average().orElse(0);
    return Arrays.stream(values).map(value -> mean > 0 ? value / mean - 1 : 0).toArray();
  }

  private static double deepest(double[] values) {
    double steps = OVERSAMPLING * Math.max(1, values.length);
    return IntStream.rangeClosed((int) (BLOCKS * steps), (int) (steps / 2))
        .mapToDouble(step -> amplitude(values, step / steps)).max().orElse(0);
  }

  /** By Goertzel's recurrence. */
  private static double amplitude(double[] values, double frequency) {
    double factor = 2 * Math.cos(2 * Math.PI * frequency);
    double last = 0;
    double before = 0;
    for (double value : values) {
      double next = value + factor * last - before;
      before = last;
      last = next;
    }
    double power = last * last + before * before - factor * last * before;
    return 2 * Math.sqrt(Math.max(0, power)) / Math.max(1, values.length);
  }
}
