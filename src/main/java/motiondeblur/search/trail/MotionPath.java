package motiondeblur.search.trail;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.kernel.Trails;

/**
 * A continuous trail: nodes joined by straight pieces, with the time spent at each. It is a tree, so that a motion
 * which crosses or retraces itself needs no order. Immutable.
 */
public final class MotionPath {

  /** The numbers of a node: its place, and the logarithm of its time. */
  static final int X = 0;
  static final int Y = 1;
  static final int LOG_TIME = 2;
  static final int NUMBERS = 3;

  /** An end is dropped when it has less than this share of the mean time. */
  private static final double FADED = 0.08;
  /** A piece is halved when it is this many spacings long. */
  private static final double STRETCHED = 1.6;

  final double[][] nodes;
  /** For each node an earlier one that it is joined to; -1 for the first. */
  final int[] parents;
  /** The usual length of a piece, in pixels. */
  final double spacing;

  MotionPath(double[][] nodes, int[] parents, double spacing) {
    this.nodes = nodes;
    this.parents = parents;
    this.spacing = spacing;
  }

  /** Receives the points that stand for a path. */
  interface PointVisitor {
    /** The point lies this far along from one node to another, and has these weights from the two. */
    void visit(int from, int to, double along, double x, double y, double fromWeight, double toWeight);
  }

  /** The weights sum to 1. */
  void forEachPoint(PointVisitor visitor) {
    int points = (int) Math.ceil(3 * spacing);
    double[] times = Arrays.stream(nodes).mapToDouble(node -> Math.exp(node[LOG_TIME])).toArray();
    double total = IntStream.range(1, nodes.length).mapToDouble(i -> times[i] + times[parents[i]]).sum() * points / 2;
    for (int to = 1; to < nodes.length; to++) {
      int from = parents[to];
      for (int i = 0; i < points; i++) {
        double along = (i + 0.5) / points;
        double[] point = between(nodes[from], nodes[to], along);
        visitor.visit(from, to, along, point[X], point[Y], (1 - along) * times[from] / total,
            along * times[to] / total);
      }
    }
  }

  public Plane kernel() {
    List<double[]> positions = new ArrayList<>();
    forEachPoint((from, to, along, x, y, first, second) -> positions.add(new double[] {x, y, first + second}));
    return Trails.of(positions);
  }

  /** The same path with its centroid at the origin, as in {@link #kernel}. */
  MotionPath centred() {
    double[] centroid = new double[2];
    forEachPoint((from, to, along, x, y, first, second) -> {
      centroid[X] += x * (first + second);
      centroid[Y] += y * (first + second);
    });
    return new MotionPath(Arrays.stream(nodes)
        .map(node -> new double[] {node[X] - centroid[X], node[Y] - centroid[Y], node[LOG_TIME]})
        .toArray(double[][]::new), parents, spacing);
  }

  /** The routes between each two of the three ends that have the longest branches; empty if it does not branch. */
  public List<MotionPath> routes() {
    List<List<Integer>> neighbours = neighbours();
    List<Integer> ends = IntStream.range(0, nodes.length).filter(i -> neighbours.get(i).size() == 1).boxed()
        .collect(Collectors.toList());
    if (ends.size() < 3) {
      return Collections.emptyList();
    }
    List<Integer> longest = ends.stream().flatMap(from -> ends.stream().map(to -> route(from, to)))
        .max(Comparator.comparingDouble(this::timeAt)).get();
    int first = longest.get(0);
    int last = longest.get(longest.size() - 1);
    int third = Collections.max(ends, Comparator.comparingDouble(end -> timeAt(route(first, end).stream()
        .filter(node -> !longest.contains(node)).collect(Collectors.toList()))));
    return Stream.of(longest, route(first, third), route(third, last)).map(route -> new MotionPath(
        route.stream().map(i -> nodes[i]).toArray(double[][]::new), IntStream.range(-1, route.size() - 1).toArray(),
        spacing).centred()).collect(Collectors.toList());
  }

  /** The nodes from one to another, in their order. */
  private List<Integer> route(int from, int to) {
    if (from == to) {
      return new ArrayList<>(Collections.singletonList(from));
    }
    // A parent comes before its children, so the later node is never above the other.
    List<Integer> route = from > to ? route(parents[from], to) : route(from, parents[to]);
    route.add(from > to ? 0 : route.size(), Math.max(from, to));
    return route;
  }

  private double timeAt(List<Integer> some) {
    return some.stream().mapToDouble(i -> Math.exp(nodes[i][LOG_TIME])).sum();
  }

  /** For each node, those that it is joined to. */
  List<List<Integer>> neighbours() {
    List<List<Integer>> neighbours = new ArrayList<>();
    for (int i = 0; i < nodes.length; i++) {
      neighbours.add(new ArrayList<>());
      if (i > 0) {
        neighbours.get(i).add(parents[i]);
        neighbours.get(parents[i]).add(i);
      }
    }
    return neighbours;
  }

  /** Without ends that have faded, and with no piece much longer than the spacing. */
  MotionPath remeshed() {
    double least = FADED * Arrays.stream(nodes).mapToDouble(node -> Math.exp(node[LOG_TIME])).average().getAsDouble();
    List<List<Integer>> neighbours = neighbours();
    List<double[]> kept = new ArrayList<>();
    List<Integer> joins = new ArrayList<>();
    int[] places = new int[nodes.length];
    for (int i = 0; i < nodes.length; i++) {
      places[i] = -1;
      if (nodes.length > 3 && neighbours.get(i).size() == 1 && Math.exp(nodes[i][LOG_TIME]) < least) {
        continue;
      }
      int parent = i == 0 ? -1 : places[parents[i]];
      double length = parent < 0 ? 0 : distance(nodes[i], nodes[parents[i]]);
      int pieces = length > STRETCHED * spacing ? (int) Math.round(length / spacing) : 1;
      for (int piece = 1; piece <= pieces; piece++) {
        kept.add(piece == pieces ? nodes[i] : between(nodes[parents[i]], nodes[i], (double) piece / pieces));
        joins.add(piece == 1 ? parent : kept.size() - 2);
      }
      places[i] = kept.size() - 1;
    }
    return kept.size() < 2 ? this
        : new MotionPath(kept.toArray(new double[0][]), joins.stream().mapToInt(i -> i).toArray(), spacing);
  }

  static double distance(double[] a, double[] b) {
    return Math.sqrt((a[X] - b[X]) * (a[X] - b[X]) + (a[Y] - b[Y]) * (a[Y] - b[Y]));
  }

  private static double[] between(double[] a, double[] b, double along) {
    return new double[] {a[X] + along * (b[X] - a[X]), a[Y] + along * (b[Y] - a[Y]),
      a[LOG_TIME] + along * (b[LOG_TIME] - a[LOG_TIME])};
  }
}
