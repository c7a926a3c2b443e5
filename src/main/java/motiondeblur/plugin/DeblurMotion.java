package motiondeblur.plugin;

import ij.ImagePlus;
import motiondeblur.api.Parameters;
import motiondeblur.imagej.settings.StackParameters;
import motiondeblur.ui.Outcome;
import org.scijava.ItemIO;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/**
 * Estimates kernels and restores with them. Inputs: {@code image} and the settings. Outputs: {@code deblurred} and
 * those of {@link EstimateMotionKernel}.
 */
@Plugin(type = Command.class, label = BlindOperation.DEBLUR_LABEL, headless = true, visible = false,
    attrs = @Attr(name = OperationCommand.NO_RECORD))
public final class DeblurMotion extends BlindCommand {

  @Parameter(label = "Restorer", choices = {"auto", "edges", "counts"}, required = false, persist = false,
      description = "counts is for measuring faint light, and leaves more noise. edges gives the cleanest picture, "
          + "and is what auto runs.")
  private String restorer = defaultChoice(Parameters.RESTORER);

  @Parameter(label = "Smoothing", min = "0.01", max = "100", required = false, persist = false,
      description = "1 follows the measured noise. Raise it against grain and ripples; lower it for more detail.")
  private NumberInput smoothing = defaultNumber(Parameters.SMOOTHING);

  @Parameter(label = "Restore", choices = {"all", "selection"}, required = false, persist = false,
      description = "With selection, only the selected area is restored, blended at its edge, as for one moving "
          + "subject.")
  private String restore = defaultChoice(StackParameters.RESTORE);
  @Parameter(label = "Output type", choices = {"same", "float"}, required = false, persist = false,
      description = "same keeps the input's type, rounding and clamping; float is 32-bit on the same intensity "
          + "scale.")
  private String outputType = defaultChoice(StackParameters.OUTPUT_TYPE);

  @Parameter(type = ItemIO.OUTPUT)
  private ImagePlus deblurred;

  public DeblurMotion() {
    super(BlindOperation.deblur());
  }

  @Override
  public void run() {
    deblurred = performOnImage().get(Outcome.DEBLURRED);
  }
}
