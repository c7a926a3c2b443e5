package motiondeblur.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;

import ij.ImagePlus;
import ij.gui.Roi;
import java.awt.Rectangle;
import java.util.Collections;
import motiondeblur.api.Kernel;
import motiondeblur.api.Monitor;
import motiondeblur.api.Region;
import motiondeblur.api.Settings;
import motiondeblur.imagej.StackJob;
import motiondeblur.imagej.Stacks;
import motiondeblur.imagej.kernels.KernelStack;
import motiondeblur.numeric.Plane;
import motiondeblur.testing.Blurs;
import motiondeblur.testing.Images;
import org.junit.jupiter.api.Test;

class RegionOverlayTest {

  @Test
  void aRegionGetsARowAndAnRoi() {
    ImagePlus image = new ImagePlus("", Stacks.plane(1, 0));
    Plane mask = new Plane(Stacks.SIDE, Stacks.SIDE);
    mask.paste(new Plane(60, 50).rescale(0, 1), 11, 30);
    Kernel drift = Kernel.of(Images.of(Blurs.drift(Stacks.STREAK, 0)));
    StackJob job = StackJob.deconvolve(image, KernelStack.of(drift.withRegions(Collections.singletonList(
        Region.of(Images.of(mask), drift)))), Settings.defaults());
    ResultCollector collector = new ResultCollector(job, image, Settings.defaults());
    job.run(collector, Monitor.NONE);
    Outcome outcome = collector.outcome();
    Roi outline = outcome.images.get(Outcome.DEBLURRED).getOverlay().get(0);
    assertEquals("region 1", outline.getName());
    assertEquals(new Rectangle(11, 30, 60, 50), outline.getBounds());
    assertEquals(11, outcome.table.getValue("region_x", 0));
    assertEquals(50, outcome.table.getValue("region_height", 0));
  }
}
