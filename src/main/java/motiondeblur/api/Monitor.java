package motiondeblur.api;

/**
 * Receives progress and asks for cancellation. Both methods may be called from any thread, and must be quick.
 * A cancelled operation throws {@link java.util.concurrent.CancellationException}.
 */
@FunctionalInterface
public interface Monitor {

  /** Shows nothing and never cancels. */
  Monitor NONE = (stage, fraction) -> { };

  /** Reports the current stage, and how much of the whole operation is done, from 0 to 1. */
  void progress(String stage, double fraction);

  /** Polled many times a second. */
  default boolean isCancelled() {
    return false;
  }
}
