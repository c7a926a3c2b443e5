package motiondeblur.api;

import java.util.Locale;

/** A set of values for the solver's parameters. */
public enum Preset {
  /** The most accurate: tries further schedules until the evidence is settled. */
  STANDARD,
  /** One well-tuned schedule. */
  FAST,
  /** The printed algorithm with the printed constants, for reference. */
  PAPER;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
