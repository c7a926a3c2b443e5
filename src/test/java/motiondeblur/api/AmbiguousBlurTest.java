package motiondeblur.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.kernel.Trails;
import motiondeblur.testing.Blurs;
import motiondeblur.testing.Scenes;
import motiondeblur.testing.Shot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Blurs that two different kernels explain almost equally well. */
class AmbiguousBlurTest {

  private static final int SIDE = 256;
  private static final Settings UNIFORM = Runs.DEFAULTS.with(Parameters.BLUR, Blur.UNIFORM);

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
  void aTextureThatAFlippedKernelHarmsIsNotOk(int seed) {
    // No training scene has so much power in its finest grain.
    Shot shot = new Shot((w, h) -> Scenes.texture(w, h, 1, -0.15, new Random(seed)), SIDE, SIDE, Blurs.shake(19, seed),
        0.004);
    Estimate estimate = Runs.estimate(shot.blurred, UNIFORM);
    assertTrue(estimate.status() == Status.UNRELIABLE || Runs.gain(shot, estimate.kernel()) > -0.5);
  }

  @Test
  void aShortDriftIsRestoredAndAnOvalSoftnessIsNot() {
    assertEquals(6, changedOfSix(degrees -> Blurs.drift(6, degrees)));
    assertEquals(0, changedOfSix(degrees -> Trails.oval(2, 0.7, Math.toRadians(degrees))));
  }

  private static long changedOfSix(IntFunction<Plane> kernelAtAngle) {
    return IntStream.rangeClosed(1, 6).filter(seed -> Runs.estimate(new Shot((w, h) -> Scenes.cells(w, h, seed), SIDE,
        SIDE, kernelAtAngle.apply(40 * seed), 0.003).blurred, UNIFORM).changed()).count();
  }
}
