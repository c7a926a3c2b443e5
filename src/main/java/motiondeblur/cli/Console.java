package motiondeblur.cli;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import motiondeblur.api.Status;
import motiondeblur.batch.BatchListener;
import motiondeblur.batch.Diagnosis;
import motiondeblur.batch.ReportRow;
import motiondeblur.batch.ReportRow.Column;
import motiondeblur.imagej.KernelResult;

/**
 * Prints a line for each finished file, to the error stream if it failed. On a terminal, a line of progress is
 * redrawn below them; elsewhere progress is a plain line now and then.
 */
final class Console implements BatchListener {

  /** Narrower than any terminal, since a line that wraps cannot be redrawn. */
  private static final int LINE_WIDTH = 79;
  private static final long REDRAW_NANOS = TimeUnit.MILLISECONDS.toNanos(200);
  private static final long PLAIN_LINE_NANOS = TimeUnit.SECONDS.toNanos(30);
  /** Less than this is mostly Java warming up, and forecasts nothing. */
  private static final long FORECAST_AFTER_NANOS = TimeUnit.SECONDS.toNanos(2);

  private final PrintStream out;
  private final PrintStream err;
  private final boolean terminal;
  private final LongSupplier clock;
  private final List<Status> statuses = new ArrayList<>();
  private volatile boolean cancelled;
  private int files = -1;
  private int done;
  private long startTime;
  private long shownTime;
  private int drawnLength;
  private Path report;

  /** The clock counts nanoseconds. */
  Console(PrintStream out, PrintStream err, boolean terminal, LongSupplier clock) {
    this.out = out;
    this.err = err;
    this.terminal = terminal;
    this.clock = clock;
  }

  /** Java 22 to 24 have a console even when redirected, and a new method to tell. */
  static boolean isTerminal() {
    try {
      return System.console() != null && (Boolean) java.io.Console.class.getMethod("isTerminal")
          .invoke(System.console());
    } catch (ReflectiveOperationException e) {
      return true;
    }
  }

  @Override
  public void notice(String text) {
    print(out, text);
  }

  @Override
  public void reported(Path file) {
    report = file;
  }

  @Override
  public void started(int fileCount, int ignored) {
    files = fileCount;
    startTime = clock.getAsLong();
    shownTime = startTime;
    if (ignored > 0) {
      out.println("Ignoring " + ignored + (ignored == 1 ? " file" : " files") + " of no known image format.");
    }
  }

  @Override
  public void progress(String stage, double fraction) {
    long now = clock.getAsLong();
    if (now - shownTime < (terminal ? REDRAW_NANOS : PLAIN_LINE_NANOS)) {
      return;
    }
    shownTime = now;
    long elapsed = now - startTime;
    String left = elapsed < FORECAST_AFTER_NANOS || fraction <= 0 ? ""
        : ", " + duration(Math.round(elapsed / 1e9 * (1 - fraction) / fraction)) + " left";
    String line = printable((int) (100 * fraction) + "%" + left + "  " + stage);
    if (terminal) {
      erase();
      drawnLength = Math.min(line.length(), LINE_WIDTH);
      out.print(line.substring(0, drawnLength));
      out.flush();
    } else {
      out.println(line);
    }
  }

  @Override
  public void finished(List<ReportRow> rows, boolean kept) {
    ReportRow worst = rows.stream().max(Comparator.comparing(ReportRow::status, KernelResult.BY_CONCERN)).get();
    statuses.add(worst.status());
    List<ReportRow> kernels = ReportRow.ofKernels(rows);
    String verdict = kernels.size() > 1 ? ReportRow.tally(kernels.stream().map(ReportRow::status).sorted())
        : verdict(worst) + (worst.get(Column.REGION).isEmpty() ? ""
            : rows.size() == 1 ? " in one region" : " in the largest of " + rows.size() + " regions");
    String line = "[" + ++done + "/" + files + "] " + worst.get(Column.FILE) + ": " + verdict
        + (kept ? " (kept from an earlier run)" : "") + ". " + worst.get(Column.MESSAGE);
    print(worst.status() == Status.FAILED ? err : out, line.trim());
    shownTime = terminal ? shownTime : clock.getAsLong();
  }

  @Override
  public boolean isCancelled() {
    return cancelled;
  }

  void cancel() {
    cancelled = true;
  }

  boolean hasStarted() {
    return files >= 0;
  }

  boolean anyFailed() {
    return statuses.contains(Status.FAILED);
  }

  /** A file counts under its most doubtful kernel. */
  void summarise() {
    printTotal(ReportRow.tally(statuses.stream().sorted()));
  }

  /** Names all files but the sharp ones, and counts them. */
  void listDiagnoses(List<ReportRow> rows) {
    Diagnosis.filesBy(rows).forEach((diagnosis, names) -> {
      if (diagnosis != Diagnosis.STILL) {
        print(out, diagnosis + " (" + names.size() + "):");
        names.forEach(name -> print(out, "  " + name));
      }
    });
    printTotal(Diagnosis.tally(rows));
  }

  void error(String message) {
    print(err, "deblur: " + message);
  }

  private void printTotal(String tally) {
    print(out, files + (files == 1 ? " file" : " files") + (tally.isEmpty() ? "" : ": " + tally) + ". Report: "
        + report);
  }

  private void print(PrintStream stream, String line) {
    erase();
    stream.println(printable(line));
  }

  private void erase() {
    if (drawnLength > 0) {
      out.print("\r" + String.format("%" + drawnLength + "s", "") + "\r");
      out.flush();
      drawnLength = 0;
    }
  }

  private static String verdict(ReportRow row) {
    boolean blurred = (row.status() == Status.OK || row.status() == Status.UNRELIABLE)
        && !row.get(Column.BLUR_LENGTH).equals("0.00");
    return row.status() + (blurred ? ", blur of " + row.get(Column.BLUR_LENGTH) + " px at "
        + row.get(Column.BLUR_ANGLE) + " degrees" : "");
  }

  private static String duration(long seconds) {
    return seconds < 3600 ? String.format(Locale.ROOT, "%d:%02d", seconds / 60, seconds % 60)
        : String.format(Locale.ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
  }

  /** A file's name must not steer the terminal, or break a log's line. */
  private static String printable(String text) {
    return text.replaceAll("\\p{Cc}", "?");
  }
}
