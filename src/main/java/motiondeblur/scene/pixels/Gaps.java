package motiondeblur.scene.pixels;

import java.util.BitSet;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Resampling;

/** Fills the NaN pixels of a plane smoothly from those around them. */
public final class Gaps {

  /** These carry the values at a gap's edge into it, where a local mean would leave a step. */
  private static final int SWEEPS = 4;
  /** Finite values beyond this many contrasts are markers, not measurements, and would overflow when squared. */
  private static final float LARGEST = 1e6f;

  private Gaps() {
  }

  /** Sets what is no measurement to NaN, in a plane in units of the image's contrast, and returns the plane. */
  public static Plane withoutMarkers(Plane plane) {
    for (float[] row : plane.mayReach(LARGEST) ? plane.rows : new float[0][]) {
      for (int x = 0; x < row.length; x++) {
        if (Math.abs(row[x]) >= LARGEST) {
          row[x] = Float.NaN;
        }
      }
    }
    return plane;
  }

  /** The NaN pixels, each as {@code y * width + x}. */
  public static BitSet in(Plane plane) {
    BitSet gaps = new BitSet();
    if (!plane.hasGaps()) {
      return gaps;
    }
    for (int y = 0; y < plane.height; y++) {
      float[] row = plane.rows[y];
      for (int x = 0; x < row.length; x++) {
        if (Float.isNaN(row[x])) {
          gaps.set(y * plane.width + x);
        }
      }
    }
    return gaps;
  }

  /** Returns where the gaps were. */
  public static BitSet fill(Plane plane) {
    BitSet gaps = in(plane);
    if (gaps.isEmpty()) {
      return gaps;
    }
    Plane known = new Plane(plane.width, plane.height).rescale(0, 1);
    for (int i = gaps.nextSetBit(0); i >= 0; i = gaps.nextSetBit(i + 1)) {
      known.rows[i / plane.width][i % plane.width] = 0;
      plane.rows[i / plane.width][i % plane.width] = 0;
    }
    Plane mean = Resampling.spread(plane, known);
    for (int sweep = 0; sweep <= SWEEPS; sweep++) {
      for (int i = gaps.nextSetBit(0); i >= 0; i = gaps.nextSetBit(i + 1)) {
        int x = i % plane.width;
        int y = i / plane.width;
        float[] row = plane.rows[y];
        row[x] = sweep == 0 ? mean.rows[y][x] : 0.25f * (row[Math.max(0, x - 1)] + row[Math.min(plane.width - 1, x + 1)]
            + plane.rows[Math.max(0, y - 1)][x] + plane.rows[Math.min(plane.height - 1, y + 1)][x]);
      }
    }
    return gaps;
  }
}
