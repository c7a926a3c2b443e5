package motiondeblur.scene.artefacts;

import java.util.Arrays;
import java.util.BitSet;
import motiondeblur.numeric.Plane;

/** Replaces hot and dead pixels, and rays one pixel wide, by their neighbours' level. */
public final class Spikes {

  /** Blur spreads every real point, so a pixel is a defect if it alone stands this far out of its neighbours. */
  private static final float SPIKE_OVER_NOISE = 6;
  private static final float SPIKE_OVER_NEIGHBOURS = 3;
  /** So is a line one pixel wide that lies above the contrast and rises by half of it, however busy the scene. */
  private static final float HOT = 1.1f;
  private static final float RAY = 0.5f;
  private static final float RAY_OVER_NEIGHBOURS = 2.5f;

  private Spikes() {
  }

  /** Changes a plane in units of its contrast in place. Returns where, each pixel as {@code y * width + x}. */
  public static BitSet replace(Plane plane, double noise) {
    float least = (float) (SPIKE_OVER_NOISE * Math.max(noise, 0.003));
    BitSet spikes = new BitSet();
    for (int y = 1; y < plane.height - 1; y++) {
      for (int x = suspect(plane, y, 1, least); x < plane.width - 1; x = suspect(plane, y, x + 1, least)) {
        if (replaceIfSpike(plane, x, y, least)) {
          spikes.set(y * plane.width + x);
        }
      }
    }
    return spikes;
  }

  /** The next pixel of a row that is worth a closer look, or the last. */
  private static int suspect(Plane plane, int y, int from, float least) {
    float[] above = plane.rows[y - 1];
    float[] row = plane.rows[y];
    float[] below = plane.rows[y + 1];
    for (int x = from; x < row.length - 1; x++) {
      // A spike bends its row and its column, as a slope does not.
      if (Math.abs(4 * row[x] - row[x - 1] - row[x + 1] - above[x] - below[x]) > 4 * least || row[x] > HOT) {
        return x;
      }
    }
    return row.length - 1;
  }

  private static boolean replaceIfSpike(Plane plane, int x, int y, float least) {
    Plane around = plane.cropWithZeros(x - 1, y - 1, 3, 3);
    around.rows[1][1] = around.rows[1][0];
    float excess = Math.max(plane.rows[y][x] - around.max(), around.min() - plane.rows[y][x]);
    if (excess > least && excess > SPIKE_OVER_NEIGHBOURS * (around.max() - around.min())) {
      plane.rows[y][x] = (float) (around.sum() / 9);
      return true;
    }
    if (plane.rows[y][x] > HOT) {
      // In a thin ray, the pixel and two of its neighbours are bright.
      float[] sorted = plane.cropWithZeros(x - 1, y - 1, 3, 3).toArray();
      Arrays.sort(sorted);
      float rise = plane.rows[y][x] - sorted[5];
      // The trail of a very bright bead is a ridge too, but its flanks are far above the contrast as well.
      if (rise > Math.max(Math.max(Math.max(least, RAY), sorted[5] - 1),
          RAY_OVER_NEIGHBOURS * (sorted[5] - sorted[0]))) {
        plane.rows[y][x] = sorted[3];
        return true;
      }
    }
    return false;
  }
}
