package motiondeblur.batch;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import motiondeblur.api.Settings;
import motiondeblur.batch.ReportRow.Column;
import motiondeblur.format.io.TextFile;

/** Batches with a kernel of one point, which are quick and must give back every pixel. */
final class Runs {

  static final BatchListener SILENT = (stage, fraction) -> { };

  private Runs() {
  }

  /** The kernel file is hidden, and lies beside the output folder. */
  static Batch copying(Path output, Settings settings, Path... inputs) throws IOException {
    Path kernel = Files.write(output.resolveSibling(".point.txt"), "1".getBytes(StandardCharsets.US_ASCII));
    return new Batch(Arrays.asList(inputs), output, settings).withKernelFile(kernel);
  }

  /** Such as {@code a.tif sharp, b.tif failed}. */
  static String verdicts(List<ReportRow> rows) {
    return rows.stream().map(row -> row.get(Column.FILE) + " " + row.status()).collect(Collectors.joining(", "));
  }

  static List<ReportRow> report(Batch batch) throws IOException {
    return ReportRow.fromCsv(TextFile.readUnicode(batch.reportFile()));
  }

  /** Notes each notice, the start, and each finished file. */
  static class Recorder implements BatchListener {
    final List<String> events = new ArrayList<>();

    @Override
    public void progress(String stage, double fraction) {
    }

    @Override
    public void notice(String text) {
      events.add(text);
    }

    @Override
    public void started(int files, int ignored) {
      events.add(files + " files, " + ignored + " ignored");
    }

    @Override
    public void finished(List<ReportRow> rows, boolean kept) {
      events.add(rows.get(0).get(Column.FILE) + (kept ? " kept" : " made"));
    }
  }
}
