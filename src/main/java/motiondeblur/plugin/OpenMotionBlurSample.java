package motiondeblur.plugin;

import ij.ImagePlus;
import motiondeblur.imagej.sample.Sample;
import org.scijava.ItemIO;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Draws a blurred scene to try the other commands on. Output: {@code sample}. */
@Plugin(type = Command.class, label = SampleOperation.LABEL, headless = true, visible = false)
public final class OpenMotionBlurSample implements Command {

  @Parameter(type = ItemIO.OUTPUT)
  private ImagePlus sample;

  @Override
  public void run() {
    sample = Sample.blurred();
  }
}
