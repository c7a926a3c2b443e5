package motiondeblur.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Rectangle;
import java.util.Collections;
import java.util.Random;
import java.util.stream.IntStream;
import motiondeblur.format.TestFiles;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Resampling;
import motiondeblur.numeric.kernel.Kernels;
import motiondeblur.testing.Blurs;
import motiondeblur.testing.Errors;
import motiondeblur.testing.Images;
import motiondeblur.testing.Scenes;
import motiondeblur.testing.Shot;
import net.imglib2.img.array.ArrayImgs;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Images that look like something else, and the outcome that users need for each. */
class HardCasesTest {

  private static final Settings RGB = Runs.DEFAULTS.withRgb(true);

  @Test
  void aStripIsRestoredAlongItsLength() {
    Shot plate = new Shot((w, h) -> Scenes.text(w, h, 1), 300, 64, Blurs.drift(28, 0), 0.005);
    Estimate estimate = Runs.estimate(plate.blurred, Runs.DEFAULTS);
    assertEquals(28, estimate.kernel().blurLength(), 1.5);
    assertTrue(Runs.gain(plate, estimate.kernel()) > Math.max(2, Runs.gain(plate, plate.trueKernel()) - 0.5));
  }

  @Test
  void theStretchOfASideViewIsNotRemovedEvenIfItLooksLikeADrift() {
    Shot shot = new Shot((w, h) -> Scenes.shapes(w, h, 1), 160, 160, Blurs.drift(21, 90), 0);
    Estimate estimate = Runs.estimate(Blurs.sideView(shot.blurred, 3, 1), Runs.DEFAULTS);
    assertFalse(estimate.changed());
    assertTrue(estimate.message().contains("side view"), estimate.message());
  }

  @Test
  void aScannersLineOffsetIsNamed() {
    Estimate estimate = Runs.estimate(withOffsetLines(Scenes.shapes(263, 256, 1), 3), Runs.DEFAULTS);
    assertEquals(Reason.INTERLACED, estimate.reason());
    assertTrue(estimate.message().contains("line offset"), estimate.message());
  }

  @ParameterizedTest
  @CsvSource({"1", "3"})
  void binningDoesNotHideInterlacing(int channels) {
    Plane video = withOffsetLines(Resampling.unbin(Scenes.shapes(546, 540, 1), 2), 12).rescale(255, 0);
    Estimate estimate = MotionDeblur.estimate(Images.fill(ArrayImgs.unsignedBytes(video.width, video.height, channels),
        Collections.nCopies(channels, video).toArray(new Plane[0])), RGB);
    assertEquals(Reason.INTERLACED, estimate.reason());
    assertFalse(estimate.changed());
  }

  @Test
  void pulsedLampsDoNotDecideTheKernel() {
    Shot night = new Shot((w, h) -> Scenes.shapes(w, h, 2).rescale(0.3f, 0), 256, 256, Blurs.drift(24, 0), 0.003);
    Plane dots = new Plane(256, 256);
    Random random = new Random(1);
    for (int lamp = 0; lamp < 8; lamp++) {
      int x = 20 + random.nextInt(190);
      int y = 20 + random.nextInt(216);
      IntStream.range(0, 5).forEach(pulse -> dots.rows[y][x + 6 * pulse] = 4);
    }
    Estimate estimate = Runs.estimate(night.blurred.add(Resampling.smooth(dots, 0.9), 1), Runs.DEFAULTS);
    assertTrue(estimate.status() == Status.UNRELIABLE
        || Kernels.similarity(Images.plane(estimate.kernel()), night.kernel) > 0.9, estimate.reason().toString());
  }

