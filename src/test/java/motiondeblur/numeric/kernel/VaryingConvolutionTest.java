package motiondeblur.numeric.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;

import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Workers;
import motiondeblur.testing.Images;
import motiondeblur.testing.RotatingShot;
import motiondeblur.testing.Scenes;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;

class VaryingConvolutionTest {

  private static final int WIDTH = 150;
  private static final int HEIGHT = 110;

  @Property(tries = 12, seed = "1")
  void itBlursAsTheMeanOfMovedCopiesDoes(@ForAll @DoubleRange(max = 12) double shift,
      @ForAll @IntRange(min = -60, max = 60) int milliradians) {
    RotatingShot shot = new RotatingShot((w, h) -> Scenes.shapes(w, h, 2), WIDTH, HEIGHT,
        RotatingShot.swing(shift, milliradians / 1000.0), 0);
    Plane error = convolution(shot.poses).smear(shot.sharp).add(shot.blurred, -1)
        .cropWithZeros(14, 14, WIDTH - 28, HEIGHT - 28);
    assertEquals(0, Math.sqrt(error.dot(error) / error.width / error.height), 0.006);
  }

  @Property(tries = 12, seed = "2")
  void gatheringIsTheTransposeOfSmearing(@ForAll long seed, @ForAll @IntRange(min = -90, max = 90) int milliradians) {
    Convolution motion = convolution(RotatingShot.swing(8, milliradians / 1000.0));
    Plane a = Images.random(WIDTH, HEIGHT, seed).rescale(1, -0.5f);
    Plane b = Images.random(WIDTH, HEIGHT, seed + 1).rescale(1, -0.5f);
    assertEquals(motion.smear(a).dot(b), a.dot(motion.gather(b)), 2e-3);
  }

  private static Convolution convolution(Poses poses) {
    return KernelField.of(poses, WIDTH, HEIGHT).convolution(WIDTH, HEIGHT, Workers.SERIAL);
  }
}
