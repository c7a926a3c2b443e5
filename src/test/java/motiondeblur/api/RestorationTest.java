package motiondeblur.api;

import static motiondeblur.api.Runs.DEFAULTS;
import static motiondeblur.api.Runs.gain;
import static motiondeblur.api.Runs.restore;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import motiondeblur.numeric.Context;
import motiondeblur.numeric.Moments;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Statistics;
import motiondeblur.numeric.Workers;
import motiondeblur.restore.FitPlan;
import motiondeblur.restore.Restoration;
import motiondeblur.restore.Tiling;
import motiondeblur.scene.Gamma;
import motiondeblur.testing.Blurs;
import motiondeblur.testing.Errors;
import motiondeblur.testing.Images;
import motiondeblur.testing.RotatingShot;
import motiondeblur.testing.Scenes;
import motiondeblur.testing.Shot;
import motiondeblur.testing.Specimen;
import net.imglib2.img.Img;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.integer.UnsignedByteType;
import net.imglib2.type.numeric.real.FloatType;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class RestorationTest {

  private final Shot shot = Shot.standard();
  private final Kernel kernel = shot.trueKernel();

  @Test
  void aKernelTurnedBy180DegreesIsClearlyWorse() {
    float[] values = kernel.values();
    float[] turned = new float[values.length];
    for (int i = 0; i < values.length; i++) {
      turned[i] = values[values.length - 1 - i];
    }
    assertTrue(gain(shot, kernel) > 7);
    assertTrue(gain(shot, Kernel.of(kernel.size(), kernel.size(), turned)) < 0);
  }

  @Test
  void typeScaleAndOffsetChangeNeitherKernelNorPicture() {
    Plane counts = shot.blurred.copy().transform(v -> Math.rint(250 * v));
    Estimate usual = MotionDeblur.estimate(Images.fill(ArrayImgs.unsignedBytes(256, 256, 1), counts), Runs.sized(25));
    Plane picture = restore(counts, usual.kernel());
    for (float[] change : new float[][] {{16, 0}, {16, 40_000}, {1e-6f, 0}, {1e6f, 0}}) {
      Plane changed = counts.copy().rescale(change[0], change[1]);
      Kernel found = Runs.estimate(changed, Runs.sized(25)).kernel();
      Plane back = restore(changed, found).normalise(change[1], change[0]);
      double psnr = Errors.psnr(back.rescale(1 / 255f, 0), picture.copy().rescale(1 / 255f, 0));
      assertTrue(psnr > 48, psnr + " dB at gain " + change[0]);
    }
  }

  @Test
  void aRampDoesNotLeakAcrossTheBorder() {
    Shot ramped = new Shot((w, h) -> {
      Plane scene = Scenes.shapes(w, h, 1);
      for (int x = 0; x < w; x++) {
        scene.paste(scene.cropWithZeros(x, 0, 1, h).rescale(1, 3f * x / w), x, 0);
      }
      return scene;
    }, 256, 256, Blurs.lopsidedL(), 0.01);
    Plane restored = restore(ramped.blurred, kernel);
    for (int[] strip : new int[][] {{0, 0, 15, 256}, {241, 0, 15, 256}, {0, 0, 256, 15}, {0, 241, 256, 15}}) {
      assertTrue(Errors.psnr(cut(restored, strip), cut(ramped.sharp, strip))
          > Errors.psnr(cut(ramped.blurred, strip), cut(ramped.sharp, strip)));
    }
  }

  @Test
  void aClippedLightLeavesNoDarkRingAndDoesNotWrap() {
    Shot light = new Shot((w, h) -> disc(w, h, 9, 1500).rescale(1, 80), 128, 128, shot.kernel, 1);
    Img<UnsignedByteType> clipped = Images.fill(ArrayImgs.unsignedBytes(128, 128, 1),
        light.blurred.transform(v -> Math.min(v, 255)));
    Img<UnsignedByteType> output = ArrayImgs.unsignedBytes(128, 128, 1);
    MotionDeblur.restore(clipped, kernel, output, DEFAULTS, Monitor.NONE);
    Plane restored = Images.plane(output, 0);
    assertTrue(restored.rows[64][64] > 230 && restored.max() == 255);
    assertTrue(restored.min() > 65, "darkest " + restored.min());
  }

  @Test
  void aBeadKeepsItsPlaceAndItsLight() {
    Shot bead = new Shot((w, h) -> disc(w, h, 3, 1), 96, 96, Blurs.shake(17, 2), 0);
    Plane restored = restore(bead.blurred, bead.trueKernel());
    assertEquals(new Moments(bead.blurred).meanX, new Moments(restored).meanX, 0.05);
    assertEquals(new Moments(bead.blurred).meanY, new Moments(restored).meanY, 0.05);
    assertEquals(1, restored.sum() / bead.blurred.sum(), 0.01);
  }

  @Property(seed = "2", tries = 8)
  void aBrightBeadIsWholeAndInPlaceWhereverTheKernelsCentroidLies(@ForAll @IntRange(max = 179) int degrees,
      @ForAll @IntRange(min = 9, max = 16) int length) {
    Shot bead = new Shot((w, h) -> {
      Plane scene = new Plane(w, h);
      Specimen.addSpot(scene, w / 2, h / 2, 1.4, 12);
      return scene;
    }, 96, 96, Blurs.drift(length, degrees), 0.0002);
    Plane restored = restore(bead.blurred, bead.trueKernel()).cropWithZeros(32, 32, 32, 32);
    Moments blurred = new Moments(bead.blurred.cropWithZeros(32, 32, 32, 32));
    assertEquals(blurred.meanX, new Moments(restored).meanX, 0.05);
    assertEquals(blurred.meanY, new Moments(restored).meanY, 0.05);
    assertEquals(bead.sharp.max(), restored.max(), 0.15);
  }

  @Test
  void aNoisyDarkFieldKeepsItsMeanAndStaysPositive() {
    Plane dark = new Shot((w, h) -> Scenes.cells(w, h, 2).rescale(1, -0.04f), 256, 256, shot.kernel, 0.02).blurred
        .transform(v -> Math.max(v, 0));
    Plane restored = restore(dark, kernel);
    assertEquals(1, restored.sum() / dark.sum(), 0.01);
    assertTrue(restored.min() >= 0);
  }

  @Test
  void measuredChannelsDoNotMixAndRgbCalmsColourNoise() {
    Img<FloatType> image = Images.of(shot.blurred, Blurs.noisy(shot.blurred, 0.01, 1),
        Blurs.noisy(shot.blurred, 0.01, 2));
    Img<FloatType> separate = MotionDeblur.restore(image, kernel, DEFAULTS);
    Img<FloatType> rgb = MotionDeblur.restore(image, kernel, DEFAULTS.withRgb(true));
    assertEquals(0, Images.distance(restore(shot.blurred, kernel), Images.plane(separate, 0)));
    assertTrue(Errors.psnr(Images.plane(rgb, 1), Images.plane(rgb, 2))
        > Errors.psnr(Images.plane(image, 1), Images.plane(image, 2)));
    assertEquals(1, Images.plane(rgb, 2).sum() / Images.plane(image, 2).sum(), 0.01);
  }

  @Test
  void moreSmoothingLeavesLessGrain() {
    Plane smooth = Images.plane(MotionDeblur.restore(Images.of(shot.blurred), kernel,
        DEFAULTS.with(Parameters.SMOOTHING, 5.0)), 0);
    assertTrue(Statistics.noise(smooth) < 0.7 * Statistics.noise(restore(shot.blurred, kernel)));
  }

  @Test
  void gammaUndoesABlurThatHappenedInLinearLight() {
    Shot linear = new Shot((w, h) -> Scenes.cells(w, h, 6), 160, 160, shot.kernel, 0.002);
    Plane stored = linear.blurred.transform(v -> Math.pow(v, 1 / 2.2));
    Plane truth = linear.sharp.transform(v -> Math.pow(v, 1 / 2.2));
    Plane restored = Images.plane(MotionDeblur.restore(Images.of(stored), kernel,
        DEFAULTS.with(Parameters.GAMMA, 2.2)), 0);
    assertTrue(Errors.psnr(restored, truth) > Errors.psnr(restore(stored, kernel), truth) + 2);
  }

  @Test
  void tilesLeaveNoSeam() {
    Shot large = new Shot((w, h) -> Scenes.shapes(w, h, 7), 1500, 600, Blurs.shake(25, 7), 0.01);
    double psnr = Errors.psnr(tiled(large.blurred, large.trueKernel(), Tiling.PREFERRED_GRID),
        tiled(large.blurred, large.trueKernel(), 2048));
    assertTrue(psnr > 50 && psnr < 150, psnr + " dB");
  }

  @Test
  void defectsStayPutAndDoNotSpread() {
    Plane damaged = shot.blurred.copy();
    damaged.rows[100][100] = Float.NaN;
    damaged.rows[50][200] = 50;
    Plane restored = restore(damaged, kernel);
    assertTrue(Float.isNaN(restored.rows[100][100]));
    assertEquals(50, restored.rows[50][200]);
    Plane usual = restore(shot.blurred, kernel);
    restored.rows[100][100] = usual.rows[100][100];
    restored.rows[50][200] = usual.rows[50][200];
    assertEquals(0, Images.distance(usual, restored), 0.05);
  }

  @Test
  void mostlyNonFiniteInputIsRefusedWithTheCount() {
    Plane empty = new Plane(40, 40).rescale(0, Float.NaN);
    assertTrue(assertThrows(DeblurException.class, () -> restore(empty, kernel)).getMessage().startsWith("1600 of"));
  }

  @Property(seed = "1", tries = 25)
  void finiteInputOfAnyScaleGivesFiniteOutput(@ForAll @IntRange(min = -44, max = 38) int exponent,
      @ForAll @IntRange(min = 1, max = 60) int sparsity, @ForAll long seed) {
    Plane image = Images.random(48, 40, seed)
        .transform(v -> (v < 0.5 ? -3 : 3) * Math.pow(Math.abs(2 * v - 1), sparsity) * Math.pow(10, exponent));
    Estimate estimate = Runs.estimate(image, Runs.FAST);
    assertTrue(Double.isFinite(restore(image, kernel).sum()));
    assertEquals(1, Images.plane(estimate.kernel()).sum(), 1e-4);
  }

  @Test
  void tilesLeaveNoSeamUnderAKernelThatVaries() {
    RotatingShot wide = new RotatingShot((w, h) -> Scenes.shapes(w, h, 2), 900, 120, RotatingShot.swing(8, 0.02),
        0.005);
    Plane whole = tiled(wide.blurred, wide.trueKernel(), 2048);
    double psnr = Errors.psnr(whole, tiled(wide.blurred, wide.trueKernel(), 400));
    assertTrue(psnr > 45 && Double.isFinite(psnr), psnr + " dB");
  }

  @Test
  void threadsGiveTheSamePixelsWhetherOrNotTheyShareATile() {
    Plane blurred = new Shot((w, h) -> Scenes.shapes(w, h, 7), 1200, 120, shot.kernel, 0.01).blurred;
    Plane alone = tiled(blurred, kernel, 400);
    try (Workers workers = new Workers(2)) {
      Context context = new Context(workers, () -> false, fraction -> { });
      assertEquals(0, Images.distance(alone, tiled(blurred, kernel, 400, context, true)));
      assertEquals(0, Images.distance(alone, tiled(blurred, kernel, 400, context, false)));
    }
  }

  private static Plane tiled(Plane blurred, Kernel motion, int grid) {
    return tiled(blurred, motion, grid, Context.PLAIN, true);
  }

  private static Plane tiled(Plane blurred, Kernel motion, int grid, Context context, boolean tileEach) {
    Img<FloatType> output = Images.of(new Plane(blurred.width, blurred.height));
    ImgChannels input = new ImgChannels(Images.of(blurred));
    new Restoration(input, motion.fieldIn(input.bounds()), new ImgChannels(output).destinationFor(input),
        Gamma.LINEAR, false, FitPlan.EDGES, 1, grid).run(context, tileEach);
    return Images.plane(output, 0);
  }

  private static Plane cut(Plane plane, int[] box) {
    return plane.cropWithZeros(box[0], box[1], box[2], box[3]);
  }

  private static Plane disc(int width, int height, double radius, float level) {
    Plane plane = new Plane(width, height);
    for (int i = 0; i < width * height; i++) {
      plane.rows[i / width][i % width] = Math.hypot(i % width - width / 2, i / width - height / 2) < radius ? level : 0;
    }
    return plane;
  }
}
