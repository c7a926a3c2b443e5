package motiondeblur.ui;

import ij.IJ;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import motiondeblur.api.Monitor;

/** Shows progress in ImageJ's status bar, and cancels on Esc or when the calling thread is interrupted. */
public final class StatusBar implements Monitor {

  private static final int STEPS = 1000;

  private final Thread caller = Thread.currentThread();
  private final BooleanSupplier cancelled;
  private volatile String shownStage = "";

  private StatusBar(BooleanSupplier cancelled) {
    this.cancelled = cancelled;
  }

  public static Outcome during(Function<Monitor, Outcome> work, BooleanSupplier cancelled) {
    IJ.resetEscape();
    try {
      return work.apply(new StatusBar(cancelled));
    } finally {
      IJ.showProgress(1, 1);
      IJ.showStatus("");
    }
  }

  @Override
  public void progress(String stage, double fraction) {
    if (!stage.equals(shownStage)) {
      shownStage = stage;
      IJ.showStatus(stage + ". Esc stops.");
    }
    // This form also shows in batch mode. ImageJ hides the bar on the last step.
    IJ.showProgress((int) (fraction * (STEPS - 2)), STEPS);
  }

  @Override
  public boolean isCancelled() {
    return IJ.escapePressed() || caller.isInterrupted() || cancelled.getAsBoolean();
  }
}
