package motiondeblur.restore;

import java.awt.Rectangle;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Resampling;
import motiondeblur.numeric.Rows;
import motiondeblur.numeric.Workers;
import motiondeblur.scene.UnsoundPixels;

/**
 * The data that a step is solved for: what was observed, and the prediction {@code k * x} wherever nothing was. The two
 * are tied by an augmented Lagrangian. Its channels are {@link OpponentColours}.
 */
final class ImputedData {

  private final Plane[] observed;
  /** Null while the coupling has never been loose, since a step then needs none from the one before. */
  private Plane[] multipliers;
  private final UnsoundPixels[] unsound;
  /** Those that are unsound in any channel, each as {@code y * width + x}. */
  private final BitSet doubted = new BitSet();
  private final List<Light> lights;
  private final Workers workers;

  /** It takes over the tile's planes. */
  ImputedData(Tile tile, List<Light> lights, Workers workers) {
    this(tile.blurred, tile.unsound, lights, workers);
    OpponentColours.fromRgb(observed, workers);
  }

  private ImputedData(Plane[] observed, UnsoundPixels[] unsound, List<Light> lights, Workers workers) {
    this.lights = lights;
    this.workers = workers;
    this.observed = observed;
    this.unsound = unsound;
    Arrays.stream(unsound).forEach(channel -> channel.addTo(doubted));
  }

  /** That of the tile binned by 2. An odd last row or column counts as unobserved. */
  ImputedData halved() {
    Rectangle half = new Rectangle(observed[0].width / 2, observed[0].height / 2);
    return new ImputedData(Arrays.stream(observed).map(plane -> Resampling.bin(plane, 2).crop(half))
        .toArray(Plane[]::new), Arrays.stream(unsound).map(UnsoundPixels::halved).toArray(UnsoundPixels[]::new),
        lights.stream().map(Light::halved).collect(Collectors.toList()), workers);
  }

  /** Turns the first few predictions into the next step's data, in place, as the coupling grows. */
  void follow(Plane[] predictions, int count, double before, double after) {
    if (count == 0) {
      return;
    }
    float carry = (float) (before / after);
    float share = (float) (1 / (1 + after));
    if (after < 1 && multipliers == null) {
      multipliers = Arrays.stream(observed).map(plane -> new Plane(plane.width, plane.height)).toArray(Plane[]::new);
    }
    workers.forBands(observed[0].height, observed[0].width, (from, to) -> {
      float[][] rows = new float[observed.length][observed[0].width];
      for (int y = from; y < to; y++) {
        for (int c = 0; c < rows.length && multipliers != null; c++) {
          rows[c] = multipliers[c].rows[y];
        }
        for (int c = 0; c < count; c++) {
          Rows.add(predictions[c].rows[y], rows[c], multipliers == null ? 0 : carry);
          Rows.combine(predictions[c].rows[y], share, observed[c].rows[y], -share, rows[c]);
        }
        excuse(rows, y, count);
        for (int c = 0; c < count; c++) {
          for (Light light : lights) {
            light.weigh(rows[c], y, (float) after);
          }
          Rows.add(predictions[c].rows[y], rows[c], -2);
        }
      }
    });
  }

  /** Changes one row of the multipliers. It is red, green and blue that clip or are missing. */
  private void excuse(float[][] rows, int y, int count) {
    float[] excess = new float[rows.length];
    int start = y * observed[0].width;
    BitSet columns = doubted.get(start, start + observed[0].width);
    for (int x = columns.nextSetBit(0); x >= 0; x = columns.nextSetBit(x + 1)) {
      OpponentColours.readRgb(rows, x, excess);
      for (int c = 0; c < excess.length; c++) {
        excess[c] = unsound[c].excused(start + x, excess[c]);
      }
      for (int c = 0; c < count; c++) {
        rows[c][x] = OpponentColours.of(excess, c);
      }
    }
  }
}
