package motiondeblur.imagej;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.CompositeImage;
import ij.ImagePlus;
import ij.ImageStack;
import ij.VirtualStack;
import ij.measure.Calibration;
import ij.process.ColorProcessor;
import ij.process.ImageProcessor;
import ij.process.LUT;
import java.awt.Color;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import motiondeblur.api.DeblurException;
import motiondeblur.api.Kernel;
import motiondeblur.api.Monitor;
import motiondeblur.api.MotionDeblur;
import motiondeblur.api.Parameters;
import motiondeblur.api.Preset;
import motiondeblur.api.Settings;
import motiondeblur.api.Status;
import motiondeblur.imagej.kernels.KernelStack;
import motiondeblur.imagej.settings.KernelSharing;
import motiondeblur.imagej.settings.OutputType;
import motiondeblur.imagej.settings.StackParameters;
import net.imglib2.util.Intervals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StackJobTest {

  private static final Settings FAST = Settings.defaults().with(Parameters.PRESET, Preset.FAST)
      .with(Parameters.KERNEL_SIZE, 15);
  private static final Settings FLOAT = FAST.with(StackParameters.OUTPUT_TYPE, OutputType.FLOAT);
  private static final KernelStack POINT = KernelStack.of(Kernel.of(1, 1, new float[] {1}));
  private static final KernelStack STREAK = KernelStack.of(Kernel.of(5, 1, new float[] {1, 1, 1, 1, 1}));
  private static final double DEGREES = 12;

  @Test
  void keepsAxesCalibrationLutsAndLabelsAndLeavesTheInputAlone() {
    CompositeImage input = Stacks.microscopy();
    input.setPosition(2, 3, 1);
    input.setProp("MotionDeblur.status", "unreliable");
    ImagePlus result = new Gathered(StackJob.deconvolve(input, STREAK, FAST)).image();

    assertArrayEquals(new int[] {Stacks.SIDE, Stacks.SIDE, 2, 3, 2}, result.getDimensions());
    assertEquals(16, result.getBitDepth());
    assertEquals(input.getCalibration().toString(), result.getCalibration().toString());
    assertEquals(2.5, result.getCalibration().frameInterval);
    assertEquals(4, result.getCalibration().xOrigin);
    assertEquals(CompositeImage.COLOR, result.getCompositeMode());
    assertArrayEquals(input.getStack().getSliceLabels(), result.getStack().getSliceLabels());
    LUT second = result.getLuts()[1];
    assertEquals(Color.MAGENTA.getRGB(), second.getRGB(255));
    assertArrayEquals(new double[] {100, 200, 2500}, new double[] {result.getLuts()[0].min, second.min, second.max});
    assertEquals("100x", result.getStringProperty("Objective"));
    assertEquals("B7", result.getProp("well"));
    assertNull(result.getProp("MotionDeblur.status"));
    assertEquals(MotionDeblur.version(), result.getStringProperty("MotionDeblur.version"));

    assertArrayEquals(Stacks.pixels(Stacks.microscopy()), Stacks.pixels(input));
    assertEquals(6, input.getCurrentSlice());
    for (int index = 1; index <= 12; index++) {
      double mean = input.getStack().getProcessor(index).getStats().mean;
      assertEquals(mean, result.getStack().getProcessor(index).getStats().mean, 0.01 * mean);
      assertFalse(Objects.deepEquals(input.getStack().getPixels(index), result.getStack().getPixels(index)));
    }
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', value = {"position|t:1,t:2", "plane|c:1 t:1,c:2 t:1,c:1 t:2,c:2 t:2",
    "channel|c:1,c:2", "stack|''"})
  void theKernelStackOfEachSharingReplaysExactly(String sharing, String scopes) {
    ImagePlus input = Stacks.hyperstack(2, 1, 2, index -> index < 2 ? 30 : 120);
    StackJob job = StackJob.deblur(input, FAST.withText(StackParameters.KERNEL_PER, sharing));
    Gathered blind = new Gathered(job);
    Gathered replay = new Gathered(StackJob.deconvolve(input, KernelStack.of(blind.kernelImage()), FAST));

    assertEquals(scopes, blind.scopes());
    assertEquals(job.kernelCount(), blind.results.size());
    assertEquals(scopes, replay.scopes());
    assertArrayEquals(Stacks.pixels(blind.image()), Stacks.pixels(replay.image()));
  }

  @Test
  void eachKernelComesFromItsOwnPlanes() {
    ImagePlus input = Stacks.hyperstack(2, 1, 2, index -> 25 + 40 * index);
    assertAngles(input, FAST.with(StackParameters.KERNEL_PER, KernelSharing.PLANE), 25, 65, 105, 145);
    assertAngles(input, FAST.with(StackParameters.ESTIMATE_CHANNEL, 2), 65, 145);
    input.setPosition(1, 1, 2);
    assertAngles(input, FAST.with(StackParameters.KERNEL_PER, KernelSharing.CHANNEL), 105, 145);
  }

  @Test
  void theCurrentPlaneComesWithItsChannelsLabelsAndOwnKernel() {
    ImagePlus input = Stacks.microscopy();
    input.setPosition(1, 2, 2);
    List<Kernel> kernels = new ArrayList<>(Collections.nCopies(6, STREAK.at(0, 0)));
    kernels.set(4, POINT.at(0, 0));
    Gathered run = new Gathered(StackJob.deconvolve(input,
        KernelStack.of(new ImagePlus("", KernelStack.toPlanes(kernels))),
        FAST.with(StackParameters.CURRENT_PLANE, true)));

    assertEquals("z:2 t:2", run.scopes());
    assertArrayEquals(Arrays.copyOfRange(Stacks.pixels(input), 8, 10), Stacks.pixels(run.image()));
    assertEquals("label 10", run.image().getStack().getSliceLabel(2));
    assertEquals(0.3, run.image().getCalibration().getZ(0), 1e-9);
  }

  @Test
  void floatOutputHoldsTheValuesThatImageJMeasures() {
    ImagePlus signed = new ImagePlus("", Stacks.plane(1, 0));
    signed.getCalibration().setSigned16BitCalibration();
    ImagePlus calibrated = new ImagePlus("", Stacks.plane(1, 0).convertToByte(true));
    calibrated.getCalibration().setFunction(Calibration.POLY2, new double[] {3, 2, 0.01}, "photons");
    for (ImagePlus input : Arrays.asList(signed, calibrated)) {
      for (Settings settings : Arrays.asList(FAST, FLOAT)) {
        ImagePlus result = new Gathered(StackJob.deconvolve(input, POINT, settings)).image();
        assertEquals(settings == FLOAT ? 32 : input.getBitDepth(), result.getBitDepth());
        assertEquals(input.getStatistics().mean, result.getStatistics().mean, 1e-3);
        assertEquals(input.getCalibration().getValueUnit(), result.getCalibration().getValueUnit());
      }
    }
  }

  @Test
  void rgbStaysPackedOrBecomesThreeFloatChannels() {
    ColorProcessor photo = new ColorProcessor(40, 30);
    Random random = new Random(1);
    Arrays.setAll((int[]) photo.getPixels(), index -> 0xff000000 | random.nextInt());
    photo.set(0, 0, 0xff102030);
    photo.set(5, 6, 0xffc86400);
    ImagePlus input = new ImagePlus("photo", photo);
    input.setProperty("Info", "Lens = 50 mm");

    ImagePlus same = new Gathered(StackJob.deconvolve(input, POINT, FAST)).image();
    assertArrayEquals(Stacks.pixels(input), Stacks.pixels(same));
    assertNull(same.getProp("Slice_Label"));
    ImagePlus split = new Gathered(StackJob.deconvolve(input, POINT, FLOAT)).image();
    assertEquals(3, split.getNChannels());
    assertEquals(200, split.getStack().getProcessor(1).getf(5, 6));
    assertEquals(0x30, split.getStack().getProcessor(3).getf(0, 0));
    assertEquals(0xffc86400, split.getBufferedImage().getRGB(5, 6));
  }

  @Test
  void aSingleImageKeepsItsLutAndDisplayRange() {
    ImagePlus input = new ImagePlus("", Stacks.plane(1, 0));
    input.setLut(LUT.createLutFromColor(Color.GREEN));
    input.setDisplayRange(7, 1234);
    ImagePlus result = new Gathered(StackJob.deconvolve(input, STREAK, FAST)).image();
    assertEquals(Color.GREEN.getRGB(), result.getLuts()[0].getRGB(255));
    assertEquals(1234, result.getDisplayRangeMax());
  }

  @Test
  void aVirtualStackIsReadOnePositionAtATime() {
    List<String> events = new ArrayList<>();
    ImagePlus input = new ImagePlus("", new VirtualStack(Stacks.SIDE, Stacks.SIDE, 3, "16-bit") {
      @Override
      public ImageProcessor getProcessor(int index) {
        events.add("read " + index);
        return Stacks.plane(index, 0);
      }
    });
    events.clear();
    StackJob.deconvolve(input, POINT, FAST).run(new StackSink() {
      @Override
      public void plane(ImageProcessor pixels, String label) {
        events.add("plane");
      }

      @Override
      public void kernel(KernelResult result) {
        events.add("kernel");
      }
    }, Monitor.NONE);
    assertEquals("[read 1, plane, read 2, plane, read 3, plane, kernel]", events.toString());
  }

  @Test
  void aSharedKernelIsDoubtedOnTheFrameThatItDoesNotFit() {
    Settings shared = FAST.with(StackParameters.KERNEL_PER, KernelSharing.STACK);
    KernelResult fits = new Gathered(StackJob.deblur(Stacks.hyperstack(1, 1, 3, index -> 30), shared)).results.get(0);
    assertEquals(Status.OK, fits.status());
    ImagePlus turned = Stacks.hyperstack(1, 1, 3, index -> index == 1 ? 120 : 30);
    for (StackJob job : Arrays.asList(StackJob.deblur(turned, shared),
        StackJob.deconvolve(turned, KernelStack.of(fits.kernel()), FAST))) {
      KernelResult result = new Gathered(job).results.get(0);
      assertEquals(Status.UNRELIABLE, result.status());
      assertTrue(result.message().startsWith("At t:2: The kernel does not fit"), result.message());
      assertTrue(result.confidence() < 0.5 && fits.confidence() > 0.5);
    }
  }

  @Test
  void progressNamesThePlaneAndNeverGoesBack() {
    StackJob job = StackJob.deblur(Stacks.hyperstack(1, 2, 1, index -> 30), FAST.with(Parameters.THREADS, 1));
    List<String> stages = new ArrayList<>();
    double[] reached = {0};
    job.run(new Gathered(job), (stage, fraction) -> {
      assertTrue(fraction >= reached[0] && fraction <= 1, stage + " at " + fraction);
      reached[0] = fraction;
      stages.add(stage);
    });
    assertTrue(stages.get(0).endsWith(" (z:1)") && stages.get(stages.size() - 1).endsWith(" (z:2)"), "" + stages);
  }

  @Test
  void theIntermediateImageKeepsTheCoordinatesOfItsRegion() {
    ImagePlus input = new ImagePlus("", Stacks.plane(1, 30));
    StackJob job = StackJob.estimate(input, FAST.withRegion(Intervals.createMinSize(10, 20, 90, 80)));
    KernelResult result = new Gathered(job).results.get(0);
    Rectangle canvas = new Rectangle(5, 5, 100, 100);
    ImageStack planes = new ImageStack();
    planes.addSlice(result.intermediate(canvas));
    ImagePlus intermediate = job.intermediateImage("", planes, canvas);

    assertEquals(new Rectangle(10, 20, 90, 80), result.region());
    assertEquals(result.intermediate().getf(0, 0), intermediate.getProcessor().getf(5, 15));
    assertEquals(20, intermediate.getCalibration().getY(15));
    assertEquals("10,20,90,80", intermediate.getStringProperty("MotionDeblur.region"));
  }

  @Test
  void refusalsNameTheirCause() {
    ImagePlus input = Stacks.hyperstack(2, 3, 1, index -> 30);
    Settings second = FAST.with(StackParameters.ESTIMATE_CHANNEL, 2);
    KernelStack two = KernelStack.of(new ImagePlus("", KernelStack.toPlanes(Collections.nCopies(2, POINT.at(0, 0)))));
    assertRefused("has 2 channel(s)", () -> StackJob.deblur(input, FAST.with(StackParameters.ESTIMATE_CHANNEL, 3)));
    assertRefused("must be auto", () -> StackJob.deblur(input, second.withText(StackParameters.KERNEL_PER, "plane")));
    assertRefused("1 channel(s) at 2 position(s)", () -> StackJob.deconvolve(input, two, FAST));
    assertRefused("empty", () -> StackJob.deblur(new ImagePlus(), FAST));
    assertRefused("At c:1 z:1: ", () -> new Gathered(StackJob.deblur(input, FAST.with(Parameters.KERNEL_SIZE, 301))));
    assertRefused("Kernel 1: The kernel is all zeros", () -> KernelStack.of(new ImagePlus("",
        ImageStack.create(5, 5, 2, 8))));
  }

  private static void assertAngles(ImagePlus input, Settings settings, double... expected) {
    assertArrayEquals(expected, new Gathered(StackJob.estimate(input, settings)).kernels().stream()
        .mapToDouble(Kernel::blurAngle).toArray(), DEGREES);
  }

  private static void assertRefused(String words, Executable call) {
    String message = assertThrows(DeblurException.class, call).getMessage();
    assertTrue(message.contains(words), message);
  }
}
