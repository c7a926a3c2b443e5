package motiondeblur.restore;

import java.util.function.Predicate;
import motiondeblur.numeric.Padding;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Rows;
import motiondeblur.numeric.Workers;
import motiondeblur.numeric.fourier.Fft;
import motiondeblur.numeric.fourier.Grid;
import motiondeblur.numeric.kernel.KernelField;
import motiondeblur.scene.artefacts.Speck;

/**
 * Asks the kernel whether a speck moved. Deconvolution gathers a feature that did, and spreads one that did not into
 * rings; and it rings too when only a part of a feature that moved is taken out.
 */
final class StaticSpeckTest implements Predicate<Speck> {

  /** The weight of the gradient in the linear deconvolution that is tried. */
  private static final float SMOOTHING = 0.01f;
  /** The image must show this share of the speck's own rings, and they must cover this many times its area. */
  private static final double PRESENT = 0.85;
  private static final double SPREAD = 2.5;

  private final KernelField field;

  StaticSpeckTest(KernelField field) {
    this.field = field;
  }

  @Override
  public boolean test(Speck speck) {
    Plane kernel = field.in(speck.area);
    if (speck.isTrailOf(kernel)) {
      return false;
    }
    Plane[] planes = speck.inContext(kernel.width);
    Grid grid = new Grid(planes[0].width + kernel.width, planes[0].height + kernel.width, Fft.Engine.VECTORISED,
        Workers.SERIAL);
    Plane own = planes[1].cropWithZeros(0, 0, grid.width, grid.height);
    Plane[] sharp = {Padding.periodic(planes[0], grid.width, grid.height, 0), own.copy()};
    LinearDeconvolution.apply(kernel, SMOOTHING, grid, sharp);
    Plane rings = slopes(sharp[1]);
    double presence = slopes(sharp[0]).dot(rings) / rings.dot(rings);
    double spread = extent(rings) / extent(slopes(own));
    return presence > PRESENT && spread > SPREAD;
  }

  /** The differences across, and below them those down. */
  private static Plane slopes(Plane plane) {
    Plane slopes = new Plane(plane.width, 2 * plane.height);
    for (int y = 0; y < plane.height; y++) {
      Rows.gradient(plane, y, slopes.rows[y], slopes.rows[plane.height + y]);
    }
    return slopes;
  }

  /** The number of equal values that would have the same sum of sizes and of squares. */
  private static double extent(Plane plane) {
    return Math.pow(plane.copy().transform(Math::abs).sum(), 2) / plane.dot(plane);
  }
}
