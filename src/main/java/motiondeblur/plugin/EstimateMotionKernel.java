package motiondeblur.plugin;

import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Plugin;

/**
 * Estimates kernels. Inputs: {@code image} and {@code options}. Outputs: {@code kernel}, {@code intermediate},
 * {@code status} and {@code message}; on request {@code scales}, {@code imageEnergy} and {@code kernelEnergy}.
 */
@Plugin(type = Command.class, label = BlindOperation.ESTIMATE_LABEL, headless = true,
    attrs = @Attr(name = OperationCommand.NO_RECORD))
public final class EstimateMotionKernel extends BlindCommand {

  @Override
  public void run() {
    perform(BlindOperation.estimate());
  }
}
