package motiondeblur.ui;

import ij.ImagePlus;
import ij.measure.Calibration;
import ij.measure.ResultsTable;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import motiondeblur.api.Kernel;
import motiondeblur.api.Region;
import motiondeblur.api.Status;
import motiondeblur.imagej.KernelResult;
import net.imglib2.Interval;

/** Makes the table with one row for each kernel or region, and the verdict on all of them. */
public final class VerdictTable {

  private final ImagePlus input;
  private final ResultsTable table = new ResultsTable();
  private Status status;
  private String message;
  private int kernels;
  private int unreliable;

  VerdictTable(ImagePlus input) {
    this.input = input;
  }

  /**
   * Adds a run's rows to a table, whose other rows and columns stay. A cell that has no value is NaN, never 0.
   *
   * @param first the columns that come before the others, if the table is new
   */
  static void append(ResultsTable rows, ResultsTable target, String... first) {
    List<String> words = Arrays.asList("image", "status", "message", "unit", "changed", "reason");
    Set<String> columns = new LinkedHashSet<>(Arrays.asList(first));
    Collections.addAll(columns, rows.getHeadings());
    target.setNaNEmptyCells(true);
    for (int row = 0; row < rows.size(); row++) {
      target.incrementCounter();
      for (int column = 0; column <= target.getLastColumn(); column++) {
        if (target.columnExists(column)) {
          target.setValue(column, target.size() - 1, Double.NaN);
        }
      }
      for (String column : columns) {
        if (words.contains(column)) {
          target.addValue(column, rows.getStringValue(column, row));
        } else {
          target.addValue(column, rows.getValue(column, row));
        }
      }
    }
  }

  void add(KernelResult result) {
    List<Region> regions = result.kernel().regions();
    for (int i = 0; i < Math.max(1, regions.size()); i++) {
      addRow(result, regions.isEmpty() ? result.kernel() : regions.get(i).kernel());
      addPlace(i + 1, regions.stream().skip(i).findFirst()
          .map(each -> each.bounds(input.getWidth(), input.getHeight())));
    }
    kernels++;
    unreliable += result.status() == Status.UNRELIABLE ? 1 : 0;
    if (status == null || KernelResult.BY_CONCERN.compare(result.status(), status) > 0) {
      status = result.status();
      boolean namesPlane = status == Status.UNRELIABLE && !result.scope.toString().isEmpty();
      message = (namesPlane ? "At " + result.scope + ": " : "") + result.message();
    }
  }

  Outcome outcome() {
    String count = unreliable > 1 ? " (" + unreliable + " of the " + kernels + " kernels are unreliable.)" : "";
    return new Outcome(status, message + count, table);
  }

  /** In pixels. All is NaN for a kernel that serves the whole image. */
  private void addPlace(int number, Optional<Interval> box) {
    double[] values = box.map(each -> new double[] {number, each.min(0), each.min(1), each.dimension(0),
      each.dimension(1)}).orElse(new double[0]);
    String[] columns = {"region", "region_x", "region_y", "region_width", "region_height"};
    for (int i = 0; i < columns.length; i++) {
      table.addValue(columns[i], i < values.length ? values[i] : Double.NaN);
    }
  }

  private void addRow(KernelResult result, Kernel kernel) {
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
