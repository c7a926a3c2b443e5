package motiondeblur.numeric.kernel;

import motiondeblur.numeric.Mask;
import motiondeblur.numeric.Plane;

/** A part of an image with a kernel of its own. Immutable. */
public final class MovingRegion {

  public final Mask mask;
  /** It has no border of zeros. */
  public final Plane kernel;

  public MovingRegion(Mask mask, Plane kernel) {
    this.mask = mask;
    this.kernel = Kernels.trimmed(kernel);
  }

  /** The same, told from a point that lies this far from the origin. */
  public MovingRegion about(double right, double down) {
    return new MovingRegion(mask.about(right, down), kernel);
  }

  /** The same in the original of an image that was binned by a factor. */
  public MovingRegion unbinned(int factor) {
    return new MovingRegion(mask.enlarged(factor), Kernels.unbinned(kernel, factor));
  }
}
