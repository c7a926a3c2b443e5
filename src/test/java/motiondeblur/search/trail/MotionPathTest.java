package motiondeblur.search.trail;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.kernel.Kernels;
import motiondeblur.numeric.kernel.Trails;
import motiondeblur.testing.Blurs;
import org.junit.jupiter.api.Test;

class MotionPathTest {

  @Test
  void aForkHasARouteBetweenEachTwoOfItsEnds() {
    double[][] ends = {{-12, 0}, {9, -9}, {9, 9}};
    Plane fork = Trails.of(Arrays.stream(ends).flatMap(MotionPathTest::arm).collect(Collectors.toList()));
    List<MotionPath> routes = Skeleton.of(fork).routes();
    assertEquals(3, routes.size());
    for (int i = 0; i < ends.length; i++) {
      Plane bend = Trails.of(Stream.concat(arm(ends[i]), arm(ends[(i + 1) % 3])).collect(Collectors.toList()));
      assertEquals(1, routes.stream().filter(route -> Kernels.similarity(route.kernel(), bend) > 0.9).count());
    }
  }

  @Test
  void aTrailWithoutBranchesHasNoOtherRoute() {
    assertTrue(Skeleton.of(Blurs.drift(21, 30)).routes().isEmpty());
  }

  private static Stream<double[]> arm(double[] end) {
    return IntStream.range(0, 60).mapToObj(i -> new double[] {end[0] * i / 60, end[1] * i / 60, 1});
  }
}
