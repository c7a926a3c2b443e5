package motiondeblur.numeric;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** The smallest convex polygon around some points, each given as {x, y, ...}. */
public final class ConvexHull {

  /** Each side as {a, b, c}: the depth of a point behind it is {@code a x + b y + c}. */
  private final List<double[]> sides = new ArrayList<>();

  /** By Andrew's monotone chain. */
  public ConvexHull(List<double[]> points) {
    List<double[]> sorted = new ArrayList<>(points);
    sorted.sort(Comparator.<double[]>comparingDouble(point -> point[0]).thenComparingDouble(point -> point[1]));
    addChain(sorted);
    Collections.reverse(sorted);
    addChain(sorted);
  }

  /** Drops the sides that lie on those of a rectangle, so that the polygon goes on beyond it there. */
  public void openAlong(Rectangle bounds) {
    double[] corner = {bounds.getMinX(), bounds.getMinY()};
    double[] opposite = {bounds.getMaxX(), bounds.getMaxY()};
    sides.removeIf(side -> side[0] * side[1] == 0 && depth(side, corner) * depth(side, opposite) == 0);
  }

  /** The inward normal of the side nearest to a point, and the point's depth behind it: {x, y, depth}. */
  public double[] nearestSide(double[] point) {
    double[] nearest = {0, 0, Double.POSITIVE_INFINITY};
    for (double[] side : sides) {
      double depth = depth(side, point);
      nearest = depth < nearest[2] ? new double[] {side[0], side[1], depth} : nearest;
    }
    return nearest;
  }

  /** The least and greatest x of a row that lie at least this deep inside; the first is greater if none does. */
  public double[] span(double y, double depth) {
    double[] span = {Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY};
    for (double[] side : sides) {
      double crossing = (depth - side[1] * y - side[2]) / Math.max(Math.abs(side[0]), 1e-12);
      span[0] = side[0] >= 0 ? Math.max(span[0], crossing) : span[0];
      span[1] = side[0] < 0 ? Math.min(span[1], -crossing) : span[1];
    }
    return span;
  }

  private void addChain(List<double[]> sorted) {
    List<double[]> chain = new ArrayList<>();
    for (double[] point : sorted) {
      int last = chain.size() - 1;
      while (last > 0 && !(depth(side(chain.get(last - 1), chain.get(last)), point) > 1e-9)) {
        chain.remove(last--);
      }
      chain.add(point);
    }
    for (int i = 1; i < chain.size(); i++) {
      double[] side = side(chain.get(i - 1), chain.get(i));
      if (!Double.isNaN(side[2])) {
        sides.add(side);
      }
    }
  }

  private static double[] side(double[] from, double[] to) {
    double length = Math.hypot(to[0] - from[0], to[1] - from[1]);
    double a = (from[1] - to[1]) / length;
    double b = (to[0] - from[0]) / length;
    return new double[] {a, b, -a * from[0] - b * from[1]};
  }

  private static double depth(double[] side, double[] point) {
    return side[0] * point[0] + side[1] * point[1] + side[2];
  }
}
