package motiondeblur.solver;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Resampling;
import motiondeblur.numeric.Rows;
import motiondeblur.numeric.kernel.PoseQuadratic;
import motiondeblur.numeric.kernel.Poses;

/**
 * Algorithm 3 for a motion that rotates: the times of a lattice of poses, such that the kernels which they draw suit
 * the cartoons of all parts of the image together.
 */
final class PoseStep {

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
  private final PoseLattice lattice;

  /** The places are counted from the image's middle. */
  PoseStep(List<double[]> places, int window) {
    this.places = places;
    this.window = window;
    lattice = new PoseLattice(places, window);
  }

  /** The times of the lattice that stand for any poses, which are centred first. */
  float[] timesOf(Poses poses) {
    float[] times = new float[lattice.size()];
    times[lattice.indexOf(0, 0, 0)] = 1e-6f;
    for (double[] pose : poses.centred().list()) {
      double[] at = {pose[Poses.X], pose[Poses.Y], pose[Poses.ANGLE] / lattice.angleStep};
      for (int corner = 0; corner < 8; corner++) {
        int[] node = new int[at.length];
        double share = pose[Poses.TIME];
        for (int axis = 0; axis < at.length; axis++) {
          node[axis] = (int) Math.floor(at[axis]) + (corner >> axis & 1);
          share *= 1 - Math.abs(at[axis] - node[axis]);
        }
        int index = lattice.indexOf(node[0], node[1], node[2]);
        if (index >= 0) {
          times[index] += (float) share;
        }
      }
    }
    return strongest(times);
  }

  Poses posesOf(float[] times) {
    return new Poses(positive(times).mapToObj(i -> {
      double[] pose = lattice.pose(i);
      pose[Poses.TIME] = times[i];
      return pose;
    }).collect(Collectors.toList()));
  }

  /** Minimises the sum of the places' costs, which were taken around these times. */
  float[] solve(float[] times, List<GradientFit> costs, Context context) {
    float[] slopes = new float[times.length];
    for (int p = 0; p < places.size(); p++) {
      lattice.addSamples(costs.get(p).slope, places.get(p), slopes);
    }
    float[] falls = new float[times.length];
    Rows.add(falls, slopes, -1);
    positive(times).forEach(i -> falls[i] = 0);
    int[] free = IntStream.concat(positive(times), largest(falls, NEWCOMERS)).toArray();
    List<double[]> poses = Arrays.stream(free).mapToObj(lattice::pose).collect(Collectors.toList());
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
    List<Plane> heights = places.stream().map(place -> {
      Plane kernel = poses.kernelAt(place[0], place[1], window);
      double usual = kernel.dot(kernel);
      return kernel.transform(v -> Math.log(v / usual + 0.02));
    }).collect(Collectors.toList());
    float[] kept = times.clone();
    positive(times).filter(i -> meanAt(lattice.pose(i), heights) < Math.log(HAZE)).forEach(i -> kept[i] = 0);
    return Rows.sum(kept) > 0 ? strongest(kept) : times;
  }

  /** Over the places, each of which has its own window. */
  private double meanAt(double[] pose, List<Plane> windows) {
    double sum = 0;
    for (int p = 0; p < places.size(); p++) {
      double[] place = places.get(p);
      sum += Resampling.sample(windows.get(p), Poses.right(pose, place[0], place[1]) + window / 2,
          Poses.down(pose, place[0], place[1]) + window / 2);
    }
    return sum / places.size();
  }

  /** The positive times that are longest, scaled to sum to 1. */
  private static float[] strongest(float[] times) {
    float[] kept = new float[times.length];
    largest(times, MOST_POSES).forEach(i -> kept[i] = times[i]);
    Rows.combine(kept, (float) (1 / Rows.sum(kept)), kept, 0, kept);
    return kept;
  }

  /** Where the largest positive values are, from the largest down. */
  private static IntStream largest(float[] values, int count) {
    // The bits of positive floats are in the order of their values.
    return positive(values).mapToLong(i -> (long) -Float.floatToIntBits(values[i]) << Integer.SIZE | i).sorted()
        .limit(count).mapToInt(key -> (int) key);
  }

  private static IntStream positive(float[] values) {
    return IntStream.range(0, values.length).filter(i -> values[i] > 0);
  }
}
