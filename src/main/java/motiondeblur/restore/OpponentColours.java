package motiondeblur.restore;

import motiondeblur.numeric.Grid;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Rows;

/** Converts RGB in place to brightness and two colour differences with equal noise, and back. Grey is left alone. */
final class OpponentColours {

  private static final float RED_BLUE = (float) Math.sqrt(1.5);
  private static final float GREEN = (float) Math.sqrt(0.5);
  private static final float[][] TO_RGB = {{1, RED_BLUE, GREEN}, {1, 0, -2 * GREEN}, {1, -RED_BLUE, GREEN}};
  /** The columns above are orthogonal, so the inverse is the transpose over 3. */
  private static final float[][] FROM_RGB = {
    {1 / 3f, 1 / 3f, 1 / 3f}, {RED_BLUE / 3, 0, -RED_BLUE / 3}, {GREEN / 3, -2 * GREEN / 3, GREEN / 3}};

  private OpponentColours() {
  }

  static void fromRgb(Plane[] channels, Grid grid) {
    mix(channels, FROM_RGB, grid);
  }

  static void toRgb(Plane[] channels, Grid grid) {
    mix(channels, TO_RGB, grid);
  }

  private static void mix(Plane[] channels, float[][] matrix, Grid grid) {
    if (channels.length != 3) {
      return;
    }
    grid.forRows((y, spare) -> {
      for (int c = 0; c < 3; c++) {
        Rows.combine(channels[0].rows[y], matrix[c][0], channels[1].rows[y], matrix[c][1], spare[c]);
        Rows.combine(spare[c], 1, channels[2].rows[y], matrix[c][2], spare[c]);
      }
      for (int c = 0; c < 3; c++) {
        System.arraycopy(spare[c], 0, channels[c].rows[y], 0, grid.width);
      }
    });
  }
}
