package motiondeblur.scene;

import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Power;

/** A power law between stored values and linear light. It needs no white level, since scale does not matter. */
public final class Gamma {

  public static final Gamma LINEAR = new Gamma(1);

  public final double exponent;
  private final Power toLinear;
  private final Power toStored;

  public Gamma(double exponent) {
    this.exponent = exponent;
    toLinear = new Power(exponent);
    toStored = new Power(1 / exponent);
  }

  public double toLinear(double stored) {
    return exponent == 1 ? stored : Math.copySign(Math.pow(Math.abs(stored), exponent), stored);
  }

  /** Converts in place. */
  public Plane toLinear(Plane plane) {
    return exponent == 1 ? plane : toLinear.apply(plane);
  }

  /** Converts in place. */
  public Plane toStored(Plane plane) {
    return exponent == 1 ? plane : toStored.apply(plane);
  }
}
