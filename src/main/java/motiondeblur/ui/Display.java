package motiondeblur.ui;

import ij.IJ;
import ij.ImagePlus;
import ij.measure.ResultsTable;
import java.awt.GraphicsEnvironment;
import java.util.Map;
import motiondeblur.api.Settings;
import motiondeblur.api.Status;

/**
 * Hands an {@link Outcome} to ImageJ. Without a display, macros can still select the images and read the table.
 * Internal.
 */
public final class Display {

  public static final String TITLE = "Motion Deblur";

  private static final int MESSAGE_COLUMNS = 90;

  private Display() {
  }

  /** Whether there is someone to see a window and answer a dialog. */
  public static boolean isAttended() {
    return !GraphicsEnvironment.isHeadless() && IJ.getInstance() != null;
  }

  /**
   * Fills the Results table and opens these images beside the input, which may be null. Any verdict but ok is logged
   * too, so that it is not missed.
   */
  public static void show(Outcome outcome, ImagePlus input, Settings settings, Map<String, ImagePlus> images) {
    boolean appends = outcome.table.size() > 0 && settings.get(DisplayParameters.TABLE) == TableMode.APPEND;
    if (appends) {
      VerdictTable.append(outcome.table, ResultsTable.getResultsTable());
    }
    String verdict = TITLE + ": " + (input == null ? "" : input.getTitle() + ": ") + outcome.summary();
    if (outcome.status != Status.OK) {
      IJ.log(wrapped(verdict));
    }
    if (isAttended()) {
      WindowPlacement windows = new WindowPlacement(input);
      if (appends) {
        windows.showResults(ResultsTable.getResultsTable());
      }
      images.forEach(windows::show);
    } else {
      images.values().forEach(ImagePlus::show);
    }
    IJ.showStatus(input == null ? "" : verdict);
  }

  /** ImageJ's message boxes do not break long lines. A console's stay whole. */
  public static String wrapped(String message) {
    return isAttended() ? wrapped(message, MESSAGE_COLUMNS) : message;
  }

  static String wrapped(String text, int columns) {
    return text.replaceAll("(.{1," + columns + "}|\\S+)(?: +|$)", "$1\n").trim();
  }
}
