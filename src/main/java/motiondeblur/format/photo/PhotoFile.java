package motiondeblur.format.photo;

import ij.process.ImageProcessor;
import java.io.IOException;
import java.util.List;
import motiondeblur.format.io.PendingFile;

/** An image file whose restored picture can be written in its own format, with its metadata. */
public interface PhotoFile {

  /**
   * Writes a whole file. This one must still be open.
   *
   * @param planes the restored picture: upright, and of the depth that this file is read as
   * @param unchanged whether those are the very pixels that were read
   * @param info ASCII text that starts with {@code MotionDeblur.}, which reading gives back as the Info
   * @return what the result lacks of this file, as sentences for the report; they replace the remarks on reading
   */
  List<String> writeRestored(List<ImageProcessor> planes, boolean unchanged, String info, PendingFile target)
      throws IOException;
}
