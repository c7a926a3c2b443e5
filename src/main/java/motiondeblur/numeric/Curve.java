package motiondeblur.numeric;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * A tabulated function of a non-negative value, with 32 steps to each doubling from 2^-32 to 2^16. The value's own
 * bits index the table, so a lookup needs no logarithm.
 */
public final class Curve {

  public static final int STEPS = 48 * 32;

  private static final int DROPPED_BITS = 18;
  private static final int FIRST = Float.floatToRawIntBits(0x1p-32f) >> DROPPED_BITS;

  private final float[] table = new float[STEPS];

  public Curve(DoubleUnaryOperator function) {
    for (int step = 0; step < STEPS; step++) {
      table[step] = (float) function.applyAsDouble(valueAt(step));
    }
  }

  public float at(float value) {
    return table[stepOf(value)];
  }

  /** Replaces each value by the function of it. */
  public void apply(float[] row) {
    for (int i = 0; i < row.length; i++) {
      row[i] = table[stepOf(row[i])];
    }
  }

  /** The same for a plane, which is returned. A negative value counts as 0. */
  public Plane apply(Plane plane) {
    Arrays.stream(plane.rows).forEach(this::apply);
    return plane;
  }

  public static int stepOf(float value) {
    return Math.max(0, Math.min(STEPS - 1, (Float.floatToRawIntBits(value) >> DROPPED_BITS) - FIRST));
  }

  /** The value in the middle of a step. */
  public static double valueAt(int step) {
    return Float.intBitsToFloat((step + FIRST << DROPPED_BITS) + (1 << DROPPED_BITS - 1));
  }
}
