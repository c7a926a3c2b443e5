package motiondeblur.scene.artefacts;

import java.util.Arrays;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Rows;

/** How sharply a plane bends in each of four directions, on the scale of a speck. */
final class Curvatures {

  static final int DIRECTIONS = 4;
  /** The pixels on each side that a curvature depends on. */
  static final int REACH = 3;
  private static final int[][] STEPS = {{2, 0}, {0, 2}, {2, 2}, {-2, 2}};

  /** Whether the plane has NaN pixels. */
  final boolean gaps;
  private final Plane smooth;
  private final float[] before;
  private final float[] after;

  Curvatures(Plane plane) {
    gaps = plane.hasGaps();
    smooth = new Plane(plane.width, plane.height);
    before = new float[plane.width];
    after = new float[plane.width];
    float[] column = new float[plane.width];
    for (int y = 0; y < plane.height; y++) {
      Rows.combine(plane.rows[Math.max(0, y - 1)], 0.25f, plane.rows[Math.min(plane.height - 1, y + 1)], 0.25f, column);
      Rows.combine(column, 1, plane.rows[y], 0.5f, column);
      shift(column, -1, before);
      shift(column, 1, after);
      Rows.combine(before, 0.25f, after, 0.25f, smooth.rows[y]);
      Rows.combine(smooth.rows[y], 1, column, 0.5f, smooth.rows[y]);
    }
  }

  /** Writes the size of a row's curvatures. It is 0 near a pixel that is NaN, and near the plane's edge. */
  void row(int y, int direction, float[] out) {
    int[] step = STEPS[direction];
    if (y < step[1] || y + step[1] >= smooth.height) {
      Arrays.fill(out, 0);
      return;
    }
    shift(smooth.rows[y - step[1]], -step[0], before);
    shift(smooth.rows[y + step[1]], step[0], after);
    Rows.bend(before, smooth.rows[y], after, out);
    if (gaps) {
      Rows.replaceNaN(out, 0);
    }
    int rim = Math.min(out.length, Math.abs(step[0]) + 1);
    Arrays.fill(out, 0, rim, 0);
    Arrays.fill(out, out.length - rim, out.length, 0);
  }

  private static void shift(float[] row, int by, float[] out) {
    int gap = Math.min(Math.abs(by), row.length);
    System.arraycopy(row, by > 0 ? gap : 0, out, by > 0 ? 0 : gap, row.length - gap);
    Arrays.fill(out, by > 0 ? row.length - gap : 0, by > 0 ? row.length : gap, Float.NaN);
  }
}
