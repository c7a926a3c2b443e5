package motiondeblur.restore;

import java.util.Arrays;
import motiondeblur.numeric.Plane;

/** Measures the seams that JPEG leaves between its blocks. Its error lies at scales where noise is not measured. */
final class Blockiness {

  private static final int BLOCK = 8;
  /** Seams count from this many times the kinks within a block. */
  private static final double CLEAR = 1.15;

  private Blockiness() {
  }

  /** The mean height of the seams, or zero unless they run both ways. */
  static double of(Plane patch) {
    return Math.sqrt(alongRows(patch) * alongRows(patch.transposed()));
  }

  private static double alongRows(Plane patch) {
    double[] kinks = new double[BLOCK];
    int blocks = (patch.width - 3) / BLOCK;
    for (float[] row : patch.rows) {
      for (int x = 0; x < blocks * BLOCK; x++) {
        // A step, beyond the slope on either side of it.
        kinks[x % BLOCK] += Math.abs(row[x] - 3 * row[x + 1] + 3 * row[x + 2] - row[x + 3]) / 2;
      }
    }
    Arrays.sort(kinks);
    double seam = kinks[BLOCK - 1];
    double usual = kinks[BLOCK / 2 - 1];
    return seam > CLEAR * usual ? Math.sqrt(seam * seam - usual * usual) / blocks / patch.height : 0;
  }
}
