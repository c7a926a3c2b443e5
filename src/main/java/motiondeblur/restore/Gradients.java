package motiondeblur.restore;

import java.util.Arrays;
import java.util.List;
import motiondeblur.numeric.Curve;
import motiondeblur.numeric.Padding;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Rows;
import motiondeblur.numeric.Workers;
import motiondeblur.numeric.fourier.Fft;
import motiondeblur.numeric.fourier.Grid;

/** How steep a scene was before it was blurred. The prior is scaled by that, and not by the image's contrast. */
final class Gradients {

  /** The weight of the gradient in the linear deconvolution that stands for the scene. */
  private static final float SMOOTHNESS = 0.02f;
  /** A field of a few bright points is no sparser than this. */
  private static final double LEAST_DENSITY = 0.25;

  /** The root mean square of the gradient. */
  final double strength;
  /** Its mean size over that. It is 0.89 for an even texture, and small where a few edges hold it all. */
  final double density;

  /**
   * Only the first part is large enough to deconvolve. The others tell how usual it is.
   *
   * @param middle the first part with its gaps filled in
   * @param parts NaN in their gaps, which do not count
   * @param gain for each brightness, the factor on its gradients
   */
  Gradients(Plane middle, List<Plane> parts, Plane kernel, Curve gain) {
    int padding = Deconvolution.padding(kernel.width);
    Grid grid = new Grid(middle.width + padding, middle.height + padding, Fft.Engine.VECTORISED, Workers.SERIAL);
    Plane sharp = Padding.periodic(middle, grid.width, grid.height, padding / 3);
    LinearDeconvolution.apply(kernel, SMOOTHNESS, grid, sharp);
    double[] own = moments(sharp, parts.get(0), gain,
        Math.min(kernel.width, Math.min(middle.width, middle.height) / 3) / 2);
    double[][] blurred = parts.stream().map(part -> moments(part, part, gain, 0)).toArray(double[][]::new);
    for (int power = 1; power <= 2; power++) {
      int index = power;
      own[power] *= Arrays.stream(blurred).mapToDouble(each -> each[0] * each[index]).sum()
          / Arrays.stream(blurred).mapToDouble(each -> each[0]).sum() / blurred[0][power];
    }
    strength = Math.sqrt(own[2]);
    density = Math.max(LEAST_DENSITY, Math.min(1, own[1] / strength));
  }

  /** The number of pixels inside a border, and the gradient's mean size and mean square there. None is zero. */
  private static double[] moments(Plane image, Plane levels, Curve gain, int border) {
    double[] sums = {1, 1e-4, 1e-8};
    for (int y = border + 1; y < levels.height - border - 1; y += 2) {
      float[] row = image.rows[y];
      float[] gains = levels.rows[y].clone();
      Rows.replaceNaN(gains, 0);
      gain.apply(gains);
      for (int x = border + 1; x < levels.width - border - 1; x++) {
        float across = row[x + 1] - row[x - 1];
        float down = image.rows[y + 1][x] - image.rows[y - 1][x];
        double size = gains[x] * Math.sqrt(across * across + down * down) / 2;
        if (!Double.isNaN(size + levels.rows[y][x])) {
          sums[0]++;
          sums[1] += size;
          sums[2] += size * size;
        }
      }
    }
    return new double[] {sums[0], sums[1] / sums[0] + 1e-6, sums[2] / sums[0] + 1e-12};
  }
}
