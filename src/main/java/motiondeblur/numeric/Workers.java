package motiondeblur.numeric;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;

/**
 * The threads of one operation. Work is cut into pieces that do not depend on the number of threads, so neither do
 * results. A task may start tasks of its own. While it waits for them its thread takes on only what they start, so it
 * holds no more memory and no other locks than it would alone.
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
  /** The oldest comes first, since its tasks are the largest. */
  private final List<Job> open = new CopyOnWriteArrayList<>();
  /** Only these helpers need waking. */
  private final Queue<Thread> asleep = new ConcurrentLinkedQueue<>();
  /** The job whose task a thread is running. */
  private final ThreadLocal<Job> running = new ThreadLocal<>();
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
      helpers[i] = new Thread(() -> help(null), "Motion Deblur worker");
      helpers[i].setDaemon(true);
      helpers[i].start();
    }
  }

  public int threads() {
    return helpers.length + 1;
  }

  /**
   * Runs tasks 0 to count - 1 and waits for them. They start in that order, and the first on the calling thread. The
   * first failure is thrown here, and skips the rest.
   */
  public void forEach(int count, IntConsumer task) {
    if (helpers.length == 0 || count < 2) {
      for (int i = 0; i < count; i++) {
        task.accept(i);
      }
      return;
    }
    Job job = new Job(count, task);
    open.add(job);
    // The job's own thread takes the first task.
    for (int wanted = count - 1; wanted > 0 && !asleep.isEmpty(); wanted--) {
      LockSupport.unpark(asleep.poll());
    }
    job.run(0);
    job.work();
    open.remove(job);
    help(job);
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

  /** Runs what a job's tasks start, until it is finished. Without a job, runs anything until the end. */
  private void help(Job awaited) {
    for (long idleSince = System.nanoTime(); awaited == null ? !closed : awaited.unfinished.get() > 0;) {
      if (workWithin(awaited)) {
        idleSince = System.nanoTime();
      } else if (System.nanoTime() - idleSince > SPIN_NANOS) {
        if (awaited == null) {
          sleep();
          idleSince = System.nanoTime();
        } else {
          LockSupport.parkNanos(SPIN_NANOS);
        }
      }
    }
  }

  /** A job that opens after the last look finds this thread in the queue, so none is missed. */
  private void sleep() {
    asleep.add(Thread.currentThread());
    if (open.stream().noneMatch(Job::hasTasks)) {
      LockSupport.park();
    }
    asleep.remove(Thread.currentThread());
  }

  /** Returns whether there was anything to do. */
  private boolean workWithin(Job outer) {
    for (Job job : open) {
      if (job.liesWithin(outer) && job.work()) {
        return true;
      }
    }
    return false;
  }

  /** Tasks that threads claim one at a time. */
  private final class Job {
    private final Job parent = running.get();
    private final int count;
    private final IntConsumer task;
    private final AtomicInteger next = new AtomicInteger(1);
    private final AtomicInteger unfinished;
    private final AtomicReference<Throwable> failure = new AtomicReference<>();

    Job(int count, IntConsumer task) {
      this.count = count;
      this.task = task;
      this.unfinished = new AtomicInteger(count);
    }

    boolean liesWithin(Job outer) {
      return parent == outer || parent != null && parent.liesWithin(outer);
    }

    boolean hasTasks() {
      return next.get() < count;
    }

    /** Returns whether there was anything left to claim. */
    boolean work() {
      boolean claimed = false;
      for (int i; hasTasks() && (i = next.getAndIncrement()) < count; claimed = true) {
        run(i);
      }
      return claimed;
    }

    void run(int index) {
      Job outer = running.get();
      running.set(this);
      try {
        if (failure.get() == null) {
          task.accept(index);
        }
      } catch (RuntimeException | Error e) {
        failure.compareAndSet(null, e);
      } finally {
        running.set(outer);
        unfinished.decrementAndGet();
      }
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
