package motiondeblur.numeric;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicIntegerArray;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class WorkersTest {

  @Property(seed = "1", tries = 40)
  void nestedBandsCoverEachRowOnce(@ForAll @IntRange(min = 1, max = 4) int threads,
      @ForAll @IntRange(min = 1, max = 500) int rows, @ForAll @IntRange(min = 1, max = 5000) int rowLength) {
    AtomicIntegerArray visits = new AtomicIntegerArray(rows);
    try (Workers workers = new Workers(threads)) {
      workers.forEach(3, outer -> workers.forBands(rows, rowLength, (from, to) -> {
        for (int y = from; y < to; y++) {
          visits.incrementAndGet(y);
        }
      }));
    }
    for (int y = 0; y < rows; y++) {
      assertEquals(3, visits.get(y));
    }
  }

  @Test
  void aThreadThatWaitsHelpsWithWhatItsTasksStart() {
    CountDownLatch started = new CountDownLatch(2);
    CountDownLatch inner = new CountDownLatch(2);
    try (Workers workers = new Workers(2)) {
      workers.forEach(2, outer -> {
        meet(started);
        workers.forEach(2 * outer, task -> meet(inner));
      });
    }
    assertEquals(0, inner.getCount());
  }

  @Test
  void aPreparationRunsBesideItsTaskAndEndsWithIt() {
    CountDownLatch both = new CountDownLatch(2);
    try (Workers workers = new Workers(2)) {
      assertEquals("done", new Context(workers, () -> false, fraction -> { }).withPreparation(() -> {
        meet(both);
        return "done";
      }, spare -> {
        meet(both);
        while (true) {
          spare.poll();
        }
      }));
    }
  }

  @Test
  void oneThreadPreparesNothing() {
    List<Context> prepared = new ArrayList<>();
    assertEquals("done", Context.PLAIN.withPreparation(() -> "done", prepared::add));
    assertTrue(prepared.isEmpty());
  }

  @Test
  void aFailureReachesTheCallerAndLeavesNoThread() {
    IllegalStateException failure = new IllegalStateException();
    try (Workers workers = new Workers(3)) {
      assertSame(failure, assertThrows(IllegalStateException.class, () -> workers.forEach(50, i -> {
        if (i == 17) {
          throw failure;
        }
      })));
      assertEquals(Arrays.asList(0, 1, 4), workers.map(3, i -> i * i));
    }
    assertFalse(Thread.getAllStackTraces().keySet().stream().anyMatch(t -> t.getName().equals("Motion Deblur worker")));
  }

  /** Fails unless another thread comes too. */
  private static void meet(CountDownLatch all) {
    all.countDown();
    assertTrue(assertDoesNotThrow(() -> all.await(1, TimeUnit.MINUTES)));
  }
}
