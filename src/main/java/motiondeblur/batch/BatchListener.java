package motiondeblur.batch;

import java.nio.file.Path;
import java.util.List;
import motiondeblur.api.Monitor;

/** Follows a {@link Batch}, whose whole progress it gets. Calls come from any thread, but one at a time. */
public interface BatchListener extends Monitor {

  /** A sentence or two for the user: an image that is passed over and why, or where the report had to go. */
  default void notice(String text) {
  }

  /** The batch has this many inputs to do, and ignored this many files that are no images. */
  default void started(int files, int ignored) {
  }

  /** The rows of one file, which are never none. They are {@code kept} if an earlier run made its results. */
  default void finished(List<ReportRow> rows, boolean kept) {
  }

  /** This file now holds the rows: {@link Batch#reportFile}, or a spare file if that cannot be replaced. */
  default void reported(Path report) {
  }
}
