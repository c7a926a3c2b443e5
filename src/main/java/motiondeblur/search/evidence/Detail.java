package motiondeblur.search.evidence;

import motiondeblur.numeric.Morphology;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Resampling;
import motiondeblur.numeric.Rows;

/** Prepares an image for its spectrum. */
public final class Detail {
  /** The share of each side over which the image fades in. */
  private static final double FADE = 0.08;

  private Detail() {
  }

  /** The Laplacian is nearly white, so that weighting it leaks little power from the low frequencies. */
  public static Plane laplacian(Plane image) {
    Plane detail = new Plane(image.width, image.height);
    for (int y = 1; y < image.height - 1; y++) {
      float[] row = image.rows[y];
      for (int x = 1; x < image.width - 1; x++) {
        detail.rows[y][x] = 4 * row[x] - row[x - 1] - row[x + 1] - image.rows[y - 1][x] - image.rows[y + 1][x];
      }
    }
    return detail;
  }

  /** From 0 where the image is unsound or ends, to 1. The trust may be null. */
  public static Plane soundness(Plane image, Plane trust) {
    Plane sound = trust == null ? new Plane(image.width, image.height).rescale(0, 1)
        : Resampling.smooth(Morphology.erode(trust, 3), 1.2);
    float[] across = fade(image.width);
    float[] down = fade(image.height);
    for (int y = 0; y < image.height; y++) {
      Rows.multiply(sound.rows[y], across);
      Rows.combine(sound.rows[y], down[y], across, 0, sound.rows[y]);
    }
    return sound;
  }

  private static float[] fade(int length) {
    float[] weights = new float[length];
    for (int i = 0; i < length; i++) {
      weights[i] = (float) Math.pow(Math.sin(Math.PI / 2 * Math.min(1, Math.min(i, length - 1 - i) / (FADE * length))),
          2);
    }
    return weights;
  }
}
