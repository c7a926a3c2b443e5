package motiondeblur.search.timelapse;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import motiondeblur.numeric.fourier.Grid;

/** The frequencies of a grid, grouped into rings and sectors. Cell {@code ring * SECTORS + sector} holds some. */
final class Cells {
  static final int SECTORS = 8;

  final int rings;
  /** The number of frequencies in each cell. */
  final int[] counts;
  private final Grid grid;
  private final double lowest;
  private final double ratio;
  /** Of each frequency; -1 outside the band. */
  private final short[][] cells;

  /** The rings are evenly spaced in the logarithm, between two frequencies in cycles a pixel. */
  Cells(Grid grid, double lowest, double highest, int rings) {
    this.grid = grid;
    this.lowest = lowest;
    this.rings = rings;
    ratio = Math.pow(highest / lowest, 1.0 / rings);
    double[] bounds = IntStream.rangeClosed(0, rings).mapToDouble(ring -> Math.pow(radius(ring - 0.5), 2)).toArray();
    counts = new int[rings * SECTORS];
    cells = new short[grid.width][grid.height / 2 + 1];
    for (int u = 0; u < grid.width; u++) {
      double x = (double) (2 * u > grid.width ? u - grid.width : u) / grid.width;
      int ring = -1;
      for (int v = 0; v < cells[u].length; v++) {
        double y = (double) v / grid.height;
        while (ring < rings && x * x + y * y >= bounds[ring + 1]) {
          ring++;
        }
        // The sectors are even in a measure of the angle that needs no arctangent.
        int sector = (int) ((1 - x / (Math.abs(x) + y + 1e-12)) * SECTORS / 2 + 0.5) % SECTORS;
        cells[u][v] = (short) (ring < 0 || ring == rings ? -1 : ring * SECTORS + sector);
        if (cells[u][v] >= 0) {
          counts[cells[u][v]]++;
        }
      }
    }
  }

  /** In the middle of a ring. */
  double radius(double ring) {
    return lowest * Math.pow(ratio, ring + 0.5);
  }

  double[] sums(float[][] values) {
    double[] sums = new double[counts.length];
    for (int u = 0; u < cells.length; u++) {
      for (int v = 0; v < cells[u].length; v++) {
        if (cells[u][v] >= 0) {
          sums[cells[u][v]] += values[u][v];
        }
      }
    }
    return sums;
  }

  /** The mean of each cell, as if it also held this many values at the mean of its ring. */
  double[] means(float[][] values, double borrowed) {
    double[] sums = sums(values);
    return IntStream.range(0, sums.length).mapToDouble(cell -> (sums[cell] + borrowed * ringMean(sums, cell / SECTORS))
        / Math.max(counts[cell] + borrowed, 1e-9)).toArray();
  }

  double ringMean(double[] sums, int ring) {
    return Arrays.stream(sums, ring * SECTORS, (ring + 1) * SECTORS).sum() / Math.max(1, countIn(ring));
  }

  int countIn(int ring) {
    return Arrays.stream(counts, ring * SECTORS, (ring + 1) * SECTORS).sum();
  }

  /** Each frequency gets its cell's value, and 0 outside the band. */
  float[][] spread(IntToDoubleFunction byCell) {
    double[] table = IntStream.range(0, counts.length).mapToDouble(byCell).toArray();
    float[][] values = grid.gains();
    for (int u = 0; u < cells.length; u++) {
      for (int v = 0; v < cells[u].length; v++) {
        values[u][v] = cells[u][v] < 0 ? 0 : (float) table[cells[u][v]];
      }
    }
    return values;
  }
}
