package motiondeblur.scene.artefacts;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.ConvexHull;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Statistics;
import motiondeblur.scene.pixels.Layer;
import motiondeblur.scene.pixels.PixelSet;

/**
 * Finds a field stop, or padding that noise or JPEG has roughened: an even level that lies around a convex opening,
 * whose edge is equally steep in every direction. Motion would have widened it in some.
 */
public final class FieldStop {

  private static final int LINES = 96;
  private static final int CORNER = 5;
  /** The opening begins where this many pixels in a row differ from the level. */
  private static final int RUN = 8;
  /** The least difference between the level and the scene, as a share of the contrast. */
  private static final double LEAST_DEPTH = 0.08;
  /** These shares of the lines' ends must meet an edge, and of those lie on the opening's outline. */
  private static final double FEWEST_EDGES = 0.12;
  private static final double ON_OUTLINE = 0.8;
  /** An edge up to this wide is a cut. A wider one is a stop's if its width varies by less than the factor. */
  private static final double CUT = 2.4;
  private static final double EVEN = 1.45;
  private static final double WIDEST_SHARE = 0.04;
  /** An opening spans this share of the image's shorter side, which few objects do. */
  private static final double LEAST_OPENING = 0.75;

  private final Layer layer;
  private final double level;
  private final double threshold;
  /** Points {x, y} of the opening. */
  private final List<double[]> inside = new ArrayList<>();
  /** The middles of edges as {x, y, width along the line, the line's axis}. */
  private final List<double[]> edges = new ArrayList<>();
  private int ends;

  private FieldStop(Layer layer, double level, double threshold) {
    this.layer = layer;
    this.level = level;
    this.threshold = threshold;
  }

  /** The layer is in units of its contrast, from its median. */
  public static void find(Layer layer, double noise, LeftOut found, Context context) {
    List<Plane> corners = IntStream.range(0, 4).mapToObj(i -> layer.read(new Rectangle(i % 2 * (layer.width - CORNER),
        i / 2 * (layer.height - CORNER), CORNER, CORNER))).filter(corner -> !Double.isNaN(corner.sum()))
        .collect(Collectors.toList());
    Optional<Plane> flattest = corners.stream()
        .min(Comparator.comparingDouble(corner -> (corner.max() - corner.min() + 0.01) / Math.abs(mean(corner))));
    if (flattest.isPresent()) {
      double level = mean(flattest.get());
      double depth = Math.abs(level);
      // Where the surround is most of the image, the median lies in it.
      double threshold = Math.max(4 * noise, 0.15 * (depth < LEAST_DEPTH ? 0.5 : depth));
      FieldStop surround = new FieldStop(layer, level, threshold);
      surround.scan(layer, 0, context);
      surround.scan(layer.transposed(), 1, context);
      surround.accept(corners.stream().filter(corner -> Math.abs(mean(corner) - level) < threshold).count(), found);
    }
  }

  private static double mean(Plane corner) {
    return corner.sum() / (CORNER * CORNER);
  }

  private void scan(Layer lines, int axis, Context context) {
    int count = Math.min(LINES, lines.height);
    for (int i = 0; i < count; i++) {
      context.poll();
      int y = (int) ((long) (lines.height - 1) * i / (count - 1));
      float[] line = lines.read(new Rectangle(0, y, lines.width, 1)).rows[0];
      for (int way = 1; way >= -1; way -= 2) {
        int start = way > 0 ? 0 : line.length - 1;
        int forward = way;
        double[] edge = firstEdge(x -> Math.abs(line[start + forward * x] - level), line.length);
        ends++;
        if (edge != null) {
          double x = start + way * edge[0];
          double[] point = {axis == 0 ? x : y, axis == 0 ? y : x, edge[1], axis};
          inside.add(point);
          if (edge[1] > 0) {
            edges.add(point);
          }
        }
      }
    }
  }

