package motiondeblur.api;

import java.util.Locale;

/** Whether the kernel may change across the image, as it does when the camera rotates or a subject moves. */
public enum Blur {
  /** It changes only where the image says so. */
  AUTO,
  /** One kernel serves the whole image. */
  UNIFORM,
  /** A path that rotates or zooms is always fitted, and replaces the uniform kernel if it is likely to help. */
  VARYING,
  /** Regions with motions of their own are always looked for, and replace it likewise. */
  PARTS;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
