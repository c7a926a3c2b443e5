package motiondeblur.imagej.settings;

import motiondeblur.api.Parameter;

/** The parameters that a {@code StackJob} adds to the solver's. Internal, but the keys are stable. */
public final class StackParameters {

  public static final Parameter<KernelSharing> KERNEL_PER = Parameter.choice("kernel_per", "One kernel per",
      "auto: channels share a kernel where they moved alike. position: those of each slice and frame always do. "
      + "plane: none share. channel, stack: kernels from the current slice and frame (in a file, the first) serve all "
      + "the others.", KernelSharing.AUTO);

  public static final Parameter<Integer> ESTIMATE_CHANNEL = Parameter.integer("estimate_channel",
      "Estimate from channel", "The channel that the shared kernel is estimated from, counting from 1; "
      + "auto uses all of them.", null, 1, 9999);

  public static final Parameter<Boolean> CURRENT_PLANE = Parameter.flag("current_plane", "Current plane only",
      "Processes only the current slice and frame (in a file, the first), with all its channels.");

  public static final Parameter<OutputType> OUTPUT_TYPE = Parameter.choice("output_type", "Output type",
      "same keeps the input's type, rounding and clamping; float is 32-bit on the same intensity scale.",
      OutputType.SAME);

  public static final Parameter<HintSource> HINT = Parameter.choice("hint", "Motion hint",
      "With selection, a line along a streak or an area around one point's trail shows the motion on the displayed "
      + "plane. It is refined against the image.", HintSource.NONE);
  public static final Parameter<RestoredArea> RESTORE = Parameter.choice("restore", "Restore",
      "With selection, only the selected area is restored, blended at its edge, as for one moving subject.",
      RestoredArea.ALL);

  public static final Parameter<Boolean> SHOW_MOTION = Parameter.flag("show_motion", "Motion map",
      "Also gives a picture of where the image is blurred, which way and how far.");

  private StackParameters() {
  }
}
