package motiondeblur.batch;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import motiondeblur.api.Monitor;

/** Adds up the progress of the files that run at once, and passes it to the listener one call at a time. */
final class BatchProgress {

  private final BatchListener listener;
  private final Map<Input, Double> running = new HashMap<>();
  private int total;
  private int done;
  private volatile boolean stopped;

  BatchProgress(BatchListener listener, int files) {
    this.listener = listener;
    this.total = files;
  }

  Monitor monitorFor(Input input) {
    return new Monitor() {
      @Override
      public void progress(String stage, double fraction) {
        advance(input, stage, fraction);
      }

      @Override
      public boolean isCancelled() {
        return BatchProgress.this.isCancelled();
      }
    };
  }

  /** Kept files took no time, so they leave the total; counted as done, they would spoil any forecast. */
  synchronized void finish(Input input, List<ReportRow> rows, boolean kept) {
    running.remove(input);
    total -= kept ? 1 : 0;
    done += kept ? 0 : 1;
    listener.finished(rows, kept);
  }

  synchronized int unfinished() {
    return total - done;
  }

  void cancel() {
    stopped = true;
  }

  /** Once true it stays so, even if the listener's own flag is reset. */
  boolean isCancelled() {
    if (!stopped && listener.isCancelled()) {
      stopped = true;
    }
    return stopped;
  }

  private synchronized void advance(Input input, String stage, double fraction) {
    running.put(input, fraction);
    double partial = running.values().stream().mapToDouble(Double::doubleValue).sum();
    listener.progress(input.name + ": " + stage, (done + partial) / total);
  }
}
