package motiondeblur.search.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import motiondeblur.numeric.kernel.Poses;

/** Poses as points in space, where each number counts as the move that it gives at the end of a lever. Immutable. */
final class PoseCloud {

  static final int MOST_POINTS = 60;

  /** In pixels: how far a point's neighbours reach, and how close two points may be. */
  private static final double NEIGHBOURHOOD = 1.6;
  private static final double CLOSEST = 0.55;
  /** A gap is bridged if it is between these lengths, with this share of the time of its fainter end. */
  private static final double SHORTEST_GAP = 1.2;
  private static final double LONGEST_GAP = 10;
  private static final double BRIDGE = 0.7;
  /** A point strays below this share of the usual density, and has faded below this share of the mean time. */
  private static final double STRAY = 0.1;
  private static final double FADED = 0.08;

  private final List<double[]> points;
  private final double lever;

  PoseCloud(Poses poses, double lever) {
    this(scaled(poses.list(), lever), lever);
  }

  private PoseCloud(List<double[]> points, double lever) {
    this.points = points;
    this.lever = lever;
  }

  /** Centred. */
  Poses poses() {
    return new Poses(scaled(points, 1 / lever)).centred();
  }

  private static List<double[]> scaled(List<double[]> poses, double lever) {
    return poses.stream().map(pose -> IntStream.range(0, Poses.NUMBERS)
        .mapToDouble(i -> pose[i] * Math.pow(lever, Poses.order(i))).toArray()).collect(Collectors.toList());
  }

  /**
   * What would make the cloud a path: for each point, the way to the line that its neighbours lie along, and the loss
   * in the logarithm of its time if it strays.
   */
  List<double[]> pulls() {
    double[] densities = relativeDensities();
    return IntStream.range(0, densities.length).mapToObj(p -> {
      double[] pull = Arrays.copyOf(towardsLine(points.get(p)), Poses.NUMBERS);
      pull[Poses.TIME] = -Math.log1p(Math.pow(STRAY / densities[p], 2));
      return pull;
    }).collect(Collectors.toList());
  }

  /** The points go this share of the way of their {@link #pulls}, and strays lose their time. */
  PoseCloud thinned(double share) {
    List<double[]> pulled = pulls();
    for (int p = 0; p < pulled.size(); p++) {
      double[] point = points.get(p);
      double[] pull = pulled.get(p);
      Arrays.setAll(pull, i -> i == Poses.TIME ? point[i] * Math.exp(pull[i]) : point[i] + share * pull[i]);
    }
    return new PoseCloud(pulled, lever);
  }

  /** Divides each time by this power of the density around it. */
  PoseCloud levelled(double exponent) {
    double[] densities = relativeDensities();
    return new PoseCloud(IntStream.range(0, densities.length).mapToObj(p -> {
      double[] point = points.get(p).clone();
      point[Poses.TIME] /= Math.pow(densities[p], exponent) * (1 + Math.pow(STRAY / densities[p], 2));
      return point;
    }).collect(Collectors.toList()), lever);
  }

  /** A motion has no gaps, so those of the shortest tree through the points get faint points, which may then grow. */
  PoseCloud bridged() {
    List<double[]> all = new ArrayList<>(points);
    List<double[]> outside = new ArrayList<>(points);
    List<double[]> inside = new ArrayList<>(Collections.singletonList(outside.remove(0)));
    while (!outside.isEmpty()) {
      double[] from = inside.get(0);
      double[] to = outside.get(0);
      for (double[] candidate : outside) {
        double[] near = nearest(inside, candidate);
        if (square(near, candidate) < square(from, to)) {
          from = near;
          to = candidate;
        }
      }
      outside.remove(to);
      inside.add(to);
      all.addAll(bridge(from, to));
    }
    return new PoseCloud(all, lever);
  }

  /** Merges the points that are close, as far as it takes to leave few enough, and drops those that have faded. */
  PoseCloud merged() {
    List<double[]> sorted = new ArrayList<>(points);
    sorted.sort(Comparator.comparingDouble(point -> -point[Poses.TIME]));
    for (double spacing = CLOSEST; true; spacing *= 1.15) {
      List<double[]> kept = merged(sorted, spacing);
      double least = FADED * kept.stream().mapToDouble(point -> point[Poses.TIME]).average().getAsDouble();
      kept.removeIf(point -> point[Poses.TIME] < least);
      if (kept.size() <= MOST_POINTS) {
        return new PoseCloud(kept, lever);
      }
    }
  }

