package motiondeblur.batch;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import motiondeblur.api.Parameters;
import motiondeblur.api.Settings;
import motiondeblur.format.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Resumes the output folder that release 0.2.0 wrote, with photos, a rotation and a gallery. */
class SecondReleaseTest {

  private static final Path RELEASE = Paths.get("src", "test", "resources", "releases", "0.2.0");
  private static final Settings AS_THEN = Settings.defaults().with(BatchParameters.FORMAT, ResultFormat.SAME)
      .with(BatchParameters.GALLERY, true).with(Parameters.THREADS, 1);

  @TempDir
  private Path out;

  @Test
  void itsResultsAreKeptWithTheirRowsWhichLackTheNewColumns() throws IOException {
    List<String> names = TestFiles.list(RELEASE.resolve("out"));
    for (String name : names) {
      Files.copy(RELEASE.resolve("out").resolve(name), out.resolve(name));
    }
    Runs.Recorder recorder = new Runs.Recorder();
    Batch batch = new Batch(Collections.singletonList(RELEASE.resolve("in")), out, AS_THEN);
    batch.run(recorder);
    assertEquals("[4 files, 0 ignored, frames.tif kept, photo.jpg kept, plane.tif kept, turned.png kept]",
        recorder.events.toString());
    assertEquals(Arrays.asList("ok 1 0.00 ", "ok 1 0.00 ", "ok 2.2 0.00 ", "ok 1 0.00 ", "ok 1 8.16 "),
        Runs.report(batch).stream().map(row -> row.status() + " " + row.get(ReportRow.Column.GAMMA) + " "
            + row.get(ReportRow.Column.BLUR_VARIATION) + " " + row.get(ReportRow.Column.REASON))
            .collect(Collectors.toList()));
    for (String name : names.stream().filter(each -> !each.startsWith("report")).collect(Collectors.toList())) {
      assertArrayEquals(Files.readAllBytes(RELEASE.resolve("out").resolve(name)),
          Files.readAllBytes(out.resolve(name)), name);
    }
  }
}
