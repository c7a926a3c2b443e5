package motiondeblur.scene;

import motiondeblur.numeric.Plane;

/** A power law between stored values and linear light. It needs no white level, since scale does not matter. */
public final class Gamma {

  public final double exponent;

  public Gamma(double exponent) {
    this.exponent = exponent;
  }

  /** Converts in place. */
  Plane toLinear(Plane plane) {
    return power(plane, exponent);
  }

  /** Converts in place. */
  public Plane toStored(Plane plane) {
    return power(plane, 1 / exponent);
  }

  private static Plane power(Plane plane, double exponent) {
    return exponent == 1 ? plane : plane.transform(v -> Math.copySign(Math.pow(Math.abs(v), exponent), v));
  }
}
