package motiondeblur.api;

import static motiondeblur.api.Runs.DEFAULTS;
import static motiondeblur.api.Runs.estimate;
import static motiondeblur.api.Runs.restore;
import static motiondeblur.api.Runs.sized;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Resampling;
import motiondeblur.numeric.kernel.Kernels;
import motiondeblur.testing.Blurs;
import motiondeblur.testing.Images;
import motiondeblur.testing.Jpeg;
import motiondeblur.testing.Scenes;
import motiondeblur.testing.Shot;
import org.junit.jupiter.api.Test;

class VerdictTest {

  private final Shot shot = Shot.standard();

  @Test
  void aSharpSceneComesBackUnchanged() {
    assertUnchanged(Status.SHARP, shot.sharp);
  }

  @Test
  void soDoesAPoorJpegOfIt() {
    assertUnchanged(Status.SHARP, Jpeg.compressed(shot.sharp, 0.25));
  }

  @Test
  void opticalSoftnessIsNotMotion() {
    assertUnchanged(Status.SHARP, Blurs.noisy(Resampling.smooth(Scenes.cells(256, 256, 3), 2), 0.005, 1));
  }

  @Test
  void noiseAndAConstantAreNeverOk() {
    assertUnchanged(Status.UNRELIABLE, Blurs.noisy(new Plane(256, 256), 1, 1));
    assertUnchanged(Status.UNRELIABLE, new Plane(64, 64).rescale(0, 7));
  }

  @Test
  void anEmptyWellUnderUnevenLightIsBlank() {
    Plane well = new Plane(300, 300);
    for (int y = 0; y < well.height; y++) {
      for (int x = 0; x < well.width; x++) {
        well.rows[y][x] = (float) Math.exp(-Math.pow(Math.hypot(x - 150, y - 150) / 300, 2));
      }
    }
    assertEquals(Reason.BLANK, estimate(Blurs.noisy(well, 0.055, 1), DEFAULTS).reason());
  }

  @Test
  void tooSmallAWindowSuggestsALargerOne() {
    Estimate estimate = estimate(shot.blurred, sized(7));
    assertEquals(Status.UNRELIABLE, estimate.status());
    assertTrue(estimate.message().contains("larger kernel_size"), estimate.message());
  }

  @Test
  void aShortDriftIsMotionWithItsLengthAndAngle() {
    Shot drift = new Shot((w, h) -> Scenes.shapes(w, h, 4), 200, 200, Blurs.drift(6, 30), 0.01);
    Estimate estimate = estimate(drift.blurred, DEFAULTS);
    assertEquals(Reason.MOTION, estimate.reason());
    assertTrue(estimate.changed());
    assertEquals(6, estimate.kernel().blurLength(), 1);
    assertEquals(30, estimate.kernel().blurAngle(), 5);
  }

  @Test
  void aGivenKernelIsDoubtedWhenItIsFlippedOrAppliedTwice() {
    Kernel truth = shot.trueKernel();
    Plane flipped = Kernels.flipped(shot.kernel);
    assertEquals(Status.OK, check(shot.blurred, truth).status());
    assertEquals(Status.UNRELIABLE, check(shot.blurred, Kernel.of(flipped.width, flipped.width, flipped.toArray()))
        .status());
    Estimate twice = check(restore(shot.blurred, truth), truth);
    assertEquals(truth, twice.kernel());
    assertTrue(twice.confidence() < 0.5 && twice.message().contains("does not fit"), twice.message());
  }

  @Test
  void aDriftStillHasTheSolversDiagnostics() {
    Shot drift = new Shot((w, h) -> Scenes.shapes(w, h, 4), 160, 160, Blurs.drift(15, 30), 0.01);
    Estimate estimate = estimate(drift.blurred, DEFAULTS);
    assertTrue(estimate.confidence() > 0.9);
    assertEquals(1, estimate.scales().get(estimate.scales().size() - 1).zoom());
    assertEquals(160, estimate.intermediate().dimension(0));
  }

  private static Estimate check(Plane image, Kernel kernel) {
    return MotionDeblur.check(Images.of(image), kernel, DEFAULTS, Monitor.NONE);
  }

  private static void assertUnchanged(Status expected, Plane image) {
    Estimate estimate = estimate(image, DEFAULTS);
    assertEquals(expected, estimate.status(), estimate.message());
    assertFalse(estimate.changed());
    assertEquals(0, Images.distance(image, restore(image, estimate.kernel())));
  }
}
