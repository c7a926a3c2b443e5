package motiondeblur.solver;

import java.util.Arrays;
import motiondeblur.numeric.Curve;
import motiondeblur.numeric.Grid;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Rows;

/**
 * The prior's half of a Krishnan and Fergus step: shrinks an image's derivatives under a hyper-Laplacian prior.
 * Second derivatives join the first, which avoids staircases. All derivatives of a pixel, its neighbours and its
 * channels shrink by one factor, which keeps texture and keeps colours aligned.
 */
final class DerivativeShrinkage {

  private static final double EXPONENT = 2.0 / 3;
  /** The weight of the second derivatives. */
  private static final float CURVATURE = 0.25f;
  /** The weight of each neighbour in the energy that sets a pixel's factor. */
  private static final float NEIGHBOUR = 0.1f;

  private final Grid grid;
  private final Plane across;
  private final Plane down;
  private final Plane acrossTwice;
  private final Plane downTwice;
  private final Plane mixed;
  private final Plane energy;
  private final Plane factor;

  DerivativeShrinkage(Grid grid) {
    this.grid = grid;
    across = grid.plane();
    down = grid.plane();
    acrossTwice = grid.plane();
    downTwice = grid.plane();
    mixed = grid.plane();
    energy = grid.plane();
    factor = grid.plane();
  }

  /** The factor by which {@code |w|^p + beta / 2 |w - v|^2} shrinks v, as a function of its square. */
  static Curve curve(double beta) {
    double p = EXPONENT;
    double knee = Math.pow(2 * (1 - p) / beta, 1 / (2 - p));
    double deadZone = knee + p / beta * Math.pow(knee, p - 1);
    return new Curve(square -> {
      double size = Math.sqrt(square);
      double shrunk = size > deadZone ? size : 0;
      for (int i = 0; i < 4 && shrunk > 0; i++) {
        shrunk = size - p / beta * Math.pow(shrunk, p - 1);
      }
      return shrunk / size;
    });
  }

  /** The squared gain of D, the operator that takes the derivatives. */
  float[][] power() {
    float[][] power = grid.gains();
    for (int u = 0; u < grid.width; u++) {
      System.arraycopy(grid.gradientPower[u], 0, power[u], 0, power[u].length);
      Rows.addSquares(grid.gradientPower[u], CURVATURE, power[u]);
    }
    return power;
  }

  /** Replaces each channel x by {@code D' shrink(D x)}. */
  void apply(Plane[] channels, float[] weights, Curve curve) {
    for (int c = 0; c < channels.length; c++) {
      differentiate(channels[c]);
      addEnergy(weights[c], c == 0);
    }
    grid.forRows((y, spare) -> {
      float[] column = spare[0];
      float[] shifted = spare[1];
      Rows.combine(energy.above(y), NEIGHBOUR, energy.below(y), NEIGHBOUR, column);
      Rows.combine(column, 1, energy.rows[y], 1 - 2 * NEIGHBOUR, column);
      Rows.forwardDifference(column, shifted);
      Rows.backwardDifference(shifted, factor.rows[y]);
      Rows.combine(column, 1, factor.rows[y], -NEIGHBOUR, factor.rows[y]);
      curve.apply(factor.rows[y]);
    });
    for (int c = channels.length - 1; c >= 0; c--) {
      if (c < channels.length - 1) {
        differentiate(channels[c]);
      }
      shrinkAndTranspose(channels[c]);
    }
  }

  private void differentiate(Plane image) {
    grid.forRows((y, spare) -> {
      Rows.gradient(image, y, across.rows[y], down.rows[y]);
      Rows.backwardDifference(across.rows[y], acrossTwice.rows[y]);
      Rows.combine(image.rows[y], 1, image.above(y), -1, spare[0]);
      Rows.combine(spare[0], 1, down.rows[y], -1, downTwice.rows[y]);
      Rows.forwardDifference(down.rows[y], mixed.rows[y]);
    });
  }

  private void addEnergy(float weight, boolean first) {
    grid.forRows((y, spare) -> {
      float[] sum = energy.rows[y];
      if (first) {
        Arrays.fill(sum, 0);
      }
      Rows.addSquares(across.rows[y], weight, sum);
      Rows.addSquares(down.rows[y], weight, sum);
      Rows.addSquares(acrossTwice.rows[y], weight * CURVATURE, sum);
      Rows.addSquares(downTwice.rows[y], weight * CURVATURE, sum);
      Rows.addSquares(mixed.rows[y], 2 * weight * CURVATURE, sum);
    });
  }

  private void shrinkAndTranspose(Plane result) {
    grid.forRows((y, spare) -> {
      Rows.multiply(across.rows[y], factor.rows[y]);
      Rows.multiply(down.rows[y], factor.rows[y]);
      Rows.multiply(acrossTwice.rows[y], factor.rows[y]);
      Rows.multiply(downTwice.rows[y], factor.rows[y]);
      Rows.multiply(mixed.rows[y], factor.rows[y]);
      Rows.forwardDifference(acrossTwice.rows[y], spare[0]);
      Rows.combine(across.rows[y], 1, spare[0], CURVATURE, across.rows[y]);
      Rows.backwardDifference(mixed.rows[y], spare[0]);
      Rows.combine(down.rows[y], 1, spare[0], 2 * CURVATURE, down.rows[y]);
    });
    grid.forRows((y, spare) -> {
      Rows.combine(downTwice.below(y), CURVATURE, downTwice.rows[y], -CURVATURE, spare[0]);
      Rows.combine(down.rows[y], 1, spare[0], 1, down.rows[y]);
    });
    grid.forRows((y, spare) ->
        Rows.gradientTranspose(across.rows[y], down.above(y), down.rows[y], result.rows[y]));
  }
}
