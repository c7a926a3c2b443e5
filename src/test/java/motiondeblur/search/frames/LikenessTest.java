package motiondeblur.search.frames;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Rectangle;
import java.util.function.BiFunction;
import motiondeblur.numeric.Kernels;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Resampling;
import motiondeblur.testing.Blurs;
import motiondeblur.testing.Images;
import motiondeblur.testing.Scenes;
import motiondeblur.testing.Shot;
import org.junit.jupiter.api.Test;

class LikenessTest {
  private static final int SIDE = 200;

  @Test
  void theFinestDetailOfACrispFrameIsNotTakenForNoise() {
    BiFunction<Integer, Integer, Plane> scene = (w, h) -> Resampling.smooth(Scenes.shapes(w, h, 1), 2)
        .add(Blurs.noisy(new Plane(w, h), 0.05, 2), 1);
    Likeness crisp = of(new Shot(scene, SIDE, SIDE, Plane.point(15), 0.002));
    Likeness shaken = of(new Shot(scene, SIDE, SIDE, Kernels.centred(Blurs.drift(11, 30), 15), 0.002));
    assertTrue(crisp.resembles(shaken));
    assertTrue(shaken.lackAgainst(crisp) > 0.5);
    assertTrue(crisp.lackAgainst(shaken) < 0.3, "" + crisp.lackAgainst(shaken));
  }

  private static Likeness of(Shot shot) {
    return new Likeness(Images.grey(shot.blurred), new Rectangle(SIDE, SIDE));
  }
}
