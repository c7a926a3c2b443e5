package motiondeblur.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Resampling;
import motiondeblur.testing.Blurs;
import motiondeblur.testing.Errors;
import motiondeblur.testing.Images;
import motiondeblur.testing.Shot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A few pixels that are no measurement change neither the verdict nor the rest of the result. */
class WildPixelsTest {

  private final Shot shot = Shot.ofSize(160, 160);

  @ParameterizedTest
  @CsvSource({"65535, 1", "65535, 3", "Infinity, 2", "-3.4e38, 3", "-3.4e38, 9"})
  void theyComeBackAndTheRestIsRestored(float value, int side) {
    Plane clean = shot.blurred.copy().rescale(500, 100);
    Plane wild = clean.copy();
    wild.paste(new Plane(side, side).transform(v -> value), 71, 40);
    Estimate estimate = Runs.estimate(wild, Runs.DEFAULTS);
    assertEquals(Status.OK, estimate.status(), estimate.message());
    assertTrue(estimate.message().matches("Left out: (cosmic|missing)[^,]*"), estimate.message());
    Plane restored = Runs.restore(wild, estimate.kernel());
    assertEquals(value, restored.rows[40][71]);
    Plane truth = shot.sharp.copy().rescale(500, 100);
    restored.paste(truth.cropWithZeros(70, 39, side + 2, side + 2), 70, 39);
    assertTrue(Errors.decibels(Errors.alignedMse(restored, truth, 12) / Errors.alignedMse(clean, truth, 12))
        > Runs.gain(clean, truth, Runs.estimate(clean, Runs.DEFAULTS).kernel()) - 1);
  }

  @Test
  void aLatticeOfThemLeavesEnoughToJudgeBy() {
    Plane wild = shot.blurred.copy();
    for (int y = 0; y < wild.height; y += 7) {
      for (int x = 0; x < wild.width; x += 5) {
        wild.rows[y][x] = Float.POSITIVE_INFINITY;
      }
    }
    Estimate estimate = Runs.estimate(wild, Runs.DEFAULTS);
    assertEquals(Status.OK, estimate.status(), estimate.message());
    assertTrue(Runs.gain(shot, estimate.kernel()) > Runs.gain(shot, shot.trueKernel()) - 1.5);
  }

  @Test
  void aBrightStarIsNotWild() {
    Plane star = new Plane(160, 160);
    star.rows[80][80] = 2000;
    Plane sky = Blurs.noisy(Resampling.smooth(star, 0.8), 0.1, 1);
    assertFalse(Images.grey(sky).remark(Optional.empty()).contains("hot pixels"));
  }
}
