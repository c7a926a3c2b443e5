package motiondeblur.numeric.fourier;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import motiondeblur.numeric.Plane;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;

class PeakTest {
  @Property(seed = "1", tries = 60)
  void theTopOfAParaboloidIsFoundAcrossTheEdges(@ForAll @DoubleRange(min = -6, max = 6) double x,
      @ForAll @DoubleRange(min = -6, max = 6) double y) {
    Plane plane = new Plane(24, 20);
    for (int v = -10; v < 10; v++) {
      for (int u = -12; u < 12; u++) {
        plane.rows[Math.floorMod(v, 20)][Math.floorMod(u, 24)] = (float) (5 - (u - x) * (u - x) - Math.pow(v - y, 2));
      }
    }
    Peak peak = new Peak(plane, 7);
    assertArrayEquals(new double[] {x, y, 5}, new double[] {peak.x, peak.y, peak.height}, 1e-3);
  }
}
