package motiondeblur.imagej;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.ImagePlus;
import ij.ImageStack;
import ij.gui.Line;
import ij.gui.OvalRoi;
import ij.gui.PolygonRoi;
import ij.gui.Roi;
import ij.gui.ShapeRoi;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import java.awt.Point;
import java.util.List;
import motiondeblur.api.DeblurException;
import motiondeblur.api.Kernel;
import motiondeblur.api.Parameters;
import motiondeblur.api.Settings;
import motiondeblur.api.Status;
import motiondeblur.imagej.kernels.KernelStack;
import motiondeblur.imagej.settings.Hint;
import motiondeblur.imagej.settings.HintSource;
import motiondeblur.imagej.settings.OutputType;
import motiondeblur.imagej.settings.RestoredArea;
import motiondeblur.imagej.settings.StackParameters;
import motiondeblur.numeric.Morphology;
import motiondeblur.numeric.Plane;
import motiondeblur.testing.Blurs;
import motiondeblur.testing.Errors;
import motiondeblur.testing.Scenes;
import motiondeblur.testing.Shot;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** The selection as a hint and as the area to restore. */
class SelectionTest {

  private static final Settings SUBJECT = Settings.defaults().with(StackParameters.RESTORE, RestoredArea.SELECTION);
  private static final Settings MOVING = SUBJECT.with(Parameters.MOTION_LENGTH, 9.0).with(Parameters.MOTION_ANGLE, 0.0);
  private static final Settings HINTED = Settings.defaults().with(StackParameters.HINT, HintSource.SELECTION);

  @Property(seed = "1", tries = 16)
  void nothingChangesOutsideAnyShapeInAnyType(@ForAll @IntRange(max = 3) int type, @ForAll boolean toFloat,
      @ForAll @IntRange(min = -30, max = 70) int left, @ForAll @IntRange(max = 2) int shape) {
    ImageProcessor grey = Stacks.plane(1, 0);
    ImageProcessor pixels = new ImageProcessor[] {grey, grey.convertToByte(true), grey.convertToFloat(),
        Stacks.photo(1)}[type];
    ImagePlus image = new ImagePlus("", pixels);
    Roi roi = new Roi[] {new Roi(left, 20, 60, 70), new OvalRoi(left, 20, 60, 70),
        new ShapeRoi(new Roi(left, 20, 60, 70)).not(new ShapeRoi(new OvalRoi(left + 35, 40, 12, 12)))}[shape];
    image.setRoi((Roi) roi.clone());
    ImageStack result = new Gathered(StackJob.deblur(image,
        MOVING.with(StackParameters.OUTPUT_TYPE, toFloat ? OutputType.FLOAT : OutputType.SAME))).planes;
    int changed = 0;
    for (int channel = 0; channel < pixels.getNChannels(); channel++) {
      FloatProcessor before = pixels.toFloat(channel, null);
      FloatProcessor after = result.getProcessor(toFloat ? channel + 1 : 1).toFloat(toFloat ? 0 : channel, null);
      for (int i = 0; i < before.getPixelCount(); i++) {
        boolean differs = before.getf(i) != after.getf(i);
        assertTrue(!differs || roi.contains(i % Stacks.SIDE, i / Stacks.SIDE), "pixel " + i);
        changed += differs ? 1 : 0;
      }
    }
    assertTrue(changed > 500, changed + " changed");
  }

  @Test
  void aSubjectOnAStillGroundIsFoundRestoredBlendedAndReplayed() {
    Shot shot = new Shot((w, h) -> Scenes.shapes(w, h, 5), 256, 256, Blurs.drift(13, 50), 0.005);
    Roi subject = new OvalRoi(30, 40, 190, 170);
    Plane mixed = shot.sharp.copy();
    Plane core = new Plane(256, 256);
    for (Point point : subject) {
      mixed.rows[point.y][point.x] = shot.blurred.rows[point.y][point.x];
      core.rows[point.y][point.x] = 1;
    }
    ImagePlus image = new ImagePlus("", new FloatProcessor(256, 256, mixed.toArray()));
    image.setRoi(subject);
    Gathered run = new Gathered(StackJob.deblur(image, SUBJECT));
    assertEquals(Status.OK, run.results.get(0).status());
    assertEquals(50, run.kernels().get(0).blurAngle(), 2);

    Plane result = Plane.of(256, 256, (float[]) run.planes.getPixels(1));
    assertTrue(Errors.psnr(result, shot.sharp) > Errors.psnr(mixed, shot.sharp) + 4);
    Plane change = result.add(mixed, -1).transform(Math::abs);
    Plane rim = core.copy().add(Morphology.erode(core, 1), -1);
    assertTrue(change.dot(rim) / rim.sum() < 0.5 * change.dot(core) / core.sum());
    assertArrayEquals((float[]) run.planes.getPixels(1), (float[]) new Gathered(
        StackJob.deconvolve(image, KernelStack.of(run.kernelImage()), SUBJECT)).planes.getPixels(1));
  }

  @Test
  void aLineCountsOnlyOnRequestAndOnlyOnTheDisplayedPlane() {
    ImagePlus image = Stacks.hyperstack(1, 1, 2, index -> 30);
    image.setT(2);
    image.setRoi(new Line(50, 50, 55, 59));
    List<Kernel> hinted = new Gathered(StackJob.estimate(image, HINTED)).kernels();
    List<Kernel> blind = new Gathered(StackJob.estimate(image, Settings.defaults())).kernels();
    assertEquals(blind.get(0), hinted.get(0));
    assertEquals(30, blind.get(1).blurAngle(), 3);
    assertEquals(120, hinted.get(1).blurAngle(), 20);
  }

  @Test
  void aLineOfAnyKindOrWidthGivesItsOwnPoints() {
    Line wide = new Line(3.26, 4, 20, 9.5);
    wide.setStrokeWidth(7);
    double[][] expected = {{3.25, 4}, {20, 9.5}};
    assertArrayEquals(expected, Hint.pointsOf(wide));
    assertArrayEquals(expected, Hint.pointsOf(
        new PolygonRoi(new float[] {3.25f, 20}, new float[] {4, 9.5f}, Roi.POLYLINE)));
  }

  @Test
  void refusalsNameTheirCause() {
    ImagePlus image = new ImagePlus("", Stacks.plane(1, 0));
    assertTrue(refusal(image, SUBJECT).contains("no area is selected"));
    assertTrue(refusal(image, HINTED).contains("Nothing marks the motion"));
    image.setRoi(new Line(5, 5, 20, 5));
    assertTrue(refusal(image, SUBJECT).contains("no area is selected"));
    assertTrue(refusal(image, HINTED.with(StackParameters.RESTORE, RestoredArea.SELECTION)).contains("cannot both"));
  }

  private static String refusal(ImagePlus image, Settings settings) {
    return assertThrows(DeblurException.class, () -> StackJob.deblur(image, settings)).getMessage();
  }
}
