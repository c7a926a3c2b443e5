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

/**
 * What a result says about its own making, which lets a rerun resume with no state beside the results. Its Info
 * starts with the version, the settings and the input's checksum; a kernel file also holds the input's report rows.
 */
final class ResultRecord {

  private static final String INPUT_KEY = "MotionDeblur.input = ";
  private static final Pattern ORIGIN = Pattern.compile("(MotionDeblur\\.[^\n]*\n)*?" + INPUT_KEY + "[^\n]*\n");
  private static final String REPORT_PROPERTY = "MotionDeblur.report";

  /** Equal for two results only if the same release made them in the same way from the same bytes. */
  final String origin;
  private final List<String> properties;

  private ResultRecord(String origin, List<String> properties) {
    this.origin = origin;
    this.properties = properties;
  }

  /** Extends the stack job's lines by the checksums of the given kernel, if any, and of the input. */
  static String origin(String provenance, Optional<String> kernelChecksum, String inputChecksum) {
    return provenance + kernelChecksum.map(checksum -> "MotionDeblur.kernel = " + checksum + "\n").orElse("")
        + INPUT_KEY + inputChecksum + "\n";
  }

  /** Empty unless a batch wrote the file and it is whole. */
  static Optional<ResultRecord> read(Path result) {
    try (ImageFile file = ImageFormat.open(result)) {
      Matcher origin = ORIGIN.matcher(file.metadata().info);
      return origin.lookingAt() ? Optional.of(new ResultRecord(origin.group(), file.metadata().properties))
          : Optional.empty();
    } catch (IOException | DeblurException e) {
      return Optional.empty();
    }
  }

  /** Leaves out times and names, so that the same pixels always give the same file. */
  static void store(List<ReportRow> rows, Metadata metadata) {
    Collections.addAll(metadata.properties, REPORT_PROPERTY, ReportRow.toCsv(rows.stream().map(ReportRow::anonymous)));
  }

  /** The rows that {@link #store} kept, or none. */
  List<ReportRow> rows() {
    int key = properties.indexOf(REPORT_PROPERTY);
    return key < 0 ? Collections.emptyList() : ReportRow.fromCsv(properties.get(key + 1));
  }
}
