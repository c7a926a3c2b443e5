package motiondeblur.search.evidence;

import java.util.Arrays;
import motiondeblur.numeric.fourier.Spectrum;

/**
 * The frequencies of a grid at which kernels are judged, as one list. They are sorted into cells of like radius and
 * direction. Those next to the two axes, where stripes and the image's edges leave power, come last and do not count.
 */
final class Frequencies {

  static final int RINGS = 16;
  static final int SECTORS = 16;
  static final int CELLS = RINGS * SECTORS;
  /** The steps of {@link #radius} in a ring, and of the direction in a sector. */
  static final int RING_STEPS = 24;
  static final int SECTOR_STEPS = 6;
  static final int DIRECTIONS = SECTORS * SECTOR_STEPS;

  /** In cycles a pixel. */
  private static final double HIGHEST = 0.42;
  /** In cycles across the image. */
  private static final double LOWEST = 3;
  private static final double AXIS_WIDTH = 1.5;

  final int width;
  final int height;
  final int count;
  /** In cycles a pixel, with their signs. */
  final float[] horizontal;
  final float[] vertical;
  /** One over the length of that vector. */
  final float[] wavelength;
  /** Where each cell starts. The last entry is the number of frequencies that count. */
  final int[] cellStarts = new int[CELLS + 1];
  /** The step of the logarithm of the radius. */
  final short[] radius;
  /** The ring times the number of directions, plus the step of the direction. */
  final short[] bearing;

  private final double lowest;
  /** The stretches that the list shares with a {@link Spectrum}'s rows: the row, the start in it, and the length. */
  private final int[] runs;

  /** Takes the size of the grid. */
  Frequencies(int width, int height) {
    this.width = width;
    this.height = height;
    lowest = Math.min(HIGHEST / 3, LOWEST / Math.min(width, height));
    int rows = height / 2 + 1;
    int[][] places = new int[width][rows];
    int[] next = new int[CELLS + 3];
    for (int u = 0; u < width; u++) {
      for (int v = 0; v < rows; v++) {
        places[u][v] = 2 * u > width ? mirrored(places[width - u][v]) : place(u, v);
        next[cellOf(places[u][v], u, v) + 1]++;
      }
    }
    for (int cell = 1; cell < next.length; cell++) {
      next[cell] += next[cell - 1];
    }
    System.arraycopy(next, 0, cellStarts, 0, cellStarts.length);
    count = next[CELLS + 1];
    horizontal = new float[count];
    vertical = new float[count];
    wavelength = new float[count];
    radius = new short[count];
    bearing = new short[count];
    int[] origins = new int[count];
    for (int u = 0; u < width; u++) {
      for (int v = 0; v < rows; v++) {
        if (places[u][v] >= 0) {
          int at = next[cellOf(places[u][v], u, v)]++;
          origins[at] = u * rows + v;
          describe(at, u, v, places[u][v]);
        }
      }
    }
    runs = runsOf(origins, rows);
  }

  int ringStart(int ring) {
    return cellStarts[ring * SECTORS];
  }

  /** The number of rings that lie below a frequency, in cycles a pixel. */
  int ringsBelow(double frequency) {
    return (int) Math.max(1, Math.min(RINGS, Math.round(RINGS * Math.log(frequency / lowest)
        / Math.log(HIGHEST / lowest))));
  }

  int counted() {
    return cellStarts[CELLS];
  }

  /** The listed values of one part of a spectrum. */
  float[] gather(float[][] part) {
    float[] values = new float[count];
    for (int run = 0, at = 0; run < runs.length; at += runs[run + 2], run += 3) {
      System.arraycopy(part[runs[run]], runs[run + 1], values, at, runs[run + 2]);
    }
    return values;
  }

  /** Fills one part of a spectrum, with zeros at the frequencies that are not listed. Null stands for all zeros. */
  void scatter(float[] values, float[][] part) {
    for (float[] row : part) {
      Arrays.fill(row, 0);
    }
    for (int run = 0, at = 0; values != null && run < runs.length; at += runs[run + 2], run += 3) {
      System.arraycopy(values, at, part[runs[run]], runs[run + 1], runs[run + 2]);
    }
  }

  private void describe(int index, int u, int v, int place) {
    float x = (float) signed(u) / width;
    float y = (float) v / height;
    horizontal[index] = x;
    vertical[index] = y;
    wavelength[index] = 1 / (float) Math.sqrt(x * x + y * y);
    radius[index] = (short) (place >> Byte.SIZE);
    bearing[index] = (short) (radius[index] / RING_STEPS * DIRECTIONS + (place & 0xff));
  }

  /** From the place of each frequency in a spectrum whose rows have this length. None of those ends in the list. */
  private static int[] runsOf(int[] origins, int rowLength) {
    int[] runs = new int[3 * origins.length];
    int end = 0;
    for (int i = 0; i < origins.length; i++) {
      if (i == 0 || origins[i] != origins[i - 1] + 1) {
        runs[end] = origins[i] / rowLength;
        runs[end + 1] = origins[i] % rowLength;
        end += 3;
      }
      runs[end - 1]++;
    }
    return Arrays.copyOf(runs, end);
  }

  /** The {@link #place} of the frequency with the opposite horizontal part. */
  private static int mirrored(int place) {
    return place < 0 ? place : (place & ~0xff) + DIRECTIONS - 1 - (place & 0xff);
  }

  /** The steps of radius and direction, in two bytes and one, for u up to half the width; -1 outside the band. */
  private int place(int u, int v) {
    double x = (double) u / width;
    double y = (double) v / height;
    double square = x * x + y * y;
    if (square < lowest * lowest || square >= HIGHEST * HIGHEST) {
      return -1;
    }
    int step = (int) (RINGS * RING_STEPS * Math.log(square / (lowest * lowest)) / (2 * Math.log(HIGHEST / lowest)));
    // The arccosine of the direction, by a polynomial that is good to a tenth of a degree.
    double cosine = x / Math.sqrt(square);
    double half = Math.sqrt(1 - cosine) * (0.49998 - 0.06752 * cosine + 0.02364 * cosine * cosine
        - 0.00596 * cosine * cosine * cosine);
    return Math.min(step, RINGS * RING_STEPS - 1) << Byte.SIZE | (int) (DIRECTIONS * half);
  }

  private int cellOf(int place, int u, int v) {
    if (place < 0 || Math.abs(signed(u)) < AXIS_WIDTH || v < AXIS_WIDTH) {
      return place < 0 ? CELLS + 1 : CELLS;
    }
    return (place >> Byte.SIZE) / RING_STEPS * SECTORS + (place & 0xff) / SECTOR_STEPS;
  }

  private int signed(int u) {
    return 2 * u > width ? u - width : u;
  }
}
