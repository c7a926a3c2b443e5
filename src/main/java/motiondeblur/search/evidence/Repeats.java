package motiondeblur.search.evidence;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntBinaryOperator;
import motiondeblur.numeric.Morphology;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Resampling;
import motiondeblur.numeric.kernel.Kernels;

/**
 * A grid, a fabric or an array of wells repeats itself, and so puts a comb into the spectrum that a kernel with copies
 * of itself would explain. In the cepstrum such a scene has peaks at a lag, at twice and at three times that lag.
 * Motion has none: even a jump has a dip at twice its length.
 */
public final class Repeats {

  /** The three peaks' least heights, over the ripples at other lags of that length. */
  private static final double[] HEIGHTS = {3.5, 3, 2.5};
  private static final double FOURTH_HEIGHT = 2.5;
  /**
   * The scene's own shapes can pull the first peak aside. Then each must be this much higher, just where it is due, and
   * they must lie farther apart than the beads that a tremor leaves along a streak.
   */
  private static final double CLEARLY = 1.3;
  private static final int BEYOND_BEADS = 10;
  private static final int SHORTEST = 5;
  /** Two repeats lie in different directions from this sine of their angle. */
  private static final double ACROSS = 0.3;

  /** Each is x and y. */
  private final List<double[]> lags = new ArrayList<>();

  /** From a square of lags; see {@link Evidence#cepstrum}. */
  Repeats(Plane cepstrum) {
    int reach = cepstrum.width / 2;
    Plane heights = relative(cepstrum);
    Plane highest = Morphology.dilate(heights, 1);
    // The last peak gives the lag to a third of a pixel.
    for (int y = 0; y < reach; y++) {
      for (int x = 1 - reach; x < reach; x++) {
        if (heights.rows[reach + y][reach + x] == highest.rows[reach + y][reach + x]) {
          double[] lag = {(double) x / HEIGHTS.length, (double) y / HEIGHTS.length};
          if (Math.hypot(lag[0], lag[1]) >= SHORTEST && hasPeaks(heights, highest, lag)) {
            lags.add(lag);
          }
        }
      }
    }
  }

  /** The side of the largest square that holds no repeat; empty if the scene has none. */
  public Optional<Integer> pitch() {
    return lags.stream().map(lag -> (int) Math.round(Math.max(Math.abs(lag[0]), lag[1]))).min(Integer::compare);
  }

  /** 1 at the lags within this reach that lie beside a sum of whole repeats, and are not beside the origin. */
  Plane lattice(int reach) {
    Comparator<double[]> shortest = Comparator.comparingDouble(lag -> lag[0] * lag[0] + lag[1] * lag[1]);
    double[] first = Collections.min(lags, shortest);
    double[] second = lags.stream().filter(lag -> Math.abs(lag[0] * first[1] - lag[1] * first[0])
        > ACROSS * Math.hypot(lag[0], lag[1]) * Math.hypot(first[0], first[1])).min(shortest).orElse(new double[2]);
    Plane points = new Plane(2 * reach + 1, 2 * reach + 1);
    int most = 2 * reach / SHORTEST;
    for (int i = -most; i <= most; i++) {
      for (int j = -most; j <= most; j++) {
        int x = (int) Math.round(i * first[0] + j * second[0]);
        int y = (int) Math.round(i * first[1] + j * second[1]);
        if (Math.max(Math.abs(x), Math.abs(y)) <= reach && (x != 0 || y != 0)) {
          points.rows[reach + y][reach + x] = 1;
        }
      }
    }
    return Morphology.dilate(points, 1);
  }

  /** From 0 to 1: how much of a kernel lies one repeat away from itself, beyond what a plain streak has there. */
  public double echoIn(Plane kernel) {
    if (lags.isEmpty()) {
      return 0;
    }
    Plane overlap = Kernels.autocorrelation(Kernels.blurred(kernel, 1));
    int middle = overlap.width / 2;
    return lags.stream().mapToDouble(lag -> Math.max(0, Resampling.sample(overlap, middle + lag[0], middle + lag[1])
        - Resampling.sample(overlap, middle + 0.6 * lag[0], middle + 0.6 * lag[1]) / 2)).max().getAsDouble()
        / overlap.max();
  }

  /** The second plane holds the highest of the first within a pixel. */
  private static boolean hasPeaks(Plane heights, Plane highest, double[] lag) {
    double[] whole = {Math.rint(lag[0]), Math.rint(lag[1])};
    boolean near = at(heights, whole, 1) == at(highest, whole, 1);
    boolean exact = Math.hypot(lag[0], lag[1]) >= BEYOND_BEADS;
    for (int n = 1; n <= HEIGHTS.length; n++) {
      near &= at(highest, whole, n) > HEIGHTS[n - 1] && at(heights, whole, n) > -1;
      exact &= at(heights, lag, n) > CLEARLY * HEIGHTS[n - 1];
    }
    // Among the many distances between a few bright points, three fall in line by chance, but seldom four.
    boolean fourthFits = 4 * Math.max(Math.abs(lag[0]), lag[1]) + 2 < heights.width / 2;
    return (near || exact) && (!fourthFits || at(highest, lag, 4) > FOURTH_HEIGHT);
  }

  private static float at(Plane square, double[] lag, int times) {
    int middle = square.width / 2;
    return square.rows[middle + (int) Math.round(times * lag[1])][middle + (int) Math.round(times * lag[0])];
  }

  /** Each value over the typical one at its distance from the origin, or over chance if that is more. */
  private static Plane relative(Plane cepstrum) {
    int reach = cepstrum.width / 2;
    double[] sums = new double[reach];
    int[] counts = new int[reach];
    IntBinaryOperator ring = (x, y) -> (int) Math.sqrt((x - reach) * (x - reach) + (y - reach) * (y - reach)) / 2;
    for (int y = 0; y < cepstrum.height; y++) {
      for (int x = 0; x < cepstrum.width; x++) {
        sums[ring.applyAsInt(x, y)] += Math.abs(cepstrum.rows[y][x]);
        counts[ring.applyAsInt(x, y)]++;
      }
    }
    Plane relative = cepstrum.copy();
    for (int y = 0; y < cepstrum.height; y++) {
      for (int x = 0; x < cepstrum.width; x++) {
        relative.rows[y][x] /= (float) Math.max(1, 1.25 * sums[ring.applyAsInt(x, y)] / counts[ring.applyAsInt(x, y)]);
      }
    }
    return relative;
  }
}
