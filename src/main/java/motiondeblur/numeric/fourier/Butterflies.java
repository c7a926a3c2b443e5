package motiondeblur.numeric.fourier;

/**
 * The inner loops of the FFT, in place over whole rows. The JIT vectorises only short loop bodies, so radix 3 and
 * 5 are split into a real stage, run on each part, and a stage that crosses the parts. Java 17 also tends to
 * give up where one value feeds two multiplications, so the hottest loops avoid that.
 */
final class Butterflies {

  private static final float SIN_THIRD = (float) Math.sin(2 * Math.PI / 3);
  private static final float SIN_FIFTH = (float) Math.sin(2 * Math.PI / 5);
  private static final float GOLDEN = (float) (Math.sin(4 * Math.PI / 5) / Math.sin(2 * Math.PI / 5));
  private static final float QUARTER_ROOT_FIVE = (float) (Math.sqrt(5) / 4);

  private Butterflies() {
  }

  /** (a, b) becomes (a + b, a - b turned by an angle of at most 90 degrees). The turn is three shears. */
  static void radix2(float[] ar, float[] ai, float[] br, float[] bi, float halfTangent, float sine) {
    for (int i = 0; i < ar.length; i++) {
      float xr = ar[i];
      float xi = ai[i];
      float yr = br[i];
      float yi = bi[i];
      float di = xi - yi;
      float sheared = xr - yr - halfTangent * di;
      float turned = di + sine * sheared;
      ar[i] = xr + yr;
      ai[i] = xi + yi;
      br[i] = sheared - halfTangent * turned;
      bi[i] = turned;
    }
  }

  /** (a, b, c) becomes their sum, and the even and odd parts of the other two outputs. */
  static void radix3(float[] a, float[] b, float[] c) {
    for (int i = 0; i < a.length; i++) {
      float first = a[i];
      float sum = b[i] + c[i];
      float difference = b[i] - c[i];
      a[i] = first + sum;
      b[i] = first - 0.5f * sum;
      c[i] = SIN_THIRD * difference;
    }
  }

  /** (a, b, c, d, e) becomes their sum, the even parts of outputs 1 and 2, and the odd parts of 2 and 1. */
  static void radix5(float[] a, float[] b, float[] c, float[] d, float[] e) {
    sumAndDifference(b, e);
    sumAndDifference(c, d);
    mixOddParts(e, d);
    mixEvenParts(a, b, c);
  }

  private static void sumAndDifference(float[] a, float[] b) {
    for (int i = 0; i < a.length; i++) {
      float sum = a[i] + b[i];
      b[i] = a[i] - b[i];
      a[i] = sum;
    }
  }

  private static void mixOddParts(float[] outer, float[] inner) {
    for (int i = 0; i < outer.length; i++) {
      float first = outer[i];
      float second = inner[i];
      // The golden ratio's inverse is itself plus 1, which saves the second multiplication.
      float share = GOLDEN * second;
      outer[i] = SIN_FIFTH * (first + share);
      inner[i] = SIN_FIFTH * GOLDEN * (first - second - share);
    }
  }

  private static void mixEvenParts(float[] a, float[] b, float[] c) {
    for (int i = 0; i < a.length; i++) {
      float first = a[i];
      float sum = b[i] + c[i];
      float spread = QUARTER_ROOT_FIVE * (b[i] - c[i]);
      float middle = first - 0.25f * sum;
      a[i] = first + sum;
      b[i] = middle + spread;
      c[i] = middle - spread;
    }
  }

  /** An even part a and an odd part b become (a - i b, a + i b). */
  static void cross(float[] ar, float[] ai, float[] br, float[] bi) {
    for (int i = 0; i < ar.length; i++) {
      float xr = ar[i];
      float xi = ai[i];
      float yr = br[i];
      float yi = bi[i];
      ar[i] = xr + yi;
      ai[i] = xi - yr;
      br[i] = xr - yi;
      bi[i] = xi + yr;
    }
  }

  /** a becomes a w. */
  static void rotate(float[] ar, float[] ai, float wr, float wi) {
    for (int i = 0; i < ar.length; i++) {
      float xr = ar[i];
      float xi = ai[i];
      ar[i] = xr * wr - xi * wi;
      ai[i] = xr * wi + xi * wr;
    }
  }

  /** With t = w (a - conj b), (a, b) becomes (conj b + t, conj(a - t)): the step between packed and real spectra. */
  static void untangle(float[] ar, float[] ai, float[] br, float[] bi, float wr, float wi) {
    for (int i = 0; i < ar.length; i++) {
      float xr = ar[i];
      float xi = ai[i];
      float yr = br[i];
      float yi = bi[i];
      float dr = xr - yr;
      float di = xi + yi;
      float tr = dr * wr - di * wi;
      float ti = dr * wi + di * wr;
      ar[i] = yr + tr;
      ai[i] = ti - yi;
      br[i] = xr - tr;
      bi[i] = ti - xi;
    }
  }
}
