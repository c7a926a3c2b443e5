package motiondeblur.plugin;

import ij.IJ;
import ij.ImagePlus;
import ij.measure.ResultsTable;
import java.awt.GraphicsEnvironment;
import motiondeblur.api.Status;

/** Hands an {@link Outcome} to ImageJ. Without a display, macros can still select the images and read the table. */
final class Display {

  static final String TITLE = "Motion Deblur";

  private static final int MESSAGE_COLUMNS = 90;

  private Display() {
  }

  /** Whether there is someone to see a window and answer a dialog. */
  static boolean isAttended() {
    return !GraphicsEnvironment.isHeadless() && IJ.getInstance() != null;
  }

  /** Fills the Results table, and logs any verdict but ok so that it cannot be missed. */
  static void report(Outcome outcome, Call call) {
    if (outcome.table.size() > 0 && call.form.settings().get(PluginParameters.TABLE) == TableMode.APPEND) {
      ResultsTable results = ResultsTable.getResultsTable();
      Verdicts.append(outcome.table, results);
      if (isAttended()) {
        results.show("Results");
      }
    }
    if (outcome.status != Status.OK) {
      IJ.log(wrapped(TITLE + ": " + (call.image == null ? "" : call.image.getTitle() + ": ") + outcome.summary()));
    }
  }

  static void show(Outcome outcome, Call call) {
    outcome.images.values().forEach(ImagePlus::show);
    if (isAttended()) {
      Windows.arrange(outcome, call.image);
      outcome.images.values().stream().reduce((earlier, later) -> later).ifPresent(Windows::activate);
    }
    if (call.image != null) {
      IJ.showStatus(TITLE + ": " + outcome.summary());
    }
  }

  /** ImageJ's message boxes do not break long lines. A console's stay whole. */
  static String wrapped(String message) {
    return isAttended() ? wrapped(message, MESSAGE_COLUMNS) : message;
  }

  static String wrapped(String text, int columns) {
    return text.replaceAll("(.{1," + columns + "}|\\S+)(?: +|$)", "$1\n").trim();
  }
}
