package motiondeblur.plugin;

import ij.ImagePlus;
import java.util.Map;
import motiondeblur.imagej.settings.StackParameters;
import motiondeblur.ui.DisplayParameters;
import motiondeblur.ui.Outcome;
import org.scijava.ItemIO;
import org.scijava.plugin.Parameter;

/** What the two commands that estimate from an image share. A diagnostic output is null unless it is asked for. */
abstract class BlindCommand extends EstimatingCommand {

  @Parameter(label = "Image", persist = false,
      description = "The blurred image: an ImagePlus, a Dataset, or an ImgLib2 image of (x, y) or (x, y, channel).")
  private ImagePlus image;

  @Parameter(label = "Motion hint", choices = {"none", "selection"}, required = false, persist = false,
      description = "With selection, a line along a streak or an area around one point's trail shows the motion on "
          + "the displayed plane. It is refined against the image.")
  private String hint = defaultChoice(StackParameters.HINT);
  @Parameter(label = "Plot energies", required = false, persist = false,
      description = "Plots the image and kernel energies of each iteration and scale, for the first kernel.")
  private Boolean showEnergies = defaultSwitch(DisplayParameters.SHOW_ENERGIES);

  @Parameter(label = "Kernel at each scale", required = false, persist = false,
      description = "Shows the first kernel as it was on each level of the pyramid, coarsest first.")
  private Boolean showScales = defaultSwitch(DisplayParameters.SHOW_SCALES);

  @Parameter(label = "Plot blur over time", required = false, persist = false,
      description = "Plots each frame's blur length and confidence, so that the bad frames stand out.")
  private Boolean showTimeline = defaultSwitch(DisplayParameters.SHOW_TIMELINE);

  @Parameter(label = "Results table", choices = {"append", "own", "none"}, required = false, persist = false,
      description = "append adds a row for each kernel to the Results table; own adds it to a table named Motion "
          + "Deblur; none to neither.")
  private String table = defaultChoice(DisplayParameters.TABLE);

  @Parameter(type = ItemIO.OUTPUT)
  private ImagePlus imageEnergy;

  @Parameter(type = ItemIO.OUTPUT)
  private ImagePlus kernelEnergy;

  @Parameter(type = ItemIO.OUTPUT)
  private ImagePlus scales;

  @Parameter(type = ItemIO.OUTPUT)
  private ImagePlus intermediate;

  @Parameter(type = ItemIO.OUTPUT)
  private ImagePlus kernel;

  @Parameter(type = ItemIO.OUTPUT)
  private ImagePlus kernelField;

  @Parameter(type = ItemIO.OUTPUT)
  private ImagePlus timeline;

  @Parameter(type = ItemIO.OUTPUT)
  private ImagePlus motion;

  BlindCommand(BlindOperation operation) {
    super(operation);
  }

  Map<String, ImagePlus> performOnImage() {
    Map<String, ImagePlus> images = perform(image, null);
    imageEnergy = images.get(Outcome.IMAGE_ENERGY);
    kernelEnergy = images.get(Outcome.KERNEL_ENERGY);
    scales = images.get(Outcome.SCALES);
    intermediate = images.get(Outcome.INTERMEDIATE);
    kernel = images.get(Outcome.KERNEL);
    kernelField = images.get(Outcome.KERNEL_FIELD);
    timeline = images.get(Outcome.TIMELINE);
    motion = images.get(Outcome.MOTION);
    return images;
  }
}
