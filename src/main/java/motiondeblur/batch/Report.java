package motiondeblur.batch;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import motiondeblur.api.DeblurException;
import motiondeblur.batch.ReportRow.Column;
import motiondeblur.format.io.Failures;
import motiondeblur.format.io.PendingFile;
import motiondeblur.format.io.TextFile;

/** The report of an output folder, sorted by file. Rows that earlier runs wrote for other files stay in it. */
final class Report {

  private final Path file;
  private final boolean overwrite;

  /** Refuses at once if the report could not be written in the end. */
  Report(Path file, boolean overwrite) {
    this.file = file;
    this.overwrite = overwrite;
    if (Files.isDirectory(file)) {
      throw new DeblurException("Cannot write " + file + ": a folder is in the way.");
    }
    earlierRows();
    new PendingFile(file).close();
  }

  static boolean isReportName(String name) {
    return name.matches("report(_\\d+_of_\\d+)?\\.csv");
  }

  void write(List<ReportRow> rows) {
    Map<String, List<ReportRow>> all = byFile(earlierRows());
    all.putAll(byFile(rows));
    try (PendingFile pending = new PendingFile(file)) {
      pending.write(0, ReportRow.toCsv(all.values().stream().flatMap(List::stream)).getBytes(StandardCharsets.UTF_8));
      PendingFile.commit(Collections.singleton(pending));
    }
  }

  private List<ReportRow> earlierRows() {
    try {
      return Files.exists(file) ? ReportRow.fromCsv(TextFile.readUnicode(file)) : Collections.emptyList();
    } catch (IOException | DeblurException e) {
      if (overwrite) {
        return Collections.emptyList();
      }
      throw new DeblurException(file + " exists, and cannot be added to: " + Failures.reason(e)
          + ". Move it away, or replace it with " + BatchParameters.OVERWRITE + ".", e);
    }
  }

  private static Map<String, List<ReportRow>> byFile(List<ReportRow> rows) {
    return rows.stream().collect(Collectors.groupingBy(row -> row.get(Column.FILE), TreeMap::new, Collectors.toList()));
  }
}
