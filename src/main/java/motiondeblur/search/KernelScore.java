package motiondeblur.search;

import motiondeblur.numeric.Context;
import motiondeblur.numeric.Curve;
import motiondeblur.numeric.Grid;
import motiondeblur.numeric.Kernels;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Rows;
import motiondeblur.scene.Observation;
import motiondeblur.solver.Canvas;
import motiondeblur.solver.Cartoon;

/**
 * Rates a kernel without ground truth; lower is better. The first term is the cost of the best cartoon under the
 * kernel. Alone it favours no blur, because a point fits everything. The second corrects that: it is the
 * log-determinant in the likelihood of the texture that the cartoon leaves out. The third prefers a path to haze.
 */
final class KernelScore {

  private static final Curve LOGARITHM = new Curve(Math::log);
  /** The weights are fitted to rank candidates by their likeness to the true kernel. */
  private static final double DETERMINANT_WEIGHT = 1.1;
  private static final double RIDGE_WEIGHT = 1.2;
  /** The typical gradient of texture, and the least noise to assume. */
  private static final double TEXTURE = 0.01;
  private static final double MODEL_ERROR = 0.003;

  private KernelScore() {
  }

  static double of(Observation observation, Plane kernel, Context context) {
    Cartoon cartoon = new Cartoon(observation, kernel, context);
    return Math.log(cartoon.cost() / observation.pixels() + 1e-12) + DETERMINANT_WEIGHT * logDeterminant(cartoon.canvas)
        - RIDGE_WEIGHT * Kernels.ridgeShare(kernel, 1);
  }

  /** The mean of {@code log(|K|^2 + s G)}, weighted towards the low frequencies where texture lies. */
  private static double logDeterminant(Canvas canvas) {
    Grid grid = canvas.grid;
    float noiseToSignal = (float) Math.pow(Math.hypot(canvas.observation.noise, MODEL_ERROR) / TEXTURE, 2);
    float[] row = new float[grid.height / 2 + 1];
    double sum = 0;
    double weights = 0;
    for (int u = 0; u < grid.width; u += 2) {
      float[] gradient = grid.gradientPower[u];
      Rows.squaredNorm(canvas.transfer.re[u], canvas.transfer.im[u], row);
      Rows.combine(row, 1, gradient, noiseToSignal, row);
      LOGARITHM.apply(row);
      for (int v = 0; v < row.length; v++) {
        float weight = 1 / (1 + 2 * gradient[v]);
        sum += weight * row[v];
        weights += weight;
      }
    }
    return sum / weights;
  }
}
