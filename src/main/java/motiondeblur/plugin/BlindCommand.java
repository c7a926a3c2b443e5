package motiondeblur.plugin;

import ij.ImagePlus;
import java.util.Map;
import motiondeblur.ui.Outcome;
import org.scijava.ItemIO;
import org.scijava.plugin.Parameter;

/** The input and outputs of the two commands that estimate. A diagnostic output is null unless it is asked for. */
abstract class BlindCommand extends OperationCommand {

  @Parameter(persist = false)
  private ImagePlus image;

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

  Map<String, ImagePlus> perform(BlindOperation operation) {
    Map<String, ImagePlus> images = perform(operation, image, null);
    imageEnergy = images.get(Outcome.IMAGE_ENERGY);
    kernelEnergy = images.get(Outcome.KERNEL_ENERGY);
    scales = images.get(Outcome.SCALES);
    intermediate = images.get(Outcome.INTERMEDIATE);
    kernel = images.get(Outcome.KERNEL);
    return images;
  }
}
