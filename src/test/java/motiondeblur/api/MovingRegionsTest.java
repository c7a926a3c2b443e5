package motiondeblur.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.function.Function;
import motiondeblur.numeric.Morphology;
import motiondeblur.numeric.Plane;
import motiondeblur.testing.Blurs;
import motiondeblur.testing.Images;
import motiondeblur.testing.Scenes;
import motiondeblur.testing.SubjectShot;
import net.imglib2.img.Img;
import net.imglib2.type.numeric.real.FloatType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Images whose parts moved differently. */
class MovingRegionsTest {

  private static final Plane STILL = Plane.point(1);
  private static final SubjectShot SUBJECT = new SubjectShot(Blurs.drift(15, 30), STILL);
  /** How far beyond the part that moved a pixel may change. */
  private static final int RIM = 24;

  @ParameterizedTest
  @ValueSource(ints = {30, 60, 90, 120, 150})
  void aSubjectIsRestoredAndItsGroundKeepsEveryPixel(int degrees) {
    SubjectShot shot = new SubjectShot(Blurs.drift(15, degrees), STILL);
    Estimate estimate = Runs.estimate(shot.blurred, Runs.DEFAULTS);
    assertEquals(Reason.MOTION, estimate.reason());
    assertEquals(15, estimate.kernel().blurLength(), 1);
    assertEquals(degrees, estimate.kernel().blurAngle(), 3);
    assertEquals(SubjectShot.WIDTH, estimate.intermediate().dimension(0));
    assertRestoredOnly(shot, shot.inside, estimate.kernel());
  }

  @Test
  void aPannedGroundIsRestoredAroundItsSharpSubject() {
    SubjectShot shot = new SubjectShot(STILL, Blurs.drift(17, 0));
    assertRestoredOnly(shot, shot.inside.copy().rescale(-1, 1), Runs.estimate(shot.blurred, Runs.DEFAULTS).kernel());
  }

  @Test
  void aSmallSharpObjectWithinAPannedGroundIsLeftOutOfIt() {
    SubjectShot shot = new SubjectShot(STILL, Blurs.drift(17, 0));
    Plane image = shot.blurred.copy();
    image.paste(Scenes.shapes(64, 64, 2).cropWithZeros(20, 20, 14, 14), 265, 40);
    Plane changed = Runs.restore(image, Runs.estimate(image, Runs.DEFAULTS).kernel()).add(image, -1)
        .transform(v -> v == 0 ? 0 : 1);
    assertEquals(0, changed.cropWithZeros(265, 40, 14, 14).sum() / (14 * 14), 0.2);
    assertEquals(1, changed.cropWithZeros(265, 90, 14, 14).sum() / (14 * 14), 0.2);
  }

  @Test
  void twoMotionsGetTheirOwnKernelsOnAnyNumberOfThreads() {
    SubjectShot shot = new SubjectShot(Blurs.drift(12, 80), Blurs.drift(18, 10));
    Kernel found = Runs.estimate(shot.blurred, Runs.DEFAULTS.with(Parameters.BLUR, Blur.PARTS)
        .with(Parameters.THREADS, 1)).kernel();
    assertEquals(18, found.regions().get(0).kernel().blurLength(), 1);
    assertEquals(80, found.regions().stream().filter(region -> region.contains(-35, -13)).findFirst().get().kernel()
        .blurAngle(), 3);
    assertTrue(Runs.gain(shot.blurred, shot.sharp, found) > 3);
    assertEquals(found.regions().toString(), Runs.estimate(shot.blurred, Runs.DEFAULTS.with(Parameters.BLUR, Blur.PARTS)
        .with(Parameters.THREADS, 3)).kernel().regions().toString());
  }

  @Test
  void aUniformSearchFindsNone() {
    assertTrue(Runs.estimate(SUBJECT.blurred, Runs.FAST.with(Parameters.BLUR, Blur.UNIFORM)).kernel().isUniform());
  }

  @Test
  void givenRegionsAreCheckedEachInItsPlace() {
    Kernel drift = Kernel.of(Images.of(Blurs.drift(15, 30)));
    Function<Plane, Status> verdict = mask -> MotionDeblur.check(Images.of(SUBJECT.blurred), drift.withRegions(
        Collections.singletonList(Region.of(Images.of(mask), drift))), Runs.DEFAULTS, Monitor.NONE).status();
    assertEquals(Status.OK, verdict.apply(SUBJECT.inside));
    assertEquals(Status.UNRELIABLE, verdict.apply(SUBJECT.inside.copy().rescale(-1, 1)));
  }

  @Test
  void theMapShowsTheSubjectAndNotItsGround() {
    Img<FloatType> map = MotionDeblur.motionMap(Images.of(SUBJECT.blurred), Runs.DEFAULTS, Monitor.NONE);
    Plane right = Images.plane(map, 0);
    Plane down = Images.plane(map, 1);
    assertEquals(15, Math.hypot(right.rows[14][15], down.rows[14][15]), 5);
    assertEquals(-Math.tan(Math.toRadians(30)), down.rows[14][15] / right.rows[14][15], 0.45);
    assertTrue(right.cropWithZeros(32, 0, 8, right.height).isZero());
  }

  private static void assertRestoredOnly(SubjectShot shot, Plane moved, Kernel kernel) {
    assertTrue(Runs.gain(shot.blurred, shot.sharp, kernel) > 3);
    Plane far = Morphology.dilate(moved, RIM).transform(v -> v > 0 ? 0 : 1);
    assertTrue(far.sum() > 3000);
    assertTrue(Runs.restore(shot.blurred, kernel).add(shot.blurred, -1).multiply(far).isZero());
  }
}