  @Test
  void aSubjectFrozenByFlashIsNeverSharpAndKeepsItsPixels() {
    Shot ground = new Shot((w, h) -> Scenes.shapes(w, h, 3), 320, 320, Blurs.shake(20, 4), 0.005);
    Plane image = ground.blurred;
    Plane sharp = ground.sharp;
    image.paste(Blurs.noisy(Scenes.shapes(150, 230, 5), 0.005, 1), 85, 90);
    sharp.paste(Scenes.shapes(150, 230, 5), 85, 90);
    Estimate estimate = Runs.estimate(image, Runs.DEFAULTS);
    assertNotEquals(Status.SHARP, estimate.status());
    Plane restored = Runs.restore(image, estimate.kernel());
    Rectangle inside = new Rectangle(95, 100, 130, 210);
    assertEquals(0, Images.distance(image.crop(inside), restored.crop(inside)));
    assertTrue(Errors.alignedMse(restored, sharp, 12) <= Errors.alignedMse(image, sharp, 12));
  }

  @Test
  void aSharpImageWithHardFlatShapesHasNothingLeftOut() {
    Plane image = Blurs.noisy(Scenes.shapes(256, 256, 6), 0.004, 1);
    image.paste(new Plane(60, 9).rescale(0, 1), 90, 60);
    assertEquals("No motion blur was found.", Runs.estimate(image, Runs.DEFAULTS).message());
  }

  @Test
  void aBlurThatNoKernelHoldsIsUnreliable() {
    Plane small = new Shot((w, h) -> Scenes.shapes(w, h, 1), 560, 560, Blurs.drift(115, 0), 0.004).blurred;
    Plane large = Resampling.enlarge(small, 4, 2240, 2240).rescale(255, 0);
    Estimate estimate = MotionDeblur.estimate(Images.fill(ArrayImgs.unsignedBytes(2240, 2240, 3), large, large, large),
        RGB.with(Parameters.PRESET, Preset.FAST).with(Parameters.GAMMA, 1.0).with(Parameters.BLUR, Blur.UNIFORM));
    assertEquals(Reason.TOO_LONG, estimate.reason());
    assertFalse(estimate.changed());
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "200, 6"})
  void anImageNarrowerThanAGivenMotionIsRefusedWithTheSizeItNeeds(int width, int height) {
    TestFiles.assertRefused("needs at least 8x8", () -> Runs.estimate(Images.random(width, height, 1),
        Runs.DEFAULTS.with(Parameters.MOTION_LENGTH, 3.0).with(Parameters.MOTION_ANGLE, 0.0)));
  }

  @Property(seed = "1", tries = 25)
  void aThinImageThatHoldsAGivenMotionIsRestored(@ForAll @IntRange(min = 8, max = 12) int side,
      @ForAll boolean upright) {
    Plane image = Images.random(upright ? side : 200, upright ? 200 : side, side);
    Estimate estimate = Runs.estimate(image,
        Runs.DEFAULTS.with(Parameters.MOTION_LENGTH, 3.0).with(Parameters.MOTION_ANGLE, 0.0));
    assertFalse(Runs.restore(image, estimate.kernel()).hasGaps());
  }

  @Test
  void theLeastConfidenceDecidesWhatIsApplied() {
    Shot shot = Shot.ofSize(128, 128);
    Estimate withheld = Runs.estimate(shot.blurred, Runs.FAST.with(Parameters.MIN_CONFIDENCE, 1.0));
    assertEquals(Reason.WEAK, withheld.reason());
    assertFalse(withheld.changed());
    Estimate forced = Runs.estimate(shot.sharp, Runs.DEFAULTS.with(Parameters.MIN_CONFIDENCE, 0.0));
    assertEquals(Status.UNRELIABLE, forced.status());
    assertTrue(forced.changed());
  }

  private static Plane withOffsetLines(Plane wide, int offset) {
    Plane image = new Plane(wide.width - offset, wide.height);
    for (int y = 0; y < image.height; y++) {
      System.arraycopy(wide.rows[y], y % 2 * offset, image.rows[y], 0, image.width);
    }
    return Blurs.noisy(image, 0.004, 1);
  }
}
