package motiondeblur.api;

/** The largest inputs that are accepted. */
public final class Limits {

  /** The widest kernel, in pixels. */
  public static final int MAX_KERNEL_SIZE = 401;

  /** The widest kernel that is found without being asked for. */
  static final int MAX_AUTOMATIC_SIZE = 251;

  /** The most pixels in one plane. */
  public static final long MAX_PLANE_PIXELS = 1_000_000_000L;

  private Limits() {
  }
}
