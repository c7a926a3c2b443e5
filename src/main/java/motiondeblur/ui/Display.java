package motiondeblur.ui;

import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.macro.Interpreter;
import ij.measure.ResultsTable;
import java.awt.GraphicsEnvironment;
import java.awt.Window;
import java.util.Map;
import java.util.Optional;
import motiondeblur.api.Settings;
import motiondeblur.api.Status;

/** Hands an {@link Outcome} to ImageJ. Without a display, macros can still select the images and read the table. */
public final class Display {

  public static final String TITLE = "Motion Deblur";

  private static final String RESULTS = "Results";
  private static final String LOG = "Log";
  private static final String[] SEEN_FIRST = {"status", "reason", "confidence", "image"};
  private static final int MESSAGE_COLUMNS = 90;
  private static final int LOG_COLUMNS = 62;

  private Display() {
  }

  /** Whether there is someone to see a window and answer a dialog. */
  public static boolean isAttended() {
    return !GraphicsEnvironment.isHeadless() && IJ.getInstance() != null;
  }

  /**
   * Fills the table and opens these images beside the input, which may be null. Any verdict but ok is logged too, so
   * that it is not missed.
   */
  public static void show(Outcome outcome, ImagePlus input, Settings settings, Map<String, ImagePlus> images) {
    TableMode mode = outcome.table.size() > 0 ? settings.get(DisplayParameters.TABLE) : TableMode.NONE;
    String verdict = TITLE + ": " + (input == null ? "" : input.getTitle() + ": ") + outcome.summary();
    boolean logIsNew = WindowManager.getWindow(LOG) == null;
    if (outcome.status != Status.OK) {
      IJ.log(isAttended() ? wrapped(verdict, LOG_COLUMNS) : verdict);
    }
    boolean isNew = WindowManager.getWindow(mode == TableMode.OWN ? TITLE : RESULTS) == null;
    Optional<Window> table = mode == TableMode.NONE ? Optional.empty() : addRows(outcome.table, mode);
    if (isAttended() && input != null && input.getWindow() != null && !Interpreter.isBatchMode()) {
      WindowPlacement windows = new WindowPlacement(input);
      if (outcome.status != Status.OK && WindowManager.getWindow(LOG) != null) {
        windows.addText(WindowManager.getWindow(LOG), logIsNew);
      }
      table.ifPresent(window -> windows.addText(window, isNew));
      windows.show(images);
    } else {
      images.values().forEach(Display::activate);
    }
    IJ.showStatus(input == null ? "" : verdict);
  }

  /** Returns once the image is the active one. In batch mode it gets no window. */
  static void activate(ImagePlus image) {
    image.show();
    if (isAttended() && image.getWindow() != null) {
      // Activation comes later, on the event thread. Windows opened in haste would take the focus in any order.
      image.waitTillActivated();
      WindowManager.setCurrentWindow(image.getWindow());
    }
  }

  /** Returns the table's window, if it has one. */
  private static Optional<Window> addRows(ResultsTable rows, TableMode mode) {
    String title = mode == TableMode.OWN ? TITLE : RESULTS;
    ResultsTable table = mode == TableMode.OWN
        ? Optional.ofNullable(ResultsTable.getResultsTable(TITLE)).orElseGet(ResultsTable::new)
        : ResultsTable.getResultsTable();
    // Macros may count on the order of the columns in Results.
    VerdictTable.append(rows, table, mode == TableMode.OWN ? SEEN_FIRST : new String[0]);
    // A table other than Results lives only in its window, so a macro needs that too.
    if (mode == TableMode.OWN ? !GraphicsEnvironment.isHeadless() : isAttended()) {
      table.show(title);
    }
    return Optional.ofNullable(WindowManager.getWindow(title));
  }

  /** ImageJ's message boxes do not break long lines. A console's stay whole. */
  public static String wrapped(String message) {
    return isAttended() ? wrapped(message, MESSAGE_COLUMNS) : message;
  }

  static String wrapped(String text, int columns) {
    return text.replaceAll("(.{1," + columns + "}|\\S+)(?: +|$)", "$1\n").trim();
  }
}
