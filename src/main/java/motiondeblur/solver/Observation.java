package motiondeblur.solver;

import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Resampling;
import motiondeblur.numeric.Rows;

/** A blurred image, and how far each of its pixels can be trusted. Neither is changed. */
public final class Observation {

  public final Plane image;
  /** From 0 for a pixel that is clipped or missing to 1; null if all are sound. */
  public final Plane trust;

  public Observation(Plane image, Plane trust) {
    this.image = image;
    this.trust = trust;
  }

  Observation shrunk(double factor) {
    if (factor == 1) {
      return this;
    }
    double sigma = 0.5 * Math.sqrt(factor * factor - 1);
    return new Observation(Resampling.shrink(image, factor, sigma),
        trust == null ? null : Resampling.shrink(trust, factor, sigma));
  }

  /** Overwrites the start of a predicted row with what was observed of it. */
  void impose(int y, float[] predicted) {
    if (trust == null) {
      System.arraycopy(image.rows[y], 0, predicted, 0, image.width);
    } else {
      Rows.blend(predicted, image.rows[y], trust.rows[y]);
    }
  }
}
