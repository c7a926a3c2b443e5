package motiondeblur.api;

import motiondeblur.numeric.kernel.Kernels;

/** The largest inputs that are accepted. */
public final class Limits {

  /** The widest kernel, in pixels. */
  public static final int MAX_KERNEL_SIZE = Kernels.MAX_SIZE;

  /** The most pixels in one plane. */
  public static final long MAX_PLANE_PIXELS = 1_000_000_000L;

  private Limits() {
  }
}
