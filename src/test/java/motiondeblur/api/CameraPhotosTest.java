package motiondeblur.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.stream.IntStream;
import motiondeblur.numeric.Morphology;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Resampling;
import motiondeblur.numeric.kernel.Kernels;
import motiondeblur.testing.Blurs;
import motiondeblur.testing.Images;
import motiondeblur.testing.Jpeg;
import motiondeblur.testing.Photo;
import motiondeblur.testing.Scenes;
import motiondeblur.testing.Shot;
import net.imglib2.img.Img;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.integer.UnsignedByteType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Colour photos as cameras store them, with the defaults. */
class CameraPhotosTest {

  private static final int SIDE = 224;
  private static final Settings PHOTO = Runs.DEFAULTS.withRgb(true);
  private static final Plane SHAKE = Blurs.shake(17, 22);
  private static final Shot DAY = new Shot((w, h) -> Scenes.shapes(w, h, 21).transform(v -> v * v), SIDE, SIDE, SHAKE,
      0);

  @ParameterizedTest
  @ValueSource(doubles = {1, 2.2})
  void theEvidenceDecidesWhetherTheBlurHappenedInLinearLight(double gamma) {
    Photo photo = new Photo(DAY, gamma, 0.003);
    Estimate estimate = MotionDeblur.estimate(photo.image(), PHOTO);
    assertEquals(gamma, estimate.gamma());
    assertTrue(photo.gain(restore(photo, estimate.kernel())) > 5);
    Kernel bare = DAY.trueKernel();
    assertEquals(gamma, MotionDeblur.check(photo.image(), bare, PHOTO, Monitor.NONE).gamma());
    assertEquals(0, Images.distance(restore(photo, bare.withGamma(gamma)), restore(photo, bare)));
  }

  @Test
  void allOtherImagesKeepAGammaOfOne() {
    Photo photo = new Photo(DAY, 2.2, 0.003);
    Settings quick = Runs.FAST.withRgb(true);
    assertEquals(1, MotionDeblur.estimate(Images.of(photo.blurred), quick).gamma());
    assertEquals(1, MotionDeblur.estimate(photo.image(), quick.withRgb(false)).gamma());
    assertEquals(1, MotionDeblur.estimate(photo.image(), quick.with(Parameters.GAMMA, 1.0)).gamma());
    assertEquals(1.0, Runs.DEFAULTS.get(Parameters.GAMMA));
  }

