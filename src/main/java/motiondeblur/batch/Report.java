package motiondeblur.batch;

import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import motiondeblur.api.DeblurException;
import motiondeblur.batch.ReportRow.Column;
import motiondeblur.format.io.Failures;
import motiondeblur.format.io.PendingFile;
import motiondeblur.format.io.TextFile;

/**
 * The report of an output folder, sorted by file. Rows that earlier runs wrote for other files stay in it. While it
 * cannot be replaced, as when Excel on Windows has it open, the rows go to a spare file, which a later run takes in.
 */
final class Report {

  private static final String SPARE_MARK = "_unmerged_";

  private final Path file;
  private final boolean overwrite;
  private final BiConsumer<Path, byte[]> writer;

  /** Refuses at once if the folder cannot be written to, or another kind of file has the report's name. */
  Report(Path file, boolean overwrite) {
    this(file, overwrite, Report::replace);
  }

  /** The writer replaces a file whole, or throws a {@link DeblurException}. */
  Report(Path file, boolean overwrite, BiConsumer<Path, byte[]> writer) {
    this.file = file;
    this.overwrite = overwrite;
    this.writer = writer;
    if (Files.isDirectory(file)) {
      throw new DeblurException("Cannot write " + file + ": a folder is in the way.");
    }
    try {
      rowsOf(file);
    } catch (IOException e) {
      // A lock may be gone by the end, and if not there is the spare file.
    }
    new PendingFile(file).close();
  }

  static boolean isReportName(String name) {
    return name.matches("report(_\\d+_of_\\d+)?(" + SPARE_MARK + "\\d+)?\\.csv");
  }

  static void replace(Path target, byte[] bytes) {
    try (PendingFile pending = new PendingFile(target)) {
      pending.write(0, bytes);
      PendingFile.commit(Collections.singleton(pending));
    }
  }

  /** Adds the rows, and returns the file that now holds them: the report, or else a spare file. */
  Path write(List<ReportRow> rows) {
    Map<String, List<ReportRow>> all = new TreeMap<>();
    List<Path> merged = new ArrayList<>();
    for (Path earlier : filesByAge()) {
      try {
        merge(rowsOf(earlier), all);
        merged.add(earlier);
      } catch (IOException | DeblurException e) {
        // Whatever it holds would be lost with it, so it is left as it is.
      }
    }
    merge(rows, all);
    byte[] csv = ReportRow.toCsv(all.values().stream().flatMap(List::stream)).getBytes(StandardCharsets.UTF_8);
    Path written = merged.remove(file) && tryWriting(csv) ? file : writeSpare(csv);
    // A spare that is open too stays, and being older it overrules no row.
    merged.forEach(spare -> spare.toFile().delete());
    return written;
  }

  private boolean tryWriting(byte[] csv) {
    try {
      writer.accept(file, csv);
      return true;
    } catch (DeblurException e) {
      return false;
    }
  }

  private Path writeSpare(byte[] csv) {
    int number = 1;
    while (Files.exists(file.resolveSibling(sparePrefix() + number + ".csv"))) {
      number++;
    }
    Path spare = file.resolveSibling(sparePrefix() + number + ".csv");
    writer.accept(spare, csv);
    return spare;
  }

  private String sparePrefix() {
    return file.getFileName().toString().replace(".csv", SPARE_MARK);
  }

  /** The report, even if it is missing, and its spare files; the oldest first. */
  private List<Path> filesByAge() {
    List<Path> files = new ArrayList<>(Collections.singleton(file));
    try (DirectoryStream<Path> found = Files.newDirectoryStream(file.getParent(), sparePrefix() + "*.csv")) {
      found.forEach(files::add);
    } catch (IOException e) {
      throw Failures.unwritable(file, e);
    }
    files.removeIf(path -> !isReportName(path.getFileName().toString()) || !path.equals(file) && !isReport(path));
    files.sort(Comparator.comparingLong(path -> path.toFile().lastModified()));
    return files;
  }

  private static boolean isReport(Path path) {
    try {
      ReportRow.fromCsv(TextFile.readUnicode(path));
      return true;
    } catch (IOException | DeblurException e) {
      return false;
    }
  }

  /** Throws an IOException if the file cannot be read now, and a DeblurException if it is no report. */
  private List<ReportRow> rowsOf(Path path) throws IOException {
    try {
      return Files.exists(path) ? ReportRow.fromCsv(TextFile.readUnicode(path)) : Collections.emptyList();
    } catch (IOException | DeblurException e) {
      if (e instanceof IOException && !(e.getCause() instanceof CharacterCodingException)) {
        throw e;
      }
      if (overwrite) {
        return Collections.emptyList();
      }
      throw new DeblurException(path + " exists, and cannot be added to: " + Failures.reason(e)
          + ". Move it away, or replace it with " + BatchParameters.OVERWRITE + ".", e);
    }
  }

  /** A row about a whole file and the rows of its series replace each other. */
  private static void merge(List<ReportRow> newer, Map<String, List<ReportRow>> all) {
    Map<String, List<ReportRow>> byName = newer.stream().collect(Collectors.groupingBy(row -> row.get(Column.FILE)));
    Set<String> files = byName.keySet().stream().map(Input::fileOf).collect(Collectors.toSet());
    all.keySet().removeIf(name -> files.contains(name) || byName.containsKey(Input.fileOf(name)));
    all.putAll(byName);
  }
}
