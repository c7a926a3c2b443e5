package motiondeblur.numeric.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;

import motiondeblur.numeric.Plane;
import motiondeblur.testing.Images;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class KernelsTest {

  /** Thin kernels are summed directly, and thick ones through transforms. */
  @Property(seed = "1", tries = 60)
  void anAutocorrelationIsTheOverlapAtEachLag(@ForAll @IntRange(max = 12) int reach,
      @ForAll @IntRange(max = 9) int tenthsDark) {
    int width = 2 * reach + 1;
    Plane kernel = Images.random(width, width, tenthsDark).transform(v -> v < tenthsDark / 10.0 ? 0 : v / width);
    Plane lags = Kernels.autocorrelation(kernel);
    for (int i = 0; i < lags.width * lags.width; i += 7) {
      assertEquals(kernel.dot(kernel.cropWithZeros(i % lags.width - width + 1, i / lags.width - width + 1, width,
          width)), lags.rows[i / lags.width][i % lags.width], 1e-5);
    }
  }
}
