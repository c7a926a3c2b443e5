package motiondeblur.batch;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.ImagePlus;
import ij.ImageStack;
import ij.io.FileSaver;
import java.awt.Color;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import motiondeblur.api.Settings;
import motiondeblur.batch.ReportRow.Column;
import motiondeblur.format.TestFiles;
import motiondeblur.format.io.TextFile;
import motiondeblur.imagej.settings.StackParameters;
import motiondeblur.testing.Blurs;
import motiondeblur.testing.Shot;
import motiondeblur.testing.SubjectShot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Regions show in the files of a run, and its kernel file brings them back. */
class RegionFilesTest {

  private static final Settings DEFAULTS = Settings.defaults();

  @TempDir
  private Path folder;

  @Test
  void eachRegionHasARowAndAPictureAndReplaysExactly() throws IOException {
    ImageStack planes = TestFiles.imageOf(new SubjectShot(Blurs.drift(12, 80), Blurs.drift(18, 10)).blurred).getStack();
    planes.addSlice(TestFiles.imageOf(Shot.ofSize(SubjectShot.WIDTH, SubjectShot.HEIGHT).blurred).getProcessor());
    assertTrue(new FileSaver(new ImagePlus("", planes)).saveAsTiff(folder.resolve("a.tif").toString()));
    Batch batch = batch("first", DEFAULTS.with(StackParameters.SHOW_MOTION, true).with(BatchParameters.GALLERY, true));
    List<ReportRow> rows = batch.run(Runs.SILENT);
    assertEquals("1 2 ", rows.stream().map(row -> row.get(Column.REGION)).collect(Collectors.joining(" ")));
    assertEquals(80, Double.parseDouble(rows.get(1).get(Column.BLUR_ANGLE)), 3);
    assertEquals(124, Double.parseDouble(rows.get(1).get(Column.REGION_X))
        + Double.parseDouble(rows.get(1).get(Column.REGION_WIDTH)) / 2, 12);
    assertEquals(2, TestFiles.open(folder.resolve("first/a_kernel.tif")).getStackSize());

    ImagePlus motion = TestFiles.open(folder.resolve("first/a_motion.tif"));
    assertEquals(2, motion.getStackSize());
    Color subject = new Color(motion.getProcessor().get(128, 128));
    assertEquals(80 / 180.0, Color.RGBtoHSB(subject.getRed(), subject.getGreen(), subject.getBlue(), null)[0], 0.03);
    assertTrue(TextFile.readUnicode(folder.resolve("first/report.html")).contains("alt=\"Motion\""));

    Runs.Recorder rerun = new Runs.Recorder();
    assertEquals(3, batch.run(rerun).size());
    assertTrue(rerun.events.contains("a.tif kept"));
    assertEquals("a.tif ok, a.tif ok, a.tif ok", Runs.verdicts(
        batch("second", DEFAULTS).withKernelFile(folder.resolve("first/a_kernel.tif")).run(Runs.SILENT)));
    assertArrayEquals(TestFiles.values(folder.resolve("first/a_deblurred.tif")),
        TestFiles.values(folder.resolve("second/a_deblurred.tif")));
  }

  private Batch batch(String output, Settings settings) {
    return new Batch(Collections.singletonList(folder.resolve("a.tif")), folder.resolve(output), settings);
  }
}
