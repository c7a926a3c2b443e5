package motiondeblur.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Rows;
import motiondeblur.numeric.kernel.PoseQuadratic;
import motiondeblur.numeric.kernel.Poses;

/**
 * Algorithm 3 for a motion that rotates: the times of a lattice of poses, such that the kernels which they draw suit
 * the cartoons of all parts of the image together.
 */
final class PoseStep {

  /** A step of the lattice's rotation moves the farthest place by this many pixels. */
  private static final double ANGLE_STEP = 1.2;
  /** Beside the poses in use, this many may join in a step: those where the cost falls fastest. */
  private static final int NEWCOMERS = 150;
  private static final int MOST_POSES = 350;
  private static final int SWEEPS = 25;
  /** The l2 term, as a share of each pose's own curvature. */
  private static final float RIDGE = 0.05f;
  /** The share of a local kernel's usual height below which it is haze. */
  private static final double HAZE = 0.12;

  private final List<double[]> places;
  private final int window;
  private final double angleStep;
  /** The poses whose points lie within the window at every place. */
  private final List<double[]> lattice = new ArrayList<>();
  private final Map<List<Long>, Integer> indices = new HashMap<>();

  /** The places are counted from the image's middle. */
  PoseStep(List<double[]> places, int window) {
    this.places = places;
    this.window = window;
    angleStep = ANGLE_STEP / places.stream().mapToDouble(place -> Math.hypot(place[0], place[1])).max().getAsDouble();
    int reach = window / 2;
    for (long angle = -reach; angle <= reach; angle++) {
      for (long y = -reach; y <= reach; y++) {
        for (long x = -reach; x <= reach; x++) {
          double[] pose = Arrays.copyOf(new double[] {x, y, angle * angleStep}, Poses.NUMBERS);
          if (fits(pose)) {
            indices.put(Arrays.asList(x, y, angle), lattice.size());
            lattice.add(pose);
          }
        }
      }
    }
  }

  /** The times of the lattice that stand for any poses, which are centred first. */
  float[] timesOf(Poses poses) {
    float[] times = new float[lattice.size()];
    times[indices.get(Arrays.asList(0L, 0L, 0L))] = 1e-6f;
    for (double[] pose : poses.centred().list()) {
      double[] at = {pose[Poses.X], pose[Poses.Y], pose[Poses.ANGLE] / angleStep};
      for (int corner = 0; corner < 8; corner++) {
        List<Long> node = new ArrayList<>();
        double share = pose[Poses.TIME];
        for (int axis = 0; axis < at.length; axis++) {
          node.add((long) Math.floor(at[axis]) + (corner >> axis & 1));
          share *= 1 - Math.abs(at[axis] - node.get(axis));
        }
        if (indices.containsKey(node)) {
          times[indices.get(node)] += (float) share;
        }
      }
    }
    return strongest(times);
  }

  Poses posesOf(float[] times) {
    return new Poses(IntStream.range(0, times.length).filter(i -> times[i] > 0).mapToObj(i -> {
      double[] pose = lattice.get(i).clone();
      pose[Poses.TIME] = times[i];
      return pose;
    }).collect(Collectors.toList()));
  }

  /** Minimises the sum of the places' costs, which were taken around these times. */
  float[] solve(float[] times, List<GradientFit> costs, Context context) {
    float[] slopes = new float[times.length];
    for (int p = 0; p < places.size(); p++) {
      addAtPoses(costs.get(p).slope, places.get(p), i -> true, slopes);
    }
    int[] free = IntStream.concat(IntStream.range(0, times.length).filter(i -> times[i] > 0),
        best(i -> times[i] == 0 && slopes[i] < 0, i -> -slopes[i], NEWCOMERS)).toArray();
    List<double[]> poses = Arrays.stream(free).mapToObj(lattice::get).collect(Collectors.toList());
    PoseQuadratic cost = context.workers.map(places.size(),
        p -> new PoseQuadratic(costs.get(p), window, places.get(p), poses, false)).stream()
        .reduce(PoseQuadratic::plus).get();
    float[] solved = times.clone();
    for (int i = 0; i < free.length; i++) {
      cost.slopes[i] += RIDGE * cost.curvatures[i][i] * times[free[i]];
      cost.curvatures[i][i] = (1 + RIDGE) * cost.curvatures[i][i] + 1e-20f;
    }
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      for (int i = 0; i < free.length; i++) {
        float change = Math.max(-solved[free[i]], -cost.slopes[i] / cost.curvatures[i][i]);
        if (Math.abs(change) > 0) {
          solved[free[i]] += change;
          Rows.add(cost.slopes, cost.curvatures[i], change);
        }
      }
    }
    return Rows.sum(solved) > 0 ? withoutHaze(strongest(solved)) : times;
  }

  /** Continues a move by a share of it. */
  float[] extrapolated(float[] from, float[] to, double share) {
    float[] times = new float[to.length];
    Rows.combine(to, (float) (1 + share), from, (float) -share, times);
    return strongest(times);
  }

  /** The l0 term: a pose goes if its points lie in the faint parts of the local kernels. */
  private float[] withoutHaze(float[] times) {
    Poses poses = posesOf(times);
    float[] heights = new float[times.length];
    for (double[] place : places) {
      Plane kernel = poses.kernelAt(place[0], place[1], window);
      double usual = kernel.dot(kernel);
      addAtPoses(kernel.transform(v -> Math.log(v / usual + 0.02) / places.size()), place, i -> times[i] > 0, heights);
    }
    float[] kept = times.clone();
    double least = Math.log(HAZE);
    IntStream.range(0, times.length).filter(i -> heights[i] < least).forEach(i -> kept[i] = 0);
    return Rows.sum(kept) > 0 ? strongest(kept) : times;
  }

  private void addAtPoses(Plane values, double[] place, IntPredicate wanted, float[] sums) {
    for (int i = 0; i < sums.length; i++) {
      if (wanted.test(i)) {
        double x = Poses.right(lattice.get(i), place[0], place[1]) + window / 2;
        double y = Poses.down(lattice.get(i), place[0], place[1]) + window / 2;
        float[] upper = values.rows[(int) y];
        float[] lower = values.rows[(int) y + 1];
        int left = (int) x;
        double above = upper[left] + (x - left) * (upper[left + 1] - upper[left]);
        double below = lower[left] + (x - left) * (lower[left + 1] - lower[left]);
        sums[i] += (float) (above + (y - (int) y) * (below - above));
      }
    }
  }

  /** The positive times that are longest, scaled to sum to 1. */
  private float[] strongest(float[] times) {
    float[] kept = new float[times.length];
    best(i -> times[i] > 0, i -> times[i], MOST_POSES).forEach(i -> kept[i] = times[i]);
    Rows.combine(kept, (float) (1 / Rows.sum(kept)), kept, 0, kept);
    return kept;
  }

  private IntStream best(IntPredicate allowed, IntToDoubleFunction merit, int count) {
    return IntStream.range(0, lattice.size()).filter(allowed).boxed()
        .sorted(Comparator.comparingDouble(i -> -merit.applyAsDouble(i))).limit(count).mapToInt(i -> i);
  }

  private boolean fits(double[] pose) {
    for (double[] place : places) {
      if (Math.max(Math.abs(Poses.right(pose, place[0], place[1])),
          Math.abs(Poses.down(pose, place[0], place[1]))) > window / 2 - 0.01) {
        return false;
      }
    }
    return true;
  }
}
