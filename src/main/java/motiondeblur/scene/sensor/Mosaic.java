package motiondeblur.scene.sensor;

import java.awt.Rectangle;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Resampling;
import motiondeblur.scene.pixels.Bands;

/** A colour filter array that was never demosaiced: each place in a square of four pixels has its own response. */
final class Mosaic implements SensorPattern {

  /** The chequer's mean must be this share of its mean size, which noise and detail leave near zero. */
  private static final double STEADY = 0.3;
  private static final double FAINTEST = 0.002;
  /** No square counts for more than this many contrasts. */
  private static final double STRONGEST = 1;
  /** The scale over which colours may change, in squares. */
  private static final double COLOUR_SCALE = 2;

  private final float[] gains = new float[4];
  private final float[] offsets = new float[4];

  /** Fits each place's value as a linear function of the local mean. */
  private Mosaic(Bands bands) {
    double[][] sums = new double[4][5];
    for (Plane band : bands.planes) {
      for (int y = 1; y < band.height - 1; y++) {
        for (int x = 1; x < band.width - 1; x++) {
          double mean = localMean(band, x, y);
          if (!Double.isNaN(mean)) {
            double[] sum = sums[place(x, y)];
            sum[0]++;
            sum[1] += mean;
            sum[2] += band.rows[y][x];
            sum[3] += mean * mean;
            sum[4] += mean * band.rows[y][x];
          }
        }
      }
    }
    for (int place = 0; place < 4; place++) {
      double[] sum = sums[place];
      double count = Math.max(1, sum[0]);
      double ridge = 1e-5 * count;
      double gain = (sum[4] - sum[1] * sum[2] / count + ridge) / (sum[3] - sum[1] * sum[1] / count + ridge);
      gains[place] = (float) Math.max(0.25, gain);
      offsets[place] = (float) ((sum[2] - gains[place] * sum[1]) / count);
    }
  }

  static Optional<SensorPattern> find(Bands bands) {
    double sum = 0;
    double size = 0;
    int count = 0;
    for (Plane band : bands.planes) {
      for (int y = 0; y < band.height; y += 2) {
        for (int x = 1; x < band.width; x += 2) {
          double chequer = band.rows[y][x] - band.rows[y][x - 1] - band.rows[y + 1][x] + band.rows[y + 1][x - 1];
          if (!Double.isNaN(chequer)) {
            sum += Math.max(-STRONGEST, Math.min(STRONGEST, chequer));
            size += Math.min(STRONGEST, Math.abs(chequer));
            count++;
          }
        }
      }
    }
    // In a small image, chance alone gives a mean.
    double least = Math.max(size * Math.max(STEADY, 8 / Math.sqrt(count)), 4 * FAINTEST * count);
    return Math.abs(sum) > least ? Optional.of(new Mosaic(bands)) : Optional.empty();
  }

  @Override
  public Consumer<Plane> takeOut(Plane plane, Rectangle area) {
    for (int y = 0; y < plane.height; y++) {
      for (int x = 0; x < plane.width; x++) {
        int place = place(area.x + x, area.y + y);
        plane.rows[y][x] = (plane.rows[y][x] - offsets[place]) / gains[place];
      }
    }
    Plane colours = colours(plane);
    plane.add(colours, -1);
    return other -> {
      for (int y = 0; y < other.height; y++) {
        for (int x = 0; x < other.width; x++) {
          int place = place(area.x + x, area.y + y);
          other.rows[y][x] = (other.rows[y][x] + colours.rows[y][x]) * gains[place] + offsets[place];
        }
      }
    };
  }

  /** What is left of the mosaic where the scene's colour is not its average one. */
  private static Plane colours(Plane plane) {
    Plane[] places = new Plane[4];
    Arrays.setAll(places, place -> new Plane((plane.width + 1) / 2, (plane.height + 1) / 2));
    for (int y = 1; y < plane.height - 1; y++) {
      for (int x = 1; x < plane.width - 1; x++) {
        float excess = plane.rows[y][x] - localMean(plane, x, y);
        places[place(x, y)].rows[y / 2][x / 2] = Float.isNaN(excess) ? 0 : excess;
      }
    }
    Plane common = new Plane(places[0].width, places[0].height);
    for (int place = 0; place < 4; place++) {
      places[place] = Resampling.smooth(places[place], COLOUR_SCALE);
      common.add(places[place], 0.25f);
    }
    Plane colours = new Plane(plane.width, plane.height);
    for (int y = 0; y < plane.height; y++) {
      for (int x = 0; x < plane.width; x++) {
        colours.rows[y][x] = places[place(x, y)].rows[y / 2][x / 2] - common.rows[y / 2][x / 2];
      }
    }
    return colours;
  }

  /** It weighs the four places alike. */
  private static float localMean(Plane plane, int x, int y) {
    return (across(plane.rows[y - 1], x) + 2 * across(plane.rows[y], x) + across(plane.rows[y + 1], x)) / 16;
  }

  private static float across(float[] row, int x) {
    return row[x - 1] + 2 * row[x] + row[x + 1];
  }

  private static int place(int x, int y) {
    return 2 * (y & 1) + (x & 1);
  }
}
