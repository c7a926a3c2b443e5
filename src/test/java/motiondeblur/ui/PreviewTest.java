package motiondeblur.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;

import ij.ImagePlus;
import ij.gui.Line;
import ij.gui.Roi;
import ij.process.ByteProcessor;
import java.awt.Rectangle;
import org.junit.jupiter.api.Test;

class PreviewTest {

  @Test
  void theCropFollowsTheSelectionAndTheKernelSize() {
    ImagePlus image = new ImagePlus("", new ByteProcessor(2000, 400));
    assertEquals(new Rectangle(808, 8, 384, 384), Preview.crop(image, 31));
    image.setRoi(new Roi(1900, 0, 100, 100));
    assertEquals(new Rectangle(1596, 0, 404, 400), Preview.crop(image, 101));
    image.setRoi(new Line(300, 200, 320, 200));
    assertEquals(310, Preview.crop(image, 31).getCenterX(), 1);
  }
}
