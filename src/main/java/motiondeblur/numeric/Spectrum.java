package motiondeblur.numeric;

/**
 * The half spectrum of a real plane, stored transposed: {@code re[u][v]} belongs to horizontal frequency u, from 0
 * to width - 1, and vertical frequency v, from 0 to height / 2.
 */
public final class Spectrum {

  public final float[][] re;
  public final float[][] im;

  /** Takes the size of the plane. */
  public Spectrum(int width, int height) {
    re = new float[width][height / 2 + 1];
    im = new float[width][height / 2 + 1];
  }

  public void set(Spectrum other, Workers workers) {
    workers.forBands(re.length, 2 * re[0].length, (from, to) -> {
      for (int u = from; u < to; u++) {
        System.arraycopy(other.re[u], 0, re[u], 0, re[u].length);
        System.arraycopy(other.im[u], 0, im[u], 0, im[u].length);
      }
    });
  }

  /** Sets this to {@code a b}: a convolution. It may be one of its operands. */
  public void setProduct(Spectrum a, Spectrum b, Workers workers) {
    workers.forBands(re.length, 2 * re[0].length, (from, to) -> {
      for (int u = from; u < to; u++) {
        multiply(a.re[u], a.im[u], b.re[u], b.im[u], re[u], im[u]);
      }
    });
  }

  /** Sets this to {@code conj(a) b}: a correlation. It may be one of its operands. */
  public void setConjugateProduct(Spectrum a, Spectrum b, Workers workers) {
    workers.forBands(re.length, 2 * re[0].length, (from, to) -> {
      for (int u = from; u < to; u++) {
        multiplyConjugate(a.re[u], a.im[u], b.re[u], b.im[u], re[u], im[u]);
      }
    });
  }

  /** Multiplies by real gains, laid out like {@link #re}. */
  public void filter(float[][] gains, Workers workers) {
    workers.forBands(re.length, 2 * re[0].length, (from, to) -> {
      for (int u = from; u < to; u++) {
        Rows.multiply(re[u], gains[u]);
        Rows.multiply(im[u], gains[u]);
      }
    });
  }

  /** Writes the squared magnitudes. */
  public void power(float[][] power) {
    for (int u = 0; u < re.length; u++) {
      Rows.squaredNorm(re[u], im[u], power[u]);
    }
  }

  /** The squared gain of the gradient operator on a plane of this size, laid out like {@link #re}. */
  public static float[][] gradientPower(int width, int height) {
    float[] vertical = new float[height / 2 + 1];
    for (int v = 0; v < vertical.length; v++) {
      vertical[v] = (float) (2 - 2 * Math.cos(2 * Math.PI * v / height));
    }
    float[][] power = new float[width][vertical.length];
    for (int u = 0; u < width; u++) {
      float horizontal = (float) (2 - 2 * Math.cos(2 * Math.PI * u / width));
      for (int v = 0; v < vertical.length; v++) {
        power[u][v] = horizontal + vertical[v];
      }
    }
    return power;
  }

  private static void multiply(float[] ar, float[] ai, float[] br, float[] bi, float[] outRe, float[] outIm) {
    for (int i = 0; i < outRe.length; i++) {
      float real = ar[i] * br[i] - ai[i] * bi[i];
      outIm[i] = ar[i] * bi[i] + ai[i] * br[i];
      outRe[i] = real;
    }
  }

  private static void multiplyConjugate(float[] ar, float[] ai, float[] br, float[] bi, float[] outRe,
      float[] outIm) {
    for (int i = 0; i < outRe.length; i++) {
      float real = ar[i] * br[i] + ai[i] * bi[i];
      outIm[i] = ar[i] * bi[i] - ai[i] * br[i];
      outRe[i] = real;
    }
  }
}
