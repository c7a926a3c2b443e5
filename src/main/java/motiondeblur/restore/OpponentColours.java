package motiondeblur.restore;

import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Rows;
import motiondeblur.numeric.Workers;

/** Converts RGB in place to brightness and two colour differences with equal noise, and back. Grey is left alone. */
final class OpponentColours {

  /** The weight of the prior in each channel: colour differences are smoothed more than brightness. */
  static final float[] SMOOTHING = {1, 3, 3};

  private static final float RED_BLUE = (float) Math.sqrt(1.5);
  private static final float GREEN = (float) Math.sqrt(0.5);
  private static final float[][] TO_RGB = {{1, RED_BLUE, GREEN}, {1, 0, -2 * GREEN}, {1, -RED_BLUE, GREEN}};
  /** The columns above are orthogonal, so the inverse is the transpose over 3. */
  private static final float[][] FROM_RGB = {
    {1 / 3f, 1 / 3f, 1 / 3f}, {RED_BLUE / 3, 0, -RED_BLUE / 3}, {GREEN / 3, -2 * GREEN / 3, GREEN / 3}};

  private OpponentColours() {
  }

  static void fromRgb(Plane[] channels, Workers workers) {
    mix(channels, FROM_RGB, workers);
  }

  static void toRgb(Plane[] channels, Workers workers) {
    mix(channels, TO_RGB, workers);
  }

  /** One channel of one pixel's red, green and blue. */
  static float of(float[] rgb, int channel) {
    float[] weights = FROM_RGB[channel];
    return rgb.length == 1 ? rgb[0] : weights[0] * rgb[0] + weights[1] * rgb[1] + weights[2] * rgb[2];
  }

  /** Gives the red, green and blue of one pixel of a row. This is {@link #TO_RGB}, written out for speed. */
  static void readRgb(float[][] channels, int x, float[] rgb) {
    rgb[0] = channels[0][x];
    if (rgb.length > 1) {
      rgb[1] = rgb[0] - 2 * GREEN * channels[2][x];
      rgb[2] = rgb[0] - RED_BLUE * channels[1][x] + GREEN * channels[2][x];
      rgb[0] += RED_BLUE * channels[1][x] + GREEN * channels[2][x];
    }
  }

  private static void mix(Plane[] channels, float[][] matrix, Workers workers) {
    int width = channels[0].width;
    workers.forBands(channels.length == 3 ? channels[0].height : 0, width, (from, to) -> {
      float[][] mixed = new float[3][width];
      for (int y = from; y < to; y++) {
        for (int c = 0; c < 3; c++) {
          Rows.combine(channels[0].rows[y], matrix[c][0], channels[1].rows[y], matrix[c][1], mixed[c]);
          Rows.add(mixed[c], channels[2].rows[y], matrix[c][2]);
        }
        for (int c = 0; c < 3; c++) {
          System.arraycopy(mixed[c], 0, channels[c].rows[y], 0, width);
        }
      }
    });
  }
}
