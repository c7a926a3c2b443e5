package motiondeblur.format.io;

import java.util.concurrent.Semaphore;
import motiondeblur.api.DeblurException;

/** The heap that was free when a batch began, shared out among the files that run at once. Thread-safe. */
public final class HeapBudget {

  /** The garbage collector cannot fill a heap to the brim with large arrays. */
  private static final double USABLE_SHARE = 0.85;

  private final int capacity;
  private final Semaphore free;

  HeapBudget(long bytes) {
    capacity = (int) (bytes >> 20);
    free = new Semaphore(capacity, true);
  }

  public static HeapBudget available() {
    Runtime runtime = Runtime.getRuntime();
    if (runtime.totalMemory() - runtime.freeMemory() > runtime.maxMemory() / 4) {
      // In Fiji, much of what looks used is garbage.
      System.gc();
    }
    return new HeapBudget((long) (USABLE_SHARE * (runtime.maxMemory() - runtime.totalMemory() + runtime.freeMemory())));
  }

  public static long megabytes(long bytes) {
    return (bytes + (1 << 20) - 1) >> 20;
  }

  /** How many jobs of this size fit at once. Refuses one that never can. */
  public int fitting(long bytes) {
    long needed = Math.max(megabytes(bytes), 1);
    if (needed > capacity) {
      throw new DeblurException("The image needs about " + needed + " MB of memory, and " + capacity
          + " MB are available. " + advice(bytes + bytes / 4));
    }
    return (int) (capacity / needed);
  }

  /** Waits until the bytes, which must be {@link #fitting}, are free. */
  public void acquire(long bytes) {
    free.acquireUninterruptibly((int) megabytes(bytes));
  }

  public void release(long bytes) {
    free.release((int) megabytes(bytes));
  }

  public static String advice(long bytes) {
    return "Give Java more: JAVA_OPTS=-Xmx" + ((bytes >> 30) + 1) + "g, or in Fiji Edit > Options > Memory & Threads.";
  }
}
