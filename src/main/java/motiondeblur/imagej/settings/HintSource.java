package motiondeblur.imagej.settings;

import java.util.Locale;

/** Whether the image's selection marks the motion. */
public enum HintSource {
  NONE,
  /** A line runs along a streak, or an area lies around the trail of one point. */
  SELECTION;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
