package motiondeblur.scene.artefacts;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Rows;
import motiondeblur.numeric.Statistics;
import motiondeblur.scene.pixels.Layer;

/** How sharp most of a scene gets in each direction, from the greatest curvature in each small cell of it. */
final class Sharpness {

  private static final int CELL = 16;
  private static final int MOST_CELLS = 20_000;
  /** What did not move takes up fewer cells than the rest of this share. */
  private static final double SHARE = 0.75;
  /** The least curvature that counts, in units of the contrast. */
  private static final double FLOOR = 0.01;
  /** The share of the cells that count as strong, and how many of them are looked at. */
  private static final double STRONG = 0.1;
  private static final int PROBES = 30;
  /** The greatest step that unit noise makes in a few dozen pixels. */
  private static final double NOISE_STEP = 3;

  /** The curvature that few cells exceed. */
  final float[] usual = new float[Curvatures.DIRECTIONS];
  /** For each block, the greatest curvature in each direction. */
  private final Map<Rectangle, float[]> peaks = new ConcurrentHashMap<>();
  private final List<Cell> cells = new ArrayList<>();

  Sharpness(Layer layer, Context context) {
    int step = (int) (1 + (long) layer.width * layer.height / (CELL * CELL) / MOST_CELLS) | 1;
    layer.mapBlocks(context, block -> measure(layer, block, step)).forEach(cells::addAll);
    for (int d = 0; d < usual.length; d++) {
      int direction = d;
      usual[d] = (float) Math.max(FLOOR,
          Statistics.quantile(cells.stream().mapToDouble(cell -> cell.curvatures[direction]), SHARE));
    }
  }

  /** How many times the usual curvature these are, in rising order. */
  double[] prominences(float[] curvatures) {
    double[] ratios = new double[usual.length];
    Arrays.setAll(ratios, d -> curvatures[d] / usual[d]);
    Arrays.sort(ratios);
    return ratios;
  }

  double[] prominences(Rectangle block) {
    return prominences(peaks.get(block));
  }

  /** The usual hardness of the scene's stronger features. */
  double hardness(Layer layer, double noise) {
    List<Cell> plain = cells.stream().filter(cell -> prominences(cell.curvatures)[0] < 2)
        .sorted(Comparator.comparingDouble(cell -> -cell.range)).collect(Collectors.toList());
    int strong = (int) Math.ceil(STRONG * plain.size());
    return Statistics.quantile(IntStream.range(0, Math.min(strong, PROBES)).mapToDouble(i -> {
      Plane values = layer.read(plain.get(i * strong / Math.min(strong, PROBES)).area);
      return hardnesses(values, values.copy().rescale(0, 1), noise)[0];
    }), 0.5);
  }

  /**
   * The greatest step between neighbours under a mask in each direction, in rising order. It is counted beyond the
   * noise, as a share of the values' range. A painted mark has 1, and what came through a lens at most about half.
   */
  static double[] hardnesses(Plane values, Plane mask, double noise) {
    float[] steps = new float[4];
    for (int y = 1; y < values.height - 1; y++) {
      for (int x = 1; x < values.width - 1; x++) {
        for (int d = 0; d < steps.length && mask.rows[y][x] > 0; d++) {
          float step = Math.abs(values.rows[d == 0 ? y : y + 1][d == 0 ? x + 1 : x + d - 2] - values.rows[y][x]);
          steps[d] = step > steps[d] ? step : steps[d];
        }
      }
    }
    double range = Math.max(values.max() - values.min() - NOISE_STEP * noise, noise + 1e-9);
    return IntStream.range(0, steps.length).mapToDouble(d -> (steps[d] - NOISE_STEP * noise) / range).sorted()
        .toArray();
  }

  private List<Cell> measure(Layer layer, Rectangle block, int step) {
    Rectangle area = layer.around(block, Curvatures.REACH);
    Plane plane = layer.read(area);
    Curvatures curvatures = new Curvatures(plane);
    List<Cell> sample = new ArrayList<>();
    float[] peak = new float[usual.length];
    float[] row = new float[area.width];
    int index = 0;
    for (int top = block.y - area.y; top < block.y - area.y + block.height; top += CELL) {
      // Down each column, the greatest curvatures; then the greatest value and the negative of the least.
      float[][] columns = new float[usual.length + 2][area.width];
      Arrays.fill(columns[usual.length], Float.NEGATIVE_INFINITY);
      Arrays.fill(columns[usual.length + 1], Float.NEGATIVE_INFINITY);
      for (int y = top; y < Math.min(top + CELL, area.height); y++) {
        for (int d = 0; d < usual.length; d++) {
          curvatures.row(y, d, row);
          Rows.raise(columns[d], row);
        }
        for (int side = 0; side < 2; side++) {
          Rows.combine(plane.rows[y], 1 - 2 * side, plane.rows[y], 0, row);
          if (curvatures.gaps) {
            Rows.replaceNaN(row, Float.NEGATIVE_INFINITY);
          }
          Rows.raise(columns[usual.length + side], row);
        }
      }
      for (int left = block.x - area.x; left < block.x - area.x + block.width; left += CELL) {
        float[] cell = new float[columns.length];
        for (int i = 0; i < cell.length; i++) {
          cell[i] = greatest(columns[i], left);
        }
        for (int d = 0; d < peak.length; d++) {
          peak[d] = Math.max(peak[d], cell[d]);
        }
        float range = cell[usual.length] + cell[usual.length + 1];
        if (range > 0 && index++ % step == 0) {
          sample.add(new Cell(layer.around(new Rectangle(area.x + left, area.y + top, CELL, CELL), 2), cell, range));
        }
      }
    }
    peaks.put(block, peak);
    return sample;
  }

  private static float greatest(float[] columns, int left) {
    float greatest = columns[left];
    for (int x = left + 1; x < Math.min(left + CELL, columns.length); x++) {
      greatest = Math.max(greatest, columns[x]);
    }
    return greatest;
  }

  /** One of a sample of the cells. */
  private static final class Cell {
    private final Rectangle area;
    private final float[] curvatures;
    private final float range;

    Cell(Rectangle area, float[] curvatures, float range) {
      this.area = area;
      this.curvatures = curvatures;
      this.range = range;
    }
  }
}
