package motiondeblur.restore;

import java.util.Arrays;
import motiondeblur.numeric.Moments;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Rows;
import motiondeblur.numeric.fourier.Grid;

/**
 * Moves a result by the part of a pixel that its kernel's centroid lies off the middle, so that objects stay where
 * their blurred centroids were. Moving the kernel instead would give it negative lobes, under which the fit
 * diverges.
 */
final class Recentring {

  /** Lagrange interpolation keeps sums and centroids exactly. */
  private static final int TAPS = 8;
  /** In pixels. */
  private static final double NEGLIGIBLE = 0.002;

  private Recentring() {
  }

  /** Works in place on a plane of the periodic grid. The other is overwritten. */
  static void apply(Plane image, Plane kernel, Plane work, Grid grid) {
    Moments moments = new Moments(kernel);
    double right = moments.meanX - kernel.width / 2;
    double down = moments.meanY - kernel.height / 2;
    if (Math.hypot(right, down) < NEGLIGIBLE) {
      return;
    }
    float[] across = weights(right);
    float[] vertical = weights(down);
    grid.forRows((y, spare) -> {
      Arrays.fill(work.rows[y], 0);
      for (int tap = 0; tap < TAPS; tap++) {
        Rows.add(work.rows[y], image.rows[Math.floorMod(y - offset(tap, down), grid.height)], vertical[tap]);
      }
    });
    grid.forRows((y, spare) -> {
      Arrays.fill(image.rows[y], 0);
      for (int tap = 0; tap < TAPS; tap++) {
        int move = Math.floorMod(offset(tap, right), grid.width);
        System.arraycopy(work.rows[y], 0, spare[0], move, grid.width - move);
        System.arraycopy(work.rows[y], grid.width - move, spare[0], 0, move);
        Rows.add(image.rows[y], spare[0], across[tap]);
      }
    });
  }

  /** The whole move that a tap stands for. */
  private static int offset(int tap, double move) {
    return (int) Math.floor(move) + tap + 1 - TAPS / 2;
  }

  private static float[] weights(double move) {
    float[] weights = new float[TAPS];
    for (int tap = 0; tap < TAPS; tap++) {
      double weight = 1;
      for (int other = 0; other < TAPS; other++) {
        weight *= other == tap ? 1 : (move - offset(other, move)) / (tap - other);
      }
      weights[tap] = (float) weight;
    }
    return weights;
  }
}
