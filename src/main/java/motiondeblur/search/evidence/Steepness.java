package motiondeblur.search.evidence;

import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Resampling;
import motiondeblur.numeric.Sorting;
import motiondeblur.numeric.Statistics;
import motiondeblur.scene.Edges;

/**
 * Motion limits how steep an edge can be: a step across the whole contrast rises no faster than the kernel's mass per
 * pixel in that direction. An image with steeper edges did not move that way.
 */
public final class Steepness {

  /** Smoothing by this many pixels keeps noise from passing for an edge. */
  private static final double SMOOTHING = 1;
  /** The steepest slope is the one that this share of the pixels exceed. */
  private static final double STEEPEST = 0.002;
  private static final int SAMPLES = 12_000;

  /** For each direction of {@link Edges#slopes}, in contrasts a pixel. */
  private final double[] slopes;

  /** The weights are 0 where the image is unsound. */
  Steepness(Plane image, Plane sound) {
    Plane smooth = Resampling.smooth(image, SMOOTHING);
    double[] range = Statistics.contrast(smooth);
    slopes = IntStream.range(0, Edges.DIRECTION_COUNT).mapToDouble(direction -> {
      double[] sample = Sorting.sorted(Statistics.sample(smooth, image.width * image.height / SAMPLES,
          (x, y) -> sound.rows[y][x] * Edges.slope(smooth, direction, x, y)));
      return sample[(int) ((1 - STEEPEST) * sample.length)] / (range[1] - range[0] + 1e-9) + 1e-6;
    }).toArray();
  }

  /** For each direction, the logarithm of the image's steepest slope over the steepest that a kernel allows. */
  public DoubleSummaryStatistics against(Plane kernel) {
    return IntStream.range(0, slopes.length).mapToDouble(d -> Math.log(slopes[d] / steepestAfter(kernel, d)))
        .summaryStatistics();
  }

  private static double steepestAfter(Plane kernel, int direction) {
    int[] step = Edges.direction(direction);
    double length = Math.hypot(step[0], step[1]);
    Plane profile = new Plane(1, 3 * kernel.width + 8);
    for (int y = 0; y < kernel.height; y++) {
      for (int x = 0; x < kernel.width; x++) {
        double place = (x * step[0] + y * step[1]) / length + kernel.width + 4;
        int below = (int) place;
        profile.rows[below][0] += (float) (kernel.rows[y][x] * (below + 1 - place));
        profile.rows[below + 1][0] += (float) (kernel.rows[y][x] * (place - below));
      }
    }
    return Resampling.smooth(profile, SMOOTHING).max();
  }
}
