package motiondeblur.scene.noise;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Collections;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Resampling;
import motiondeblur.testing.Blurs;
import org.junit.jupiter.api.Test;

class NoiseProfileTest {

  @Test
  void followsNoiseThatGrowsWithBrightness() {
    Plane steps = new Plane(384, 288);
    for (int y = 0; y < steps.height; y++) {
      Arrays.fill(steps.rows[y], 0.2f + 0.3f * (3 * y / steps.height));
    }
    NoiseProfile profile = new NoiseProfile(Collections.singletonList(Blurs.noisy(new Plane(384, 288), 0.02, 1)
        .combine(steps, (noise, level) -> level + noise * Math.sqrt(level))));
    for (double level : new double[] {0.2, 0.5, 0.8}) {
      assertEquals(1, profile.fine(level) / (0.02 * Math.sqrt(level)), 0.12);
      assertEquals(1, profile.coarse(level) / profile.fine(level), 0.25);
    }
  }

  @Test
  void findsCoarseNoiseThatTheFinestScaleHides() {
    NoiseProfile profile = new NoiseProfile(Collections.singletonList(
        Resampling.smooth(Blurs.noisy(new Plane(256, 256), 0.02, 2), 0.9)));
    assertTrue(profile.fine(0) < 0.002);
    assertEquals(0.015, profile.coarse(0), 0.005);
  }
}
