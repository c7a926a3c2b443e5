package motiondeblur.batch;

import ij.process.ImageProcessor;
import java.io.IOException;
import java.util.List;

/** Writes the restored image of one input, in one format. */
interface RestoredFile {

  /** Takes the next plane in stack order. */
  void append(ImageProcessor plane);

  /**
   * Completes the file, with the final lines of its {@link ResultRecord}. Returns what it lacks of the input, as
   * sentences for the report.
   */
  List<String> finish(String origin) throws IOException;
}
