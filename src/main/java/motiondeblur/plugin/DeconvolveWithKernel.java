package motiondeblur.plugin;

import ij.ImagePlus;
import motiondeblur.ui.Outcome;
import org.scijava.ItemIO;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/**
 * Restores with given kernels. Inputs: {@code image}, {@code options}, and {@code kernel} unless the options name
 * one. Outputs: {@code deblurred}, {@code status} and {@code message}.
 */
@Plugin(type = Command.class, label = DeconvolveOperation.LABEL, headless = true,
    attrs = @Attr(name = OperationCommand.NO_RECORD))
public final class DeconvolveWithKernel extends OperationCommand {

  @Parameter(persist = false)
  private ImagePlus image;

  @Parameter(persist = false, required = false, autoFill = false)
  private ImagePlus kernel;

  @Parameter(type = ItemIO.OUTPUT)
  private ImagePlus deblurred;

  @Override
  public void run() {
    deblurred = perform(new DeconvolveOperation(), image, kernel).get(Outcome.DEBLURRED);
  }
}
