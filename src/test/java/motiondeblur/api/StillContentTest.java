package motiondeblur.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import motiondeblur.numeric.Morphology;
import motiondeblur.numeric.Plane;
import motiondeblur.testing.Errors;
import motiondeblur.testing.Images;
import motiondeblur.testing.Nuisance;
import motiondeblur.testing.Scenes;
import motiondeblur.testing.Shot;
import net.imglib2.img.Img;
import net.imglib2.type.numeric.real.FloatType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Restoring with the true kernel around content that did not move. */
class StillContentTest {

  private final Shot shot = Shot.standard();
  private final Kernel kernel = shot.trueKernel();

  @ParameterizedTest
  @EnumSource(Nuisance.class)
  void theSceneGainsNearlyAsMuchAsWithoutTheNuisance(Nuisance nuisance) {
    double usual = gain(shot.blurred, shot.sharp, shot.sharp.copy().rescale(0, 1));
    Random random = new Random(2);
    for (int form = 0; form < 3; form++) {
      Plane blurred = shot.blurred.copy();
      Plane sharp = shot.sharp.copy();
      double gain = gain(blurred, sharp, nuisance.spoil(blurred, sharp, random));
      assertTrue(gain > 0.8 * usual, "form " + form + " gains " + gain + " dB of " + usual);
    }
  }

  @Test
  void paddingABarAndARayComeBackExactly() {
    Plane marks = new Plane(256, 256);
    marks.paste(new Plane(20, 256).rescale(0, 0.03f), 0, 0);
    marks.paste(new Plane(60, 4).rescale(0, 0.97f), 170, 230);
    marks.paste(new Plane(1, 3).rescale(0, 3), 120, 60);
    Plane image = shot.blurred.copy();
    for (int y = 0; y < 256; y++) {
      for (int x = 0; x < 256; x++) {
        image.rows[y][x] = marks.rows[y][x] > 0 ? marks.rows[y][x] : image.rows[y][x];
      }
    }
    Plane change = Runs.restore(image, kernel).add(image, -1).transform(Math::abs);
    assertEquals(0, change.dot(marks));
    assertTrue(change.max() > 0.1);
  }

  @Test
  void mostOfTheFrameMayBeMissing() {
    Plane padded = new Plane(600, 400).rescale(0, Float.NaN);
    padded.paste(shot.blurred, 300, 100);
    Plane restored = Runs.restore(padded, kernel);
    assertTrue(Float.isNaN(restored.rows[10][10]));
    assertTrue(Errors.psnr(restored.cropWithZeros(300, 100, 256, 256), shot.sharp)
        > Errors.psnr(shot.blurred, shot.sharp) + 4);
  }

  @Test
  void aMaskChannelComesBackUnchanged() {
    Plane mask = Scenes.cells(256, 256, 1).transform(v -> v > 0.2 ? 255 : 0);
    Img<FloatType> restored = MotionDeblur.restore(Images.of(shot.blurred, mask), kernel, Runs.DEFAULTS);
    assertEquals(0, Images.distance(mask, Images.plane(restored, 1)));
    assertEquals(0, Images.distance(Runs.restore(shot.blurred, kernel), Images.plane(restored, 0)));
  }

  @Test
  void lightsFarAboveTheClippingLevelLeaveNoRings() {
    Shot night = new Shot((w, h) -> {
      Plane scene = Scenes.shapes(w, h, 1).rescale(0.5f, 0);
      scene.paste(new Plane(16, 16).rescale(0, 6), 60, 80);
      scene.paste(new Plane(7, 7).rescale(0, 8), 180, 170);
      return scene;
    }, 256, 256, shot.kernel, 0.005);
    Plane blurred = night.blurred.transform(v -> Math.min(v, 1));
    Plane sharp = night.sharp.transform(v -> Math.min(v, 1));
    double gain = gain(blurred, sharp,
        Morphology.erode(blurred.copy().transform(v -> v < 0.95 ? 1 : 0).add(sharp.copy().transform(Math::floor), -1)
            .transform(v -> Math.max(v, 0)), 2));
    assertTrue(gain > 6, gain + " dB");
  }

  @ParameterizedTest
  @EnumSource(names = {"DUST", "STRIPES", "OVERLAY"})
  void oneCallGivesWhatACheckAndARestorationDo(Nuisance nuisance) {
    nuisance.spoil(shot.blurred, shot.sharp, new Random(4));
    Img<FloatType> restored = Images.of(new Plane(256, 256));
    Estimate both = MotionDeblur.checkAndRestore(Images.of(shot.blurred), kernel, restored, Runs.DEFAULTS,
        Monitor.NONE);
    Estimate alone = MotionDeblur.check(Images.of(shot.blurred), kernel, Runs.DEFAULTS, Monitor.NONE);
    assertEquals(alone.message() + alone.confidence(), both.message() + both.confidence());
    assertEquals(0, Images.distance(Runs.restore(shot.blurred, kernel), Images.plane(restored, 0)));
  }

  @Test
  void threadsDoNotChangeWhatIsLeftOut() {
    Shot large = Shot.ofSize(600, 600);
    Random random = new Random(3);
    for (Nuisance nuisance : Arrays.asList(Nuisance.DUST, Nuisance.STRIPES, Nuisance.OVERLAY, Nuisance.PADDING)) {
      nuisance.spoil(large.blurred, large.sharp, random);
    }
    Plane[] results = IntStream.of(1, 3).mapToObj(threads -> Images.plane(MotionDeblur.restore(Images.of(large.blurred),
        kernel, Runs.DEFAULTS.with(Parameters.THREADS, threads)), 0)).toArray(Plane[]::new);
    assertEquals(0, Images.distance(results[0], results[1]));
  }

  /** In decibels, over the scored pixels that are not near the frame. */
  private double gain(Plane blurred, Plane sharp, Plane scored) {
    Plane inner = scored.cropWithZeros(12, 12, 232, 232).cropWithZeros(-12, -12, 256, 256);
    return Errors.decibels(Runs.restore(blurred, kernel).add(sharp, -1).transform(v -> v * v).dot(inner)
        / blurred.copy().add(sharp, -1).transform(v -> v * v).dot(inner));
  }
}
