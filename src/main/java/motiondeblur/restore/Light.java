package motiondeblur.restore;

import java.awt.Rectangle;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Resampling;

/** A group of lights that has been lifted out of a blurred image, so that the rest is restored without their rings. */
final class Light {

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

  /** Scales the multipliers of a step, which were computed for data of full weight. */
  void weigh(Plane multipliers, float coupling) {
    for (int y = 0; y < area.height; y++) {
      float[] row = multipliers.rows[area.y + y];
      for (int x = 0; x < area.width; x++) {
        row[area.x + x] *= (1 + coupling) * trust.rows[y][x] / (trust.rows[y][x] + coupling);
      }
    }
  }

  void putBack(int channel, Plane restored) {
    restored.paste(restored.crop(area).add(brightness[channel], 1), area.x, area.y);
  }
}
