package motiondeblur.search.trail;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import motiondeblur.numeric.Moments;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Resampling;
import motiondeblur.numeric.kernel.Kernels;
import motiondeblur.testing.Blurs;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BeadKernelTest {

  private static final int SIDE = 240;

  @ParameterizedTest
  @CsvSource({"1, 1.0", "2, 1.6"})
  void beadsOfAnyBrightnessGiveTheMotionWithoutTheirOwnSize(int seed, double size) {
    Plane motion = Blurs.shake(17, seed);
    Plane beads = new Plane(SIDE, SIDE);
    for (int i = 0; i < 9; i++) {
      beads.rows[50 + 70 * (i / 3)][50 + 70 * (i % 3)] = 10 + 3 * i;
    }
    Plane image = Blurs.noisy(Blurs.convolve(Resampling.smooth(beads, size), motion).rescale(1, 0.1f), 0.001, seed);
    Plane found = LightTrails.find(image, Float.POSITIVE_INFINITY, 61).get().exact.get().get();

    double similarity = Kernels.similarity(found, motion);
    assertTrue(similarity > Math.max(0.95, Kernels.similarity(Kernels.blurred(motion, size), motion)), "" + similarity);
    assertEquals(new Moments(motion).minorVariance(), new Moments(found).minorVariance(), 0.4 * size * size);
  }
}
