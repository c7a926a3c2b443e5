package motiondeblur.batch;

import static motiondeblur.batch.Runs.verdicts;
import static motiondeblur.format.TestFiles.list;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import motiondeblur.api.DeblurException;
import motiondeblur.batch.ReportRow.Column;
import motiondeblur.format.io.TextFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {

  @TempDir
  private Path folder;

  @Test
  void rowsWaitInASpareFileWhileTheReportIsHeldOpen() throws IOException {
    Path file = folder.resolve("report.csv");
    new Report(file, false).write(row("a.tif", "old"));
    Report held = new Report(file, false, (target, bytes) -> {
      if (target.equals(file)) {
        throw new DeblurException("Cannot write report.csv: permission denied.");
      }
      Report.replace(target, bytes);
    });
    held.write(row("a.tif", "new"));
    Path spare = held.write(row("b.tif", ""));
    assertEquals(Arrays.asList("report.csv", spare.getFileName().toString()), list(folder));
    assertEquals("a.tif failed, b.tif failed", verdicts(read(spare)));
    assertEquals("old", read(file).get(0).get(Column.MESSAGE));

    assertEquals(file, new Report(file, false).write(row("c.tif", "")));
    assertEquals(Collections.singletonList("report.csv"), list(folder));
    assertEquals("a.tif failed, b.tif failed, c.tif failed", verdicts(read(file)));
    assertEquals("new", read(file).get(0).get(Column.MESSAGE));
  }

  @Test
  void aReportThatWasSavedInAnotherShapeDuringTheRunIsLeftAlone() throws IOException {
    Path file = folder.resolve("report.csv");
    Report report = new Report(file, false);
    Files.write(file, Collections.singleton("file;status;notes"));
    assertEquals("a.tif failed", verdicts(read(report.write(row("a.tif", "")))));
    assertEquals(Collections.singletonList("file;status;notes"), Files.readAllLines(file));
  }

  private static List<ReportRow> row(String file, String message) {
    return Collections.singletonList(ReportRow.failed(file, message));
  }

  private static List<ReportRow> read(Path file) throws IOException {
    return ReportRow.fromCsv(TextFile.readUnicode(file));
  }
}
