package motiondeblur.restore;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.Plane;
import motiondeblur.scene.Gamma;
import motiondeblur.scene.IntensityScale;
import motiondeblur.scene.Scene;
import motiondeblur.scene.pixels.Channels;
import motiondeblur.testing.Blurs;
import motiondeblur.testing.Images;
import motiondeblur.testing.Scenes;
import motiondeblur.testing.Shot;
import org.junit.jupiter.api.Test;

/** The sign that a photo's tone curve or kernel is wrong. */
class NegativeLightTest {

  private final Shot night = new Shot((w, h) -> Scenes.shapes(w, h, 3).transform(v -> 0.01 + Math.pow(v, 6)), 200, 200,
      Blurs.lopsidedL(), 0.0005);

  @Test
  void aCurveThatIsUndoneTooFarAsksForIt() {
    double right = share(photo(2.2), night.kernel);
    double wrong = share(photo(1.2), night.kernel);
    assertTrue(right < 0.03 && wrong > 2 * right + 0.01, right + " and " + wrong);
  }

  @Test
  void aPatchNoWiderThanItsKernelShowsNone() {
    assertEquals(0, share(photo(1.2).cropWithZeros(0, 0, night.kernel.width - 1, 40), night.kernel));
  }

  private Plane photo(double gamma) {
    return night.blurred.copy().transform(v -> Math.pow(v, 1 / gamma));
  }

  private static double share(Plane stored, Plane kernel) {
    Channels channels = Images.channels(stored);
    Scene scene = new Scene(channels, 0, 1, channels.bounds(), Optional.empty(), Context.PLAIN);
    IntensityScale scale = new IntensityScale(scene.statistics.get(0), new Gamma(2.2), 1);
    return NegativeLight.shareIn(stored.copy().transform(scale::of), kernel, scale);
  }
}
