package motiondeblur.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import motiondeblur.numeric.Moments;
import motiondeblur.numeric.Plane;
import motiondeblur.testing.Images;
import motiondeblur.testing.Shot;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class KernelTest {

  @Property(seed = "1", tries = 200)
  void anyWeightsBecomeOddCentredAndNormalisedOnce(@ForAll @IntRange(min = 1, max = 20) int width,
      @ForAll @IntRange(min = 1, max = 20) int height, @ForAll long seed) {
    Kernel kernel = Kernel.of(Images.random(width, height, seed).transform(v -> 1e-3 + 255 * Math.pow(v, 9)));
    Plane weights = Images.plane(kernel);
    assertEquals(1, kernel.size() % 2);
    assertEquals(1, weights.sum(), 1e-5);
    assertEquals(kernel.size() / 2, new Moments(weights).meanX, 0.50001);
    assertEquals(kernel.size() / 2, new Moments(weights).meanY, 0.50001);
    assertEquals(kernel, Kernel.of(kernel.image()));
  }

  @Test
  void aBorderOfZerosChangesNoPixel() {
    Shot shot = Shot.ofSize(64, 64);
    Plane padded = shot.kernel.cropWithZeros(-200, -31, 300, 300);
    assertEquals(0, Images.distance(Runs.restore(shot.blurred, shot.trueKernel()),
        Runs.restore(shot.blurred, Kernel.of(padded))));
  }

  @Test
  void unusableWeightsAreRefusedWithTheCause() {
    assertTrue(refusal(0, 0).contains("all zeros"));
    assertTrue(refusal(1, -1).contains("negative"));
    assertTrue(refusal(1, Float.NaN).contains("not finite"));
  }

  private static String refusal(float... values) {
    return assertThrows(DeblurException.class, () -> Kernel.of(values.length, 1, values)).getMessage();
  }
}
