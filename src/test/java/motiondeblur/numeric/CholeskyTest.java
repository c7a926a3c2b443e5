package motiondeblur.numeric;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class CholeskyTest {

  @Property(seed = "1", tries = 50)
  void itSolvesPositiveDefiniteSystems(@ForAll long seed, @ForAll @IntRange(min = 1, max = 20) int size) {
    Random random = new Random(seed);
    double[][] root = Stream.generate(() -> random.doubles(size, -1, 1).toArray()).limit(size)
        .toArray(double[][]::new);
    double[][] matrix = IntStream.range(0, size).mapToObj(i -> IntStream.range(0, size)
        .mapToDouble(j -> dot(root[i], root[j]) + (i == j ? 0.1 : 0)).toArray()).toArray(double[][]::new);
    double[] unknowns = random.doubles(size, -5, 5).toArray();
    double[] right = Arrays.stream(matrix).mapToDouble(row -> dot(row, unknowns)).toArray();
    assertArrayEquals(unknowns, Cholesky.solve(matrix, right), 1e-9);
  }

  @Test
  void anUnknownThatNothingDeterminesIsZero() {
    assertArrayEquals(new double[] {0, 2}, Cholesky.solve(new double[][] {{0, 0}, {0, 4}}, new double[] {3, 8}), 0);
  }

  private static double dot(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(i -> a[i] * b[i]).sum();
  }
}
