package motiondeblur.solver;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Resampling;
import motiondeblur.numeric.kernel.Poses;
import motiondeblur.testing.Images;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** The lattice against a plain walk over all poses. */
class PoseLatticeTest {

  @Property(seed = "1", tries = 40)
  void itNumbersExactlyThePosesThatFit(@ForAll @IntRange(min = 1, max = 8) int reach, @ForAll long seed) {
    List<double[]> places = places(seed);
    PoseLattice lattice = new PoseLattice(places, 2 * reach + 1);
    int count = 0;
    for (int steps = -reach; steps <= reach; steps++) {
      for (int y = -reach; y <= reach; y++) {
        for (int x = -reach; x <= reach; x++) {
          double[] pose = Arrays.copyOf(new double[] {x, y, steps * lattice.angleStep}, Poses.NUMBERS);
          boolean fits = places.stream().allMatch(place -> Math.max(Math.abs(Poses.right(pose, place[0], place[1])),
              Math.abs(Poses.down(pose, place[0], place[1]))) <= reach - 0.01);
          assertEquals(fits ? count : -1, lattice.indexOf(x, y, steps));
          if (fits) {
            assertArrayEquals(pose, lattice.pose(count++), 1e-12);
          }
        }
      }
    }
    assertEquals(count, lattice.size());
    assertEquals(-1, lattice.indexOf(0, 0, reach + 1));
  }

  @Property(seed = "2", tries = 40)
  void eachPoseSamplesTheWindowAtItsPoint(@ForAll @IntRange(min = 1, max = 8) int reach, @ForAll long seed) {
    List<double[]> places = places(seed);
    PoseLattice lattice = new PoseLattice(places, 2 * reach + 1);
    Plane window = Images.random(2 * reach + 1, 2 * reach + 1, seed);
    float[] sums = new float[lattice.size()];
    places.forEach(place -> lattice.addSamples(window, place, sums));
    for (int i = 0; i < sums.length; i++) {
      double[] pose = lattice.pose(i);
      assertEquals(places.stream().mapToDouble(place -> Resampling.sample(window,
          reach + Poses.right(pose, place[0], place[1]), reach + Poses.down(pose, place[0], place[1]))).sum(),
          sums[i], 1e-4);
    }
  }

  private static List<double[]> places(long seed) {
    Random random = new Random(seed);
    return IntStream.rangeClosed(0, random.nextInt(6)).mapToObj(i -> random.doubles(2, -200, 200).toArray())
        .collect(Collectors.toList());
  }
}
