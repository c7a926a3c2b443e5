package motiondeblur.numeric.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Collections;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class PosesTest {

  @Property(tries = 50, seed = "1")
  void anotherOriginOrScaleTellsOfTheSameMotion(@ForAll long seed) {
    Random random = new Random(seed);
    double[] pose = IntStream.range(0, Poses.NUMBERS)
        .mapToDouble(i -> (1 + 5 * random.nextDouble()) / Math.pow(200, Poses.order(i))).toArray();
    double[] at = random.doubles(4, -200, 200).toArray();
    double[] other = new Poses(Collections.singletonList(pose)).about(at[0], at[1]).scaled(3).list().get(0);
    assertEquals(3 * Poses.right(pose, at[0] + at[2], at[1] + at[3]), Poses.right(other, 3 * at[2], 3 * at[3]), 1e-9);
    assertEquals(3 * Poses.down(pose, at[0] + at[2], at[1] + at[3]), Poses.down(other, 3 * at[2], 3 * at[3]), 1e-9);
  }
}
