package motiondeblur.format.tiff;

import com.twelvemonkeys.imageio.stream.ByteArrayImageInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import javax.imageio.stream.ImageInputStream;
import motiondeblur.format.image.Orientation;
import motiondeblur.format.image.PixelFormat;

/** The EXIF block of a JPEG or PNG, which is a small TIFF stream. */
public final class Exif {

  /** JPEG's name for the block, which some programs copy along with it. */
  public static final String PREFIX = "Exif\0\0";
  public static final String REMARK = "The EXIF data are damaged, and are not kept.";

  private Exif() {
  }

  /** A broken block says nothing, as in other viewers. */
  public static Orientation orientation(byte[] exif) {
    int start = startOf(exif);
    try (ImageInputStream stream = new ByteArrayImageInputStream(exif, start, exif.length - start)) {
      TiffContainer container = new TiffContainer(stream, exif.length - start);
      return new TiffTags(container, container.firstDirectory()).orientation();
    } catch (IOException | RuntimeException e) {
      return Orientation.TOP_LEFT;
    }
  }

  /** The block for the upright, restored picture of this format, with no prefix. Empty if it is broken. */
  public static Optional<byte[]> forRestored(byte[] exif, PixelFormat format) {
    return ExifEditor.edited(Arrays.copyOfRange(exif, startOf(exif), exif.length), format);
  }

  private static int startOf(byte[] exif) {
    return new String(exif, StandardCharsets.ISO_8859_1).startsWith(PREFIX) ? PREFIX.length() : 0;
  }
}
