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

  /**
   * The values that this preset gives one of the paper's parameters while it is auto, in rising order; several if its
   * schedules differ. There are none for any other parameter, and where the window decides.
   */
  public double[] valuesOf(Parameter<?> parameter) {
    return SolverSettings.valuesOf(this, parameter);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
