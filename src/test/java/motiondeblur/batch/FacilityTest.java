package motiondeblur.batch;

import static motiondeblur.batch.Runs.SILENT;
import static motiondeblur.batch.Runs.copying;
import static motiondeblur.batch.Runs.verdicts;
import static motiondeblur.format.TestFiles.assertContains;
import static motiondeblur.format.TestFiles.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;

import ij.ImagePlus;
import ij.measure.Calibration;
import ij.process.ShortProcessor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import motiondeblur.api.Parameters;
import motiondeblur.api.Preset;
import motiondeblur.api.Settings;
import motiondeblur.batch.ReportRow.Column;
import motiondeblur.format.TestFiles;
import motiondeblur.imagej.Stacks;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What other programs, and a reader of the Info, get from a run over a facility's folders. */
class FacilityTest {

  private static final Settings PLAIN = Settings.defaults().with(Parameters.THREADS, 1);
  private static final Settings OME = PLAIN.with(BatchParameters.FORMAT, ResultFormat.OME);

  private Path in;
  private Path out;

  @BeforeEach
  void makeFolders(@TempDir Path folder) throws IOException {
    in = Files.createDirectory(folder.resolve("in"));
    out = folder.resolve("out");
  }

  @Test
  void theInfoGivesTheVerdictTheBlurAndThePlanesThatChangedInEitherFormat() throws IOException {
    ImagePlus film = Stacks.hyperstack(1, 1, 2, index -> 30);
    film.getStack().getProcessor(1).set(7);
    TestFiles.save(film, in.resolve("a.tif"));
    for (Settings settings : Arrays.asList(PLAIN, OME)) {
      Batch batch = new Batch(Collections.singletonList(in), out, settings.with(Parameters.PRESET, Preset.FAST));
      ReportRow row = batch.run(SILENT).get(1);
      assertContains(TestFiles.metadata(out.resolve(row.get(Column.RESULT))).info, String.join("\nMotionDeblur.", "",
          "status = unreliable", "reason = blank", "confidence = 0.00", "blur = t:2 " + row.get(Column.BLUR_LENGTH)
          + " px at " + row.get(Column.BLUR_ANGLE) + " degrees", "changed = t:2", "doubted = t:1 blank"));
      Runs.Recorder again = new Runs.Recorder();
      batch.run(again);
      assertEquals("a.tif kept", again.events.get(1));
    }
  }

  @Test
  void omeResultsAmongTheInputsAreNoInputsAndSayWhatTheyLack() throws IOException {
    ImagePlus image = new ImagePlus("", new ShortProcessor(40, 40));
    image.getCalibration().setFunction(Calibration.STRAIGHT_LINE, new double[] {-1024, 1}, "HU");
    TestFiles.save(image, in.resolve("a.tif"));
    assertContains(copying(in, OME, in).run(SILENT).get(0).get(Column.MESSAGE), "no calibration function");
    assertEquals("a.tif sharp", verdicts(copying(in, OME, in).run(SILENT)));
  }

  @Test
  void systemFoldersAndThePlanesOfAnOlympusFileAreNoInputs() throws IOException {
    for (String name : Arrays.asList("$RECYCLE.BIN/a.tif", "b.oif.files/s_C001.tif", "day/c.tif")) {
      TestFiles.save(new ImagePlus("", new ShortProcessor(40, 40)), in.resolve(name));
    }
    assertEquals("day/c.tif sharp", verdicts(copying(out, PLAIN.with(BatchParameters.RECURSIVE, true), in)
        .run(SILENT)));
  }

  @Test
  void aZarrFolderIsNamedWithWhatToDo() throws IOException {
    Path zarr = Files.createDirectory(in.resolve("plate.zarr"));
    Files.createFile(zarr.resolve(".zgroup"));
    for (Path given : Arrays.asList(in, zarr)) {
      assertRefused("plate.zarr: It is an OME-Zarr folder, which is not read. Export",
          () -> copying(out, PLAIN, given).run(SILENT));
    }
  }
}
