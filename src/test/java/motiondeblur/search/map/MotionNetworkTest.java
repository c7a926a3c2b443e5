package motiondeblur.search.map;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.DataInputStream;
import java.io.IOException;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.Moments;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Workers;
import motiondeblur.numeric.kernel.Trails;
import motiondeblur.scene.Observation;
import motiondeblur.testing.Blurs;
import motiondeblur.testing.Scenes;
import motiondeblur.testing.Shot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MotionNetworkTest {

  @Test
  void itGivesTheTrainersOutputsOnAnyNumberOfThreads() throws IOException {
    try (DataInputStream file = new DataInputStream(getClass().getResourceAsStream("motion_example.bin"));
        Workers workers = new Workers(3)) {
      Plane image = Plane.of(56, 40, ConvolutionLayer.floats(file, 56 * 40));
      Plane[] odds = MotionMap.NETWORK.get().apply(MotionCues.of(image), Context.PLAIN);
      Plane[] shared = MotionMap.NETWORK.get().apply(MotionCues.of(image),
          new Context(workers, () -> false, done -> { }));
      assertEquals(97, odds.length);
      for (int i = 0; i < odds.length; i++) {
        assertArrayEquals(ConvolutionLayer.floats(file, 7 * 5), odds[i].toArray(), 2e-3f);
        assertArrayEquals(odds[i].toArray(), shared[i].toArray());
      }
      assertEquals(-1, file.read());
    }
  }

  @ParameterizedTest
  @CsvSource({"9, 30", "15, 120", "50, 75"})
  void aDriftShowsWithItsDirection(double length, double degrees) {
    Moments drift = new Moments(Blurs.drift(length, degrees));
    MotionMap map = mapsOf(Blurs.drift(length, degrees)).holding(drift);
    assertTrue(map.motion > 1, "motion " + map.motion);
    assertTrue(map.supportFor(drift) > map.supportFor(new Moments(Blurs.drift(length, 180 - degrees))) + 2);
  }

  @Test
  void neitherASharpSceneNorADefocusShowsMotion() {
    assertTrue(mapsOf(Plane.point(1)).full().motion < -1);
    assertTrue(mapsOf(Trails.disc(3)).full().motion < 0);
  }

  private static MotionMaps mapsOf(Plane kernel) {
    return new MotionMaps(Observation.normalised(new Shot((w, h) -> Scenes.shapes(w, h, 1), 256, 256, kernel, 0.005)
        .blurred, null), Context.PLAIN);
  }
}
