package motiondeblur.solver;

import motiondeblur.numeric.Plane;
import motiondeblur.numeric.kernel.LocalQuadratic;

/** Half of {@code k' A k - 2 b' k}, where A is a convolution, around one kernel. */
final class GradientFit implements LocalQuadratic {

  /** At each pixel of the window. */
  final Plane slope;
  private final Plane lags;

  /** Takes A's kernel, and {@code A k - b}. */
  GradientFit(Plane lags, Plane slope) {
    this.lags = lags;
    this.slope = slope;
  }

  @Override
  public float[] slopes(int[] xs, int[] ys) {
    float[] slopes = new float[xs.length];
    for (int p = 0; p < xs.length; p++) {
      slopes[p] = slope.rows[ys[p]][xs[p]];
    }
    return slopes;
  }

  @Override
  public float[][] curvatures(int[] xs, int[] ys) {
    float[][] curvatures = new float[xs.length][xs.length];
    int last = slope.width - 1;
    for (int p = 0; p < xs.length; p++) {
      for (int q = 0; q < xs.length; q++) {
        curvatures[p][q] = lags.rows[last + ys[p] - ys[q]][last + xs[p] - xs[q]];
      }
    }
    return curvatures;
  }
}
