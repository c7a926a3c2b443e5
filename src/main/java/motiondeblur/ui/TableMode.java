package motiondeblur.ui;

import java.util.Locale;

/** What becomes of a run's rows. */
public enum TableMode {
  /** They are added to ImageJ's Results table, the only one that a headless macro can read. */
  APPEND,
  /** They are added to a table of the plugin's own. */
  OWN,
  /** The Results table is left to the user's own measurements. */
  NONE;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
