package motiondeblur.api;

import java.util.Locale;

/** Whether other frames of a {@link Recording} help to find a frame's kernel. */
public enum Neighbours {
  /** They do where they show the same scene. */
  AUTO,
  /** Each frame is treated alone. */
  NONE;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
