package motiondeblur.plugin;

import java.io.File;
import motiondeblur.api.Parameters;
import motiondeblur.batch.BatchParameters;
import motiondeblur.imagej.settings.StackParameters;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.scijava.widget.FileWidget;

/**
 * Deblurs the files of a folder, as the command line does. Inputs: {@code input}, {@code output} and the settings.
 * Outputs: {@code status}, which is {@code failed} if any file failed, and {@code message}.
 */
@Plugin(type = Command.class, label = FolderOperation.LABEL, headless = true, visible = false,
    attrs = @Attr(name = OperationCommand.NO_RECORD))
public final class DeblurMotionFolder extends EstimatingCommand {

  @Parameter(label = "Input folder", style = FileWidget.DIRECTORY_STYLE, required = false, persist = false,
      description = "The folder of TIFF, STK, LSM, PNG, JPEG, FITS, DICOM, BMP, GIF or PGM files; with Bio-Formats "
          + "also CZI, ND2, LIF and the like. They are only read.")
  private File input;

  @Parameter(label = "Output folder", style = FileWidget.DIRECTORY_STYLE, required = false, persist = false,
      description = "Where the results and report.csv go. It is created if need be.")
  private File output;

  @Parameter(label = "Kernel file", style = FileWidget.OPEN_STYLE, required = false, persist = false,
      description = "Restores every file with this saved kernel, and estimates none.")
  private File kernelFile;

  @Parameter(label = "Restorer", choices = {"auto", "edges", "counts"}, required = false, persist = false,
      description = "counts is for measuring faint light, and leaves more noise. edges gives the cleanest picture, "
          + "and is what auto runs.")
  private String restorer = defaultChoice(Parameters.RESTORER);

  @Parameter(label = "Smoothing", min = "0.01", max = "100", required = false, persist = false,
      description = "1 follows the measured noise. Raise it against grain and ripples; lower it for more detail.")
  private NumberInput smoothing = defaultNumber(Parameters.SMOOTHING);

  @Parameter(label = "Output type", choices = {"same", "float"}, required = false, persist = false,
      description = "same keeps the input's type, rounding and clamping; float is 32-bit on the same intensity "
          + "scale.")
  private String outputType = defaultChoice(StackParameters.OUTPUT_TYPE);

  @Parameter(label = "File format", choices = {"tiff", "same", "ome"}, required = false, persist = false,
      description = "tiff is ImageJ's TIFF. ome is OME-TIFF, which keeps stage positions and time stamps. With same, "
          + "a JPEG gives a JPEG and a PNG gives a PNG, with their metadata.")
  private String format = defaultChoice(BatchParameters.FORMAT);

  @Parameter(label = "Include subfolders", required = false, persist = false,
      description = "Also processes subfolders, and mirrors them in the output folder.")
  private Boolean recursive = defaultSwitch(BatchParameters.RECURSIVE);

  @Parameter(label = "Replace existing results", required = false, persist = false,
      description = "Replaces existing results. Without it, a rerun keeps the finished ones and resumes.")
  private Boolean overwrite = defaultSwitch(BatchParameters.OVERWRITE);

  @Parameter(label = "Gallery", required = false, persist = false,
      description = "Also writes report.html, with each file before and after and its kernel; doubtful ones first.")
  private Boolean gallery = defaultSwitch(BatchParameters.GALLERY);
  @Parameter(label = "Estimate only", required = false, persist = false,
      description = "Writes kernels and the report, and restores nothing.")
  private Boolean estimateOnly = defaultSwitch(BatchParameters.ESTIMATE_ONLY);

  @Parameter(label = "Save intermediate image", required = false, persist = false,
      description = "Also writes the cartoon-like sharp image that each kernel was estimated with.")
  private Boolean intermediate = defaultSwitch(BatchParameters.INTERMEDIATE);

  public DeblurMotionFolder() {
    super(new FolderOperation());
  }

  @Override
  public void run() {
    perform(null, null);
  }
}
