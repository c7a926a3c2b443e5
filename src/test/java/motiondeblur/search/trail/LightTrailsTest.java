package motiondeblur.search.trail;

import static org.junit.jupiter.api.Assertions.assertEquals;

import motiondeblur.numeric.Plane;
import motiondeblur.testing.Blurs;
import motiondeblur.testing.Specimen;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LightTrailsTest {

  @ParameterizedTest
  @CsvSource({"0, 40, 1", "40, 0, 1", "30, 40, 0"})
  void trailsInOneRowOrColumnAreAligned(int right, int down, double alignment) {
    Plane scene = new Plane(300, 300);
    for (int i = 0; i < 5; i++) {
      Specimen.addSpot(scene, 60 + i * right, 60 + i * down, 1.5, 1);
    }
    Plane image = Blurs.convolve(scene, Blurs.drift(15, 20));
    assertEquals(alignment, LightTrails.find(image.normalise(0, image.max()), 2, 60).get().alignment);
  }
}
