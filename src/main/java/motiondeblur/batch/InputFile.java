package motiondeblur.batch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import motiondeblur.api.Monitor;
import motiondeblur.format.ImageFormat;
import motiondeblur.format.bioformats.BioFormatsFile;
import motiondeblur.format.image.ImageFile;
import motiondeblur.format.io.Checksums;

/** The file of one or more inputs. However many series it has, it is listed and checksummed once. Thread-safe. */
final class InputFile {

  final Path path;
  private volatile BioFormatsFile contents;
  private String checksum;

  InputFile(Path path) {
    this.path = path;
  }

  /** Asks Bio-Formats, which reads the file from then on. */
  BioFormatsFile listSeries() {
    contents = new BioFormatsFile(path);
    return contents;
  }

  /** The series is that of {@link Input}. */
  ImageFile open(int series) throws IOException {
    return contents == null ? ImageFormat.open(path) : contents.open(series);
  }

  /** Covers the files that belong to this one too. */
  synchronized String checksum(Monitor monitor) throws IOException {
    if (checksum == null) {
      StringBuilder text = new StringBuilder(Checksums.of(path, monitor));
      if (contents != null) {
        for (Path companion : contents.companions()) {
          text.append(Files.isRegularFile(companion) ? "; " + Checksums.of(companion, monitor) : "");
        }
      }
      checksum = text.toString();
    }
    return checksum;
  }
}
