package motiondeblur.search.evidence;

import java.util.Arrays;
import motiondeblur.numeric.Spectrum;

/**
 * The frequencies of a grid at which kernels are judged, as one list. They are sorted into cells of like radius and
 * direction. Those next to the two axes, where stripes and the frame's edges leave power, come last and do not count.
 */
final class Frequencies {

  static final int RINGS = 16;
  static final int SECTORS = 16;
  static final int CELLS = RINGS * SECTORS;
  /** The steps of {@link #radius} in a ring, and of the direction in a sector. */
  static final int RING_STEPS = 24;
  static final int SECTOR_STEPS = 6;

  /** In cycles a pixel. */
  private static final double HIGHEST = 0.42;
  /** In cycles across the image. */
  private static final double LOWEST = 3;
  private static final double AXIS_WIDTH = 1.5;

  final int width;
  final int height;
  final int count;
  /** Indices into a {@link Spectrum}. */
  final int[] across;
  final int[] down;
  /** Where each cell starts. The last entry is the number of frequencies that count. */
  final int[] cellStarts = new int[CELLS + 1];
  /** The step of the logarithm of the radius. */
  final short[] radius;
  /** The ring times the number of directions, plus the step of the direction. */
  final short[] bearing;

  private final double lowest;

  /** Takes the size of the grid. */
  Frequencies(int width, int height) {
    this.width = width;
    this.height = height;
    lowest = Math.min(HIGHEST / 3, LOWEST / Math.min(width, height));
    int rows = height / 2 + 1;
    int[] places = new int[width * rows];
    int[] ends = new int[CELLS + 2];
    for (int i = 0; i < places.length; i++) {
      places[i] = place(i / rows, i % rows);
      ends[cellOf(places[i], i / rows, i % rows)]++;
    }
    Arrays.parallelPrefix(ends, Integer::sum);
    System.arraycopy(ends, 0, cellStarts, 1, CELLS);
    count = ends[CELLS];
    across = new int[count];
    down = new int[count];
    radius = new short[count];
    bearing = new short[count];
    int[] next = cellStarts.clone();
    for (int i = 0; i < places.length; i++) {
      if (places[i] >= 0) {
        int at = next[cellOf(places[i], i / rows, i % rows)]++;
        across[at] = i / rows;
        down[at] = i % rows;
        radius[at] = (short) (places[i] >> Byte.SIZE);
        bearing[at] = (short) (radius[at] / RING_STEPS * SECTORS * SECTOR_STEPS + (places[i] & 0xff));
      }
    }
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

  /** In cycles a pixel, with its sign. */
  float horizontal(int index) {
    return (float) signed(across[index]) / width;
  }

  float vertical(int index) {
    return (float) down[index] / height;
  }

  /** The listed values of one part of a spectrum. */
  float[] gather(float[][] part) {
    float[] values = new float[count];
    for (int i = 0; i < count; i++) {
      values[i] = part[across[i]][down[i]];
    }
    return values;
  }

  /** Fills one part of a spectrum, with zeros at the frequencies that are not listed. Null stands for all zeros. */
  void scatter(float[] values, float[][] part) {
    for (float[] row : part) {
      Arrays.fill(row, 0);
    }
    for (int i = 0; values != null && i < count; i++) {
      part[across[i]][down[i]] = values[i];
    }
  }

  /** The steps of radius and direction, in two bytes and one; -1 outside the band. */
  private int place(int u, int v) {
    double x = (double) signed(u) / width;
    double y = (double) v / height;
    double square = x * x + y * y;
    if (square < lowest * lowest || square >= HIGHEST * HIGHEST) {
      return -1;
    }
    int step = (int) (RINGS * RING_STEPS * Math.log(square / (lowest * lowest)) / (2 * Math.log(HIGHEST / lowest)));
    // The arccosine of the direction, by a polynomial that is good to a tenth of a degree.
    double cosine = Math.abs(x) / Math.sqrt(square);
    double half = Math.sqrt(1 - cosine) * (0.49998 - 0.06752 * cosine + 0.02364 * cosine * cosine
        - 0.00596 * cosine * cosine * cosine);
    int direction = (int) (SECTORS * SECTOR_STEPS * (x < 0 ? 1 - half : half));
    return Math.min(step, RINGS * RING_STEPS - 1) << Byte.SIZE | direction % (SECTORS * SECTOR_STEPS);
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
