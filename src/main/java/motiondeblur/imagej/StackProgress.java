package motiondeblur.imagej;

import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import motiondeblur.api.DeblurException;
import motiondeblur.api.Estimate;
import motiondeblur.api.Monitor;
import motiondeblur.imagej.planes.Scope;

/** Runs the steps of a job as shares of one progress bar, and names the plane in stages and in errors. */
final class StackProgress {

  /** Roughly how many restorations take as long as one estimate. */
  private static final int ESTIMATE_WEIGHT = 4;

  private final Monitor whole;
  private final double total;
  private long done;

  StackProgress(Monitor whole, int estimates, int restorations) {
    this.whole = whole;
    this.total = (double) ESTIMATE_WEIGHT * estimates + restorations;
  }

  Estimate estimating(Scope plane, Function<Monitor, Estimate> step) {
    return run(plane, ESTIMATE_WEIGHT, step);
  }

  /** A step that is too short to have a share of its own. */
  <T> T checking(Scope plane, Function<Monitor, T> step) {
    return run(plane, 0, step);
  }

  void restoring(Scope plane, Consumer<Monitor> step) {
    run(plane, 1, monitor -> {
      step.accept(monitor);
      return null;
    });
  }

  private <T> T run(Scope plane, int weight, Function<Monitor, T> step) {
    if (whole.isCancelled()) {
      throw new CancellationException();
    }
    String place = plane.toString().isEmpty() ? "" : " (" + plane + ")";
    long start = done;
    done += weight;
    try {
      return step.apply(new Monitor() {
        @Override
        public void progress(String stage, double fraction) {
          whole.progress(stage + place, (start + weight * fraction) / total);
        }

        @Override
        public boolean isCancelled() {
          return whole.isCancelled();
        }
      });
    } catch (DeblurException e) {
      throw place.isEmpty() ? e : new DeblurException("At " + plane + ": " + e.getMessage(), e);
    }
  }
}
