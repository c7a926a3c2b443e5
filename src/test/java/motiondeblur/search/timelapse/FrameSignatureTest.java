package motiondeblur.search.timelapse;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Rectangle;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Resampling;
import motiondeblur.numeric.kernel.Kernels;
import motiondeblur.testing.Blurs;
import motiondeblur.testing.Images;
import motiondeblur.testing.Scenes;
import motiondeblur.testing.Shot;
import org.junit.jupiter.api.Test;

class FrameSignatureTest {
  private static final int SIDE = 200;

  @Test
  void theFinestDetailOfACrispFrameIsNotTakenForNoise() {
    double[] lines = new Random(1).doubles(4 * SIDE).toArray();
    BiFunction<Integer, Integer, Plane> scene = (w, h) -> {
      Plane hatched = Resampling.smooth(Scenes.shapes(w, h, 1), 1.5);
      IntStream.range(0, w * h).forEach(i -> hatched.rows[i / w][i % w] += (float) (0.4 * lines[i / w + i % w]));
      return hatched;
    };
    FrameSignature crisp = of(new Shot(scene, SIDE, SIDE, Plane.point(15), 0.002));
    FrameSignature shaken = of(new Shot(scene, SIDE, SIDE, Kernels.centred(Blurs.drift(11, 30), 15), 0.002));
    assertTrue(crisp.resembles(shaken));
    assertTrue(shaken.lackAgainst(crisp) > 0.3);
    assertTrue(crisp.lackAgainst(shaken) < 0.3, "" + crisp.lackAgainst(shaken));
  }

  private static FrameSignature of(Shot shot) {
    return new FrameSignature(Images.grey(shot.blurred), new Rectangle(SIDE, SIDE));
  }
}
