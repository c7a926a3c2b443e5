package motiondeblur.solver;

import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Rows;
import motiondeblur.numeric.Thresholds;
import motiondeblur.numeric.fourier.Grid;
import motiondeblur.numeric.fourier.Spectrum;

/**
 * Algorithm 2: the sharp image for the canvas's kernel, by (14) to (16). Of w and the multiplier mu only the target
 * {@code w - mu / gamma} is stored, since (16) needs no more and (14) can be read back from it.
 */
final class ImageStep {

  /** x within a step. */
  private final Plane image;
  private final Canvas canvas;
  private final Grid grid;
  private final Schedule schedule;
  private final Plane targetAcross;
  private final Plane targetDown;
  /** The target of the foreground term, if the schedule has one. */
  private final Plane targetHeight;
  private final Spectrum data;
  private final float[][] transferPower;
  /** 0 before the first step. */
  private double lastThreshold;

  ImageStep(Canvas canvas, Schedule schedule) {
    this.canvas = canvas;
    this.schedule = schedule;
    grid = canvas.grid;
    image = grid.plane();
    targetAcross = grid.plane();
    targetDown = grid.plane();
    targetHeight = schedule.foregroundWeight > 0 ? grid.plane() : null;
    data = grid.spectrum();
    transferPower = grid.gains();
  }

  /** Minimises (10) with the prior weighted by this continuation factor. Leaves x's transform on the canvas. */
  void solve(double weight) {
    if (schedule.startFromZero) {
      image.rescale(0, 0);
    } else if (schedule.restartImage || lastThreshold == 0) {
      image.paste(canvas.filled, 0, 0);
    } else {
      grid.fft.inverse(canvas.sharp, image);
    }
    data.setConjugateProduct(canvas.transfer, canvas.blurred, grid.workers);
    canvas.transfer.power(transferPower);
    double gamma = schedule.gammaX;
    for (int l = 0; l < schedule.imageIterations; l++) {
      canvas.context.poll();
      lastThreshold = Math.sqrt(2 * schedule.alphaX / gamma);
      updateTargets((float) lastThreshold, l == 0 ? 0 : (float) (1 / schedule.rhoX));
      // The first threshold often leaves no edge at all.
      if (l == 0 && image.isZero()) {
        canvas.sharp.clear();
      } else {
        grid.fft.forward(image, canvas.sharp);
      }
      double pull = weight / schedule.lambda * gamma / 2;
      solveLinear((float) pull, (float) (pull + weight / schedule.lambda * schedule.betaX));
      if (l + 1 < schedule.imageIterations) {
        grid.fft.inverse(canvas.sharp, image);
        // Beyond this the targets are met exactly, and floats would overflow.
        gamma = Math.min(gamma * schedule.rhoX, 1e12);
      }
    }
  }

  /** Energy (10) of the current x. */
  double energy(double weight) {
    return schedule.lambda * canvas.residual().energy(null)
        + weight * (schedule.alphaX * edges() + schedule.betaX * canvas.sharp.energy(grid.gradientPower));
  }

  /** The l0 norm of x's gradient, where what the last threshold would drop counts as zero. */
  double edges() {
    float limit = (float) (lastThreshold * lastThreshold);
    float[] counts = new float[grid.width];
    float[] across = new float[grid.width];
    float[] down = new float[grid.width];
    canvas.invertSharp(image);
    for (int y = 0; y < grid.height; y++) {
      Rows.gradient(image, y, across, down);
      if (schedule.jointThreshold) {
        Rows.squaredNorm(across, down, across);
      } else {
        Rows.multiply(across, across);
        Rows.multiply(down, down);
        Thresholds.mark(down, limit);
        Rows.combine(counts, 1, down, 1, counts);
      }
      Thresholds.mark(across, limit);
      Rows.combine(counts, 1, across, 1, counts);
    }
    return Rows.sum(counts);
  }

  /** Equations (14) and (15). Replaces x by the targets' part of the right side of (16). */
  private void updateTargets(float threshold, float carry) {
    grid.forRows((y, spare) -> {
      float[] across = spare[0];
      float[] down = spare[1];
      Rows.gradient(image, y, across, down);
      Thresholds.addMultiplier(across, targetAcross.rows[y], carry);
      Thresholds.addMultiplier(down, targetDown.rows[y], carry);
      if (schedule.jointThreshold) {
        Thresholds.keepLong(across, down, threshold, targetAcross.rows[y], targetDown.rows[y], spare[2]);
      } else {
        Thresholds.keepLarge(across, threshold, targetAcross.rows[y]);
        Thresholds.keepLarge(down, threshold, targetDown.rows[y]);
      }
    });
    grid.forRows((y, spare) -> {
      float[] row = image.rows[y];
      if (targetHeight != null) {
        Thresholds.addMultiplier(row, targetHeight.rows[y], carry);
        Thresholds.keepAbove(row, threshold, targetHeight.rows[y]);
      }
      Rows.gradientTranspose(targetAcross.rows[y], targetDown.above(y), targetDown.rows[y], row);
      if (targetHeight != null) {
        Rows.combine(row, 1, targetHeight.rows[y], (float) schedule.foregroundWeight, row);
      }
    });
  }

  /** Equation (16), divided by lambda. */
  private void solveLinear(float pull, float stiffness) {
    float ridge = pull * (float) schedule.foregroundWeight;
    Spectrum sharp = canvas.sharp;
    grid.forFrequencies((u, spare) -> Rows.regularisedQuotient(sharp.re[u], sharp.im[u], pull, data.re[u], data.im[u],
        transferPower[u], grid.gradientPower[u], stiffness, ridge));
  }
}
