package motiondeblur.search;

import static org.junit.jupiter.api.Assertions.assertTrue;

import motiondeblur.numeric.Context;
import motiondeblur.numeric.Kernels;
import motiondeblur.numeric.Plane;
import motiondeblur.scene.Observation;
import motiondeblur.testing.Blurs;
import motiondeblur.testing.Scenes;
import motiondeblur.testing.Shot;
import org.junit.jupiter.api.Test;

/** The parts that the standard preset adds to the paper's method. */
class SearchTest {

  @Test
  void theScorePrefersTheTrueKernelToAHazyAndAMirroredOne() {
    Shot shot = Shot.ofSize(160, 160);
    Observation observation = Observation.normalised(shot.blurred, null);
    double truth = KernelScore.of(observation, shot.kernel, Context.PLAIN);
    assertTrue(truth < KernelScore.of(observation, Kernels.project(shot.kernel.copy().rescale(1, 1e-3f)),
        Context.PLAIN));
    assertTrue(truth < KernelScore.of(observation, shot.kernel.transposed(), Context.PLAIN));
  }

  @Test
  void theCepstrumFindsAStraightDrift() {
    Shot shot = new Shot((w, h) -> Scenes.shapes(w, h, 2), 200, 200, Blurs.drift(14, 35), 0.005);
    Plane guess = Streaks.guess(Observation.normalised(shot.blurred, null), 25, Context.PLAIN);
    assertTrue(Kernels.similarity(guess, shot.kernel) > 0.95);
  }

  @Test
  void polishingThinsAKernelThatIsTooThick() {
    Shot shot = new Shot((w, h) -> Scenes.shapes(w, h, 3), 200, 200, Blurs.shake(15, 3), 0.002);
    Plane thick = Kernels.blurred(shot.kernel, 0.6);
    Plane truth = Kernels.centred(shot.kernel, thick.width);
    Plane error = Polish.run(Observation.normalised(shot.blurred, null), thick, Context.PLAIN).add(truth, -1);
    Plane errorBefore = thick.add(truth, -1);
    assertTrue(error.dot(error) < 0.5 * errorBefore.dot(errorBefore));
  }
}
