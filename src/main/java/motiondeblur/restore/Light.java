package motiondeblur.restore;

import java.awt.Rectangle;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Resampling;

/** A group of lights that has been lifted out of a blurred image, so that the rest is restored without their rings. */
final class Light {

  /** The variance of data that have half their trust, in squares of the contrast. */
  private static final float HALF_TRUST = 1e-4f;

  private final Rectangle area;
  /** What the lights add to each channel of the sharp image. */
  private final Plane[] brightness;
  /** The weight that is left to the data. */
  private final Plane trust;

  Light(Rectangle area, Plane[] brightness, Plane trust) {
    this.area = area;
    this.brightness = brightness;
    this.trust = trust;
  }

  /** Replaces what is doubted in a channel by a smooth fill, as a first guess. */
  void conceal(Plane blurred) {
    Plane sound = trust.copy().transform(v -> v > 0.5 ? 1 : 0);
    if (sound.max() > 0) {
      blurred.paste(Resampling.spread(blurred.crop(area).multiply(sound), sound), area.x, area.y);
    }
  }

  /** Its trust in the squares of 2x2 pixels that it covers. It has no brightness. */
  Light halved() {
    Rectangle half = new Rectangle((area.x + 1) / 2, (area.y + 1) / 2, 0, 0);
    half.add((area.x + area.width) / 2, (area.y + area.height) / 2);
    Plane covered = trust.cropWithZeros(area.x % 2, area.y % 2, 2 * half.width, 2 * half.height);
    return new Light(half, new Plane[0], Resampling.bin(covered, 2));
  }

  /** Scales one row of a step's multipliers, which were computed for data of full weight. */
  void weigh(float[] multipliers, int y, float coupling) {
    if (y >= area.y && y < area.y + area.height) {
      float[] weights = trust.rows[y - area.y];
      for (int x = 0; x < weights.length; x++) {
        multipliers[area.x + x] *= (1 + coupling) * weights[x] / (weights[x] + coupling);
      }
    }
  }

  /** Adds the doubt in what was lifted out to the variance of a tile's data. */
  void addDoubt(Plane variance) {
    variance.paste(variance.crop(area).add(Resampling.smooth(trust.copy().transform(v -> 1 / v - 1), 2), HALF_TRUST),
        area.x, area.y);
  }

  /** Scales a tile's plane by the trust, in place. */
  void distrust(Plane plane) {
    plane.paste(plane.crop(area).multiply(trust), area.x, area.y);
  }

  void putBack(int channel, Plane restored) {
    restored.paste(restored.crop(area).add(brightness[channel], 1), area.x, area.y);
  }
}
