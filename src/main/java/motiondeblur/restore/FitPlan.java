package motiondeblur.restore;

/** How far the {@link WeightedFit} follows the data, which is what the restorers differ in. */
public enum FitPlan {
  /** For the cleanest picture. A photo's colours follow its brightness. */
  EDGES(20, 0.175, 0.67, 0.06, false),
  /** For measuring. The prior is weaker, and takes less from what stands out of the noise. */
  COUNTS(30, 0.12, 0.8, 0.08, true),
  /** No fit at all. Without a floor, a wrong kernel shows as holes. */
  NONE(0, 0, 0, 0, true);

  /** The share of the steps that a photo's brightness takes. It has no faint spots that need the last ones. */
  static final double PHOTO_SHARE = 0.6;

  final int steps;
  /** The prior's weight at the usual error, and the power of the derivatives' energy by which it falls. */
  final double strength;
  final double exponent;
  /** The share of the blurred detail nearby that even a good kernel gets wrong. */
  final double doubt;
  /** Whether red, green and blue are fitted each by itself. */
  final boolean coloursApart;

  FitPlan(int steps, double strength, double exponent, double doubt, boolean coloursApart) {
    this.steps = steps;
    this.strength = strength;
    this.exponent = exponent;
    this.doubt = doubt;
    this.coloursApart = coloursApart;
  }
}
