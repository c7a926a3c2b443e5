package motiondeblur.batch;

import static motiondeblur.batch.Runs.SILENT;
import static motiondeblur.batch.Runs.verdicts;
import static motiondeblur.format.TestFiles.list;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import ij.ImagePlus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Arrays;
import java.util.Collections;
import motiondeblur.api.Parameters;
import motiondeblur.api.Settings;
import motiondeblur.batch.ReportRow.Column;
import motiondeblur.batch.Runs.Recorder;
import motiondeblur.format.TestFiles;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Resumes the output folder that release 0.1.0 wrote. */
class EarlierReleaseTest {

  private static final Path RELEASE = Paths.get("src", "test", "resources", "releases", "0.1.0");
  private static final Settings AS_THEN = Settings.defaults().with(Parameters.KERNEL_SIZE, 21)
      .with(Parameters.THREADS, 1);

  @TempDir
  private Path out;

  @BeforeEach
  void copyResults() throws IOException {
    for (String name : list(RELEASE.resolve("out"))) {
      Files.copy(RELEASE.resolve("out").resolve(name), out.resolve(name));
    }
  }

  @Test
  void itsResultsAreKeptWithTheirRows() throws IOException {
    Files.delete(out.resolve("report.csv"));
    Recorder recorder = new Recorder();
    Batch batch = batch("", AS_THEN);
    batch.run(recorder);
    assertEquals(Arrays.asList("2 files, 0 ignored", "frames.tif kept", "plane.tif kept"), recorder.events);
    assertEquals("frames.tif ok, frames.tif ok, plane.tif ok", verdicts(Runs.report(batch)));
    assertEquals("72.2", Runs.report(batch).get(1).get(Column.BLUR_ANGLE));
    assertArrayEquals(Files.readAllBytes(RELEASE.resolve("out/plane_deblurred.tif")),
        Files.readAllBytes(out.resolve("plane_deblurred.tif")));
  }

  @Test
  void theyAreAlsoThoseOfItsDefaultGamma() {
    Recorder recorder = new Recorder();
    batch("plane.tif", AS_THEN.with(Parameters.GAMMA, 1.0)).run(recorder);
    assertEquals("plane.tif kept", recorder.events.get(1));
  }

  @Test
  void theyAreNotThoseOfOtherSettingsOrAnotherKindOfJob() {
    for (Settings other : Arrays.asList(AS_THEN.with(Parameters.SMOOTHING, 2.0), AS_THEN.with(Parameters.SCALES, 3),
        AS_THEN.with(BatchParameters.ESTIMATE_ONLY, true), AS_THEN.with(Parameters.GAMMA, 2.2))) {
      assertEquals("plane.tif failed", verdicts(batch("plane.tif", other).run(SILENT)));
    }
  }

  @Test
  void aSettingThatARecordLacksCountsAsItsDefault() throws IOException {
    for (String name : Arrays.asList("plane_deblurred.tif", "plane_kernel.tif")) {
      ImagePlus result = TestFiles.open(out.resolve(name));
      result.setProperty("Info", result.getInfoProperty().replace(" smoothing=1 ", " "));
      assertEquals(-1, result.getInfoProperty().indexOf("smoothing"));
      TestFiles.save(result, out.resolve(name));
    }
    assertEquals("plane.tif kept", outcome("plane.tif"));
    assertEquals("plane.tif failed", verdicts(batch("plane.tif", AS_THEN.with(Parameters.SMOOTHING, 2.0)).run(SILENT)));
  }

  @Test
  void aResultThatLacksPlanesOfItsInputIsMadeAgain() throws IOException {
    Path file = out.resolve("frames_deblurred.tif");
    ImagePlus result = TestFiles.open(file);
    ImagePlus firstPlane = new ImagePlus("", result.getProcessor());
    firstPlane.setProperty("Info", result.getInfoProperty());
    TestFiles.save(firstPlane, file);
    assertEquals("frames.tif made", outcome("frames.tif"));
    assertEquals(2, TestFiles.open(file).getStackSize());
  }

  private String outcome(String input) {
    Recorder recorder = new Recorder();
    batch(input, AS_THEN).run(recorder);
    return recorder.events.get(1);
  }

  private Batch batch(String input, Settings settings) {
    return new Batch(Collections.singletonList(RELEASE.resolve("in").resolve(input)), out, settings);
  }
}
