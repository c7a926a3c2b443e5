package motiondeblur.plugin;

import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Plugin;

/**
 * Estimates kernels. Inputs: {@code image} and the settings. Outputs: {@code kernel}, {@code intermediate},
 * {@code status} and {@code message}; on request {@code motion}, {@code scales}, {@code imageEnergy} and
 * {@code kernelEnergy}; and {@code kernelField} if the blur changes smoothly.
 */
@Plugin(type = Command.class, label = BlindOperation.ESTIMATE_LABEL, headless = true, visible = false,
    attrs = @Attr(name = OperationCommand.NO_RECORD))
public final class EstimateMotionKernel extends BlindCommand {

  public EstimateMotionKernel() {
    super(BlindOperation.estimate());
  }

  @Override
  public void run() {
    performOnImage();
  }
}
