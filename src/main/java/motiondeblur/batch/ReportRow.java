package motiondeblur.batch;

import ij.measure.Calibration;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import motiondeblur.api.DeblurException;
import motiondeblur.api.Kernel;
import motiondeblur.api.Parameters;
import motiondeblur.api.Reason;
import motiondeblur.api.Region;
import motiondeblur.api.Status;
import motiondeblur.imagej.KernelResult;
import motiondeblur.imagej.planes.Scope;
import motiondeblur.imagej.planes.StackLayout;
import net.imglib2.Interval;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** One row of the report: a kernel, a region, or a file that has neither. Immutable. The columns are stable. */
public final class ReportRow {

  /** The columns in order. {@link #toString()} is the heading. New ones go at the end. */
  public enum Column {
    FILE, STATUS, MESSAGE, CHANNEL, SLICE, FRAME, KERNEL_SIZE, BLUR_LENGTH, BLUR_ANGLE, CALIBRATED_LENGTH, UNIT,
    ESTIMATE_SECONDS, RESTORE_SECONDS, RESULT, CONFIDENCE, GAMMA, BLUR_VARIATION, CHANGED, REASON,
    REGION, REGION_X, REGION_Y, REGION_WIDTH, REGION_HEIGHT;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Starts that a spreadsheet takes for a formula, and the apostrophe that disarms them. */
  private static final Pattern FORMULA = Pattern.compile("\\s*[-=+@']|[\t\r]");
  /** In some locales, spreadsheets split at semicolons. */
  private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;\t\r\n]");

  private final String[] cells;

  private ReportRow(String[] cells) {
    this.cells = cells;
  }

  static ReportRow failed(String file, String message) {
    return blank().with(Column.FILE, file).with(Column.STATUS, Status.FAILED).with(Column.MESSAGE, message)
        .with(Column.CHANGED, false).with(Column.REASON, Reason.ERROR);
  }

  /** The row of a kernel, or one for each of its regions. They have no file name yet. */
  static List<ReportRow> of(KernelResult result, Calibration calibration, StackLayout layout) {
    List<Region> regions = result.kernel().regions();
    return regions.isEmpty() ? Collections.singletonList(of(result, result.kernel(), calibration, layout))
        : IntStream.range(0, regions.size()).mapToObj(i -> {
          Interval box = regions.get(i).bounds(layout.width(), layout.height());
          return of(result, regions.get(i).kernel(), calibration, layout).with(Column.REGION, i + 1)
              .with(Column.REGION_X, box.min(0)).with(Column.REGION_Y, box.min(1))
              .with(Column.REGION_WIDTH, box.dimension(0)).with(Column.REGION_HEIGHT, box.dimension(1));
        }).collect(Collectors.toList());
  }

  private static ReportRow of(KernelResult result, Kernel kernel, Calibration calibration, StackLayout layout) {
    Scope scope = result.scope;
    double length = kernel.blurLength();
    double angle = kernel.blurAngle();
    ReportRow row = blank().with(Column.STATUS, result.status()).with(Column.MESSAGE, result.message())
        .with(Column.CHANGED, result.changed()).with(Column.REASON, result.reason())
        .with(Column.CHANNEL, index(scope.channel)).with(Column.SLICE, index(scope.slice))
        .with(Column.FRAME, index(scope.frame)).with(Column.KERNEL_SIZE, kernel.size())
        .with(Column.BLUR_LENGTH, number("%.2f", length))
        .with(Column.BLUR_ANGLE, number("%.1f", Math.round(10 * angle) % 1800 / 10.0))
        .with(Column.ESTIMATE_SECONDS, number("%.3f", result.estimateSeconds()))
        .with(Column.RESTORE_SECONDS, number("%.3f", result.restoreSeconds()))
        .with(Column.CONFIDENCE, number("%.2f", result.confidence()))
        .with(Column.GAMMA, Parameters.GAMMA.format(result.gamma()))
        .with(Column.BLUR_VARIATION, number("%.2f", kernel.blurVariation(layout.width(), layout.height())));
    if (!calibration.scaled() || !calibration.getYUnit().equals(calibration.getUnit())) {
      return row;
    }
    double step = Math.hypot(calibration.pixelWidth * Math.cos(Math.toRadians(angle)),
        calibration.pixelHeight * Math.sin(Math.toRadians(angle)));
    return row.with(Column.CALIBRATED_LENGTH, number("%.4g", length * step)).with(Column.UNIT, calibration.getUnit());
  }

