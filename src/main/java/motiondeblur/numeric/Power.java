package motiondeblur.numeric;

/** A power that keeps the sign. Tables of a float's exponent and mantissa make it quick, and exact to rounding. */
public final class Power {

  private static final int MANTISSA_BITS = 23;
  private static final int FRACTION_BITS = 12;
  private static final int STEPS = 1 << MANTISSA_BITS - FRACTION_BITS;
  private static final int NOT_FINITE = 255;

  private final float[] byExponent = new float[NOT_FINITE];
  private final float[] byMantissa = new float[STEPS + 1];

  /** The exponent is positive. */
  public Power(double exponent) {
    for (int i = 1; i < NOT_FINITE; i++) {
      byExponent[i] = (float) Math.pow(Float.intBitsToFloat(i << MANTISSA_BITS), exponent);
    }
    for (int i = 0; i <= STEPS; i++) {
      byMantissa[i] = (float) Math.pow(1 + (double) i / STEPS, exponent);
    }
  }

  /** Raises each value in place, and returns the plane. What is not finite stays, and what is subnormal becomes 0. */
  public Plane apply(Plane plane) {
    for (float[] row : plane.rows) {
      for (int x = 0; x < row.length; x++) {
        int bits = Float.floatToRawIntBits(row[x]);
        int exponent = bits >> MANTISSA_BITS & NOT_FINITE;
        if (exponent != NOT_FINITE) {
          int step = bits >> FRACTION_BITS & STEPS - 1;
          float fraction = (bits & (1 << FRACTION_BITS) - 1) * (1f / (1 << FRACTION_BITS));
          float size = byExponent[exponent] * (byMantissa[step] + fraction * (byMantissa[step + 1] - byMantissa[step]));
          row[x] = bits < 0 ? -size : size;
        }
      }
    }
    return plane;
  }
}
