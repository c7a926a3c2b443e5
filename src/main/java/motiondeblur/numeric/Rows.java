package motiondeblur.numeric;

/** Point-wise loops over rows of equal length, each short enough for the JIT to vectorise. */
public final class Rows {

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

  /** {@code sum += weight * row}, over the length of the row; the sum may be longer. */
  public static void add(float[] sum, float[] row, float weight) {
    for (int i = 0; i < row.length; i++) {
      sum[i] += weight * row[i];
    }
  }

  /** {@code sum += weight * row^2}. */
  public static void addSquares(float[] row, float weight, float[] sum) {
    for (int i = 0; i < row.length; i++) {
      sum[i] += weight * row[i] * row[i];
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

  /** The transpose of {@link #forwardDifference}: {@code out[i] = row[i - 1] - row[i]}. */
  public static void backwardDifference(float[] row, float[] out) {
    System.arraycopy(row, 0, out, 1, row.length - 1);
    out[0] = row[row.length - 1];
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

  /** The forward differences of one row of a periodic plane. */
  public static void gradient(Plane plane, int y, float[] across, float[] down) {
    forwardDifference(plane.rows[y], across);
    combine(plane.below(y), 1, plane.rows[y], -1, down);
  }

  /** In place and complex: {@code z = (data + pull * z) / (power + stiffness * penalty + ridge)}. */
  public static void regularisedQuotient(float[] re, float[] im, float pull, float[] dataRe, float[] dataIm,
      float[] power, float[] penalty, float stiffness, float ridge) {
    for (int i = 0; i < re.length; i++) {
      float inverse = 1 / (power[i] + stiffness * penalty[i] + ridge);
      re[i] = (dataRe[i] + pull * re[i]) * inverse;
      im[i] = (dataIm[i] + pull * im[i]) * inverse;
    }
  }

  public static double sum(float[] row) {
    double sum = 0;
    for (float value : row) {
      sum += value;
    }
    return sum;
  }
}