  /** How often each status comes, in the order in which they first do, as in "2 ok, 1 sharp". */
  public static String tally(Stream<Status> statuses) {
    return statuses.collect(Collectors.groupingBy(status -> status, LinkedHashMap::new, Collectors.counting()))
        .entrySet().stream().map(count -> count.getValue() + " " + count.getKey()).collect(Collectors.joining(", "));
  }

  /** Empty where the column does not apply. Numbers have a decimal point in every locale. */
  public String get(Column column) {
    return cells[column.ordinal()];
  }

  /** One for each plane of the kernel file: all but the rows of a kernel's further regions. */
  public static List<ReportRow> ofKernels(List<ReportRow> rows) {
    return rows.stream().filter(row -> row.get(Column.REGION).matches("1?")).collect(Collectors.toList());
  }

  public Status status() {
    return Status.valueOf(get(Column.STATUS).toUpperCase(Locale.ROOT));
  }

  /** The remarks follow the verdict's message. */
  ReportRow remarking(List<String> remarks) {
    return with(Column.MESSAGE, (get(Column.MESSAGE) + " " + String.join(" ", remarks)).trim());
  }

  ReportRow named(String file, String result) {
    return with(Column.FILE, file).with(Column.RESULT, result);
  }

  /** Without all that differs between two runs on the same pixels. */
  ReportRow anonymous() {
    return named("", "").with(Column.ESTIMATE_SECONDS, "").with(Column.RESTORE_SECONDS, "");
  }

  /** The headings and the rows, as RFC 4180 has it but with line feeds. */
  static String toCsv(Stream<ReportRow> rows) {
    Stream<String> headings = Stream.of(Arrays.stream(Column.values()).map(Column::toString)
        .collect(Collectors.joining(",")));
    return Stream.concat(headings, rows.map(row -> Arrays.stream(row.cells).map(ReportRow::escaped)
        .collect(Collectors.joining(",")))).collect(Collectors.joining("\n", "", "\n"));
  }

  /** Reads what {@link #toCsv} wrote, also in a release that had fewer columns. Refuses all else. */
  static List<ReportRow> fromCsv(String text) {
    List<String> headings = Arrays.stream(Column.values()).map(Column::toString).collect(Collectors.toList());
    try (CSVParser parser = CSVParser.parse(text, CSVFormat.DEFAULT.builder().setHeader().build())) {
      List<String> found = parser.getHeaderNames();
      if (found.size() <= Column.MESSAGE.ordinal() || found.size() > headings.size()
          || !found.equals(headings.subList(0, found.size()))) {
        throw new DeblurException("its columns are not those of a report");
      }
      List<ReportRow> rows = new ArrayList<>();
      for (CSVRecord record : parser) {
        if (!record.isConsistent()) {
          throw new DeblurException("row " + record.getRecordNumber() + " has " + record.size() + " cells");
        }
        ReportRow row = blank();
        for (int i = 0; i < record.size(); i++) {
          row.cells[i] = record.get(i).replaceFirst("^'", "");
        }
        if (Arrays.stream(Status.values()).noneMatch(status -> status.toString().equals(row.get(Column.STATUS)))) {
          throw new DeblurException("row " + record.getRecordNumber() + " has no status");
        }
        rows.add(row);
      }
      return rows;
    } catch (IOException | UncheckedIOException | IllegalArgumentException e) {
      throw new DeblurException("it is not valid CSV", e);
    }
  }

  private ReportRow with(Column column, Object value) {
    String[] changed = cells.clone();
    changed[column.ordinal()] = value.toString();
    return new ReportRow(changed);
  }

  private static ReportRow blank() {
    String[] cells = new String[Column.values().length];
    Arrays.fill(cells, "");
    return new ReportRow(cells);
  }

  private static String escaped(String cell) {
    String text = FORMULA.matcher(cell).lookingAt() ? "'" + cell : cell;
    return NEEDS_QUOTES.matcher(text).find() ? '"' + text.replace("\"", "\"\"") + '"' : text;
  }

  private static String index(int index) {
    return index == Scope.ALL ? "" : Integer.toString(index);
  }

  private static String number(String format, double value) {
    return String.format(Locale.ROOT, format, value);
  }
}
