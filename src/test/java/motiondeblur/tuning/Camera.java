package motiondeblur.tuning;

import java.util.Random;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Resampling;

/** A drawn camera, and the hour of the day: its lens, sensor, tone curve and sharpening. */
final class Camera {

  private final Random random;
  private final double exponent;
  /** The weight of an S in the curve. */
  private final double contrast;
  private final double softness;
  private final float sharpening;

  Camera(Random random) {
    this.random = random;
    exponent = random.nextDouble() < 0.55 ? 2.2 : between(1.2, 2.4);
    contrast = exponent == 2.2 ? 0 : between(0, 0.5);
    softness = random.nextBoolean() ? between(0.3, 0.7) : between(0.7, 1.6);
    sharpening = (float) between(0, 0.7);
  }

  /** A picture as the light that it shows. At night it is dim, with points of light and some larger lamps. */
  Plane lit(Plane picture) {
    Plane light = Resampling.smooth(picture.transform(v -> v > 1 ? v : Math.pow(Math.max(v, 0), exponent)), softness);
    if (random.nextDouble() < 0.58) {
      return light.rescale(1.2f, 0.003f);
    }
    Plane lamps = new Plane(light.width, light.height);
    double larger = random.nextBoolean() ? 0 : between(0.2, 0.9);
    for (int count = 2 + random.nextInt(28); count > 0; count--) {
      boolean point = random.nextDouble() > larger;
      Plane lamp = point ? new Plane(1, 1) : new Plane(1 + random.nextInt(12), 1 + random.nextInt(7));
      lamps.paste(lamp.rescale(0, (float) Math.pow(10, point ? between(0.8, 3) : between(-0.3, 1))),
          random.nextInt(light.width), random.nextInt(light.height));
    }
    return light.rescale((float) between(0.1, 0.6), 0.003f).add(Resampling.smooth(lamps, between(0.7, 1.6)), 1);
  }

  /** With photon noise that demosaicing has made coarse. */
  Plane exposed(Plane light) {
    double photons = Math.pow(10, between(2.5, 4.3));
    Plane noise = light.copy().transform(v -> random.nextGaussian() * Math.sqrt(Math.max(v, 0) / photons));
    return Resampling.smooth(noise, softness + between(0, 0.3)).rescale((float) between(1, 1.7), 0).add(light, 1);
  }

  Plane developed(Plane light) {
    Plane toned = light.copy().transform(v -> Math.pow(Math.max(0, Math.min(v, 1)), 1 / exponent))
        .transform(v -> v + contrast * (v * v * (3 - 2 * v) - v));
    return Resampling.smooth(toned, 1).rescale(-sharpening, 0).add(toned, 1 + sharpening)
        .transform(v -> Math.max(v, 0));
  }

  private double between(double least, double most) {
    return least + (most - least) * random.nextDouble();
  }
}
