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
import motiondeblur.format.photo.JpegFile;
import motiondeblur.imagej.Findings;
import motiondeblur.imagej.StackJob;
import motiondeblur.imagej.planes.StackLayout;

/**
 * What a result says about its own making, which lets a rerun resume with no state beside the results. Its Info
 * starts with the version, the settings and the input's checksum; a kernel file also holds the input's report rows.
 */
final class ResultRecord {

  private static final String INPUT_KEY = "MotionDeblur.input = ";
  private static final Pattern ORIGIN = Pattern.compile("(MotionDeblur\\.[^\n]*\n)*?" + INPUT_KEY + "[^\n]*\n");
  private static final String REPORT_PROPERTY = "MotionDeblur.report";
  private static final String EXTENSION_PROPERTY = "MotionDeblur.extension";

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

  /** Empty unless a batch wrote the file. It decodes no pixels. */
  static Optional<ResultRecord> read(Path result) {
    return read(result, false);
  }

  /** Also empty if the file has been cut short, which in a JPEG only decoding shows. */
  static Optional<ResultRecord> readWhole(Path result) {
    return read(result, true);
  }

  private static Optional<ResultRecord> read(Path result, boolean whole) {
    try (ImageFile file = ImageFormat.open(result)) {
      Matcher origin = ORIGIN.matcher(file.metadata().info);
      if (!origin.lookingAt()) {
        return Optional.empty();
      }
      if (whole && file instanceof JpegFile) {
        file.readPage(0);
      }
      return Optional.of(new ResultRecord(origin.group(), file));
    } catch (IOException | DeblurException e) {
      return Optional.empty();
    }
  }

  /**
   * Leaves out times and names, so that the same pixels always give the same file. The extension is the restored
   * image's, since the rows say what that lacks of its input.
   */
  static void store(List<ReportRow> rows, String extension, Metadata metadata) {
    if (!extension.equals(ResultFormat.TIFF_EXTENSION)) {
      Collections.addAll(metadata.properties, EXTENSION_PROPERTY, extension);
    }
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
    return Findings.without(origin).replaceAll("(?m)^MotionDeblur\\.(version|settings|restorer) = .*\n", "");
  }

  /** The rows that {@link #store} kept, or none. */
  List<ReportRow> rows() {
    return property(REPORT_PROPERTY).map(ReportRow::fromCsv).orElse(Collections.emptyList());
  }

  /** Whether the rows are about a restored image with this extension. */
  boolean reportsOn(String extension) {
    return property(EXTENSION_PROPERTY).orElse(ResultFormat.TIFF_EXTENSION).equals(extension);
  }

  private Optional<String> property(String key) {
    int index = properties.indexOf(key);
    return index < 0 ? Optional.empty() : Optional.of(properties.get(index + 1));
  }
}
