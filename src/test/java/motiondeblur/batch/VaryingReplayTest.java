package motiondeblur.batch;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.ImagePlus;
import ij.ImageStack;
import ij.io.FileSaver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import motiondeblur.api.Blur;
import motiondeblur.api.DeblurException;
import motiondeblur.api.Parameters;
import motiondeblur.api.Preset;
import motiondeblur.api.Settings;
import motiondeblur.batch.ReportRow.Column;
import motiondeblur.format.TestFiles;
import motiondeblur.imagej.StackJob;
import motiondeblur.testing.RotatingShot;
import motiondeblur.testing.Scenes;
import motiondeblur.testing.Shot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A blur that varies shows in the files of a run, and its kernel file brings it back. */
class VaryingReplayTest {

  private static final Settings FAST = Settings.defaults().with(Parameters.PRESET, Preset.FAST);
  private static final RotatingShot SHOT = new RotatingShot((w, h) -> Scenes.shapes(w, h, 4), 320, 288,
      RotatingShot.swing(9, 0.05), 0.005);

  @TempDir
  private Path folder;

  @Test
  void eachFrameOfAStackHasItsOwnMotionAndReplaysExactly() throws IOException {
    ImageStack planes = TestFiles.imageOf(SHOT.blurred).getStack();
    planes.addSlice(TestFiles.imageOf(Shot.ofSize(320, 288).blurred).getProcessor());
    save(new ImagePlus("", planes), "a.tif");
    List<ReportRow> rows = batch("first", FAST).run(Runs.SILENT);
    assertEquals(SHOT.trueKernel().blurVariation(320, 288), Double.parseDouble(rows.get(0).get(Column.BLUR_VARIATION)),
        2);
    assertEquals("0.00", rows.get(1).get(Column.BLUR_VARIATION));
    Path field = folder.resolve("first/a_kernel_field.tif");
    assertEquals(2, TestFiles.open(field).getStackSize());
    batch("second", FAST).withKernelFile(folder.resolve("first/a_kernel.tif")).run(Runs.SILENT);
    assertArrayEquals(TestFiles.values(folder.resolve("first/a_deblurred.tif")),
        TestFiles.values(folder.resolve("second/a_deblurred.tif")));
    batch("first", FAST.with(Parameters.BLUR, Blur.UNIFORM).with(BatchParameters.OVERWRITE, true)).run(Runs.SILENT);
    assertFalse(Files.exists(field));
  }

  @Test
  void aRetouchedKernelIsUniformAndDamagedPosesAreRefused() throws IOException {
    save(TestFiles.imageOf(SHOT.blurred), "a.tif");
    ImagePlus kernel = StackJob.estimate(TestFiles.imageOf(SHOT.blurred), FAST)
        .kernelImage("", Collections.singletonList(SHOT.trueKernel()));
    assertNotEquals("0.00", replay(kernel, "whole"));
    kernel.getProcessor().flipHorizontal();
    assertEquals("0.00", replay(kernel, "flipped"));
    kernel.setProp("MotionDeblur.poses", "1 0 0 x 1");
    assertTrue(assertThrows(DeblurException.class, () -> replay(kernel, "damaged")).getMessage()
        .contains("MotionDeblur.poses"));
  }

  private String replay(ImagePlus kernel, String output) throws IOException {
    return batch(output, FAST).withKernelFile(save(kernel, output + ".tif")).run(Runs.SILENT).get(0)
        .get(Column.BLUR_VARIATION);
  }

  private Batch batch(String output, Settings settings) {
    return new Batch(Collections.singletonList(folder.resolve("a.tif")), folder.resolve(output), settings);
  }

  private Path save(ImagePlus image, String name) {
    assertTrue(new FileSaver(image).saveAsTiff(folder.resolve(name).toString()));
    return folder.resolve(name);
  }
}
