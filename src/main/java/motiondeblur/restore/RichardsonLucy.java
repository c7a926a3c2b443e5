package motiondeblur.restore;

import java.util.Arrays;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.Padding;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Rows;
import motiondeblur.numeric.fourier.Grid;
import motiondeblur.numeric.kernel.Convolution;

/** Richardson-Lucy deconvolution with momentum, in which a clipped pixel is only a lower bound. */
final class RichardsonLucy {

  private static final float DARKEST = 1e-3f;
  private static final float GREATEST_FACTOR = 8;
  /** Momentum leaves a pixel at least this share of its light. */
  private static final float BRAKE = 0.3f;

  private final Plane seen;
  private final Plane clipped;
  private final Context context;
  private final Grid grid;
  private final Convolution motion;
  private final Plane sharp;
  private final Plane previous;
  private int step;

  /** It takes over the image, in which no light is zero. The mask is 1 at the clipped pixels. */
  RichardsonLucy(Plane image, Plane clipped, Convolution motion, Context context) {
    seen = image.transform(v -> Math.max(v, DARKEST));
    this.clipped = clipped;
    this.context = context;
    this.motion = motion;
    grid = motion.grid;
    sharp = Padding.periodic(seen, grid.width, grid.height, 0);
    previous = sharp.copy();
  }

  /** Takes further steps, and returns a copy of the result. */
  Plane advance(int steps) {
    Plane work = grid.plane();
    for (int last = step + steps; step < last; step++) {
      context.poll();
      float momentum = step / (step + 3f);
      grid.forRows((y, spare) -> push(sharp.rows[y], previous.rows[y], momentum, work.rows[y]));
      motion.smearGrid(work);
      grid.forRows((y, spare) -> compare(y, work.rows[y]));
      motion.gatherGrid(work);
      grid.forRows((y, spare) -> Rows.multiply(sharp.rows[y], work.rows[y]));
    }
    return sharp.cropWithZeros(0, 0, seen.width, seen.height);
  }

  /** Adds to the result so far. */
  void add(Plane light) {
    for (int y = 0; y < light.height; y++) {
      Rows.add(sharp.rows[y], light.rows[y], 1);
      Rows.add(previous.rows[y], light.rows[y], 1);
    }
  }

  /** Carries a row on by a share of its last move, and copies it. */
  static void push(float[] row, float[] before, float momentum, float[] copy) {
    for (int x = 0; x < row.length; x++) {
      float pushed = row[x] + momentum * (row[x] - before[x]);
      before[x] = row[x];
      row[x] = Math.max(pushed, BRAKE * Math.abs(row[x]));
    }
    System.arraycopy(row, 0, copy, 0, row.length);
  }

  /** Replaces a row of the prediction by the factors that it falls short by. */
  private void compare(int y, float[] row) {
    int width = y < seen.height ? seen.width : 0;
    for (int x = 0; x < width; x++) {
      row[x] = Math.max(seen.rows[y][x] / Math.max(row[x], seen.rows[y][x] / GREATEST_FACTOR), clipped.rows[y][x]);
    }
    Arrays.fill(row, width, row.length, 1);
  }
}
