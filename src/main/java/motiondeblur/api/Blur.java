package motiondeblur.api;

import java.util.Locale;

/** Whether the kernel may change across the frame, as it does when the camera or the sample turns. */
public enum Blur {
  /** It changes only where the image says so. */
  AUTO,
  /** One kernel serves the whole frame. */
  UNIFORM,
  /** A path of shifts and turns is always fitted, and preferred. */
  VARYING;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
