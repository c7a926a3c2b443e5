package motiondeblur.api;

import java.util.Locale;

/** Whether the kernel may change across the image, as it does when the camera or the sample rotates. */
public enum Blur {
  /** It changes only where the image says so. */
  AUTO,
  /** One kernel serves the whole image. */
  UNIFORM,
  /** A path that rotates is always fitted. It replaces a kernel that would be applied, if it is likely to help. */
  VARYING;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
