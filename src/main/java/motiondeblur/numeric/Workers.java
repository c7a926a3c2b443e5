package motiondeblur.numeric;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;

/**
 * The threads of one operation. Work is cut into pieces that do not depend on the number of threads, so neither do
 * results. A call made while another is under way, from inside a task for one, runs on its caller's thread.
 *
 * <p>A pass over a plane can take less time than waking a thread does, so idle threads spin briefly before they
 * sleep. The JDK's pools sleep at once.
 */
public final class Workers implements AutoCloseable {

  /** Runs everything on the calling thread. */
  public static final Workers SERIAL = new Workers(1);

  private static final long SPIN_NANOS = 200_000;
  private static final int PIXELS_PER_BAND = 16_384;

  private final Thread[] helpers;
  private final AtomicReference<Job> current = new AtomicReference<>();
  private volatile boolean closed;

  /** Work on the rows from {@code from} up to {@code to}. */
  @FunctionalInterface
  public interface Band {
    void run(int from, int to);
  }

  /** The calling thread counts as one of the threads. */
  public Workers(int threads) {
    helpers = new Thread[threads - 1];
    for (int i = 0; i < helpers.length; i++) {
      helpers[i] = new Thread(this::serve, "Motion Deblur worker");
      helpers[i].setDaemon(true);
      helpers[i].start();
    }
  }

  public int threads() {
    return helpers.length + 1;
  }

  /** Runs tasks 0 to count - 1 and waits for them. The first failure is thrown here, and skips the rest. */
  public void forEach(int count, IntConsumer task) {
    Job job = helpers.length == 0 || count < 2 || current.get() != null ? null : new Job(count, task);
    if (job == null || !current.compareAndSet(null, job)) {
      for (int i = 0; i < count; i++) {
        task.accept(i);
      }
      return;
    }
    for (int i = 0; i < Math.min(helpers.length, count - 1); i++) {
      LockSupport.unpark(helpers[i]);
    }
    job.work();
    for (long start = System.nanoTime(); job.unfinished.get() > 0;) {
      if (System.nanoTime() - start > SPIN_NANOS) {
        LockSupport.parkNanos(SPIN_NANOS);
      }
    }
    current.set(null);
    job.rethrow();
  }

  /** The results of tasks 0 to count - 1, in that order. */
  public <T> List<T> map(int count, IntFunction<T> task) {
    List<T> results = new ArrayList<>(Collections.<T>nCopies(count, null));
    forEach(count, i -> results.set(i, task.apply(i)));
    return results;
  }

  /** The results of a task on each item, in their order. */
  public <S, T> List<T> map(List<S> items, Function<S, T> task) {
    return map(items.size(), i -> task.apply(items.get(i)));
  }

  /** Covers the rows in bands, each large enough to be worth a thread. */
  public void forBands(int rows, int rowLength, Band band) {
    int step = bandHeight(rowLength);
    forEach((rows + step - 1) / step, i -> band.run(i * step, Math.min(rows, (i + 1) * step)));
  }

  /** The rows in a band of {@link #forBands}; each band starts at a multiple of it. */
  public static int bandHeight(int rowLength) {
    return 8 * Math.max(1, PIXELS_PER_BAND / 8 / rowLength);
  }

  @Override
  public void close() {
    closed = true;
    for (Thread helper : helpers) {
      LockSupport.unpark(helper);
      try {
        helper.join();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private void serve() {
    long idleSince = System.nanoTime();
    while (!closed) {
      Job job = current.get();
      if (job != null && job.work()) {
        idleSince = System.nanoTime();
      } else if (System.nanoTime() - idleSince > SPIN_NANOS) {
        LockSupport.park();
        idleSince = System.nanoTime();
      }
    }
  }

  /** Tasks that threads claim one at a time. */
  private static final class Job {
    private final int count;
    private final IntConsumer task;
    private final AtomicInteger next = new AtomicInteger();
    private final AtomicInteger unfinished;
    private final AtomicReference<Throwable> failure = new AtomicReference<>();

    Job(int count, IntConsumer task) {
      this.count = count;
      this.task = task;
      this.unfinished = new AtomicInteger(count);
    }

    /** Returns whether there was anything left to claim. */
    boolean work() {
      boolean claimed = false;
      for (int i; next.get() < count && (i = next.getAndIncrement()) < count; unfinished.decrementAndGet()) {
        claimed = true;
        try {
          if (failure.get() == null) {
            task.accept(i);
          }
        } catch (RuntimeException | Error e) {
          failure.compareAndSet(null, e);
        }
      }
      return claimed;
    }

    void rethrow() {
      if (failure.get() instanceof Error) {
        throw (Error) failure.get();
      }
      if (failure.get() != null) {
        throw (RuntimeException) failure.get();
      }
    }
  }
}
