package motiondeblur.search.trail;

import static motiondeblur.search.trail.MotionPath.LOG_TIME;
import static motiondeblur.search.trail.MotionPath.NUMBERS;
import static motiondeblur.search.trail.MotionPath.X;
import static motiondeblur.search.trail.MotionPath.Y;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import motiondeblur.numeric.Cholesky;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Rows;
import motiondeblur.search.evidence.Evidence;
import motiondeblur.search.evidence.KernelQuadratic;
import motiondeblur.search.evidence.SpectrumFit;

/**
 * Moves a path up the evidence by Gauss-Newton steps. A path has few numbers, so unlike a free kernel it cannot fit
 * the noise, nor absorb the scene's softness.
 */
public final class PathFit {

  /** What a motion usually does from node to node: how far it bends, in pixels, and changes its log time. */
  private static final double BEND = 0.4;
  private static final double PACE = 0.4;
  /** A step's usual and largest change in a place or a log time. */
  private static final double STRIDE = 0.5;
  private static final double LONGEST_STRIDE = 1;
  /** As in {@link PixelFit}. */
  private static final double OVERSHOOT = 1.3;
  private static final int FEWEST_STEPS = 3;
  private static final int MOST_STEPS = 12;
  /** The fit has settled once a step changes the evidence by less than this share of it, and these nats. */
  private static final double SETTLED_SHARE = 0.01;
  private static final double SETTLED_NATS = 3;

  final MotionPath path;
  public final Plane kernel;
  public final SpectrumFit fit;

  private final Evidence evidence;

  public PathFit(Evidence evidence, MotionPath path) {
    this(evidence, path, null);
  }

  private PathFit(Evidence evidence, MotionPath path, SpectrumFit near) {
    this.evidence = evidence;
    this.path = path;
    kernel = path.kernel();
    fit = near == null ? evidence.fit(kernel, 3) : evidence.refit(kernel, near, 1);
  }

  /** Goes on while the evidence grows. */
  public PathFit improved(Context context) {
    PathFit current = this;
    boolean growing = true;
    for (int step = 0; step < FEWEST_STEPS || growing && step < MOST_STEPS; step++) {
      context.poll();
      double before = evidence.nats(current.fit);
      current = current.stepped();
      growing = Math.abs(evidence.nats(current.fit) - before) > SETTLED_SHARE * Math.abs(before) + SETTLED_NATS;
    }
    return current;
  }

  private PathFit stepped() {
    double[] change = newtonStep();
    return LineSearch.from(this, share -> new PathFit(evidence, moved(change, share).remeshed().centred(), fit),
        each -> evidence.nats(each.fit));
  }

  private double[] newtonStep() {
    int count = NUMBERS * path.nodes.length;
    double[][] curvature = new double[count][count];
    double[] descent = new double[count];
    addEvidence(curvature, descent);
    List<List<Integer>> neighbours = path.neighbours();
    for (int i = 0; i < path.nodes.length; i++) {
      List<Integer> near = neighbours.get(i);
      for (int axis = X; near.size() == 2 && axis <= Y; axis++) {
        addPrior(new int[] {near.get(0), i, near.get(1)}, new double[] {1, -2, 1}, axis, BEND * path.spacing / 2,
            curvature, descent);
      }
      if (i > 0) {
        addPrior(new int[] {path.parents[i], i}, new double[] {1, -1}, LOG_TIME, PACE, curvature, descent);
      }
    }
    for (int i = 0; i < count; i++) {
      curvature[i][i] = 1.01 * curvature[i][i] + 1 / (STRIDE * STRIDE);
    }
    return Cholesky.solve(curvature, descent);
  }

  private MotionPath moved(double[] change, double share) {
    double[][] nodes = new double[path.nodes.length][NUMBERS];
    for (int i = 0; i < change.length; i++) {
      nodes[i / NUMBERS][i % NUMBERS] = path.nodes[i / NUMBERS][i % NUMBERS]
          + share * Math.max(-LONGEST_STRIDE, Math.min(LONGEST_STRIDE, OVERSHOOT * change[i]));
    }
    return new MotionPath(nodes, path.parents, path.spacing);
  }

  /** A penalty on a sum over some nodes. It grows only linearly beyond the usual size, since hands do jerk. */
  private void addPrior(int[] nodes, double[] weights, int number, double usual, double[][] curvature,
      double[] descent) {
    double value = IntStream.range(0, nodes.length).mapToDouble(i -> weights[i] * path.nodes[nodes[i]][number]).sum();
    double stiffness = 1 / (usual * Math.hypot(usual, value / 2));
    for (int i = 0; i < nodes.length; i++) {
      descent[NUMBERS * nodes[i] + number] -= stiffness * weights[i] * value;
      for (int j = 0; j < nodes.length; j++) {
        curvature[NUMBERS * nodes[i] + number][NUMBERS * nodes[j] + number] += stiffness * weights[i] * weights[j];
      }
    }
  }

  private void addEvidence(double[][] curvature, double[] descent) {
    int size = kernel.width;
    int[] pixels = IntStream.range(0, size * size).filter(i -> kernel.rows[i / size][i % size] > 0).toArray();
    KernelQuadratic quadratic = new KernelQuadratic(evidence, kernel, fit);
    int[] xs = Arrays.stream(pixels).map(i -> i % size).toArray();
    int[] ys = Arrays.stream(pixels).map(i -> i / size).toArray();
    float[] slopes = quadratic.slopes(xs, ys);
    float[][] between = quadratic.curvatures(xs, ys);
    float[][] derivatives = derivatives(pixels);
    int[][] touched = Arrays.stream(derivatives).map(row -> IntStream.range(0, row.length).filter(p -> row[p] != 0)
        .toArray()).toArray(int[][]::new);
    for (int i = 0; i < descent.length; i++) {
      float[] response = new float[pixels.length];
      for (int p : touched[i]) {
        Rows.add(response, between[p], derivatives[i][p]);
        descent[i] -= slopes[p] * derivatives[i][p];
      }
      for (int j = 0; j <= i; j++) {
        for (int p : touched[j]) {
          curvature[i][j] += response[p] * derivatives[j][p];
        }
      }
    }
  }

  /** For each number of the path, the change of each of these pixels, which are sorted. */
  private float[][] derivatives(int[] pixels) {
    float[][] derivatives = new float[NUMBERS * path.nodes.length][pixels.length];
    int middle = kernel.width / 2;
    path.forEachPoint((from, to, along, x, y, fromWeight, toWeight) -> {
      for (int corner = 0; corner < 4; corner++) {
        int column = (int) (x + middle) + corner % 2;
        int row = (int) (y + middle) + corner / 2;
        int p = Arrays.binarySearch(pixels, row * kernel.width + column);
        double across = 1 - Math.abs(x + middle - column);
        double down = 1 - Math.abs(y + middle - row);
        for (int end = 0; p >= 0 && end < 2; end++) {
          int first = NUMBERS * (end == 0 ? from : to);
          double carried = (fromWeight + toWeight) * (end == 0 ? 1 - along : along);
          derivatives[first + X][p] += (float) (carried * down * (corner % 2 * 2 - 1));
          derivatives[first + Y][p] += (float) (carried * across * (corner / 2 * 2 - 1));
          derivatives[first + LOG_TIME][p] += (float) ((end == 0 ? fromWeight : toWeight) * across * down);
        }
      }
    });
    return derivatives;
  }
}
