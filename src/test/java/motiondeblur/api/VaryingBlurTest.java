package motiondeblur.api;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Collections;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import motiondeblur.format.TestFiles;
import motiondeblur.imagej.StackJob;
import motiondeblur.imagej.kernels.KernelStack;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Resampling;
import motiondeblur.numeric.kernel.Poses;
import motiondeblur.testing.Blurs;
import motiondeblur.testing.Images;
import motiondeblur.testing.RotatingShot;
import motiondeblur.testing.Scenes;
import motiondeblur.testing.Shot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Images whose blur changes smoothly. */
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
    assertTrue(gain(shot, estimate.kernel()) > Math.max(3.5, gain(shot, uniform) + 2));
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

  @ParameterizedTest(name = "{0}")
  @CsvSource({"forward, 0, 0.07, 0", "over receding ground, 13, 0, 0.025"})
  void aCameraThatMovesIsFollowed(String way, double shift, double zoom, double shear) {
    RotatingShot shot = new RotatingShot((w, h) -> Scenes.shapes(w, h, 4), WIDTH, HEIGHT, new Poses(IntStream
        .rangeClosed(-15, 15).mapToDouble(i -> i / 31.0).mapToObj(t -> new double[] {shift * t, 0, -shear * t, 1,
          zoom * t, zoom * t, shear * t}).collect(Collectors.toList())), 0.005);
    Kernel found = Runs.estimate(shot.blurred, QUICK).kernel();
    assertEquals(shot.trueKernel().at(110, 100).blurLength(), found.at(110, 100).blurLength(), 1.5);
    assertTrue(gain(shot, found) > 4);
    Kernel saved = KernelStack.of(StackJob.estimate(TestFiles.imageOf(shot.blurred), QUICK)
        .kernelImage("", Collections.singletonList(found))).at(0, 0);
    assertArrayEquals(found.poses(), saved.poses());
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
