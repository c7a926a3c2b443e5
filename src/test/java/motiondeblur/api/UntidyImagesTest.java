package motiondeblur.api;

import static motiondeblur.api.Runs.DEFAULTS;
import static motiondeblur.api.Runs.estimate;
import static motiondeblur.api.Runs.gain;
import static motiondeblur.api.Runs.restore;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Resampling;
import motiondeblur.numeric.kernel.Kernels;
import motiondeblur.numeric.kernel.Trails;
import motiondeblur.testing.Blurs;
import motiondeblur.testing.Images;
import motiondeblur.testing.Jpeg;
import motiondeblur.testing.Nuisance;
import motiondeblur.testing.Scenes;
import motiondeblur.testing.Shot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A small case of each kind of image that users bring, from the pixels to the result, with the defaults. */
class UntidyImagesTest {

  private static final int SIDE = 224;
  private static final BiFunction<Integer, Integer, Plane> SHAPES = (w, h) -> Scenes.shapes(w, h, 21);
  private static final Plane SHAKE = Blurs.shake(17, 22);

  @ParameterizedTest
  @EnumSource
  void contentThatDidNotMoveIsNamedAndDoesNotMislead(Nuisance nuisance) {
    Shot shot = new Shot(SHAPES, SIDE, SIDE, SHAKE, 0.005);
    Plane scored = nuisance.spoil(shot.blurred, shot.sharp, new Random(3));
    Estimate estimate = estimate(shot.blurred, DEFAULTS);
    assertEquals(Status.OK, estimate.status());
    assertTrue(estimate.message().startsWith("Left out: "), estimate.message());
    assertTrue(Kernels.similarity(Images.plane(estimate.kernel()), SHAKE) > 0.92);
    Plane before = shot.blurred.copy().add(shot.sharp, -1).multiply(scored);
    Plane after = restore(shot.blurred, estimate.kernel()).add(shot.sharp, -1).multiply(scored);
    assertTrue(after.dot(after) < 0.5 * before.dot(before));
  }

  @Test
  void aDriftIsMeasuredToAFractionOfAPixel() {
    Kernel found = assertSolved(new Shot(SHAPES, SIDE, SIDE, Blurs.drift(23.4, 112), 0.01));
    assertEquals(23.4, found.blurLength(), 0.4);
    assertEquals(112, found.blurAngle(), 1);
  }

  @Test
  void aJumpAndAVibrationAreUndone() {
    assertSolved(new Shot(SHAPES, SIDE, SIDE, Trails.straight(9, -5, time -> time < 0.3 ? 1 : 0), 0.01));
    assertSolved(new Shot(SHAPES, SIDE, SIDE, Trails.straight(4, 13, time -> Math.cos(Math.PI * time) / 2), 0.01));
  }

  @Test
  void theKernelOfASoftSceneIsOnePathAndThinnerThanTheSoftness() {
    Plane found = Images.plane(assertSolved(new Shot((w, h) -> Resampling.smooth(SHAPES.apply(w, h), 1.2), SIDE, SIDE,
        SHAKE, 0.005)));
    assertTrue(Kernels.largestPiece(found) > 0.98);
    Plane withSoftness = Kernels.blurred(SHAKE, 1.2);
    assertTrue(found.dot(found) > 1.25 * withSoftness.dot(withSoftness));
  }

  @Test
  void starsAndADimSceneAreSolved() {
    assertSolved(new Shot((w, h) -> Scenes.stars(w, h, 4), SIDE, SIDE, SHAKE, 0.003));
    assertSolved(new Shot(SHAPES, SIDE, SIDE, Blurs.drift(16, 20), 0.04));
  }

  @Test
  void gridsAreNotTakenForTheBlur() {
    double gained = 0;
    double possible = 0;
    for (int i = 0; i < 4; i++) {
      int seed = 21 + i;
      int pitch = 29 - 2 * i;
      Shot shot = new Shot((w, h) -> gridded(Scenes.shapes(w, h, seed), pitch), SIDE, SIDE, Blurs.shake(13, seed + 3),
          0.005);
      Estimate estimate = estimate(shot.blurred, DEFAULTS.with(Parameters.BLUR, Blur.UNIFORM));
      assertTrue(estimate.confidence() > 0.5, "pitch " + pitch);
      gained += gain(shot, estimate.kernel());
      possible += gain(shot, shot.trueKernel());
    }
    assertTrue(gained > 0.65 * possible, "share " + gained / possible);
  }

