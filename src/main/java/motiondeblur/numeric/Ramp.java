package motiondeblur.numeric;

/** A soft threshold: 0 up to one value, 1 from another, and linear between. The second may be the lower. */
public final class Ramp {
  private final double none;
  private final double full;

  public Ramp(double none, double full) {
    this.none = none;
    this.full = full;
  }

  public double at(double value) {
    return Math.max(0, Math.min(1, (value - none) / (full - none)));
  }
}
