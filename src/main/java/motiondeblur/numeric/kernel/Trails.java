package motiondeblur.numeric.kernel;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import motiondeblur.numeric.Plane;

/** Kernels drawn from a description of the motion. Each is centred on its centroid, to a fraction of a pixel. */
public final class Trails {

  /** Positions for each pixel of a straight trail's length. */
  private static final int DENSITY = 6;

  private Trails() {
  }

  /** The trail of time spent at positions, each given as x, y and a weight. */
  public static Plane of(List<double[]> positions) {
    double total = 0;
    double x = 0;
    double y = 0;
    for (double[] position : positions) {
      total += position[2];
      x += position[2] * position[0];
      y += position[2] * position[1];
    }
    x /= total;
    y /= total;
    double reach = 0;
    for (double[] position : positions) {
      reach = Math.max(reach, Math.max(Math.abs(position[0] - x), Math.abs(position[1] - y)));
    }
    int middle = (int) reach + 1;
    Plane trail = new Plane(2 * middle + 1, 2 * middle + 1);
    for (double[] position : positions) {
      splat(trail, position[0] - x + middle, position[1] - y + middle, position[2] / total);
    }
    return trail;
  }

  /** A motion along a line. The course maps time from 0 to 1 onto the way, from 0 to 1. */
  public static Plane straight(double right, double down, DoubleUnaryOperator course) {
    int count = DENSITY * (int) (Math.hypot(right, down) + 2);
    return of(IntStream.range(0, count).mapToDouble(i -> course.applyAsDouble((i + 0.5) / count))
        .mapToObj(along -> new double[] {along * right, along * down, 1}).collect(Collectors.toList()));
  }

  /** A motion at an even speed through points, each given as x and y. They are not all the same. */
  public static Plane through(double[][] points) {
    List<double[]> positions = new ArrayList<>();
    for (int i = 1; i < points.length; i++) {
      double right = points[i][0] - points[i - 1][0];
      double down = points[i][1] - points[i - 1][1];
      int count = (int) Math.ceil(DENSITY * Math.hypot(right, down));
      for (int step = 0; step < count; step++) {
        positions.add(new double[] {points[i - 1][0] + right * (step + 0.5) / count,
            points[i - 1][1] + down * (step + 0.5) / count, Math.hypot(right, down) / count});
      }
    }
    return of(positions);
  }

  /** The blur of a lens that is out of focus. */
  public static Plane disc(double radius) {
    int middle = (int) Math.ceil(radius);
    Plane disc = new Plane(2 * middle + 1, 2 * middle + 1);
    for (int y = 0; y < disc.height; y++) {
      for (int x = 0; x < disc.width; x++) {
        disc.rows[y][x] = (float) Math.max(0, Math.min(1, radius + 0.5 - Math.hypot(x - middle, y - middle)));
      }
    }
    return Kernels.project(disc);
  }

  /** A Gaussian with these deviations, whose first axis turns by this many radians from right to down. */
  public static Plane oval(double along, double across, double angle) {
    int middle = (int) Math.ceil(3 * Math.max(along, across));
    Plane oval = new Plane(2 * middle + 1, 2 * middle + 1);
    for (int y = -middle; y <= middle; y++) {
      for (int x = -middle; x <= middle; x++) {
        double first = (x * Math.cos(angle) + y * Math.sin(angle)) / along;
        double second = (y * Math.cos(angle) - x * Math.sin(angle)) / across;
        oval.rows[middle + y][middle + x] = (float) Math.exp(-(first * first + second * second) / 2);
      }
    }
    return Kernels.project(oval);
  }

  /** Shares a weight among the four pixels around a position, which must lie within the plane. */
  private static void splat(Plane plane, double x, double y, double weight) {
    int left = (int) x;
    int top = (int) y;
    double right = x - left;
    double lower = y - top;
    plane.rows[top][left] += (float) (weight * (1 - right) * (1 - lower));
    plane.rows[top][left + 1] += (float) (weight * right * (1 - lower));
    plane.rows[top + 1][left] += (float) (weight * (1 - right) * lower);
    plane.rows[top + 1][left + 1] += (float) (weight * right * lower);
  }
}
