package motiondeblur.solver;

import motiondeblur.numeric.LocalQuadratic;
import motiondeblur.numeric.Plane;

/** Half of {@code k' A k - 2 b' k}, where A is a convolution, around one kernel. */
final class GradientFit implements LocalQuadratic {

  /** At each pixel of the window. */
  final Plane slope;
  private final Plane lags;

  /** Takes A's kernel, and b, which is used up. */
  GradientFit(Plane lags, Plane matches, Plane kernel) {
    this.lags = lags;
    slope = matches.rescale(-1, 0);
    int last = kernel.width - 1;
    for (int y = 0; y <= last; y++) {
      for (int x = 0; x <= last; x++) {
        if (kernel.rows[y][x] > 0) {
          slope.add(lags.cropWithZeros(last - x, last - y, kernel.width, kernel.width), kernel.rows[y][x]);
        }
      }
    }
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
