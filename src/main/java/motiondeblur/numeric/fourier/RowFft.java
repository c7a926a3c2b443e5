package motiondeblur.numeric.fourier;

import java.util.Arrays;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Transposition;
import motiondeblur.numeric.Workers;

/**
 * A real 2-D transform whose every butterfly is a loop over whole rows. Even and odd rows are taken as the real and
 * imaginary parts of half as many, transformed down the columns, untangled, transposed and transformed again.
 */
final class RowFft implements Fft {
  /** Shorter rows miss the vectorised loops, and take longer than these. */
  private static final int SHORTEST_ROW = 48;
  private static final int PRUNING_STEP = 8;

  private final int width;
  private final int half;
  private final Workers workers;
  private final ColumnFft vertical;
  private final ColumnFft horizontal;
  /** The rows of the plane in hand as complex rows, and one more for the highest frequency. */
  private final float[][] re;
  private final float[][] im;
  private final float[] untangleRe;
  private final float[] untangleIm;
  /** The columns around the origin, as wide as the widest square so far. */
  private Plane strip = new Plane(0, 0);
  private final float[][] highestRows;
  private float[][] highestOfStrip;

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
    highestRows = new float[2][width];
    untangleRe = new float[half / 2 + 1];
    untangleIm = new float[half / 2 + 1];
    for (int v = 0; v <= half / 2; v++) {
      untangleRe[v] = (float) ((1 - Math.sin(Math.PI * v / half)) / 2);
      untangleIm[v] = (float) (-Math.cos(Math.PI * v / half) / 2);
    }
  }

  @Override
  public void forward(Plane plane, Spectrum spectrum) {
    forwardColumns(plane, spectrum.re, spectrum.im);
    horizontal.transform(spectrum.re, spectrum.im);
  }

  @Override
  public void inverse(Spectrum spectrum, Plane plane) {
    horizontal.transform(spectrum.im, spectrum.re);
    inverseColumns(spectrum.re, spectrum.im, plane);
  }

  /** Columns of zeros need no transform. */
  @Override
  public void forwardAroundOrigin(Plane square, Spectrum spectrum) {
    widenStrip(square.width);
    strip.wrapAroundOrigin(square);
    for (int u = (strip.width + 1) / 2; u < width - strip.width / 2; u++) {
      Arrays.fill(spectrum.re[u], 0);
      Arrays.fill(spectrum.im[u], 0);
    }
    forwardColumns(strip, aroundOrigin(spectrum.re), aroundOrigin(spectrum.im));
    horizontal.transformFrom(rowsOf(square), spectrum.re, spectrum.im);
  }

  /** Nor do the columns that are not read. */
  @Override
  public void inverseAroundOrigin(Spectrum spectrum, Plane square) {
    widenStrip(square.width);
    horizontal.transformTo(rowsOf(square), spectrum.im, spectrum.re);
    inverseColumns(aroundOrigin(spectrum.re), aroundOrigin(spectrum.im), strip);
    strip.readAroundOrigin(square);
  }

  /** At least as many as the square has columns. They go in steps, so that few plans are made. */
  private int rowsOf(Plane square) {
    return Math.min(width, (square.width / PRUNING_STEP + 1) * PRUNING_STEP);
  }

  private void widenStrip(int least) {
    if (strip.width < Math.min(width, least)) {
      strip = new Plane(Math.min(width, Math.max(SHORTEST_ROW, least)), 2 * half);
      highestOfStrip = new float[2][strip.width];
    }
  }

  /** The rows of a spectrum's part that stand for the strip's columns. */
  private float[][] aroundOrigin(float[][] part) {
    float[][] rows = Arrays.copyOf(part, strip.width);
    System.arraycopy(part, width - strip.width / 2, rows, (strip.width + 1) / 2, strip.width / 2);
    return rows;
  }

  private void forwardColumns(Plane plane, float[][] toRe, float[][] toIm) {
    borrowRows(plane);
    vertical.transform(re, im);
    System.arraycopy(re[0], 0, re[half], 0, plane.width);
    System.arraycopy(im[0], 0, im[half], 0, plane.width);
    untangle(1);
    transpose(re, im, toRe, toIm, 1);
  }

  private void inverseColumns(float[][] fromRe, float[][] fromIm, Plane plane) {
    borrowRows(plane);
    transpose(fromRe, fromIm, re, im, 1f / width / half);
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
    float[][] highest = plane.width == width ? highestRows : highestOfStrip;
    re[half] = highest[0];
    im[half] = highest[1];
  }

  private void untangle(int direction) {
    workers.forBands(half / 2 + 1, 4 * re[0].length, (from, to) -> {
      for (int v = from; v < to; v++) {
        Butterflies.untangle(re[v], im[v], re[half - v], im[half - v], untangleRe[v], direction * untangleIm[v]);
      }
    });
  }

  private void transpose(float[][] fromRe, float[][] fromIm, float[][] toRe, float[][] toIm, float scale) {
    workers.forEach(2 * Transposition.bands(toRe), task -> Transposition.transpose(
        task % 2 == 0 ? fromRe : fromIm, task % 2 == 0 ? toRe : toIm, task / 2, scale));
  }
}
