package motiondeblur.scene;

import java.util.Arrays;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Resampling;
import motiondeblur.numeric.Statistics;

/** Measures of the edges in an image. */
public final class Edges {

  /** Steps across, down and along both diagonals. */
  private static final int[][] DIRECTIONS = {{1, 0}, {0, 1}, {1, 1}, {-1, 1}};
  private static final int SAMPLES = 20_000;

  private Edges() {
  }

  /** The step, as x and y, of one of the directions of {@link #slopes}. */
  public static int[] direction(int index) {
    return DIRECTIONS[index].clone();
  }

  /** The size of the change to the next pixel in each of four directions, per unit of distance. */
  public static Plane[] slopes(Plane image) {
    Plane[] slopes = new Plane[DIRECTIONS.length];
    for (int d = 0; d < slopes.length; d++) {
      int dx = DIRECTIONS[d][0];
      int dy = DIRECTIONS[d][1];
      float perDistance = (float) (1 / Math.hypot(dx, dy));
      slopes[d] = new Plane(image.width, image.height);
      for (int y = 0; y < image.height - 1; y++) {
        for (int x = 1; x < image.width - 1; x++) {
          slopes[d].rows[y][x] = perDistance * Math.abs(image.rows[y + dy][x + dx] - image.rows[y][x]);
        }
      }
    }
    return slopes;
  }

  /** The detail at a scale of a few pixels, over what the noise alone would give. Pure noise has about 1. */
  public static double detailOverNoise(Observation observation) {
    Observation coarse = observation.shrunk(3);
    Plane band = coarse.image.copy().add(Resampling.smooth(coarse.image, 2), -1);
    return Math.sqrt(band.dot(band) / coarse.pixels()) / Math.max(coarse.noise, 1e-9);
  }

  /** The length of the gradient that 3% of the pixels exceed. */
  static double strength(Plane image) {
    Plane lengths = new Plane(Math.max(1, image.width - 1), Math.max(1, image.height - 1));
    for (int y = 0; y < image.height - 1; y++) {
      for (int x = 0; x < image.width - 1; x++) {
        float across = image.rows[y][x + 1] - image.rows[y][x];
        float down = image.rows[y + 1][x] - image.rows[y][x];
        lengths.rows[y][x] = (float) Math.sqrt(across * across + down * down);
      }
    }
    double[] sorted = sorted(lengths);
    return sorted[(int) (0.97 * sorted.length)];
  }

  private static double[] sorted(Plane plane) {
    double[] sample = Statistics.sample(plane, plane.width * plane.height / SAMPLES);
    Arrays.sort(sample);
    return sample;
  }
}
