package motiondeblur.plugin;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.ImagePlus;
import ij.ImageStack;
import ij.VirtualStack;
import ij.gui.Line;
import ij.gui.OvalRoi;
import ij.io.FileSaver;
import ij.measure.ResultsTable;
import ij.process.ByteProcessor;
import ij.process.ImageProcessor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.ExecutionException;
import java.util.stream.IntStream;
import motiondeblur.api.DeblurException;
import motiondeblur.imagej.Stacks;
import motiondeblur.testing.Blurs;
import motiondeblur.testing.Film;
import motiondeblur.ui.Selection;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.view.Views;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.scijava.Context;
import org.scijava.command.Command;
import org.scijava.command.CommandModule;
import org.scijava.command.CommandService;
import org.scijava.log.LogLevel;
import org.scijava.log.LogService;
import org.scijava.module.ModuleService;

/** The commands as a script uses them: through CommandService, headless. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class CommandsTest {

  private static final String QUICK = "kernel_size=15 preset=fast";

  private final Context context = new Context(CommandService.class);

  CommandsTest() {
    context.service(LogService.class).setLevel(LogLevel.NONE);
  }

  @AfterAll
  void dispose() {
    context.dispose();
  }

  @Test
  void estimatingAndThenDeconvolvingGivesThePixelsOfDeblurring() throws Exception {
    ImagePlus image = blurred();
    CommandModule whole = run(DeblurMotion.class, "image", image, "options", QUICK);
    CommandModule first = run(EstimateMotionKernel.class, "image", image, "options", QUICK);
    CommandModule second = run(DeconvolveWithKernel.class, "image", image, "kernel", first.getOutput("kernel"));

    assertEquals("ok", whole.getOutput("status"));
    assertEquals("a.b_deblurred", output(whole, "deblurred").getTitle());
    assertTrue(output(whole, "deblurred").getStringProperty("MotionDeblur.settings").contains("kernel_size=15"));
    assertNull(whole.getOutput("scales"));
    assertArrayEquals(Stacks.pixels(output(whole, "deblurred")), Stacks.pixels(output(second, "deblurred")));
    assertFalse(image.isLocked());
  }

  @Test
  void inputsAndOptionsGiveTheSamePixelsAndTheNextCallRemembersNeither() throws Exception {
    CommandModule typed = run(DeblurMotion.class, "image", blurred(), "kernelSize", 15, "options", "preset=fast",
        "smoothing", 4, "showScales", true, "scaleCount", 2);
    CommandModule written = run(DeblurMotion.class, "image", blurred(), "options", QUICK + " smoothing=4 scales=2");
    assertArrayEquals(Stacks.pixels(output(written, "deblurred")), Stacks.pixels(output(typed, "deblurred")));
    assertEquals(2, output(typed, "scales").getStackSize());

    CommandModule next = context.service(CommandService.class)
        .run(DeblurMotion.class, false, "image", blurred(), "kernelSize", 15, "preset", "fast").get();
    String settings = output(next, "deblurred").getStringProperty("MotionDeblur.settings") + " ";
    assertTrue(settings.contains("preset=fast ") && settings.contains("smoothing=1 "), settings);
    assertNull(next.getOutput("scales"));
  }

  @Test
  void aBareImageAndKernelGiveThePixelsOfAnImagePlus() throws Exception {
    RandomAccessibleInterval<?> bare = Views.translate(
        ArrayImgs.unsignedShorts((short[]) blurred().getProcessor().getPixels(), Stacks.SIDE, Stacks.SIDE), -7, 300);
    CommandModule expected = run(DeblurMotion.class, "image", blurred(), "options", QUICK);
    ImagePlus kernel = output(expected, "kernel");
    for (CommandModule run : new CommandModule[] {run(DeblurMotion.class, "image", bare, "options", QUICK),
        run(DeconvolveWithKernel.class, "image", bare, "kernel",
            ArrayImgs.floats((float[]) kernel.getProcessor().getPixels(), kernel.getWidth(), kernel.getHeight()))}) {
      assertEquals("image_deblurred", output(run, "deblurred").getTitle());
      assertArrayEquals(Stacks.pixels(output(expected, "deblurred")), Stacks.pixels(output(run, "deblurred")));
    }
    assertThrows(DeblurException.class, () -> run(DeblurMotion.class, "image", ArrayImgs.complexFloats(99, 99)));
  }

  @Test
  void theTimelineMarksAShakenFrameAboveTheStillOnes() throws Exception {
    ImageStack planes = new ImageStack(Film.SIDE, Film.SIDE);
    Film.of(1, 0.01, Film.STILL, Film.STILL, Blurs.lopsidedL())
        .forEach(shot -> planes.addSlice("", shot.blurred.toArray()));
    ImagePlus plot = output(run(EstimateMotionKernel.class, "image", new ImagePlus("film", planes),
        "showTimeline", true), "timeline");
    assertEquals("film_timeline", plot.getTitle());
    int[] pixels = (int[]) plot.getProcessor().getPixels();
    int width = plot.getWidth();
    assertTrue(IntStream.range(0, pixels.length / 8).anyMatch(i -> i % width > 0.9 * width
        && (pixels[i] & 0xffffff) == 0x0072b2));
  }

  @Test
  void theChannelsOfABareImageShareAKernel() throws Exception {
    RandomAccessibleInterval<?> bare = Views.addDimension(
        ArrayImgs.unsignedShorts((short[]) blurred().getProcessor().getPixels(), Stacks.SIDE, Stacks.SIDE), 0, 1);
    CommandModule run = run(DeblurMotion.class, "image", bare, "options", QUICK);
    assertEquals(2, output(run, "deblurred").getNChannels());
    ImageStack kernels = output(run, "kernel").getStack();
    assertArrayEquals((float[]) kernels.getPixels(1), (float[]) kernels.getPixels(2));
  }

  @Test
  void aFolderIsGivenAsAFileAPathOrText(@TempDir Path folder) throws Exception {
    new FileSaver(blurred()).saveAsTiff(folder.resolve("a.tif").toString());
    assertEquals("ok", run(DeblurMotionFolder.class, "input", folder.toFile(), "output", folder.resolve("my kernels"),
        "estimateOnly", true, "options", QUICK).getOutput("status"));
    assertFalse(Files.exists(folder.resolve("my kernels/a_deblurred.tif")));
    run(DeblurMotionFolder.class, "input", folder.toString(), "output", folder + "/out",
        "kernelFile", folder + "/my kernels/a_kernel.tif");
    assertTrue(Files.exists(folder.resolve("out/a_deblurred.tif")));
  }

  @Test
  void optionsMayNameTheKernelThatIsPassedButNoOther() throws Exception {
    ImagePlus kernel = new ImagePlus("k", new ByteProcessor(1, 9));
    kernel.getProcessor().set(1);
    assertNotNull(run(DeconvolveWithKernel.class, "image", blurred(), "kernel", kernel, "options", "kernel=k")
        .getOutput("deblurred"));
    assertRefused("kernel is given twice", DeconvolveWithKernel.class, "image", blurred(), "kernel", kernel,
        "options", "kernel=other");
  }

  @Test
  void theTableGivesTheLengthInCalibratedUnitsAndJoinsTheResultsUnlessToldNotTo() throws Exception {
    ImagePlus image = blurred();
    image.getCalibration().setUnit("mm");
    image.getCalibration().pixelWidth = 100;
    image.getCalibration().pixelHeight = 0.5;
    ImagePlus vertical = new ImagePlus("", new ByteProcessor(1, 9));
    vertical.getProcessor().set(200);
    ResultsTable results = ResultsTable.getResultsTable();
    int rows = results.size();

    run(DeconvolveWithKernel.class, "image", image, "kernel", vertical, "options", "table=none");
    assertEquals(rows, results.size());
    run(DeconvolveWithKernel.class, "image", image, "kernel", vertical);
    assertEquals(rows + 1, results.size());
    assertEquals(4.5, results.getValue("blur_length", rows), 0.1);
    assertEquals(90, results.getValue("blur_angle", rows), 1e-6);
    assertEquals("mm", results.getStringValue("unit", rows));
    // The image was blurred at 30 degrees.
    assertTrue(results.getStringValue("message", rows).startsWith("The kernel does not fit"));
    assertEquals(0, results.getValue("confidence", rows), 0.5);
  }

  @Test
  void gammaIsANumberOrAutoAndAKernelWindowBringsItsOwn() throws Exception {
    ImagePlus photo = new ImagePlus("", Stacks.photo(1));
    ResultsTable results = ResultsTable.getResultsTable();
    CommandModule told = run(DeblurMotion.class, "image", photo, "gamma", 1.5, "options", QUICK);
    CommandModule replay = run(DeconvolveWithKernel.class, "image", photo, "gamma", "auto", "kernel",
        output(told, "kernel").duplicate());

    assertEquals(1.5, results.getValue("gamma", results.size() - 1));
    assertEquals("1.5", output(replay, "deblurred").getStringProperty("MotionDeblur.gamma"));
    assertArrayEquals(Stacks.pixels(output(told, "deblurred")), Stacks.pixels(output(replay, "deblurred")));
  }

  @Test
  void oneDoubtfulFrameMakesTheWholeResultSaySo() throws Exception {
    ImagePlus image = Stacks.hyperstack(1, 1, 3, index -> 30);
    image.getStack().getProcessor(2).set(7);
    CommandModule run = run(DeblurMotion.class, "image", image, "options", QUICK);

    assertEquals("unreliable", output(run, "deblurred").getProp("MotionDeblur.status"));
    assertTrue(run.getOutput("message").toString().startsWith("At t:2: "), run.getOutput("message").toString());
    ResultsTable results = ResultsTable.getResultsTable();
    assertEquals("ok", results.getStringValue("status", results.size() - 1));
    assertEquals(3, output(run, "kernel").getNFrames());
    assertEquals(3, output(run, "intermediate").getNFrames());
  }

  @Test
  void anAreaSelectionSaysWhereToEstimateAndALineDoesNot() throws Exception {
    ImagePlus image = blurred();
    image.setRoi(new OvalRoi(22, -10, 200, 100));
    CommandModule run = run(DeblurMotion.class, "image", image, "options", QUICK);
    assertEquals("22,0,90,90", output(run, "deblurred").getStringProperty("MotionDeblur.region"));
    assertEquals(90, output(run, "intermediate").getWidth());
    assertEquals(Stacks.SIDE, output(run, "deblurred").getWidth());

    image.setRoi(new Line(1, 1, 5, 5));
    assertFalse(Selection.bounds(image).isPresent());
  }

  @Test
  void anInterruptedRunIsCancelledAndHasNoOutput() {
    CommandModule module = (CommandModule) context.service(ModuleService.class)
        .createModule(context.service(CommandService.class).getCommand(DeblurMotion.class));
    module.setInput("image", blurred());
    Thread.currentThread().interrupt();
    module.run();
    Thread.interrupted();
    assertTrue(module.isCanceled());
    assertNull(module.getOutput("deblurred"));
  }

  @Test
  void theSampleIsAnOutput() throws Exception {
    assertEquals(512, output(run(OpenMotionBlurSample.class), "sample").getWidth());
  }

  @Test
  void wrongCallsThrowTheirCause() {
    ImagePlus image = blurred();
    assertRefused("Unknown key \"size\"", DeblurMotion.class, "image", image, "options", "size=31");
    assertRefused("not \"2.7\"", DeblurMotion.class, "image", image, "options", "kernel_size=2.7");
    assertRefused("not \"2.7\"", DeblurMotion.class, "image", image, "threads", 2.7);
    assertRefused("given twice", DeblurMotion.class, "image", image, "smoothing", 1, "options", "smoothing=1");
    assertRefused("go together", DeblurMotionFolder.class, "input", "..", "output", "out", "motionLength", 9);
    assertRefused("There is no kernel", DeconvolveWithKernel.class, "image", image);
    assertRefused("No open image is called \"k\"", DeconvolveWithKernel.class, "image", image,
        "options", "kernel=k");
    assertRefused("the kernel itself", DeconvolveWithKernel.class, "image", image, "kernel", image);
    assertRefused("No input folder", DeblurMotionFolder.class);
  }

  @Test
  void aStackThatCannotFitInMemoryIsRefusedAtOnce() {
    ImagePlus huge = new ImagePlus("huge", new VirtualStack(1000, 1000, 1_000_000, "8-bit") {
      @Override
      public ImageProcessor getProcessor(int index) {
        assertEquals(1, index, "only the displayed plane is read");
        return new ByteProcessor(1000, 1000);
      }
    });
    assertRefused("MB of memory", DeblurMotion.class, "image", huge);
  }

  private void assertRefused(String words, Class<? extends Command> command, Object... inputs) {
    Throwable cause = assertThrows(ExecutionException.class, () -> run(command, inputs)).getCause().getCause();
    assertTrue(cause instanceof DeblurException && cause.getMessage().contains(words), cause.toString());
  }

  private CommandModule run(Class<? extends Command> command, Object... inputs) throws Exception {
    return context.service(CommandService.class).run(command, true, inputs).get();
  }

  private static ImagePlus output(CommandModule run, String name) {
    return (ImagePlus) run.getOutput(name);
  }

  private static ImagePlus blurred() {
    return new ImagePlus("a.b.tif", Stacks.plane(1, 30));
  }
}
