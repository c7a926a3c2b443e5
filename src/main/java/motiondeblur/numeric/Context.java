package motiondeblur.numeric;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;

/** What a computation needs from its caller: threads, and one channel for progress and cancellation. */
public final class Context {

  /** One thread, no progress and no cancellation. */
  public static final Context PLAIN = new Context(Workers.SERIAL, () -> false, fraction -> { });

  public final Workers workers;
  private final BooleanSupplier cancelled;
  private final DoubleConsumer progress;

  public Context(Workers workers, BooleanSupplier cancelled, DoubleConsumer progress) {
    this.workers = workers;
    this.cancelled = cancelled;
    this.progress = progress;
  }

  /** Throws if the caller has cancelled. Every iteration calls it. */
  public void poll() {
    if (cancelled.getAsBoolean()) {
      throw new CancellationException("Motion Deblur was cancelled.");
    }
  }

  /** Reports how much is done, from 0 to 1, and polls. */
  public void report(double fraction) {
    progress.accept(fraction);
    poll();
  }

  /** The context of steps that run side by side, whose fractions would mean nothing. */
  public Context withoutProgress() {
    return new Context(workers, cancelled, fraction -> { });
  }

  /** The same for steps too small to share among threads. */
  public Context serial() {
    return new Context(Workers.SERIAL, cancelled, fraction -> { });
  }

  /**
   * Returns the result of a task. If a thread is spare meanwhile, that prepares what the task is likely to need. The
   * preparation's context is cancelled when the task has ended.
   */
  public <T> T withPreparation(Supplier<T> task, Consumer<Context> preparation) {
    AtomicBoolean ended = new AtomicBoolean();
    Context spare = new Context(workers, () -> ended.get() || cancelled.getAsBoolean(), fraction -> { });
    return workers.<T>map(2, index -> {
      if (index == 1) {
        spare.unlessCancelled(preparation);
        return null;
      }
      try {
        return task.get();
      } finally {
        ended.set(true);
      }
    }).get(0);
  }

  /** The context of a step that covers this part of the whole. */
  public Context part(double from, double to) {
    return new Context(workers, cancelled, fraction -> progress.accept(from + fraction * (to - from)));
  }

  private void unlessCancelled(Consumer<Context> step) {
    try {
      poll();
      step.accept(this);
    } catch (CancellationException expected) {
      // The task needs it no more, or will find by itself that the caller has cancelled.
    }
  }
}
