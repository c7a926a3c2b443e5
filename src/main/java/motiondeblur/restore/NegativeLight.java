package motiondeblur.restore;

import motiondeblur.numeric.Morphology;
import motiondeblur.numeric.Padding;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Resampling;
import motiondeblur.numeric.Workers;
import motiondeblur.numeric.fourier.Fft;
import motiondeblur.numeric.fourier.Grid;
import motiondeblur.scene.IntensityScale;

/**
 * No scene is darker than black. Where a plain deconvolution says that it is, errors of the kernel or the tone curve
 * have carried a bright neighbour's light into the shadows, and a photo's curve shows that as broad stripes.
 */
final class NegativeLight {

  /** The weight of the gradient in that deconvolution, and the smoothing that takes the grain out of it. */
  private static final float SMOOTHNESS = 0.03f;
  private static final double GRAIN = 2;
  /** As shares of the stored white: what is darker may be black itself, and what is brighter may be clipped. */
  private static final double DARKEST = 0.06;
  private static final double BRIGHTEST = 0.9;

  private NegativeLight() {
  }

  /** The share of a patch that comes out below black, away from its edges and its highlights. */
  static double shareIn(Plane patch, Plane kernel, IntensityScale scale) {
    int reach = kernel.width / 2;
    float brightest = scale.ofWhite(BRIGHTEST);
    Plane judged = new Plane(patch.width, patch.height);
    judged.paste(new Plane(Math.max(0, patch.width - 2 * reach), Math.max(0, patch.height - 2 * reach)).rescale(0, 1),
        reach, reach);
    judged.combine(Morphology.dilate(patch, reach), (inside, most) -> most < brightest ? inside : 0);
    float darkest = scale.ofWhite(DARKEST);
    float black = scale.of(0);
    return deconvolved(patch, kernel).combine(patch, (sharp, seen) -> sharp < black && seen > darkest ? 1 : 0)
        .dot(judged) / (judged.sum() + 1);
  }

  private static Plane deconvolved(Plane patch, Plane kernel) {
    int padding = Deconvolution.padding(kernel.width);
    Grid grid = new Grid(patch.width + padding, patch.height + padding, Fft.Engine.VECTORISED, Workers.SERIAL);
    Plane plane = Padding.periodic(patch, grid.width, grid.height, padding / 3);
    LinearDeconvolution.apply(kernel, SMOOTHNESS, grid, plane);
    return Resampling.smooth(plane.cropWithZeros(0, 0, patch.width, patch.height), GRAIN);
  }
}
