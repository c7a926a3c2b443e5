package motiondeblur.plugin;

import ij.ImagePlus;
import ij.measure.ResultsTable;
import java.util.LinkedHashMap;
import java.util.Map;
import motiondeblur.api.Status;

/** What an {@link Operation} made, ready to be shown or handed to a script. */
final class Outcome {

  static final String DEBLURRED = "deblurred";
  static final String KERNEL = "kernel";
  static final String INTERMEDIATE = "intermediate";
  static final String SCALES = "scales";
  static final String IMAGE_ENERGY = "image_energy";
  static final String KERNEL_ENERGY = "kernel_energy";

  /** By output name, in the order to show them: the last one ends up active. */
  final Map<String, ImagePlus> images = new LinkedHashMap<>();
  final ResultsTable table;
  /** The verdict on the whole run: that of its most doubtful part. */
  final Status status;
  final String message;

  Outcome(Status status, String message, ResultsTable table) {
    this.status = status;
    this.message = message;
    this.table = table;
  }

  /** One line for the status bar or the log. */
  String summary() {
    return status + (message.isEmpty() ? "" : ": " + message);
  }
}