  private static List<double[]> merged(List<double[]> points, double spacing) {
    List<double[]> kept = new ArrayList<>();
    for (double[] point : points) {
      double[] near = kept.isEmpty() ? null : nearest(kept, point);
      if (near == null || square(point, near) > spacing * spacing) {
        kept.add(point.clone());
      } else {
        near[Poses.TIME] += point[Poses.TIME];
        for (int i = 0; i < Poses.NUMBERS; i++) {
          near[i] += i == Poses.TIME ? 0 : (point[i] - near[i]) * point[Poses.TIME] / near[Poses.TIME];
        }
      }
    }
    return kept;
  }

  private static List<double[]> bridge(double[] from, double[] to) {
    double length = Math.sqrt(square(from, to));
    int pieces = length < LONGEST_GAP ? (int) Math.ceil(length / SHORTEST_GAP) : 1;
    double time = BRIDGE * Math.min(from[Poses.TIME], to[Poses.TIME]);
    return IntStream.range(1, pieces).mapToObj(piece -> IntStream.range(0, Poses.NUMBERS)
        .mapToDouble(i -> i == Poses.TIME ? time / (pieces - 1) : from[i] + (to[i] - from[i]) * piece / pieces)
        .toArray()).collect(Collectors.toList());
  }

  /** The time spent near each point, over its geometric mean. */
  private double[] relativeDensities() {
    double[] densities = points.stream()
        .mapToDouble(point -> points.stream().mapToDouble(other -> weight(point, other)).sum()).toArray();
    double usual = Math.exp(IntStream.range(0, densities.length)
        .mapToDouble(p -> points.get(p)[Poses.TIME] * Math.log(densities[p])).sum());
    return Arrays.stream(densities).map(density -> density / usual).toArray();
  }

  /** Only the shift and the rotation follow. */
  private double[] towardsLine(double[] point) {
    double[] mean = new double[3];
    double[][] spread = new double[3][3];
    double time = 0;
    for (double[] other : points) {
      double weight = weight(point, other);
      time += weight;
      for (int i = 0; i < 9 && weight > 0; i++) {
        mean[i / 3] += weight / 3 * (other[i / 3] - point[i / 3]);
        spread[i / 3][i % 3] += weight * (other[i / 3] - point[i / 3]) * (other[i % 3] - point[i % 3]);
      }
    }
    for (int i = 0; i < 9; i++) {
      spread[i / 3][i % 3] -= mean[i / 3] * mean[i % 3] / time;
    }
    double[] along = longestAxis(spread);
    double lengthwise = mean[0] * along[0] + mean[1] * along[1] + mean[2] * along[2];
    for (int i = 0; i < 3; i++) {
      mean[i] = (mean[i] - lengthwise * along[i]) / time;
    }
    return mean;
  }

  private static double weight(double[] point, double[] neighbour) {
    double square = square(point, neighbour) / (NEIGHBOURHOOD * NEIGHBOURHOOD);
    return square > 9 ? 0 : neighbour[Poses.TIME] * Math.exp(-square / 2);
  }

  /** By the power method. */
  private static double[] longestAxis(double[][] spread) {
    double[] axis = {0.6, 0.64, 0.48};
    for (int round = 0; round < 8; round++) {
      double[] next = new double[3];
      for (int i = 0; i < 9; i++) {
        next[i / 3] += spread[i / 3][i % 3] * axis[i % 3];
      }
      double length = Math.sqrt(square(next, new double[3])) + 1e-30;
      Arrays.setAll(axis, i -> next[i] / length);
    }
    return axis;
  }

  private static double[] nearest(List<double[]> among, double[] point) {
    double[] nearest = among.get(0);
    for (double[] other : among) {
      nearest = square(point, other) < square(point, nearest) ? other : nearest;
    }
    return nearest;
  }

  private static double square(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += i == Poses.TIME ? 0 : (a[i] - b[i]) * (a[i] - b[i]);
    }
    return sum;
  }
}
