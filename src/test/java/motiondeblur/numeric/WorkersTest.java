package motiondeblur.numeric;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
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
}