  @Test
  void clippedLightsDoNotMislead() {
    Shot shot = new Shot((w, h) -> {
      Plane light = Trails.disc(5);
      return SHAPES.apply(w, h).rescale(0.7f, 0).add(light.cropWithZeros(-60, -150, w, h), 4 / light.max());
    }, SIDE, SIDE, SHAKE, 0.005);
    Estimate estimate = estimate(shot.blurred.transform(v -> Math.min(v, 1)), DEFAULTS);
    assertTrue(Kernels.similarity(Images.plane(estimate.kernel()), SHAKE) > 0.95);
  }

  @Test
  void theEdgesThatClippingDrawsSeldomPassForSharpness() {
    assertTrue(IntStream.rangeClosed(1, 8).filter(seed -> isSharpOnceClipped(seed, Blurs.shake(21, seed))).count() < 4);
    assertTrue(IntStream.rangeClosed(1, 8).filter(seed -> isSharpOnceClipped(seed, Plane.point(1))).count() > 4);
  }

  @Test
  void aPoorJpegIsNotHarmed() {
    Shot shot = Shot.standard();
    shot.blurred.paste(Jpeg.compressed(shot.blurred, 0.15), 0, 0);
    assertTrue(gain(shot, estimate(shot.blurred, DEFAULTS).kernel()) >= 0);
  }

  @Test
  void stillPatternsAndDefocusComeBackUnchanged() {
    List<Plane> images = new ArrayList<>(Collections.singleton(gridded(SHAPES.apply(SIDE, SIDE), 29)));
    IntStream.of(1, 4096, 6000).forEach(seed -> images.add(Scenes.withPattern(SHAPES.apply(SIDE, SIDE),
        new Random(seed))));
    // As the slices of a z-stack, from its middle outwards.
    IntStream.of(2, 5, 9).forEach(radius -> images.add(new Shot(SHAPES, SIDE, SIDE, Trails.disc(radius), 0).blurred));
    for (Plane image : images) {
      Estimate estimate = estimate(Blurs.noisy(image, 0.005, 1), DEFAULTS);
      assertTrue(estimate.kernel().isPoint() && estimate.confidence() < 0.5, "image " + images.indexOf(image));
    }
  }

  @Test
  void aMaskChannelPlaysNoPartAndComesBackUnchanged() {
    Shot shot = new Shot(SHAPES, SIDE, SIDE, SHAKE, 0.005);
    Plane mask = shot.sharp.copy().transform(v -> v > 0.6 ? 1 : 0);
    Estimate estimate = MotionDeblur.estimate(Images.of(shot.blurred, mask), DEFAULTS);
    assertEquals(estimate(shot.blurred, DEFAULTS).kernel(), estimate.kernel());
    assertEquals("Left out: channel 2 (a mask or labels).", estimate.message());
    assertEquals(0, Images.distance(mask,
        Images.plane(MotionDeblur.restore(Images.of(shot.blurred, mask), estimate.kernel(), DEFAULTS), 1)));
  }

  @Test
  void interlacedVideoIsNamedAndLeftAlone() {
    Plane scene = SHAPES.apply(SIDE + 6, SIDE);
    Plane video = new Plane(SIDE, SIDE);
    for (int y = 0; y < SIDE; y++) {
      System.arraycopy(scene.rows[y], y % 2 * 6, video.rows[y], 0, SIDE);
    }
    Estimate estimate = estimate(Blurs.noisy(video, 0.01, 1), DEFAULTS);
    assertEquals(Status.UNRELIABLE, estimate.status());
    assertTrue(estimate.kernel().isPoint() && estimate.message().contains("interlacing"), estimate.message());
  }

  /** The result is ok, and gains at least three quarters of what the true kernel would. */
  private static Kernel assertSolved(Shot shot) {
    Estimate estimate = estimate(shot.blurred, DEFAULTS);
    assertEquals(Status.OK, estimate.status(), estimate.message());
    double share = gain(shot, estimate.kernel()) / gain(shot, shot.trueKernel());
    assertTrue(share > 0.75, "share " + share);
    return estimate.kernel();
  }

  /** A fifth of the pixels clip at each end. */
  private static boolean isSharpOnceClipped(int seed, Plane kernel) {
    Plane image = new Shot((w, h) -> Scenes.shapes(w, h, seed), 200, 200, kernel, 0.005).blurred;
    float[] values = image.toArray();
    Arrays.sort(values);
    image.transform(v -> Math.max(values[values.length / 5], Math.min(values[4 * values.length / 5], v)));
    return estimate(image, DEFAULTS).status() == Status.SHARP;
  }

  private static Plane gridded(Plane scene, int pitch) {
    for (int i = 0; i < scene.width * scene.height; i++) {
      int x = i % scene.width;
      int y = i / scene.width;
      scene.rows[y][x] = (0.5f + 0.5f * scene.rows[y][x]) * (x % pitch < 7 || y % pitch < 7 ? 0.25f : 1);
    }
    return Resampling.smooth(scene, 0.6);
  }
}