  @Test
  void trailsGiveTheKernelAndCollapseToTheirLights() {
    Plane lights = new Plane(SIDE, SIDE);
    for (int i = 0; i < 9; i++) {
      lights.rows[40 + i / 3 * 70 + i % 2 * 9][36 + i % 3 * 72 + i / 3 * 5] = (float) (12 * Math.pow(1.6, i));
    }
    Photo night = new Photo(new Shot((w, h) -> Resampling.smooth(lights, 1)
        .cropWithZeros((SIDE - w) / 2, (SIDE - h) / 2, w, h).add(Scenes.shapes(w, h, 3), 0.06f), SIDE, SIDE, SHAKE, 0),
        2.2, 0.01);
    Estimate estimate = MotionDeblur.estimate(night.image(), PHOTO);
    assertEquals(Status.OK, estimate.status());
    assertEquals("", estimate.message());
    assertTrue(Kernels.similarity(Images.plane(estimate.kernel()), SHAKE) > 0.95);
    Plane restored = restore(night, estimate.kernel());
    Plane away = Morphology.dilate(lights, 6).transform(v -> v > 0 ? 0 : 1);
    assertTrue(night.blurred[1].copy().multiply(away).max() > 240);
    assertTrue(restored.copy().multiply(away).max() < 110, "a trail or a ring is left");
    assertEquals(9, restored.combine(lights, (seen, light) -> light > 0 && seen > 230 ? 1 : 0).sum());
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aFlatSkyComesBackNoGrainier(boolean compressed) {
    Photo photo = new Photo(new Shot((w, h) -> {
      Plane scene = Scenes.shapes(w, h, 21);
      scene.paste(new Plane(w, h / 2).rescale(0, 0.5f), 0, 0);
      return scene;
    }, SIDE, SIDE, SHAKE, 0), 2.2, 0.015);
    for (int c = 0; compressed && c < 3; c++) {
      photo.blurred[c] = Jpeg.compressed(photo.blurred[c].rescale(1 / 255f, 0), 0.7).rescale(255, 0.01f);
    }
    Plane restored = restore(photo, DAY.trueKernel().withGamma(2.2));
    assertTrue(photo.gain(restored) > 3);
    assertTrue(grainOfSky(restored) <= grainOfSky(photo.blurred[1]),
        grainOfSky(restored) + " against " + grainOfSky(photo.blurred[1]));
  }

  @Test
  void theRipplesOfAKernelThatIsSlightlyWrongStayOutOfTheSky() {
    Photo photo = new Photo(new Shot((w, h) -> {
      Plane scene = Scenes.shapes(w, h, 21);
      scene.paste(new Plane(w, h / 2).rescale(0, 0.5f), 0, 0);
      scene.paste(new Plane(12, h).rescale(0, 0.02f), 40, 0);
      return scene;
    }, SIDE, SIDE, Blurs.drift(19, 0), 0), 2.2, 0);
    Arrays.setAll(photo.blurred, c -> Blurs.noisy(photo.blurred[c], 1.5, c));
    Plane restored = restore(photo, Kernel.of(Blurs.drift(22, 0)).withGamma(2.2));
    Plane columns = new Plane(SIDE - 100, 1);
    IntStream.range(10, 70).forEach(y -> columns.add(restored.cropWithZeros(90, y, columns.width, 1), 1 / 60f));
    assertEquals(0, columns.max() - columns.min(), 0.5);
  }

  @Test
  void aLargeSoftPhotoIsSolvedOnACoarserScaleAndKeepsItsPadding() {
    Shot small = new Shot((w, h) -> Scenes.shapes(w, h, 8).transform(v -> v * v), 560, 560, Blurs.shake(45, 9), 0);
    Photo photo = new Photo(small, 2.2, 0.004);
    Plane[] large = Arrays.stream(photo.blurred).map(plane -> Blurs.noisy(Resampling.unbin(plane, 2), 2, 1)
        .transform(v -> Math.rint(Math.max(0, Math.min(255, v))))).toArray(Plane[]::new);
    Arrays.stream(large).forEach(plane -> plane.paste(new Plane(1120, 21).rescale(0, 255), 0, 0));
    Img<UnsignedByteType> image = Images.fill(ArrayImgs.unsignedBytes(1120, 1120, 3), large);
    Estimate estimate = MotionDeblur.estimate(image, PHOTO.with(Parameters.PRESET, Preset.FAST));
    assertEquals(2 * small.trueKernel().blurLength(), estimate.kernel().blurLength(), 8);
    assertEquals(1120, estimate.region().dimension(0));
    assertEquals(1120, estimate.intermediate().dimension(0));
    Plane restored = Images.plane(MotionDeblur.restore(image, estimate.kernel(), PHOTO), 1);
    assertEquals(255, restored.cropWithZeros(0, 0, 1120, 21).min());
    assertTrue(photo.gain(Resampling.bin(restored, 2)) > 4);
  }

  private static Plane restore(Photo photo, Kernel kernel) {
    return Images.plane(MotionDeblur.restore(photo.image(), kernel, PHOTO), 1);
  }

  private static double grainOfSky(Plane image) {
    Plane sky = image.cropWithZeros(10, 10, SIDE - 20, 70);
    sky.rescale(1, (float) (-sky.sum() / sky.width / sky.height));
    return Math.sqrt(sky.dot(sky) / sky.width / sky.height);
  }
}
