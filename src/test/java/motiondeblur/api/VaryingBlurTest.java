package motiondeblur.api;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.stream.IntStream;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Resampling;
import motiondeblur.testing.Blurs;
import motiondeblur.testing.Images;
import motiondeblur.testing.RotatingShot;
import motiondeblur.testing.Scenes;
import motiondeblur.testing.Shot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Frames that turned, and frames in which only a part moved. */
class VaryingBlurTest {

  private static final int WIDTH = 320;
  private static final int HEIGHT = 288;
  private static final RotatingShot SWUNG = shot(9, 0.05);
  private static final Settings QUICK = Runs.DEFAULTS.with(Parameters.PRESET, Preset.FAST);

  @ParameterizedTest
  @ValueSource(doubles = {0, 9})
  void aTurnIsFoundWithOrWithoutAShift(double shift) {
    RotatingShot shot = shot(shift, 0.05);
    Estimate estimate = Runs.estimate(shot.blurred, Runs.DEFAULTS);
    assertEquals(shot.trueKernel().blurVariation(WIDTH, HEIGHT), estimate.kernel().blurVariation(WIDTH, HEIGHT), 2);
    assertEquals(WIDTH, estimate.intermediate().dimension(0));
    Kernel uniform = Runs.estimate(shot.blurred, Runs.DEFAULTS.with(Parameters.BLUR, Blur.UNIFORM)).kernel();
    assertEquals(0, uniform.poses().length);
    assertTrue(gain(shot, estimate.kernel()) > Math.max(4, gain(shot, uniform) + 2));
  }

  @Test
  void theResultIsTheSameForAnyNumberOfThreads() {
    Kernel one = Runs.estimate(SWUNG.blurred, QUICK.with(Parameters.THREADS, 1)).kernel();
    assertTrue(one.poses().length > 0);
    assertArrayEquals(one.poses(), Runs.estimate(SWUNG.blurred, QUICK.with(Parameters.THREADS, 3)).kernel().poses());
    assertEquals(0, Images.distance(restore(one, 1), restore(one, 3)));
  }

  @Test
  void aUniformBlurStaysUniformUnlessTheUserSaysOtherwise() {
    Plane blurred = Shot.standard().blurred;
    Kernel found = Runs.estimate(blurred, QUICK).kernel();
    assertEquals(0, found.blurVariation(256, 256));
    assertEquals(Runs.estimate(blurred, QUICK.with(Parameters.BLUR, Blur.UNIFORM)).kernel(), found);
    Kernel forced = Runs.estimate(blurred, QUICK.with(Parameters.BLUR, Blur.VARYING)).kernel();
    assertTrue(forced.poses().length > 0);
    assertTrue(Runs.gain(Shot.standard(), forced) > 4);
  }

  @Test
  void thePapersPresetNeverTurns() {
    assertEquals(0, Runs.estimate(SWUNG.blurred, Runs.sized(15).with(Parameters.PRESET, Preset.PAPER)
        .with(Parameters.OUTER_ITERATIONS, 2).with(Parameters.BLUR, Blur.VARYING)).kernel().poses().length);
  }

  @Test
  void spotsStayAtTheirCentroidsAndTheMeanHolds() {
    Plane spots = new Plane(WIDTH, HEIGHT);
    IntStream.range(0, 9).forEach(i -> spots.rows[40 + i / 3 * 104][40 + i % 3 * 120] = 10);
    RotatingShot shot = new RotatingShot((w, h) -> Resampling.smooth(spots, 1.5)
        .cropWithZeros((WIDTH - w) / 2, (HEIGHT - h) / 2, w, h).rescale(1, 0.1f), WIDTH, HEIGHT, SWUNG.poses, 0.002);
    Plane restored = Runs.restore(shot.blurred, shot.trueKernel());
    assertEquals(1, restored.sum() / shot.blurred.sum(), 0.003);
    for (int i = 0; i < 9; i++) {
      Plane spot = restored.cropWithZeros(34 + i % 3 * 120, 34 + i / 3 * 104, 13, 13).rescale(1, -0.1f);
      Plane across = new Plane(13, 13);
      Arrays.stream(across.rows).forEach(row -> IntStream.range(0, 13).forEach(x -> row[x] = x - 6));
      assertEquals(10, spot.sum(), 1);
      assertEquals(0, Math.hypot(spot.dot(across), spot.dot(across.transposed())) / 10, 0.2);
    }
  }

  @Test
  void givenPosesAreCheckedAgainstTheImage() {
    assertEquals(Status.OK, check(SWUNG.trueKernel()).status());
    assertEquals(Status.UNRELIABLE, check(RotatingShot.kernelOf(RotatingShot.swing(-14, 0.1))).status());
  }

  @ParameterizedTest
  @ValueSource(ints = {110, 215})
  void aMovingSubjectIsNamedAndTheSharpRestIsNotHarmed(int movingWidth) {
    Shot shot = new Shot((w, h) -> Scenes.shapes(w, h, 5), WIDTH, HEIGHT, Blurs.drift(15, 30), 0.005);
    Plane mixed = Blurs.noisy(shot.sharp, 0.005, 1);
    mixed.paste(shot.blurred.cropWithZeros(0, 0, movingWidth, HEIGHT), 0, 0);
    Estimate estimate = Runs.estimate(mixed, Runs.DEFAULTS);
    assertEquals(Status.UNRELIABLE, estimate.status());
    assertTrue(estimate.message().contains("moving subject"), estimate.message());
    assertTrue(estimate.kernel().isPoint());
  }

  @ParameterizedTest
  @ValueSource(ints = {14, 23, 31})
  void theRipplesOfAStillLatticeAreNoTurn(int pitch) {
    Plane scene = Scenes.shapes(WIDTH, HEIGHT, pitch).rescale(0.3f, 0.6f);
    IntStream.range(0, WIDTH * HEIGHT).filter(i -> Math.min(i % WIDTH % pitch, i / WIDTH % pitch) < pitch / 4)
        .forEach(i -> scene.rows[i / WIDTH][i % WIDTH] *= 0.2f);
    assertTrue(Runs.estimate(Blurs.noisy(Resampling.smooth(scene, 0.6), 0.008, 1), QUICK).kernel().isPoint());
  }

  @Test
  void unusablePosesAreRefused() {
    for (double[] pose : new double[][] {{0, 0, 0}, {0, 0, 0, 0}, {Double.NaN, 0, 0, 1}, {0, 0, 2, 1}, {0, 0, 0, -1}}) {
      assertThrows(DeblurException.class, () -> SWUNG.trueKernel().withPoses(new double[][] {pose}, 1));
    }
  }

  private static RotatingShot shot(double shift, double turn) {
    return new RotatingShot((w, h) -> Scenes.shapes(w, h, 4), WIDTH, HEIGHT, RotatingShot.swing(shift, turn), 0.005);
  }

  private static Estimate check(Kernel kernel) {
    return MotionDeblur.check(Images.of(SWUNG.blurred), kernel, Runs.DEFAULTS, Monitor.NONE);
  }

  private static Plane restore(Kernel kernel, int threads) {
    return Images.plane(MotionDeblur.restore(Images.of(SWUNG.blurred), kernel,
        Runs.DEFAULTS.with(Parameters.THREADS, threads)), 0);
  }

  private static double gain(RotatingShot shot, Kernel kernel) {
    return Runs.gain(shot.blurred, shot.sharp, kernel);
  }
}
