package motiondeblur.restore;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Rows;
import motiondeblur.numeric.Workers;
import motiondeblur.scene.UnsoundPixels;

/**
 * The data that a step is solved for: what was observed, and the prediction {@code k * x} wherever nothing was. The two
 * are tied by an augmented Lagrangian. Its channels are {@link OpponentColours}.
 */
final class StandIn {

  private final Plane[] observed;
  private final Plane[] multipliers;
  private final UnsoundPixels[] unsound;
  /** Those that are unsound in any channel, each as {@code y * width + x}. */
  private final BitSet doubted = new BitSet();
  private final List<Light> lights;
  private final Workers workers;

  /** It takes over the tile's planes. */
  StandIn(Tile tile, List<Light> lights, Workers workers) {
    this.lights = lights;
    this.workers = workers;
    observed = tile.blurred;
    OpponentColours.fromRgb(observed, workers);
    multipliers = Arrays.stream(observed).map(plane -> new Plane(plane.width, plane.height)).toArray(Plane[]::new);
    unsound = tile.unsound;
    Arrays.stream(unsound).forEach(channel -> channel.addTo(doubted));
  }

  /** Turns the first few predictions into the next step's data, in place, as the coupling grows. */
  void follow(Plane[] predictions, int count, double before, double after) {
    if (count == 0) {
      return;
    }
    float carry = (float) (before / after);
    float share = (float) (1 / (1 + after));
    forRows(count, (c, y) -> {
      Rows.add(predictions[c].rows[y], multipliers[c].rows[y], carry);
      Rows.combine(predictions[c].rows[y], share, observed[c].rows[y], -share, multipliers[c].rows[y]);
    });
    excuse(count);
    for (int c = 0; c < count; c++) {
      for (Light light : lights) {
        light.weigh(multipliers[c], (float) after);
      }
    }
    forRows(count, (c, y) -> Rows.add(predictions[c].rows[y], multipliers[c].rows[y], -2));
  }

  /** It is red, green and blue that clip or are missing. */
  private void excuse(int count) {
    int width = observed[0].width;
    float[] excess = new float[observed.length];
    for (int i = doubted.nextSetBit(0); i >= 0; i = doubted.nextSetBit(i + 1)) {
      int x = i % width;
      int y = i / width;
      for (int c = 0; c < excess.length; c++) {
        excess[c] = unsound[c].excused(i, OpponentColours.rgbAt(multipliers, c, x, y));
      }
      for (int c = 0; c < count; c++) {
        multipliers[c].rows[y][x] = OpponentColours.of(excess, c);
      }
    }
  }

  private void forRows(int count, RowTask task) {
    workers.forBands(observed[0].height, observed[0].width, (from, to) -> {
      for (int c = 0; c < count; c++) {
        for (int y = from; y < to; y++) {
          task.run(c, y);
        }
      }
    });
  }

  /** Work on one row of one channel. */
  private interface RowTask {
    void run(int channel, int y);
  }
}
