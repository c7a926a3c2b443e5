package motiondeblur.scene.noise;

import java.util.Arrays;
import motiondeblur.numeric.Plane;

/**
 * Measures the error that JPEG left. It wipes out the finest noise, by which noise is otherwise measured, and adds its
 * own at the middle frequencies. That error is independent from block to block, so it shows as steps between them.
 */
public final class BlockNoise {

  private static final int BLOCK = 8;
  /** The steps between blocks must have this many times the energy of those within. */
  private static final double CLEAR = 1.25;
  /** In contrasts, so that no wild pixel makes a row stand out. */
  private static final float LARGEST_STEP = 1;

  private BlockNoise() {
  }

  /** The standard deviation; 0 unless the image has blocks along both axes, at any offset. */
  public static double of(Plane image) {
    if (Math.min(image.width, image.height) < 8 * BLOCK) {
      return 0;
    }
    return Math.sqrt(Math.sqrt(excess(image) * excess(image.transposed())) / 2);
  }

  /** The variance of the steps between rows that one row in eight has beyond the others. */
  private static double excess(Plane image) {
    double[] sizes = new double[BLOCK];
    int rows = (image.height - 3) / BLOCK * BLOCK;
    for (int y = 1; y <= rows; y++) {
      float sum = 0;
      for (int x = 0; x < image.width; x++) {
        // The step, less the slope on its two sides.
        sum += Math.min(LARGEST_STEP, Math.abs(1.5f * (image.rows[y + 1][x] - image.rows[y][x])
            - 0.5f * (image.rows[y + 2][x] - image.rows[y - 1][x])));
      }
      sizes[y % BLOCK] += sum * BLOCK / rows / image.width;
    }
    Arrays.sort(sizes);
    double between = sizes[BLOCK - 1] * sizes[BLOCK - 1];
    double within = sizes[BLOCK / 2] * sizes[BLOCK / 2];
    return between > CLEAR * within ? Math.PI / 2 * (between - within) : 0;
  }
}
