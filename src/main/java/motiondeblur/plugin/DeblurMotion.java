package motiondeblur.plugin;

import ij.ImagePlus;
import motiondeblur.ui.Outcome;
import org.scijava.ItemIO;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/**
 * Estimates kernels and restores with them. Inputs: {@code image} and {@code options}. Outputs: {@code deblurred} and
 * those of {@link EstimateMotionKernel}.
 */
@Plugin(type = Command.class, label = BlindOperation.DEBLUR_LABEL, headless = true,
    attrs = @Attr(name = OperationCommand.NO_RECORD))
public final class DeblurMotion extends BlindCommand {

  @Parameter(type = ItemIO.OUTPUT)
  private ImagePlus deblurred;

  @Override
  public void run() {
    deblurred = perform(BlindOperation.deblur()).get(Outcome.DEBLURRED);
  }
}
