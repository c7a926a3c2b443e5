package motiondeblur.restore;

import java.util.Arrays;
import motiondeblur.numeric.Curve;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Rows;
import motiondeblur.numeric.fourier.Grid;

/**
 * The prior's half of a step: shrinks an image's derivatives, the small ones most. Second derivatives join the first,
 * which avoids staircases. All derivatives of a pixel, its neighbours and its channels shrink by one factor, which
 * keeps texture and keeps colours aligned.
 */
final class DerivativeShrinkage {

  /** The weights of the second derivatives along an axis, and of the mixed one. */
  private static final float CURVATURE = 0.35f;
  private static final float TWIST = 1.3f;
  /** The diagonal of D'D. */
  static final float DIAGONAL = 4 + 12 * CURVATURE + 4 * TWIST;

  /** How steeply the factor rises through its threshold. */
  private static final double STEEPNESS = 1.27;
  /** The weight of each neighbour in the energy that sets a pixel's factor. */
  private static final float NEIGHBOUR = 0.1f;
  /** The derivatives' places among the spare rows. */
  private static final int ACROSS = 0;
  private static final int DOWN = 1;
  private static final int ACROSS_TWICE = 2;
  private static final int DOWN_TWICE = 3;
  private static final int MIXED = 4;
  private static final int SPARE = 5;

  private final Grid grid;
  /** What each row passes on to its neighbours when D is transposed. */
  private final Plane down;
  private final Plane downTwice;
  private final Plane energy;
  private final Plane factor;

  DerivativeShrinkage(Grid grid) {
    this.grid = grid;
    down = grid.plane();
    downTwice = grid.plane();
    energy = grid.plane();
    factor = grid.plane();
  }

  /** The factor as a function of the derivatives' energy. It is a half at the threshold. */
  static Curve curve(double threshold) {
    return new Curve(energy -> 1 / (1 + Math.pow(threshold / energy, STEEPNESS)));
  }

  /** The squared gain of D, the operator that takes the derivatives. */
  static float[][] power(Grid grid) {
    float[][] power = grid.gains();
    for (int u = 0; u < grid.width; u++) {
      System.arraycopy(grid.gradientPower[u], 0, power[u], 0, power[u].length);
      Rows.addSquares(grid.gradientPower[u], CURVATURE, power[u]);
      Rows.add(power[u], grid.gradientPower[0], (TWIST - 2 * CURVATURE) * grid.gradientPower[u][0]);
    }
    return power;
  }

  /** Replaces each channel x by {@code D' shrink(D x)}. The squares of the derivatives count by the emphasis. */
  void apply(Plane[] channels, Plane emphasis, Curve curve) {
    setFactors(channels, emphasis, curve);
    Arrays.stream(channels).forEach(this::shrinkAndTranspose);
  }

  /** The first half of {@link #apply}. It returns the factors, which the caller may change. */
  Plane setFactors(Plane[] channels, Plane emphasis, Curve curve) {
    for (int c = 0; c < channels.length; c++) {
      addEnergy(channels[c], OpponentColours.SMOOTHING[c], c == 0);
    }
    grid.forRows((y, spare) -> {
      float[] column = spare[0];
      float[] shifted = spare[1];
      Rows.combine(energy.above(y), NEIGHBOUR, energy.below(y), NEIGHBOUR, energy.rows[y], 1 - 2 * NEIGHBOUR, column);
      Rows.forwardDifference(column, shifted);
      Rows.backwardDifference(shifted, factor.rows[y]);
      Rows.combine(column, 1, factor.rows[y], -NEIGHBOUR, factor.rows[y]);
      Rows.multiply(factor.rows[y], emphasis.rows[y]);
      curve.apply(factor.rows[y]);
    });
    return factor;
  }

  /** Fills the first five rows. Taking derivatives twice is quicker than storing them, which floods the cache. */
  private static void differentiate(Plane image, int y, float[][] rows) {
    Rows.gradient(image, y, rows[ACROSS], rows[DOWN]);
    Rows.backwardDifference(rows[ACROSS], rows[ACROSS_TWICE]);
    Rows.combine(image.rows[y], 1, image.above(y), -1, rows[DOWN], -1, rows[DOWN_TWICE]);
    Rows.forwardDifference(rows[DOWN], rows[MIXED]);
  }

  private void addEnergy(Plane image, float weight, boolean first) {
    grid.forRows((y, rows) -> {
      differentiate(image, y, rows);
      if (first) {
        Arrays.fill(energy.rows[y], 0);
      }
      Rows.addSquares(rows[ACROSS], rows[DOWN], weight, energy.rows[y]);
      Rows.addSquares(rows[ACROSS_TWICE], rows[DOWN_TWICE], weight * CURVATURE, energy.rows[y]);
      Rows.addSquares(rows[MIXED], 2 * weight * CURVATURE, energy.rows[y]);
    });
  }

  /** The second half of {@link #apply}, for one channel. */
  void shrinkAndTranspose(Plane image) {
    // The energy is spent, and its plane takes the terms that stay within a row.
    Plane within = energy;
    grid.forRows((y, rows) -> {
      differentiate(image, y, rows);
      Rows.multiply(rows[ACROSS_TWICE], factor.rows[y]);
      Rows.forwardDifference(rows[ACROSS_TWICE], rows[SPARE]);
      Rows.scaleAndAdd(rows[ACROSS], factor.rows[y], rows[SPARE], CURVATURE, rows[ACROSS]);
      Rows.backwardDifference(rows[ACROSS], within.rows[y]);
      Rows.multiply(rows[DOWN_TWICE], factor.rows[y]);
      System.arraycopy(rows[DOWN_TWICE], 0, downTwice.rows[y], 0, grid.width);
      Rows.multiply(rows[MIXED], factor.rows[y]);
      Rows.backwardDifference(rows[MIXED], rows[SPARE]);
      Rows.scaleAndAdd(rows[DOWN], factor.rows[y], rows[SPARE], TWIST, down.rows[y]);
      Rows.add(down.rows[y], downTwice.rows[y], -CURVATURE);
    });
    grid.forRows((y, rows) -> {
      Rows.combine(down.above(y), 1, down.rows[y], -1, within.rows[y], 1, rows[SPARE]);
      Rows.combine(rows[SPARE], 1, downTwice.rows[y], CURVATURE, downTwice.below(y), -CURVATURE, image.rows[y]);
    });
  }
}