  /** The place and width of the first edge; a width of 0 if the line starts in the opening; null if it meets none. */
  private double[] firstEdge(IntToDoubleFunction height, int length) {
    int run = 0;
    int end = 0;
    for (; end < length && run < RUN; end++) {
      run = height.applyAsDouble(end) > threshold ? run + 1 : 0;
    }
    int foot = end - RUN;
    if (run < RUN || foot == 0) {
      return run < RUN ? null : new double[] {0, 0};
    }
    if (Double.isNaN(height.applyAsDouble(foot - 1))) {
      return new double[] {foot, 0};
    }
    // The edge's middle is its steepest place. Only its outer half is measured, since the scene shapes the other.
    double[] edge = {foot, 0};
    double steepest = 0;
    for (int x = foot; x < length; x++) {
      double before = height.applyAsDouble(x - 1);
      double slope = height.applyAsDouble(x) - before;
      if (slope > steepest) {
        steepest = slope;
        edge = new double[] {x - 0.5, 1 + 2 * before / slope};
      } else if (!(slope > 0.5 * steepest)) {
        break;
      }
    }
    return edge;
  }

  private void accept(long corners, LeftOut found) {
    if (edges.size() < FEWEST_EDGES * ends || extent(0) * extent(1) < Math.pow(LEAST_OPENING * shorterSide(), 2)) {
      return;
    }
    ConvexHull hull = new ConvexHull(inside);
    hull.openAlong(new Rectangle(layer.width - 1, layer.height - 1));
    List<double[]> crossings = new ArrayList<>();
    for (double[] edge : edges) {
      double[] side = hull.nearestSide(edge);
      double squareness = Math.abs(side[(int) edge[3]]);
      if (squareness > 0.6 || side[2] > 2 + edge[2]) {
        crossings.add(new double[] {edge[2] * Math.max(0.6, squareness), side[2], Math.atan2(side[1], side[0])});
      }
    }
    double width = median(crossings.stream().mapToDouble(crossing -> crossing[0]));
    double depth = median(crossings.stream().mapToDouble(crossing -> crossing[1]));
    long onOutline = crossings.stream().filter(crossing -> crossing[1] < 2 + 0.6 * width).count();
    double[] widths = crossings.stream().collect(Collectors.groupingBy(
        crossing -> Math.floorMod(Math.round(crossing[2] * 6 / Math.PI), 6L))).values().stream()
        .filter(sector -> sector.size() >= Math.max(6, crossings.size() / 20))
        .mapToDouble(sector -> median(sector.stream().mapToDouble(crossing -> crossing[0]))).sorted().toArray();
    if (widths.length == 0 || onOutline < ON_OUTLINE * crossings.size()) {
      return;
    }
    double widest = widths[widths.length - 1];
    boolean stop = level < LEAST_DEPTH && corners >= 2 && widths.length >= 3 && widest < EVEN * widths[0] + 0.5
        && width < Math.max(10, WIDEST_SHARE * shorterSide());
    if (stop || widest < CUT) {
      found.kinds.add(stop && width > 1.3 ? Content.FIELD_STOP : Content.PADDING);
      addOutside(hull, depth + 0.3 * width + 0.5, found.kept);
      addOutside(hull, depth + 0.9 * width + 1, found.hidden);
    }
  }

  private int shorterSide() {
    return Math.min(layer.width, layer.height);
  }

  private double extent(int axis) {
    DoubleSummaryStatistics range = inside.stream().mapToDouble(point -> point[axis]).summaryStatistics();
    return range.getMax() - range.getMin();
  }

  private static double median(DoubleStream values) {
    return Statistics.quantile(values, 0.5);
  }

  private void addOutside(ConvexHull hull, double depth, PixelSet pixels) {
    for (int y = 0; y < layer.height; y++) {
      double[] span = hull.span(y, depth);
      pixels.addRun(y, 0, (int) Math.min(layer.width, Math.ceil(span[0])));
      pixels.addRun(y, (int) Math.max(0, Math.floor(span[1]) + 1), layer.width);
    }
  }
}
