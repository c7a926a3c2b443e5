package motiondeblur.numeric;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class SortingTest {

  @Property(seed = "1", tries = 60)
  void floatsOfAnySignAndSizeComeOutAsTheJdkSortsThem(@ForAll long seed, @ForAll @IntRange(max = 3000) int count) {
    double[] values = new Random(seed).ints().mapToDouble(Float::intBitsToFloat).filter(Double::isFinite).limit(count)
        .toArray();
    assertArrayEquals(Arrays.stream(values).sorted().toArray(), Sorting.sorted(values));
  }

  @Test
  void valuesBeyondTheRangeOfFloatsStayFinite() {
    assertArrayEquals(new double[] {-Float.MAX_VALUE, 0, 1, Float.MAX_VALUE},
        Sorting.sorted(new double[] {1e300, 1, Double.NEGATIVE_INFINITY, 1e-300}));
  }

  @Test
  void severalSamplesAreSortedTogetherAndKept() {
    double[] first = {3, -1};
    assertArrayEquals(new double[] {-1, 2, 3, 3}, Sorting.sorted(Stream.of(first, new double[0], new double[] {3, 2})));
    assertArrayEquals(new double[] {3, -1}, first);
  }
}
