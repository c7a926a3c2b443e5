package motiondeblur.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Resampling;
import motiondeblur.numeric.kernel.Trails;
import motiondeblur.testing.Blurs;
import motiondeblur.testing.Scenes;
import motiondeblur.testing.Shot;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Blurs that two different kernels explain almost equally well. */
class AmbiguousBlurTest {

  private static final int SIDE = 256;

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
  void aTextureThatAFlippedKernelHarmsIsNotOk(int seed) {
    Shot shot = new Shot((w, h) -> texture(w, h, seed), SIDE, SIDE, Blurs.shake(19, seed), 0.004);
    Estimate estimate = Runs.estimate(shot.blurred, Runs.DEFAULTS);
    assertTrue(estimate.status() == Status.UNRELIABLE || Runs.gain(shot, estimate.kernel()) > -0.5);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void aShortDriftIsRestoredAndAnOvalSoftnessIsNot(int seed) {
    int degrees = 40 * seed;
    assertEquals(Status.OK, Runs.estimate(cells(Blurs.drift(6, degrees), seed), Runs.DEFAULTS).status());
    assertFalse(Runs.estimate(cells(Trails.oval(2, 0.7, Math.toRadians(degrees)), seed), Runs.DEFAULTS).changed());
  }

  private static Plane cells(Plane kernel, int seed) {
    return new Shot((w, h) -> Scenes.cells(w, h, seed), SIDE, SIDE, kernel, 0.003).blurred;
  }

  /** Gaussian noise, which looks the same when it is rotated by 180 degrees. */
  private static Plane texture(int width, int height, int seed) {
    Random random = new Random(seed);
    Plane texture = new Plane(width, height);
    for (int scale = 1; scale <= 8; scale *= 2) {
      texture.add(Resampling.smooth(new Plane(width, height).transform(v -> random.nextGaussian()), scale), scale);
    }
    return texture.normalise(texture.min(), texture.max() - texture.min());
  }
}
