package motiondeblur.scene.noise;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Resampling;
import motiondeblur.numeric.Statistics;
import motiondeblur.testing.Blurs;
import motiondeblur.testing.Scenes;
import motiondeblur.testing.Shot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GrainTest {
  private static final int SIDE = 288;
  private static final Plane BLURRED = new Shot((w, h) -> Resampling.smooth(Scenes.shapes(w, h, 2), 1.5), SIDE, SIDE,
      Blurs.drift(25, 30), 0).blurred.rescale(0.3f, 0);

  @ParameterizedTest
  @ValueSource(doubles = {0.05, 0.1})
  void coarseNoiseIsMeasuredThoughTheFinestScaleHidesIt(double deviation) {
    Plane grainy = Resampling.smooth(Blurs.noisy(new Plane(SIDE, SIDE), deviation, 1), 1.3).add(BLURRED, 1);
    assertTrue(Statistics.noise(grainy) < 0.1 * deviation);
    // The smoothing leaves half of the amplitude in the coarse band.
    assertEquals(0.5 * deviation, Grain.CAMERA.in(grainy), 0.15 * deviation);
  }

  @Test
  void aMedianHidesNoNoise() {
    Plane filtered = Blurs.median(Blurs.noisy(BLURRED, 0.03, 1));
    assertTrue(Statistics.noise(filtered) < 0.008);
    assertEquals(0.03, Grain.FILTER.in(filtered), 0.006);
  }

  @Test
  void whiteNoiseAndScenesAreNoGrain() {
    assertEquals(0, Grain.CAMERA.in(Blurs.noisy(BLURRED, 0.02, 1)));
    Plane clean = Blurs.noisy(Blurs.convolve(Scenes.shapes(SIDE, SIDE, 2), Blurs.drift(25, 30)), 0.001, 1);
    assertEquals(0, Grain.CAMERA.in(clean));
    assertEquals(0, Grain.FILTER.in(clean));
    assertTrue(Grain.CAMERA.in(Blurs.noisy(Scenes.shapes(SIDE, SIDE, 2), 0.003, 1)) < 0.003);
  }
}
