package motiondeblur.imagej.settings;

import java.util.Locale;

/** Which pixels a job may change. */
public enum RestoredArea {
  ALL, SELECTION;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
