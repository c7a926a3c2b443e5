package motiondeblur.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Resampling;
import motiondeblur.testing.Blurs;
import motiondeblur.testing.Images;
import motiondeblur.testing.NucleusMeasures;
import motiondeblur.testing.Photo;
import motiondeblur.testing.Scenes;
import motiondeblur.testing.Shot;
import motiondeblur.testing.Specimen;
import motiondeblur.testing.SpotMeasures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What a scientist measures on a result. */
class MeasuringTest {

  private static final Plane SHAKE = Specimen.centred(Blurs.shake(15, 3));

  @ParameterizedTest
  @CsvSource({"EDGES, 0.25", "COUNTS, 0.12"})
  void spotsKeepTheirLightAndGetNoGhostsUnderAKernelThatIsSlightlyWrong(Restorer restorer, double loss) {
    Specimen field = Specimen.spots(1);
    SpotMeasures measures = new SpotMeasures().add(field, restore(field.exposed(Blurs.drift(14, 30)),
        Kernel.of(Images.of(Specimen.centred(Blurs.drift(14.3, 31)))), restorer));
    assertEquals(0, measures.ghosts);
    assertTrue(measures.found.getSum() >= field.objects.size() - 1);
    assertEquals(1, measures.sums[0].getAverage(), loss);
    Arrays.stream(measures.sums).skip(1).forEach(sums -> assertEquals(1, sums.getAverage(), 0.05));
    Arrays.stream(measures.shifts).skip(1).forEach(shifts -> assertEquals(0, shifts.getAverage(), 0.25));
  }

  @Test
  void anUnevenBackgroundGetsFewGhostsAndKeepsItsLevel() {
    Specimen field = Specimen.spots(2);
    Plane haze = new Plane(Specimen.SIDE, Specimen.SIDE);
    Specimen.addSpot(haze, 60, 100, 150, 2e6);
    Plane restored = restore(field.exposed(SHAKE).add(haze, 1), Kernel.of(Images.of(SHAKE)), Restorer.AUTO)
        .add(haze, -1);
    assertEquals(Specimen.BACKGROUND, restored.cropWithZeros(0, 0, 20, Specimen.SIDE).sum() / 20 / Specimen.SIDE, 0.2);
    assertTrue(new SpotMeasures().add(field, restored).ghosts < field.objects.size() / 10.0);
  }

  @ParameterizedTest
  @EnumSource(names = {"EDGES", "COUNTS"})
  void nucleiUnderADriftKeepTheirCountAreaAndShape(Restorer restorer) {
    Specimen field = Specimen.nuclei(1);
    Plane blurred = field.exposed(Blurs.drift(13, 20));
    NucleusMeasures measures = new NucleusMeasures().add(field, restore(blurred,
        Runs.estimate(blurred, Runs.DEFAULTS).kernel(), restorer));
    assertEquals(1, measures.counts.getAverage());
    assertEquals(1, measures.areas.getAverage(), 0.02);
    assertEquals(1, measures.sums.getAverage(), 0.02);
    assertTrue(measures.overlaps.getAverage() > 0.95, "" + measures.overlaps);
    assertTrue(new NucleusMeasures().add(field, blurred).overlaps.getAverage() < 0.92);
  }

  @Test
  void countsKeepsTheLightOfEachColourOfAPhoto() {
    Specimen red = Specimen.spots(3);
    Plane[] colours = {red.exposed(SHAKE), Specimen.nuclei(3).exposed(SHAKE), Specimen.spots(4).exposed(SHAKE)};
    SpotMeasures measures = new SpotMeasures().add(red, Images.plane(MotionDeblur.restore(Images.of(colours),
        Kernel.of(Images.of(SHAKE)), Runs.DEFAULTS.withRgb(true).with(Parameters.RESTORER, Restorer.COUNTS)), 0));
    Arrays.stream(measures.sums).skip(1).forEach(sums -> assertEquals(1, sums.getAverage(), 0.1));
  }

  @Test
  void blackBesideWhiteStaysBlackUnderAToneCurve() {
    Photo photo = new Photo(new Shot((w, h) -> {
      Plane scene = Scenes.shapes(w, h, 4).rescale(0.2f, 0.75f);
      scene.paste(new Plane(70, h).rescale(0, 0.006f), w / 2 - 35, 0);
      return scene;
    }, 192, 192, SHAKE, 0), 2.2, 0.003);
    Plane restored = Images.plane(MotionDeblur.restore(photo.image(), Kernel.of(Images.of(SHAKE)).withGamma(2.2),
        Runs.DEFAULTS.withRgb(true)), 1);
    assertEquals(0, Resampling.smooth(restored.add(photo.sharp, -1).cropWithZeros(72, 20, 48, 152), 4).max(), 4);
  }

  private static Plane restore(Plane blurred, Kernel kernel, Restorer restorer) {
    return Images.plane(MotionDeblur.restore(Images.of(blurred), kernel,
        Runs.DEFAULTS.with(Parameters.RESTORER, restorer)), 0);
  }
}
