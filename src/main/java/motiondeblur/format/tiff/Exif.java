package motiondeblur.format.tiff;

import com.twelvemonkeys.imageio.stream.ByteArrayImageInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import javax.imageio.stream.ImageInputStream;
import motiondeblur.format.image.Orientation;

/** The EXIF block of a JPEG or PNG, which is a small TIFF stream. Internal. */
public final class Exif {

  /** JPEG's name for the block, which some programs copy along with it. */
  private static final String PREFIX = "Exif\0\0";

  private Exif() {
  }

  /** A broken block says nothing, as in other viewers. */
  public static Orientation orientation(byte[] exif) {
    int start = new String(exif, StandardCharsets.ISO_8859_1).startsWith(PREFIX) ? PREFIX.length() : 0;
    try (ImageInputStream stream = new ByteArrayImageInputStream(exif, start, exif.length - start)) {
      TiffContainer container = new TiffContainer(stream, exif.length - start);
      return new TiffTags(container, container.firstDirectory()).orientation();
    } catch (IOException | RuntimeException e) {
      return Orientation.TOP_LEFT;
    }
  }
}
