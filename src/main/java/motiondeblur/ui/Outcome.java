package motiondeblur.ui;

import ij.ImagePlus;
import ij.measure.ResultsTable;
import java.util.LinkedHashMap;
import java.util.Map;
import motiondeblur.api.Status;

/** What a command made, ready to be shown or handed to a script. */
public final class Outcome {

  public static final String DEBLURRED = "deblurred";
  public static final String KERNEL = "kernel";
  public static final String KERNEL_FIELD = "kernel_field";
  public static final String INTERMEDIATE = "intermediate";
  public static final String MOTION = "motion";
  public static final String SCALES = "scales";
  public static final String TIMELINE = "timeline";
  public static final String IMAGE_ENERGY = "image_energy";
  public static final String KERNEL_ENERGY = "kernel_energy";

  /** By output name, in the order to show them: the last one ends up active. */
  public final Map<String, ImagePlus> images = new LinkedHashMap<>();
  final ResultsTable table;
  /** The verdict on the whole run: that of its most doubtful part. */
  public final Status status;
  public final String message;
  /** What a summary starts with. */
  private final String subject;

  public Outcome(Status status, String message, ResultsTable table) {
    this(status, status.toString(), message, table);
  }

  /** For many inputs, of which the status would name only the worst. */
  public Outcome(Status status, String subject, String message, ResultsTable table) {
    this.subject = subject;
    this.status = status;
    this.message = message;
    this.table = table;
  }

  /** One line for the status bar or the log. */
  String summary() {
    return subject + (message.isEmpty() ? "" : ": " + message);
  }
}
