package motiondeblur.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;

import ij.ImagePlus;
import ij.gui.Roi;
import ij.process.ByteProcessor;
import java.awt.Rectangle;
import motiondeblur.api.Parameters;
import motiondeblur.api.Settings;
import org.junit.jupiter.api.Test;

class PreviewTest {

  @Test
  void theCropFollowsTheSelectionAndTheKernelSize() {
    ImagePlus image = new ImagePlus("", new ByteProcessor(2000, 400));
    assertEquals(new Rectangle(808, 8, 384, 384), Preview.crop(image, Settings.defaults()));
    image.setRoi(new Roi(1900, 0, 100, 100));
    assertEquals(new Rectangle(1495, 0, 505, 400),
        Preview.crop(image, Settings.defaults().with(Parameters.KERNEL_SIZE, 101)));
  }
}
