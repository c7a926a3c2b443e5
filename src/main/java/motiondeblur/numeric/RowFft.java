package motiondeblur.numeric;

import java.util.Arrays;

/**
 * A real 2-D transform whose every butterfly is a loop over whole rows. Even and odd rows are taken as the real and
 * imaginary parts of half as many, transformed down the columns, untangled, transposed and transformed again.
 */
final class RowFft implements Fft {

  private final int width;
  private final int half;
  private final Workers workers;
  private final ColumnFft vertical;
  private final ColumnFft horizontal;
  /** The rows of the plane in hand as complex rows, and one of this object's own for the highest frequency. */
  private final float[][] re;
  private final float[][] im;
  private final float[] untangleRe;
  private final float[] untangleIm;

  RowFft(int width, int height, Workers workers) {
    if (height % 2 != 0) {
      throw new IllegalArgumentException("The height is odd: " + height);
    }
    this.width = width;
    this.half = height / 2;
    this.workers = workers;
    vertical = new ColumnFft(half, workers);
    horizontal = new ColumnFft(width, workers);
    re = new float[half + 1][];
    im = new float[half + 1][];
    re[half] = new float[width];
    im[half] = new float[width];
    untangleRe = new float[half / 2 + 1];
    untangleIm = new float[half / 2 + 1];
    for (int v = 0; v <= half / 2; v++) {
      untangleRe[v] = (float) ((1 - Math.sin(Math.PI * v / half)) / 2);
      untangleIm[v] = (float) (-Math.cos(Math.PI * v / half) / 2);
    }
  }

  @Override
  public void forward(Plane plane, Spectrum spectrum) {
    borrowRows(plane);
    vertical.transform(re, im);
    System.arraycopy(re[0], 0, re[half], 0, width);
    System.arraycopy(im[0], 0, im[half], 0, width);
    untangle(1);
    workers.forBands(width, 2 * half, (from, to) -> {
      transpose(re, spectrum.re, from, to, 1);
      transpose(im, spectrum.im, from, to, 1);
    });
    horizontal.transform(spectrum.re, spectrum.im);
  }

  @Override
  public void inverse(Spectrum spectrum, Plane plane) {
    borrowRows(plane);
    horizontal.transform(spectrum.im, spectrum.re);
    float scale = 1f / width / half;
    workers.forBands(half + 1, 2 * width, (from, to) -> {
      transpose(spectrum.re, re, from, to, scale);
      transpose(spectrum.im, im, from, to, scale);
    });
    Arrays.fill(im[0], 0);
    Arrays.fill(im[half], 0);
    untangle(-1);
    vertical.transform(im, re);
    for (int v = 0; v < half; v++) {
      plane.rows[2 * v] = re[v];
      plane.rows[2 * v + 1] = im[v];
    }
  }

  private void borrowRows(Plane plane) {
    for (int v = 0; v < half; v++) {
      re[v] = plane.rows[2 * v];
      im[v] = plane.rows[2 * v + 1];
    }
  }

  private void untangle(int direction) {
    workers.forBands(half / 2 + 1, 4 * width, (from, to) -> {
      for (int v = from; v < to; v++) {
        Butterflies.untangle(re[v], im[v], re[half - v], im[half - v], untangleRe[v], direction * untangleIm[v]);
      }
    });
  }

  /** Fills the target's rows from {@code from} up to {@code to}. Eight at a time share each cache line read. */
  static void transpose(float[][] source, float[][] target, int from, int to, float scale) {
    int row = from;
    for (; row + 8 <= to; row += 8) {
      transposeEight(source, target, row, scale);
    }
    for (; row < to; row++) {
      float[] out = target[row];
      for (int i = 0; i < out.length; i++) {
        out[i] = scale * source[i][row];
      }
    }
  }

  private static void transposeEight(float[][] source, float[][] target, int row, float scale) {
    float[] out0 = target[row];
    float[] out1 = target[row + 1];
    float[] out2 = target[row + 2];
    float[] out3 = target[row + 3];
    float[] out4 = target[row + 4];
    float[] out5 = target[row + 5];
    float[] out6 = target[row + 6];
    float[] out7 = target[row + 7];
    for (int i = 0; i < source.length; i++) {
      float[] in = source[i];
      out7[i] = scale * in[row + 7];
      out0[i] = scale * in[row];
      out1[i] = scale * in[row + 1];
      out2[i] = scale * in[row + 2];
      out3[i] = scale * in[row + 3];
      out4[i] = scale * in[row + 4];
      out5[i] = scale * in[row + 5];
      out6[i] = scale * in[row + 6];
    }
  }
}
