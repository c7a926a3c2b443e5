package motiondeblur.search.trail;

import static motiondeblur.search.trail.MotionPath.LOG_TIME;
import static motiondeblur.search.trail.MotionPath.X;
import static motiondeblur.search.trail.MotionPath.Y;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import motiondeblur.numeric.Moments;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Resampling;
import motiondeblur.numeric.kernel.Kernels;

/** Reads a path off a kernel that may be thick or speckled: the shortest tree through the crest of its ridges. */
public final class Skeleton {

  /** In pixels. */
  private static final double SMOOTHING = 0.6;
  private static final double SPACING = 2;
  /** A longer path gets wider spacing, which bounds the work of fitting it. */
  private static final int MOST_NODES = 48;
  /** Ridges below this share of the typical lit pixel are left out. */
  private static final double FAINT = 0.2;

  /** A spur is lower than the ridge that it leaves by at least this much in the logarithm. */
  private static final double SPUR_DROP = 0.2;

  private Skeleton() {
  }

  public static MotionPath of(Plane kernel) {
    Plane smooth = Kernels.blurred(kernel, SMOOTHING);
    List<double[]> crest = crest(smooth);
    double spacing = Math.max(SPACING, (double) crest.size() / MOST_NODES);
    List<double[]> nodes = new ArrayList<>();
    for (double[] point : crest) {
      if (nodes.stream().allMatch(node -> MotionPath.distance(node, point) > 0.85 * spacing)) {
        nodes.add(point);
      }
    }
    if (nodes.size() < 2) {
      double angle = Math.toRadians(new Moments(kernel).streakAngle());
      nodes = Arrays.asList(new double[3], new double[] {spacing * Math.cos(angle), -spacing * Math.sin(angle), 0});
    }
    MotionPath tree = shortestTree(withoutSpurs(shortestTree(nodes, spacing)), spacing).remeshed();
    return weighted(tree, smooth).centred();
  }

  /** The points that are highest across their ridge, highest first, to a fraction of a pixel. */
  private static List<double[]> crest(Plane smooth) {
    List<double[]> crest = new ArrayList<>();
    double least = FAINT * smooth.dot(smooth);
    float[][] rows = smooth.rows;
    for (int y = 1; y < smooth.height - 1; y++) {
      for (int x = 1; x < smooth.width - 1; x++) {
        double height = rows[y][x];
        if (height > least) {
          double bendX = 2 * height - rows[y][x - 1] - rows[y][x + 1];
          double bendY = 2 * height - rows[y - 1][x] - rows[y + 1][x];
          double twist = (rows[y - 1][x + 1] + rows[y + 1][x - 1] - rows[y - 1][x - 1] - rows[y + 1][x + 1]) / 2;
          double angle = Math.atan2(twist, bendX - bendY) / 2;
          double before = Resampling.sample(smooth, x - Math.cos(angle), y - Math.sin(angle));
          double after = Resampling.sample(smooth, x + Math.cos(angle), y + Math.sin(angle));
          if (height >= before && height > after) {
            double offset = (after - before) / (2 * (2 * height - before - after));
            crest.add(new double[] {x + offset * Math.cos(angle), y + offset * Math.sin(angle), Math.log(height)});
          }
        }
      }
    }
    crest.sort(Comparator.comparingDouble(point -> -point[LOG_TIME]));
    return crest;
  }

  /** Prim's algorithm. */
  private static MotionPath shortestTree(List<double[]> points, double spacing) {
    List<double[]> left = new ArrayList<>(points);
    double[][] nodes = new double[points.size()][];
    int[] parents = new int[nodes.length];
    nodes[0] = left.remove(0);
    parents[0] = -1;
    for (int i = 1; i < nodes.length; i++) {
      int nearest = 0;
      for (int j = 0; j < left.size(); j++) {
        for (int parent = 0; parent < i; parent++) {
          if (MotionPath.distance(left.get(j), nodes[parent])
              < MotionPath.distance(left.get(nearest), nodes[parents[i]])) {
            nearest = j;
            parents[i] = parent;
          }
        }
      }
      nodes[i] = left.remove(nearest);
    }
    return new MotionPath(nodes, parents, spacing);
  }

  /** The nodes, less those that end a branch as soon as it starts: the flanks of a thick ridge leave them. */
  private static List<double[]> withoutSpurs(MotionPath tree) {
    List<List<Integer>> neighbours = tree.neighbours();
    // The first two nodes always stay, so that there is a path.
    return IntStream.range(0, tree.nodes.length).filter(i -> {
      int inner = neighbours.get(i).get(0);
      return i < 2 || neighbours.get(i).size() > 1 || neighbours.get(inner).size() < 3
          || tree.nodes[i][LOG_TIME] > tree.nodes[inner][LOG_TIME] - SPUR_DROP
          || MotionPath.distance(tree.nodes[i], tree.nodes[inner]) > 2 * tree.spacing;
    }).mapToObj(i -> tree.nodes[i]).collect(Collectors.toList());
  }

  /** Gives each node the mass that lies nearest to it. */
  private static MotionPath weighted(MotionPath tree, Plane smooth) {
    double[] masses = new double[tree.nodes.length];
    double least = FAINT / 3 * smooth.dot(smooth);
    for (int i = 0; i < smooth.width * smooth.height; i++) {
      double[] pixel = {i % smooth.width, i / smooth.width};
      float mass = smooth.rows[i / smooth.width][i % smooth.width];
      int nearest = 0;
      for (int j = 1; mass > least && j < masses.length; j++) {
        nearest = MotionPath.distance(pixel, tree.nodes[j]) < MotionPath.distance(pixel, tree.nodes[nearest]) ? j
            : nearest;
      }
      masses[nearest] += mass > least ? mass : 0;
    }
    List<List<Integer>> neighbours = tree.neighbours();
    return new MotionPath(IntStream.range(0, masses.length).mapToObj(i -> new double[] {tree.nodes[i][X],
      tree.nodes[i][Y], Math.log((masses[i] * masses.length + 0.05) / neighbours.get(i).size())})
        .toArray(double[][]::new), tree.parents, tree.spacing);
  }
}
