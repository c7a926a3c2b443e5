package motiondeblur.api;

import static motiondeblur.api.Runs.DEFAULTS;
import static motiondeblur.api.Runs.estimate;
import static motiondeblur.api.Runs.gain;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import motiondeblur.numeric.Plane;
import motiondeblur.numeric.kernel.Kernels;
import motiondeblur.numeric.kernel.Trails;
import motiondeblur.testing.Blurs;
import motiondeblur.testing.Images;
import motiondeblur.testing.Scenes;
import motiondeblur.testing.Shot;
import net.imglib2.util.Intervals;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GivenMotionTest {

  private static final Plane BLANK = new Plane(30, 30);

  private final Shot drift = new Shot((w, h) -> Scenes.shapes(w, h, 2), 192, 192, Blurs.drift(17, 30), 0.01);

  @Property(seed = "1", tries = 40)
  void numbersAreUsedAsGiven(@ForAll @DoubleRange(min = 4, max = 397) double length,
      @ForAll @DoubleRange(min = -360, max = 360) double angle) {
    Kernel kernel = estimate(BLANK, moving(length, angle).with(Parameters.KERNEL_SIZE, 101)).kernel();
    // Sharing each position among four pixels adds up to a quarter of a square pixel to the variance.
    assertEquals(length * length + 1.5, Math.pow(kernel.blurLength(), 2), 1.7);
    assertEquals(0, Math.IEEEremainder(kernel.blurAngle() - angle, 180), 1.5);
  }

  @Test
  void numbersAreJudgedButNeverWithheld() {
    Estimate right = estimate(drift.blurred, moving(17, 30));
    assertEquals(Status.OK, right.status());
    assertTrue(gain(drift, right.kernel()) > gain(drift, drift.trueKernel()) - 0.2);
    Estimate wrong = estimate(drift.blurred, moving(17, 120));
    assertEquals(Status.UNRELIABLE, wrong.status());
    assertEquals(120, wrong.kernel().blurAngle(), 0.5);
  }

  @Test
  void aSloppyLineIsRefinedToTheDrift() {
    Estimate refined = estimate(drift.blurred, DEFAULTS.withPath(new double[][] {{50, 60}, {66, 47}}));
    assertEquals(Status.OK, refined.status());
    assertEquals(drift.trueKernel().blurLength(), refined.kernel().blurLength(), 0.6);
    assertEquals(30, refined.kernel().blurAngle(), 1.5);
  }

  @Test
  void aSloppyCurveIsRefinedAndKeepsItsWayRound() {
    Shot shot = Shot.standard();
    double[][] corner = {{11, 19}, {9, 29}, {25, 27}};
    Kernel refined = estimate(shot.blurred, DEFAULTS.withPath(corner)).kernel();
    assertTrue(gain(shot, refined) > gain(shot, shot.trueKernel()) - 1);
    assertTrue(gain(shot, refined) > gain(shot, Kernel.of(Trails.through(corner))) + 3);
  }

  @Test
  void aLineAcrossTheMotionIsFollowedAndDoubted() {
    Estimate forced = estimate(drift.blurred, DEFAULTS.withPath(new double[][] {{0, 0}, {9, 15}}));
    assertEquals(Status.UNRELIABLE, forced.status());
    assertEquals(120, forced.kernel().blurAngle(), 20);
  }

  @ParameterizedTest
  @ValueSource(floats = {1, -1})
  void oneBrightOrDarkPointsTrailGivesTheKernel(float sign) {
    Shot shot = new Shot((w, h) -> {
      Plane scene = Scenes.shapes(w, h, 3);
      scene.paste(Kernels.blurred(Plane.point(55), 0.9).rescale(sign * 12, 0.5f), 0, 0);
      return scene;
    }, 192, 192, Blurs.shake(15, 4), 0.005);
    int middle = 30 - shot.kernel.width / 2;
    Estimate found = estimate(shot.blurred,
        DEFAULTS.withTrail(Intervals.createMinSize(middle - 15, middle - 15, 31, 31)));
    assertEquals(Status.OK, found.status());
    double similarity = Kernels.similarity(Images.plane(found.kernel()), shot.kernel);
    assertTrue(similarity > 0.94, "similarity " + similarity);
  }

  @Test
  void refusalsNameTheirCause() {
    double[][] line = {{0, 0}, {9, 0}};
    assertRefused("Give both", () -> estimate(BLANK, DEFAULTS.with(Parameters.MOTION_ANGLE, 3.0)));
    assertRefused("given twice", () -> estimate(BLANK, moving(5, 0).withPath(line)));
    assertRefused("must span", () -> DEFAULTS.withPath(new double[][] {{3, 3}, {3, 3}}));
    assertRefused("must span", () -> DEFAULTS.withPath(new double[0][]));
    assertRefused("must span", () -> DEFAULTS.withPath(new double[][] {{0, 0}, {1e12, 0}}));
    assertRefused("finite", () -> DEFAULTS.withPath(new double[][] {{0, 0}, {Double.NaN, 0}}));
    assertRefused("No trail", () -> estimate(Blurs.noisy(new Plane(60, 60), 1, 1),
        DEFAULTS.withTrail(Intervals.createMinSize(5, 5, 30, 30))));
  }

  @Test
  void aPresetNamesItsValues() {
    assertArrayEquals(new double[] {0.25}, Preset.PAPER.valuesOf(Parameters.ALPHA_X));
    assertTrue(Preset.STANDARD.valuesOf(Parameters.ALPHA_X).length > Preset.FAST.valuesOf(Parameters.ALPHA_X).length);
    assertArrayEquals(new double[0], Preset.FAST.valuesOf(Parameters.SCALES));
    assertArrayEquals(new double[0], Preset.FAST.valuesOf(Parameters.SMOOTHING));
  }

  private static Settings moving(double length, double angle) {
    return DEFAULTS.with(Parameters.MOTION_LENGTH, length).with(Parameters.MOTION_ANGLE, angle);
  }

  private static void assertRefused(String cause, Executable call) {
    String message = assertThrows(DeblurException.class, call).getMessage();
    assertTrue(message.contains(cause), message);
  }
}
