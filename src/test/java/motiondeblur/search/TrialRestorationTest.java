package motiondeblur.search;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Resampling;
import motiondeblur.numeric.Workers;
import motiondeblur.numeric.kernel.KernelField;
import motiondeblur.scene.Gamma;
import motiondeblur.testing.Blurs;
import motiondeblur.testing.Scenes;
import motiondeblur.testing.Shot;
import org.junit.jupiter.api.Test;

class TrialRestorationTest {

  private final Plane kernel = Blurs.drift(13, 20);
  private final Shot shot = new Shot((w, h) -> Scenes.cells(w, h, 1), 160, 160, kernel, 0.003);

  @Test
  void theTrueSceneIsPlausible() {
    assertFalse(isImplausible(shot.sharp.copy()));
  }

  @Test
  void holesBelowTheBackgroundAreNot() {
    Plane rings = shot.sharp.copy().rescale(2, 0).add(Resampling.smooth(shot.sharp, 4), -1);
    assertTrue(isImplausible(rings));
  }

  @Test
  void norIsAResultThatDoesNotGiveBackItsInput() {
    assertTrue(isImplausible(shot.sharp.copy().rescale(1.5f, 0)));
  }

  private boolean isImplausible(Plane result) {
    return TrialRestoration.isImplausible(shot.blurred.copy(), result,
        KernelField.of(kernel).convolution(160, 160, Workers.SERIAL), Gamma.LINEAR);
  }
}
