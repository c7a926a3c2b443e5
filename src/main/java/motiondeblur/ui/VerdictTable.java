package motiondeblur.ui;

import ij.ImagePlus;
import ij.measure.Calibration;
import ij.measure.ResultsTable;
import java.util.Arrays;
import java.util.List;
import motiondeblur.api.Kernel;
import motiondeblur.api.Status;
import motiondeblur.imagej.KernelResult;

/** Makes the table with one row for each kernel, and the verdict on all of them. */
public final class VerdictTable {

  private final ImagePlus input;
  private final ResultsTable table = new ResultsTable();
  private Status status;
  private String message;
  private int unreliable;

  VerdictTable(ImagePlus input) {
    this.input = input;
  }

  /** Adds a run's rows to a table, whose other rows and columns stay. A cell that has no value is NaN, never 0. */
  static void append(ResultsTable rows, ResultsTable target) {
    List<String> words = Arrays.asList("image", "status", "message", "unit", "changed", "reason");
    target.setNaNEmptyCells(true);
    for (int row = 0; row < rows.size(); row++) {
      target.incrementCounter();
      for (int column = 0; column <= target.getLastColumn(); column++) {
        if (target.columnExists(column)) {
          target.setValue(column, target.size() - 1, Double.NaN);
        }
      }
      for (String column : rows.getHeadings()) {
        if (words.contains(column)) {
          target.addValue(column, rows.getStringValue(column, row));
        } else {
          target.addValue(column, rows.getValue(column, row));
        }
      }
    }
  }

  void add(KernelResult result) {
    addRow(result);
    unreliable += result.status() == Status.UNRELIABLE ? 1 : 0;
    if (status == null || KernelResult.BY_CONCERN.compare(result.status(), status) > 0) {
      status = result.status();
      boolean namesPlane = status == Status.UNRELIABLE && !result.scope.toString().isEmpty();
      message = (namesPlane ? "At " + result.scope + ": " : "") + result.message();
    }
  }

  Outcome outcome() {
    String count = unreliable > 1 ? " (" + unreliable + " of the " + table.size() + " kernels are unreliable.)" : "";
    return new Outcome(status, message + count, table);
  }

  private void addRow(KernelResult result) {
    Kernel kernel = result.kernel();
    Calibration calibration = input.getCalibration();
    double angle = Math.toRadians(kernel.blurAngle());
    double unitsPerPixel = Math.hypot(calibration.pixelWidth * Math.cos(angle),
        calibration.pixelHeight * Math.sin(angle));
    table.incrementCounter();
    table.addValue("image", input.getTitle());
    table.addValue("status", result.status().toString());
    table.addValue("blur_length", kernel.blurLength() * unitsPerPixel);
    table.addValue("unit", calibration.getUnit());
    table.addValue("blur_angle", kernel.blurAngle());
    table.addValue("kernel_size", kernel.size());
    table.addValue("channel", result.scope.channel);
    table.addValue("slice", result.scope.slice);
    table.addValue("frame", result.scope.frame);
    table.addValue("message", result.message());
    table.addValue("confidence", result.confidence());
    table.addValue("gamma", result.gamma());
    table.addValue("blur_variation", kernel.blurVariation(input.getWidth(), input.getHeight()));
    table.addValue("changed", String.valueOf(result.changed()));
    table.addValue("reason", result.reason().toString());
  }
}
