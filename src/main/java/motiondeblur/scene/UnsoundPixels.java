package motiondeblur.scene;

import java.util.BitSet;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Resampling;

/** The pixels of one plane that do not show the blurred scene: those that are missing, and those that are clipped. */
public final class UnsoundPixels {

  /** Blur spreads every real point, so a pixel is a defect if it alone stands this far out of its neighbours. */
  private static final float SPIKE_OVER_NOISE = 6;
  private static final float SPIKE_OVER_NEIGHBOURS = 3;
  /** Finite values beyond this many contrasts are markers, not measurements, and would overflow when squared. */
  private static final float LARGEST = 1e6f;

  private final int width;
  private final int height;
  private final BitSet missing = new BitSet();
  private final BitSet clipped = new BitSet();

  /**
   * Finds the doubtful pixels, and fills the missing ones in from their neighbours.
   *
   * @param plane intensities in units of the image's contrast
   * @param clipLevel the value from which a pixel is clipped; infinite if none is
   */
  UnsoundPixels(Plane plane, double noise, float clipLevel) {
    width = plane.width;
    height = plane.height;
    for (int y = 0; y < height; y++) {
      float[] row = plane.rows[y];
      for (int x = 0; x < width; x++) {
        if (!(Math.abs(row[x]) < LARGEST)) {
          missing.set(y * width + x);
        } else if (row[x] >= clipLevel) {
          clipped.set(y * width + x);
        }
      }
    }
    fill(plane);
    replaceSpikes(plane, (float) (SPIKE_OVER_NOISE * Math.max(noise, 0.003)));
    clipped.andNot(missing);
  }

  /** 1 at the pixels that are clipped; null if none is. */
  public Plane clippedMask() {
    return mask(clipped);
  }

  /** 1 at the pixels that are not finite, or are hot or dead; null if none is. */
  public Plane missingMask() {
    return mask(missing);
  }

  public boolean anyMissing() {
    return !missing.isEmpty();
  }

  /** Copies the missing pixels from one plane to another of this size. */
  public void copyMissing(Plane from, Plane to) {
    for (int i = missing.nextSetBit(0); i >= 0; i = missing.nextSetBit(i + 1)) {
      to.rows[i / width][i % width] = from.rows[i / width][i % width];
    }
  }

  /** Sets the excess of a prediction over the observation to zero wherever it is no error. */
  public void excuse(Plane excess) {
    for (int i = missing.nextSetBit(0); i >= 0; i = missing.nextSetBit(i + 1)) {
      excess.rows[i / width][i % width] = 0;
    }
    for (int i = clipped.nextSetBit(0); i >= 0; i = clipped.nextSetBit(i + 1)) {
      float[] row = excess.rows[i / width];
      row[i % width] = Math.min(row[i % width], 0);
    }
  }

  private Plane mask(BitSet pixels) {
    if (pixels.isEmpty()) {
      return null;
    }
    Plane mask = new Plane(width, height);
    pixels.stream().forEach(i -> mask.rows[i / width][i % width] = 1);
    return mask;
  }

  private void fill(Plane plane) {
    if (!missing.isEmpty()) {
      copyMissing(new Plane(width, height), plane);
      copyMissing(Resampling.spread(plane, missingMask().rescale(-1, 1)), plane);
    }
  }

  private void replaceSpikes(Plane plane, float least) {
    for (int y = 1; y < height - 1; y++) {
      float[] row = plane.rows[y];
      for (int x = 1; x < width - 1; x++) {
        if (Math.abs(row[x] - row[x - 1]) > least && Math.abs(row[x] - row[x + 1]) > least) {
          replaceIfSpike(plane, x, y, least);
        }
      }
    }
  }

  private void replaceIfSpike(Plane plane, int x, int y, float least) {
    Plane around = plane.cropWithZeros(x - 1, y - 1, 3, 3);
    around.rows[1][1] = around.rows[1][0];
    float excess = Math.max(plane.rows[y][x] - around.max(), around.min() - plane.rows[y][x]);
    if (excess > least && excess > SPIKE_OVER_NEIGHBOURS * (around.max() - around.min())) {
      missing.set(y * width + x);
      plane.rows[y][x] = (float) (around.sum() / 9);
    }
  }
}
