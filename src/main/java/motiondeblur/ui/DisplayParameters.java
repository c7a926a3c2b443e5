package motiondeblur.ui;

import motiondeblur.api.Parameter;

/** The parameters that say what to show. They do not affect the pixels. */
public final class DisplayParameters {

  public static final Parameter<TableMode> TABLE = Parameter.choice("table", "Results table",
      "append adds a row for each kernel to the Results table; own adds it to a table named Motion Deblur; none to "
      + "neither.", TableMode.APPEND);

  public static final Parameter<Boolean> SHOW_ENERGIES = Parameter.flag("show_energies", "Plot energies",
      "Plots the image and kernel energies of each iteration and scale, for the first kernel.");

  public static final Parameter<Boolean> SHOW_SCALES = Parameter.flag("show_scales", "Kernel at each scale",
      "Shows the first kernel as it was on each level of the pyramid, coarsest first.");

  public static final Parameter<Boolean> SHOW_TIMELINE = Parameter.flag("show_timeline", "Plot blur over time",
      "Plots each frame's blur length and confidence, so that the bad frames stand out.");

  private DisplayParameters() {
  }
}
