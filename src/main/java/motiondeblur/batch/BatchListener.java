package motiondeblur.batch;

import java.util.List;
import motiondeblur.api.Monitor;

/** Follows a {@link Batch}, whose whole progress it gets. Calls come from any thread, but one at a time. Internal. */
public interface BatchListener extends Monitor {

  /** The batch has this many files to do, and passed over this many that are not named like images. */
  default void started(int files, int ignored) {
  }

  /** The rows of one file, which are never none. They are {@code kept} if an earlier run made its results. */
  default void finished(List<ReportRow> rows, boolean kept) {
  }
}
