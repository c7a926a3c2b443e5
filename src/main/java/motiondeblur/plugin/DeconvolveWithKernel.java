package motiondeblur.plugin;

import ij.ImagePlus;
import java.io.File;
import motiondeblur.api.Parameters;
import motiondeblur.imagej.settings.StackParameters;
import motiondeblur.ui.DisplayParameters;
import motiondeblur.ui.Form;
import motiondeblur.ui.Outcome;
import org.scijava.ItemIO;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.scijava.widget.FileWidget;

/**
 * Restores with given kernels. Inputs: {@code image}, {@code kernel} or {@code kernelFile}, and the settings.
 * Outputs: {@code deblurred}, {@code status} and {@code message}.
 */
@Plugin(type = Command.class, label = DeconvolveOperation.LABEL, headless = true, visible = false,
    attrs = @Attr(name = OperationCommand.NO_RECORD))
public final class DeconvolveWithKernel extends OperationCommand {

  @Parameter(label = "Image", persist = false,
      description = "The blurred image: an ImagePlus, a Dataset, or an ImgLib2 image of (x, y) or (x, y, channel).")
  private ImagePlus image;

  @Parameter(label = "Kernel", required = false, persist = false, autoFill = false,
      description = "A kernel or a stack of kernels, of any type that the image may have.")
  private ImagePlus kernel;

  @Parameter(label = "Kernel file", style = FileWidget.OPEN_STYLE, required = false, persist = false,
      description = "A kernel saved as an image or as text. If given, it is used instead of any other.")
  private File kernelFile;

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

  @Parameter(label = "Results table", choices = {"append", "own", "none"}, required = false, persist = false,
      description = "append adds a row for each kernel to the Results table; own adds it to a table named Motion "
          + "Deblur; none to neither.")
  private String table = defaultChoice(DisplayParameters.TABLE);

  @Parameter(type = ItemIO.OUTPUT)
  private ImagePlus deblurred;

  public DeconvolveWithKernel() {
    super(new DeconvolveOperation());
  }

  @Override
  public void run() {
    deblurred = perform(image, kernel).get(Outcome.DEBLURRED);
  }

  @Override
  boolean lacksKernel(Form form) {
    return kernel == null && form.text(DeconvolveOperation.KERNEL).isEmpty()
        && form.text(DeconvolveOperation.KERNEL_FILE).isEmpty();
  }
}
