package motiondeblur.testing;

import java.util.function.BiFunction;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.kernel.Trails;

/** A round subject before a ground, each under its own motion. The subject half covers the ground along its trail. */
public final class SubjectShot {

  public static final int WIDTH = 320;
  public static final int HEIGHT = 256;
  private static final int MARGIN = 24;
  private static final double NOISE = 0.004;

  public final Plane sharp;
  public final Plane blurred;
  /** 1 on the subject. */
  public final Plane inside;

  public SubjectShot(Plane ofSubject, Plane ofGround) {
    int width = WIDTH + 2 * MARGIN;
    int height = HEIGHT + 2 * MARGIN;
    Plane disc = Trails.disc(78);
    Plane covered = disc.rescale(1 / disc.max(), 0).cropWithZeros(-70, -60, width, height);
    Plane subject = Scenes.shapes(width, height, 5).multiply(covered);
    Plane ground = Scenes.shapes(width, height, 8);
    BiFunction<Plane, Plane, Plane> exposure = (front, back) -> smeared(ground, back)
        .multiply(smeared(covered, front).rescale(-1, 1)).add(smeared(subject, front), 1);
    sharp = exposure.apply(Plane.point(1), Plane.point(1));
    blurred = Blurs.noisy(exposure.apply(ofSubject, ofGround), NOISE, 1);
    inside = smeared(covered, Plane.point(1));
  }

  private static Plane smeared(Plane scene, Plane kernel) {
    int reach = kernel.width / 2;
    return Blurs.convolve(scene.cropWithZeros(MARGIN - reach, MARGIN - reach, WIDTH + 2 * reach, HEIGHT + 2 * reach),
        kernel);
  }
}
