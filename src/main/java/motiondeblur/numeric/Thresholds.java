package motiondeblur.numeric;

/**
 * Hard thresholds for an augmented Lagrangian scheme, over whole rows and without branches, so that they vectorise.
 * A target row passes through two states: {@link #addMultiplier} leaves the scaled multiplier in it, and each
 * {@code keep} method then replaces that by the thresholded value minus the multiplier.
 */
public final class Thresholds {

  /** Keeps a quotient of two zeros at zero. */
  private static final float TINY = 1e-30f;

  private Thresholds() {
  }

  /** The new multiplier is {@code carry * (value - target)}. It is added to the value. */
  public static void addMultiplier(float[] value, float[] target, float carry) {
    for (int i = 0; i < value.length; i++) {
      float multiplier = carry * (value[i] - target[i]);
      target[i] = multiplier;
      value[i] += multiplier;
    }
  }

  /** Keeps the vectors (a, b) that are longer than the threshold. The spare row is overwritten. */
  public static void keepLong(float[] a, float[] b, float threshold, float[] targetA, float[] targetB, float[] spare) {
    Rows.squaredNorm(a, b, spare);
    mark(spare, threshold * threshold);
    keep(a, spare, targetA);
    keep(b, spare, targetB);
  }

  /** Keeps the values whose magnitude is above the threshold. */
  public static void keepLarge(float[] value, float threshold, float[] target) {
    for (int i = 0; i < value.length; i++) {
      target[i] = step(Math.abs(value[i]) - threshold) * value[i] - target[i];
    }
  }

  /** Keeps the values above the threshold. */
  public static void keepAbove(float[] value, float threshold, float[] target) {
    for (int i = 0; i < value.length; i++) {
      target[i] = step(value[i] - threshold) * value[i] - target[i];
    }
  }

  /** Replaces each value by 1 if it is above the limit, and otherwise by 0. */
  public static void mark(float[] value, float limit) {
    for (int i = 0; i < value.length; i++) {
      value[i] = step(value[i] - limit);
    }
  }

  private static void keep(float[] value, float[] mask, float[] target) {
    for (int i = 0; i < value.length; i++) {
      target[i] = mask[i] * value[i] - target[i];
    }
  }

  /** 1 above zero and 0 below. */
  private static float step(float value) {
    return 0.5f + 0.5f * (value / (Math.abs(value) + TINY));
  }
}
