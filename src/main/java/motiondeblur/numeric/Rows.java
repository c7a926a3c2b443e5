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

  /** The complex product {@code a b}. The output may be one of them. */
  public static void multiply(float[] ar, float[] ai, float[] br, float[] bi, float[] outRe, float[] outIm) {
    for (int i = 0; i < outRe.length; i++) {
      float real = ar[i] * br[i] - ai[i] * bi[i];
      outIm[i] = ar[i] * bi[i] + ai[i] * br[i];
      outRe[i] = real;
    }
  }

  /** The same for {@code conj(a) b}. */
  public static void multiplyConjugate(float[] ar, float[] ai, float[] br, float[] bi, float[] outRe, float[] outIm) {
    for (int i = 0; i < outRe.length; i++) {
      float real = ar[i] * br[i] + ai[i] * bi[i];
      outIm[i] = ar[i] * bi[i] - ai[i] * br[i];
      outRe[i] = real;
    }
  }

  public static void product(float[] a, float[] b, float[] c, float[] out) {
    for (int i = 0; i < out.length; i++) {
      out[i] = a[i] * b[i] * c[i];
    }
  }

  public static void divide(float[] row, float[] divisors) {
    for (int i = 0; i < row.length; i++) {
      row[i] /= divisors[i];
    }
  }

  public static void root(float[] row) {
    for (int i = 0; i < row.length; i++) {
      row[i] = (float) Math.sqrt(row[i]);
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

  /** The same for three rows. */
  public static void combine(float[] a, float weightA, float[] b, float weightB, float[] c, float weightC,
      float[] out) {
    for (int i = 0; i < out.length; i++) {
      out[i] = a[i] * weightA + b[i] * weightB + c[i] * weightC;
    }
  }

  /** {@code out = a * weightsA + b * weightB}. */
  public static void scaleAndAdd(float[] a, float[] weightsA, float[] b, float weightB, float[] out) {
    for (int i = 0; i < out.length; i++) {
      out[i] = a[i] * weightsA[i] + b[i] * weightB;
    }
  }

  /** {@code out = a * weightsA + b * weightsB}. */
  public static void weighted(float[] a, float[] weightsA, float[] b, float[] weightsB, float[] out) {
    for (int i = 0; i < out.length; i++) {
      out[i] = a[i] * weightsA[i] + b[i] * weightsB[i];
    }
  }

  /** {@code sum += weight * row}, over the length of the row; the sum may be longer. */
  public static void add(float[] sum, float[] row, float weight) {
    for (int i = 0; i < row.length; i++) {
      sum[i] += weight * row[i];
    }
  }

  /** {@code sum += w0 a + w1 b + w2 c + w3 d}. With more rows, the loop is no longer vectorised. */
  public static void addFour(float[] sum, float[] a, float[] b, float[] c, float[] d, float w0, float w1, float w2,
      float w3) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += w0 * a[i] + w1 * b[i] + w2 * c[i] + w3 * d[i];
    }
  }

  /** {@code sum += weight * row^2}. */
  public static void addSquares(float[] row, float weight, float[] sum) {
    for (int i = 0; i < row.length; i++) {
      sum[i] += weight * row[i] * row[i];
    }
  }

  /** {@code sum += weight * (a^2 + b^2)}. */
  public static void addSquares(float[] a, float[] b, float weight, float[] sum) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += weight * (a[i] * a[i] + b[i] * b[i]);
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

  /** Raises each value to the other row's, if that is greater. */
  public static void raise(float[] greatest, float[] row) {
    for (int i = 0; i < row.length; i++) {
      greatest[i] = Math.max(greatest[i], row[i]);
    }
  }

  /** {@code out = |a + b - 2 middle|}. */
  public static void bend(float[] a, float[] middle, float[] b, float[] out) {
    for (int i = 0; i < out.length; i++) {
      out[i] = Math.abs(a[i] + b[i] - 2 * middle[i]);
    }
  }

  public static void replaceNaN(float[] row, float value) {
    for (int i = 0; i < row.length; i++) {
      if (Float.isNaN(row[i])) {
        row[i] = value;
      }
    }
  }

  /** Two sums take turns, since each addition must wait for the last. */
  public static double sum(float[] row) {
    double even = row.length % 2 == 0 ? 0 : row[row.length - 1];
    double odd = 0;
    for (int i = 1; i < row.length; i += 2) {
      even += row[i - 1];
      odd += row[i];
    }
    return even + odd;
  }

  /** The sum of the products, likewise. */
  public static double dot(float[] a, float[] b) {
    double even = a.length % 2 == 0 ? 0 : (double) a[a.length - 1] * b[a.length - 1];
    double odd = 0;
    for (int i = 1; i < a.length; i += 2) {
      even += (double) a[i - 1] * b[i - 1];
      odd += (double) a[i] * b[i];
    }
    return even + odd;
  }
}
