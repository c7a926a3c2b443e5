package motiondeblur.numeric.fourier;

import java.util.Arrays;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Rows;
import motiondeblur.numeric.Workers;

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

  /** An empty plane of the size that this belongs to. */
  Plane newPlane() {
    return new Plane(re.length, 2 * (re[0].length - 1));
  }

  public void clear() {
    for (int u = 0; u < re.length; u++) {
      Arrays.fill(re[u], 0);
      Arrays.fill(im[u], 0);
    }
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
        setProduct(a, b, u);
      }
    });
  }

  /** The same in one row. */
  public void setProduct(Spectrum a, Spectrum b, int u) {
    Rows.multiply(a.re[u], a.im[u], b.re[u], b.im[u], re[u], im[u]);
  }

  /** Sets this to {@code conj(a) b}: a correlation. It may be one of its operands. */
  public void setConjugateProduct(Spectrum a, Spectrum b, Workers workers) {
    workers.forBands(re.length, 2 * re[0].length, (from, to) -> {
      for (int u = from; u < to; u++) {
        Rows.multiplyConjugate(a.re[u], a.im[u], b.re[u], b.im[u], re[u], im[u]);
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

  /** Sets this to {@code this * weight + other * otherWeight}. */
  public void combine(float weight, Spectrum other, float otherWeight, Workers workers) {
    workers.forBands(re.length, 2 * re[0].length, (from, to) -> {
      for (int u = from; u < to; u++) {
        Rows.combine(re[u], weight, other.re[u], otherWeight, re[u]);
        Rows.combine(im[u], weight, other.im[u], otherWeight, im[u]);
      }
    });
  }

  /** Moves the plane by a distance that need not be whole. The highest frequencies have no phase, and stay. */
  public void shift(double right, double down) {
    int half = re[0].length - 1;
    float[] cosines = new float[half + 1];
    float[] sines = new float[half + 1];
    for (int v = 0; v <= half; v++) {
      cosines[v] = (float) Math.cos(Math.PI * (v % half) * down / half);
      sines[v] = (float) -Math.sin(Math.PI * (v % half) * down / half);
    }
    for (int u = 0; u < re.length; u++) {
      int frequency = 2 * u == re.length ? 0 : 2 * u < re.length ? u : u - re.length;
      double angle = -2 * Math.PI * frequency * right / re.length;
      Rows.multiply(re[u], im[u], cosines, sines, re[u], im[u]);
      Butterflies.rotate(re[u], im[u], (float) Math.cos(angle), (float) Math.sin(angle));
    }
  }

  /** The plane's sum of squares, by Parseval's theorem, after a filter with these squared gains; null for none. */
  public double energy(float[][] squaredGains) {
    float[] sums = new float[re[0].length];
    float[] power = new float[sums.length];
    for (int u = 0; u < re.length; u++) {
      Rows.squaredNorm(re[u], im[u], power);
      if (squaredGains != null) {
        Rows.multiply(power, squaredGains[u]);
      }
      Rows.combine(sums, 1, power, 1, sums);
    }
    return meanOverFrequencies(sums, re.length);
  }

  /** The mean of a symmetric function over the full spectrum, given its sums over u. */
  public static double meanOverFrequencies(float[] sums, int width) {
    int last = sums.length - 1;
    return (2 * Rows.sum(sums) - sums[0] - sums[last]) / (2.0 * last * width);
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
}
