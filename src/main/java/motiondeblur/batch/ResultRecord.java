package motiondeblur.batch;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import motiondeblur.api.DeblurException;
import motiondeblur.format.ImageFormat;
import motiondeblur.format.image.ImageFile;
import motiondeblur.format.image.Metadata;
import motiondeblur.imagej.StackJob;
import motiondeblur.imagej.StackLayout;

/**
 * What a result says about its own making, which lets a rerun resume with no state beside the results. Its Info
 * starts with the version, the settings and the input's checksum; a kernel file also holds the input's report rows.
 */
final class ResultRecord {

  private static final String INPUT_KEY = "MotionDeblur.input = ";
  private static final Pattern ORIGIN = Pattern.compile("(MotionDeblur\\.[^\n]*\n)*?" + INPUT_KEY + "[^\n]*\n");
  private static final String REPORT_PROPERTY = "MotionDeblur.report";

  private final String origin;
  private final List<String> properties;
  private final long pixels;

  private ResultRecord(String origin, ImageFile file) {
    this.origin = origin;
    this.properties = file.metadata().properties;
    this.pixels = file.format().pixels() * file.metadata().planeCount();
  }

  /** Extends the stack job's lines by the given kernel's checksum and the series, if any, and the input's checksum. */
  static String origin(String provenance, Optional<String> kernelChecksum, int series, String inputChecksum) {
    return provenance + kernelChecksum.map(checksum -> "MotionDeblur.kernel = " + checksum + "\n").orElse("")
        + (series > 0 ? "MotionDeblur.series = " + series + "\n" : "") + INPUT_KEY + inputChecksum + "\n";
  }

  /** Empty unless a batch wrote the file and it is whole. */
  static Optional<ResultRecord> read(Path result) {
    try (ImageFile file = ImageFormat.open(result)) {
      Matcher origin = ORIGIN.matcher(file.metadata().info);
      return origin.lookingAt() ? Optional.of(new ResultRecord(origin.group(), file)) : Optional.empty();
    } catch (IOException | DeblurException e) {
      return Optional.empty();
    }
  }

  /** Leaves out times and names, so that the same pixels always give the same file. */
  static void store(List<ReportRow> rows, Metadata metadata) {
    Collections.addAll(metadata.properties, REPORT_PROPERTY, ReportRow.toCsv(rows.stream().map(ReportRow::anonymous)));
  }

  /** Whether some release made this result as the job would make its own, which have the given origin. */
  boolean isOf(StackJob job, String jobOrigin) {
    return job.isDescribedBy(origin) && sources(origin).equals(sources(jobOrigin));
  }

  /** Whether this restored image is as large as the job's would be. */
  boolean covers(StackLayout layout) {
    return pixels == (long) layout.width() * layout.height() * layout.channels() * layout.slices() * layout.frames();
  }

  private static String sources(String origin) {
    return origin.replaceAll("(?m)^MotionDeblur\\.(version|settings|gamma) = .*\n", "");
  }

  /** The rows that {@link #store} kept, or none. */
  List<ReportRow> rows() {
    int key = properties.indexOf(REPORT_PROPERTY);
    return key < 0 ? Collections.emptyList() : ReportRow.fromCsv(properties.get(key + 1));
  }
}
