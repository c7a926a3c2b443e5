package motiondeblur.numeric;

/** Point-wise loops over rows of equal length, each short enough for the JIT to vectorise. */
public final class Rows {

  /** Keeps a quotient of two zeros at zero. */
  private static final float TINY = 1e-30f;

  private Rows() {
  }

  public static void multiply(float[] row, float[] factors) {
    for (int i = 0; i < row.length; i++) {
      row[i] *= factors[i];
    }
  }

  public static void squaredNorm(float[] a, float[] b, float[] out) {
    for (int i = 0; i < out.length; i++) {
      out[i] = a[i] * a[i] + b[i] * b[i];
    }
  }

  /** {@code out = a * weightA + b * weightB}. */
  public static void combine(float[] a, float weightA, float[] b, float weightB, float[] out) {
    for (int i = 0; i < out.length; i++) {
      out[i] = a[i] * weightA + b[i] * weightB;
    }
  }

  /** {@code row = row * gain + offset}. */
  public static void multiplyAdd(float[] row, float[] gain, float[] offset) {
    for (int i = 0; i < row.length; i++) {
      row[i] = row[i] * gain[i] + offset[i];
    }
  }

  /** Moves each value towards its target by its share, from 0 to 1. The row may be longer than its target. */
  public static void blend(float[] row, float[] target, float[] share) {
    for (int i = 0; i < target.length; i++) {
      row[i] += share[i] * (target[i] - row[i]);
    }
  }

  /** {@code out[i] = row[i + 1] - row[i]}, wrapping around. The copy lets the subtraction vectorise. */
  public static void forwardDifference(float[] row, float[] out) {
    System.arraycopy(row, 1, out, 0, row.length - 1);
    out[row.length - 1] = row[0];
    combine(out, 1, row, -1, out);
  }

  /** The transpose of the gradient: {@code out[i] = across[i - 1] - across[i] + above[i] - down[i]}. */
  public static void gradientTranspose(float[] across, float[] above, float[] down, float[] out) {
    System.arraycopy(across, 0, out, 1, across.length - 1);
    out[0] = across[across.length - 1];
    for (int i = 0; i < out.length; i++) {
      out[i] += above[i] - down[i] - across[i];
    }
  }

  /** 1 above zero, otherwise 0. It has no branch, so a loop that calls it still vectorises. */
  public static float step(float value) {
    float size = Math.abs(value);
    return (value + size) / (size + size + TINY);
  }

  /** The larger of a value and zero, without a branch. */
  public static float positive(float value) {
    return 0.5f * (value + Math.abs(value));
  }

  public static double sum(float[] row) {
    double sum = 0;
    for (float value : row) {
      sum += value;
    }
    return sum;
  }
}
