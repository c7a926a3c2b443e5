package motiondeblur.imagej;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;

import ij.ImagePlus;
import java.awt.Rectangle;
import motiondeblur.api.Estimate;
import motiondeblur.api.Monitor;
import motiondeblur.api.Parameters;
import motiondeblur.api.Preset;
import motiondeblur.api.Settings;
import motiondeblur.imagej.settings.OutputType;
import motiondeblur.imagej.settings.StackParameters;
import net.imglib2.util.Intervals;
import org.junit.jupiter.api.Test;

class PreviewJobTest {

  private static final Settings FAST = Settings.defaults().with(Parameters.PRESET, Preset.FAST);

  private final EstimateCache cache = new EstimateCache();
  private final ImagePlus image = new ImagePlus("", Stacks.plane(1, 30));

  @Test
  void theWholeImageAsTheCropIsTheRunsResult() {
    ImagePlus cells = Stacks.microscopy();
    cells.setPosition(1, 2, 1);
    Settings settings = FAST.with(StackParameters.CURRENT_PLANE, true);
    PreviewJob job = StackJob.deblur(cells, settings).preview(cache, Monitor.NONE);
    assertArrayEquals((short[]) new Gathered(StackJob.deblur(cells, settings)).planes.getPixels(2),
        (short[]) job.after(new Rectangle(Stacks.SIDE, Stacks.SIDE), Monitor.NONE).get(1).getPixels());
    assertEquals(cells.getStack().getProcessor(4).get(8, 4),
        job.before(new Rectangle(8, 4, 100, 90)).get(1).get(0, 0));
  }

  @Test
  void aKernelIsKeptWhileItApplies() {
    Estimate first = rehearsed(FAST);
    Settings smoother = FAST.with(Parameters.SMOOTHING, 3.0).with(StackParameters.OUTPUT_TYPE, OutputType.FLOAT);
    assertSame(first, rehearsed(smoother));
    assertSame(first, new Gathered(StackJob.deblur(image, smoother), cache).results.get(0).estimate().get());

    assertNotSame(first, rehearsed(FAST.with(Parameters.KERNEL_SIZE, 15)));
    assertNotSame(first, rehearsed(FAST.withRegion(Intervals.createMinSize(0, 0, 90, 90))));
    image.getProcessor().set(5, 5, 700);
    assertNotSame(first, rehearsed(FAST));
  }

  @Test
  void aRecordingIsSearchedInItsOwnOrder() {
    ImagePlus film = Stacks.hyperstack(1, 1, 2, index -> 30);
    PreviewJob job = StackJob.estimate(film, FAST).preview(cache, Monitor.NONE);
    assertNotSame(job.kernels.get(0).estimate().get(),
        new Gathered(StackJob.estimate(film, FAST), cache).results.get(0).estimate().get());
  }

  private Estimate rehearsed(Settings settings) {
    return StackJob.deblur(image, settings).preview(cache, Monitor.NONE).kernels.get(0).estimate().get();
  }
}
