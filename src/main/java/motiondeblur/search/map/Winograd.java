package motiondeblur.search.map;

import java.util.Arrays;
import java.util.function.IntFunction;
import motiondeblur.numeric.Rows;

/**
 * Winograd's minimal filtering down a column: a short filter's outputs on six rows take only six multiplications, one
 * for each of the points 0, 1, -1, 2, -2 and infinity. See Lavin and Gray, <i>Fast Algorithms for Convolutional Neural
 * Networks</i>, CVPR 2016.
 */
final class Winograd {

  static final int POINTS = 6;

  private static final int[] FINITE = {0, 1, -1, 2, -2};
  /** For each of those, the product of its differences from the others. */
  private static final int[] DIVISORS = {4, -6, -6, 24, 24};
  /** For each point, four of the six rows and their weights: the polynomial that is zero at all other points. */
  private static final int[][] ROWS = {{0, 2, 4, 4}, {1, 2, 3, 4}, {1, 2, 3, 4}, {1, 2, 3, 4}, {1, 2, 3, 4},
    {1, 3, 5, 5}};
  private static final float[][] WEIGHTS = {{4, -5, 1, 0}, {-4, -4, 1, 1}, {4, -4, -1, 1}, {-2, -1, 2, 1},
    {2, -1, -2, 1}, {4, -5, 1, 0}};

  private Winograd() {
  }

  /** How many outputs a filter of this length has on six rows. */
  static int outputs(int taps) {
    return POINTS + 1 - taps;
  }

  /** What each tap of a filter counts at a point. */
  static float[] ofTaps(int point, int taps) {
    float[] shares = powers(point, taps);
    for (int tap = 0; tap < taps && point < FINITE.length; tap++) {
      shares[tap] /= DIVISORS[point];
    }
    return shares;
  }

  /** What the product at a point counts in each output. */
  static float[] inOutputs(int point, int taps) {
    return powers(point, outputs(taps));
  }

  /** Fills a row with the value at a point of six rows. */
  static void ofRows(int point, IntFunction<float[]> rows, float[] value) {
    int[] used = ROWS[point];
    float[] weights = WEIGHTS[point];
    Arrays.fill(value, 0);
    Rows.addFour(value, rows.apply(used[0]), rows.apply(used[1]), rows.apply(used[2]), rows.apply(used[3]), weights[0],
        weights[1], weights[2], weights[3]);
  }

  /** At infinity, only the highest counts. */
  private static float[] powers(int point, int count) {
    float[] powers = new float[count];
    for (int i = 0; i < count; i++) {
      powers[i] = point < FINITE.length ? (float) Math.pow(FINITE[point], i) : i == count - 1 ? 1 : 0;
    }
    return powers;
  }
}
