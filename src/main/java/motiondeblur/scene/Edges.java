package motiondeblur.scene;

import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Resampling;
import motiondeblur.numeric.Sorting;
import motiondeblur.numeric.Statistics;

/** Measures of the edges in an image. */
public final class Edges {

  public static final int DIRECTION_COUNT = 4;
  /** Steps across, down and along both diagonals. */
  private static final int[][] DIRECTIONS = {{1, 0}, {0, 1}, {1, 1}, {-1, 1}};
  private static final float DIAGONAL = (float) Math.sqrt(0.5);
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
      slopes[d] = new Plane(image.width, image.height);
      for (int y = 0; y < image.height - 1; y++) {
        for (int x = 1; x < image.width - 1; x++) {
          slopes[d].rows[y][x] = slope(image, d, x, y);
        }
      }
    }
    return slopes;
  }

  /** One of those; 0 at the image's edge. */
  public static float slope(Plane image, int direction, int x, int y) {
    int[] step = DIRECTIONS[direction];
    return x == 0 || x == image.width - 1 || y == image.height - 1 ? 0
        : (direction < 2 ? 1 : DIAGONAL) * Math.abs(image.rows[y + step[1]][x + step[0]] - image.rows[y][x]);
  }

  /**
   * The detail at a scale of a few pixels, over what the noise alone would give. Pure noise has about 1. It is a mean
   * of fourth powers, so that a few beads in an empty field count.
   */
  public static double detailOverNoise(Observation observation) {
    Observation coarse = observation.shrunk(3);
    Plane band = coarse.image.copy().add(Resampling.smooth(coarse.image, 2), -1);
    band.multiply(band);
    return Math.pow(band.dot(band) / coarse.pixels() / 3, 0.25) / Math.max(coarse.noise, 1e-9);
  }

  /** The length of the gradient that 3% of the pixels exceed. */
  static double strength(Plane image) {
    double[] sorted = Sorting.sorted(Statistics.sample(image, image.width * image.height / SAMPLES, (x, y) -> {
      boolean inside = x < image.width - 1 && y < image.height - 1;
      return !inside ? Double.NaN : Math.pow(image.rows[y][x + 1] - image.rows[y][x], 2)
          + Math.pow(image.rows[y + 1][x] - image.rows[y][x], 2);
    }));
    return sorted.length == 0 ? 0 : Math.sqrt(sorted[(int) (0.97 * sorted.length)]);
  }
}
