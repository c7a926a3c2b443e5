package motiondeblur.format.tiff;

import com.twelvemonkeys.imageio.stream.ByteArrayImageInputStream;
import java.io.IOException;
import javax.imageio.stream.ImageInputStream;
import motiondeblur.format.image.Orientation;

/** The EXIF block of a JPEG or PNG, which is a small TIFF stream. Internal. */
public final class Exif {

  private Exif() {
  }

  /** A broken block says nothing, as in other viewers. */
  public static Orientation orientation(byte[] exif) {
    try (ImageInputStream stream = new ByteArrayImageInputStream(exif)) {
      return new TiffTags(stream).orientation();
    } catch (IOException | RuntimeException e) {
      return Orientation.TOP_LEFT;
    }
  }
}
