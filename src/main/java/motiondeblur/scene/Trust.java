package motiondeblur.scene;

import java.awt.Rectangle;
import java.util.BitSet;
import motiondeblur.numeric.Morphology;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Resampling;
import motiondeblur.numeric.Statistics;

/** Says which pixels of a grey image show the blurred scene faithfully. */
final class Trust {

  /** A pixel is doubted when the channels clipped or missing there make up this share of the grey. */
  private static final double DOUBTED_SHARE = 0.1;
  /** Pixels this near a missing one, or a clipped one, are doubted too. */
  private static final int MARGIN = 1;
  private static final int CLIP_MARGIN = 3;
  /** A trail is thinner than a square of this radius, rises by this share of the contrast, and is followed this far. */
  private static final int THIN = 5;
  private static final double FAINTEST_TRAIL = 0.08;
  private static final int TRAIL_REACH = 24;
  /** From this noise, a pixel may clip by rising this many deviations over those within this radius, unless most do. */
  private static final double NOISY = 0.04;
  private static final double CHANCE = 6;
  private static final double CROWD = 2;
  private static final double MOSTLY = 0.7;

  private Trust() {
  }

  /** 1 at the sound pixels; null if all are. The other planes hold shares of the grey, and are used up. */
  static Plane of(Plane grey, Plane missing, Plane clipped) {
    forgiveNoise(grey, clipped);
    forgiveLonePixels(missing);
    boolean highlights = clipped.max() > DOUBTED_SHARE;
    if (!highlights && missing.sum() == 0) {
      return null;
    }
    Plane sound = clipped.transform(v -> v > DOUBTED_SHARE ? 0 : 1);
    if (highlights) {
      excludeTrails(grey, sound);
    }
    return Morphology.erode(Morphology.erode(sound, CLIP_MARGIN - MARGIN).add(missing, -1)
        .transform(v -> v > 1 - DOUBTED_SHARE ? 1 : 0), MARGIN);
  }

  /** A part of what {@link #of} gives, in the same form. */
  static Plane crop(Plane trust, Rectangle area) {
    Plane sound = trust == null ? null : trust.crop(area);
    return sound == null || sound.min() == 1 ? null : sound;
  }

  /** Blurred neighbours fill in a lone pixel well. Doubting a scatter of them would leave no pixel sound. */
  private static void forgiveLonePixels(Plane missing) {
    for (int y = 0; y < missing.height; y++) {
      float[] row = missing.rows[y];
      for (int x = 0; x < row.length; x++) {
        if (row[x] > 0 && missing.cropWithZeros(x - 1, y - 1, 3, 3).sum() == row[x]) {
          row[x] = 0;
        }
      }
    }
  }

  /** In a noisy image, pixels reach the limit by chance all over its bright parts. They are no highlights. */
  private static void forgiveNoise(Plane grey, Plane clipped) {
    double noise = clipped.max() > 0 ? Statistics.noise(grey) : 0;
    if (noise > NOISY) {
      Plane chance = Resampling.smooth(grey, CROWD)
          .combine(grey, (around, own) -> own - around < CHANCE * noise ? 1 : 0)
          .combine(Resampling.smooth(clipped, CROWD), (modest, share) -> share < MOSTLY ? modest : 0);
      clipped.multiply(chance.rescale(-1, 1));
    }
  }

  /** What is left of a trail that is partly clipped is no picture of the kernel, and yet outshines the scene. */
  private static void excludeTrails(Plane grey, Plane sound) {
    Plane bright = Morphology.open(grey, THIN)
        .combine(grey, (ground, seen) -> seen - ground > Math.max(FAINTEST_TRAIL, ground) ? 1 : 0)
        .combine(Morphology.erode(sound, TRAIL_REACH), (thin, far) -> far > 0 ? 0 : thin).add(sound, -1);
    BitSet taken = new BitSet();
    for (int y = 0; y < grey.height; y++) {
      for (int x = 0; x < grey.width; x++) {
        if (sound.rows[y][x] == 0 && !taken.get(y * grey.width + x)) {
          Morphology.part(bright, x, y, value -> value >= 0, taken);
        }
      }
    }
    taken.stream().forEach(i -> sound.rows[i / grey.width][i % grey.width] = 0);
  }
}
