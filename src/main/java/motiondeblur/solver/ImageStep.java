package motiondeblur.solver;

import motiondeblur.numeric.Grid;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Rows;
import motiondeblur.numeric.Spectrum;
import motiondeblur.numeric.Workers;

/**
 * Algorithm 2: the sharp image for a given kernel, by (14) to (16). Equation (10) is divided by lambda throughout,
 * and the multipliers by their penalty.
 */
final class ImageStep {

  final Plane image;
  final Plane targetX;
  final Plane targetY;
  private final Canvas canvas;
  private final Grid grid;
  private final Spectrum data;
  private final float[][] transferPower;
  private final float[][][] bandRows;
  float[][] extra;

  ImageStep(Canvas canvas) {
    this.canvas = canvas;
    grid = canvas.grid;
    image = grid.plane();
    targetX = grid.plane();
    targetY = grid.plane();
    data = grid.spectrum();
    transferPower = grid.gains();
    bandRows = new float[grid.height / Workers.bandHeight(grid.width) + 1][3][grid.width];
  }

  void solve(Schedule schedule, double weight, boolean warm) {
    data.setConjugateProduct(canvas.transfer, canvas.blurred, grid.workers);
    canvas.transfer.power(transferPower);
    if (!warm) {
      canvas.invert(canvas.blurred, image);
    }
    double penalty = schedule.gammaX;
    for (int l = 0; l < schedule.imageIterations; l++) {
      threshold((float) (2 * schedule.alphaX / penalty), l == 0 ? 0 : (float) (1 / schedule.rhoX));
      grid.forRows((from, to) -> {
        for (int y = from; y < to; y++) {
          Rows.gradientTranspose(targetX.rows[y], targetY.rows[(y == 0 ? grid.height : y) - 1], targetY.rows[y],
              image.rows[y]);
        }
      });
      grid.fft.forward(image, canvas.sharp);
      double scale = weight / schedule.lambda;
      divide((float) (scale * penalty / 2), (float) (scale * (schedule.betaX + penalty / 2)));
      if (l + 1 < schedule.imageIterations) {
        grid.fft.inverse(canvas.sharp, image);
      }
      penalty *= schedule.rhoX;
    }
    canvas.invert(canvas.sharp, image);
  }

  private void threshold(float squaredThreshold, float carry) {
    grid.forRows((from, to) -> {
      float[][] rows = bandRows[from / Workers.bandHeight(grid.width)];
      for (int y = from; y < to; y++) {
        Rows.forwardDifference(image.rows[y], rows[0]);
        Rows.combine(image.rows[y + 1 == grid.height ? 0 : y + 1], 1, image.rows[y], -1, rows[1]);
        addMultiplier(rows[0], targetX.rows[y], carry);
        addMultiplier(rows[1], targetY.rows[y], carry);
        keepStrong(rows[0], rows[1], targetX.rows[y], targetY.rows[y], squaredThreshold);
      }
    });
  }

  private static void addMultiplier(float[] gradient, float[] target, float carry) {
    for (int i = 0; i < gradient.length; i++) {
      float multiplier = carry * (gradient[i] - target[i]);
      target[i] = multiplier;
      gradient[i] += multiplier;
    }
  }

  private static void keepStrong(float[] across, float[] down, float[] targetX, float[] targetY, float limit) {
    for (int i = 0; i < across.length; i++) {
      float keep = Rows.step(across[i] * across[i] + down[i] * down[i] - limit);
      targetX[i] = keep * across[i] - targetX[i];
      targetY[i] = keep * down[i] - targetY[i];
    }
  }

  private void divide(float pull, float stiffness) {
    grid.forFrequencies((from, to) -> {
      for (int u = from; u < to; u++) {
        divide(canvas.sharp.re[u], canvas.sharp.im[u], data.re[u], data.im[u], transferPower[u],
            grid.gradientPower[u], pull, stiffness);
      }
    });
  }

  private static void divide(float[] re, float[] im, float[] dataRe, float[] dataIm, float[] transferPower,
      float[] gradientPower, float pull, float stiffness) {
    for (int i = 0; i < re.length; i++) {
      float inverse = 1 / (transferPower[i] + stiffness * gradientPower[i]);
      re[i] = (dataRe[i] + pull * re[i]) * inverse;
      im[i] = (dataIm[i] + pull * im[i]) * inverse;
    }
  }
}
