package motiondeblur.restore;

import motiondeblur.numeric.Context;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Resampling;
import motiondeblur.numeric.kernel.Convolution;
import motiondeblur.numeric.kernel.KernelField;

/**
 * Lets a photo's colour differences follow a change of its brightness. Where that changed much, and in deep shadows, a
 * bright neighbour has spoilt the colour. It is then taken from the darkest parts of the pixel's blurred trail.
 */
final class Hues {

  private static final int BINNING = 2;
  /** In units of the contrast, the light that is added to black so that its hue is grey. */
  private static final float TOE = 0.001f;
  /** A pixel keeps half its hue if the squares of its relative change and of its shadow add up to this. */
  private static final float TOLERANCE = 0.1f;

  private final float[] black = new float[3];
  /** Binned: the blurred brightness above black, and each colour difference for a unit of brightness. */
  private final Plane[] blurred = new Plane[3];
  /** Binned: by how many times its own brightness a place is darker than the 20 px around it. */
  private final Plane shadow;

  /** The tile's planes are {@link OpponentColours}. */
  Hues(Tile tile, KernelField field, Context context) {
    for (int c = 0; c < 3; c++) {
      black[c] = OpponentColours.of(tile.black, c);
      blurred[c] = Resampling.shrink(tile.blurred[c], BINNING, 1.5).rescale(1, -black[c]);
    }
    Convolution motion = field.shrunk(BINNING).convolution(blurred[0].width, blurred[0].height, context.workers);
    Plane level = blurred[0];
    // What a lifted light has left below black has no hue.
    Plane weights = level.copy().transform(v -> v > 0 ? 1 / (v + 10 * TOE) / (v + 10 * TOE) : 0);
    Plane total = motion.gather(weights.copy().multiply(level.transform(v -> Math.max(v, 0) + TOE))).rescale(1, 1e-2f);
    shadow = Resampling.enlarge(Resampling.smooth(Resampling.bin(level, 4), 2.5), 4, level.width, level.height)
        .combine(level, (around, own) -> Math.max(0, around / own - 1));
    for (int c = 1; c < 3; c++) {
      blurred[c] = motion.gather(blurred[c].combine(level, (own, all) -> Math.max(-1.4 * all, Math.min(1.4 * all, own)))
          .multiply(weights)).divide(total);
    }
  }

  /** Changes the colour differences in place. The brightness before its change is used up. */
  void follow(Plane before, Plane[] restored) {
    Plane now = restored[0].copy().rescale(1, -black[0]);
    // It starts as the blurred brightness, above which a pixel is a light and keeps its own hue.
    Plane kept = Resampling.enlarge(blurred[0], BINNING, now.width, now.height);
    before.rescale(1, -black[0]);
    Plane shade = Resampling.enlarge(shadow, BINNING, now.width, now.height);
    for (int y = 0; y < now.height; y++) {
      for (int x = 0; x < now.width; x++) {
        float light = Math.max(now.rows[y][x], 0) + TOE;
        float change = (now.rows[y][x] - before.rows[y][x]) / light * Math.min(1, kept.rows[y][x] / light);
        kept.rows[y][x] = TOLERANCE / (TOLERANCE + change * change + shade.rows[y][x] * shade.rows[y][x]);
      }
    }
    for (int c = 1; c < 3; c++) {
      Plane hue = Resampling.enlarge(blurred[c], BINNING, now.width, now.height);
      restored[c].rescale(1, -black[c]).add(hue.copy().multiply(before), -1).multiply(kept).add(hue.multiply(now), 1)
          .rescale(1, black[c]);
    }
  }
}
