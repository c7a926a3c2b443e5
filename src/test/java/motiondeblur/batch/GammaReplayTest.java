package motiondeblur.batch;

import static motiondeblur.format.TestFiles.values;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.ImagePlus;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Arrays;
import java.util.Collections;
import javax.imageio.ImageIO;
import motiondeblur.api.Parameters;
import motiondeblur.api.Preset;
import motiondeblur.api.Settings;
import motiondeblur.batch.ReportRow.Column;
import motiondeblur.format.TestFiles;
import motiondeblur.imagej.Stacks;
import motiondeblur.testing.Blurs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The gamma of a run is in its report and its files, and its kernel file brings it back. */
class GammaReplayTest {

  private static final Settings FAST = Settings.defaults().with(Parameters.PRESET, Preset.FAST)
      .with(Parameters.KERNEL_SIZE, 15);

  @TempDir
  private Path folder;

  @ParameterizedTest
  @CsvSource({"true, auto", "true, 1.7", "false, auto", "false, 1.7"})
  void aSavedKernelReplaysItsRunAndSoDoesItsCopy(boolean photo, String asked) throws IOException {
    Path input = save(new ImagePlus("", photo ? Stacks.photo(1) : Stacks.plane(1, 0)), "a.tif");
    String gamma = batch(input, "first", FAST.withText(Parameters.GAMMA, asked)).run(Runs.SILENT).get(0)
        .get(Column.GAMMA);
    assertTrue(gamma.matches(!asked.equals("auto") ? asked : photo ? "1|2\\.2" : "1"), gamma);
    assertEquals(gamma, replay(input, "first/a_kernel.tif", "second"));
    assertEquals(gamma, replay(input, "second/a_kernel.tif", "third"));
    for (String run : Arrays.asList("first", "second", "third")) {
      Path result = folder.resolve(run + "/a_deblurred.tif");
      assertArrayEquals(values(folder.resolve("first/a_deblurred.tif")), values(result));
      assertEquals(gamma, TestFiles.open(result).getStringProperty("MotionDeblur.gamma"));
      assertEquals(gamma, TestFiles.open(folder.resolve(run + "/a_kernel.tif")).getProp("MotionDeblur.gamma"));
    }
    Runs.Recorder again = new Runs.Recorder();
    batch(input, "second", FAST).withKernelFile(folder.resolve("first/a_kernel.tif")).run(again);
    assertEquals("a.tif kept", again.events.get(1));
  }

  @ParameterizedTest
  @CsvSource({"true, 1", "true, 2.2", "false, 2.2"})
  void aKernelOfTheFirstReleaseBringsTheGammaOfItsInfo(boolean photo, String gamma) throws IOException {
    ImagePlus kernel = TestFiles.open(Paths.get("src/test/resources/releases/0.1.0/out/plane_kernel.tif"));
    kernel.setProperty("Info", kernel.getInfoProperty().replace(" gamma=1 ", " gamma=" + gamma + " "));
    save(kernel, "kernel.tif");
    assertEquals(gamma, replay(save(new ImagePlus("", photo ? Stacks.photo(1) : Stacks.plane(1, 0)), "a.tif"),
        "kernel.tif", "out"));
  }

  @Test
  void aPhotoWithTransparentPixelsIsStillAPhoto() throws IOException {
    BufferedImage picture = new BufferedImage(Stacks.SIDE, Stacks.SIDE, BufferedImage.TYPE_INT_ARGB);
    picture.getGraphics().drawImage(Stacks.photo(1).getBufferedImage(), 5, 0, null);
    ImageIO.write(picture, "png", folder.resolve("a.png").toFile());
    ImagePlus kernel = TestFiles.imageOf(Blurs.drift(Stacks.STREAK, 0));
    kernel.setProp("MotionDeblur.gamma", "1.8");
    save(kernel, "kernel.tif");
    assertEquals("1.8", replay(folder.resolve("a.png"), "kernel.tif", "out"));
  }

  @Test
  void aGammaOfOneThatWasAskedForIsNotAuto() throws IOException {
    Path input = save(new ImagePlus("", Stacks.photo(1)), "a.tif");
    Runs.copying(folder.resolve("out"), FAST.with(Parameters.GAMMA, 1.0), input).run(Runs.SILENT);
    assertEquals("a.tif failed", Runs.verdicts(Runs.copying(folder.resolve("out"), FAST, input).run(Runs.SILENT)));
  }

  private String replay(Path input, String kernel, String output) {
    return batch(input, output, FAST).withKernelFile(folder.resolve(kernel)).run(Runs.SILENT).get(0).get(Column.GAMMA);
  }

  private Batch batch(Path input, String output, Settings settings) {
    return new Batch(Collections.singletonList(input), folder.resolve(output), settings);
  }

  private Path save(ImagePlus image, String name) throws IOException {
    return TestFiles.save(image, folder.resolve(name));
  }
}
