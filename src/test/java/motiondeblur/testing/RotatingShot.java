package motiondeblur.testing;

import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import motiondeblur.api.Kernel;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Resampling;
import motiondeblur.numeric.kernel.Poses;

/** A scene that went through some poses during the exposure, blurred as the mean of its moved copies. */
public final class RotatingShot {

  /** The image starts this far into the scene. */
  public static final int MARGIN = 24;

  private static final int POSES = 48;

  public final Plane sharp;
  public final Plane blurred;
  public final Poses poses;

  /** The scene function is given the width and height to draw. */
  public RotatingShot(BiFunction<Integer, Integer, Plane> scene, int width, int height, Poses poses, double noise) {
    this.poses = poses;
    Plane whole = scene.apply(width + 2 * MARGIN, height + 2 * MARGIN);
    sharp = whole.cropWithZeros(MARGIN, MARGIN, width, height);
    Plane light = new Plane(width, height);
    for (double[] pose : poses.list()) {
      for (int y = 0; y < height; y++) {
        for (int x = 0; x < width; x++) {
          light.rows[y][x] += (float) (pose[Poses.TIME] * Resampling.sample(whole,
              MARGIN + x - Poses.right(pose, x + 0.5 - width / 2.0, y + 0.5 - height / 2.0),
              MARGIN + y - Poses.down(pose, x + 0.5 - width / 2.0, y + 0.5 - height / 2.0)));
        }
      }
    }
    blurred = Blurs.noisy(light, noise, width);
  }

  /** A bent shift of about this many pixels, during which the image rotates by this many radians at changing speed. */
  public static Poses swing(double shift, double angle) {
    return new Poses(IntStream.range(0, POSES).mapToDouble(i -> i / (POSES - 1.0)).mapToObj(t -> new double[] {
      shift * t, 0.5 * shift * Math.sin(4 * t), angle * t * (0.4 + 0.6 * t), 1}).collect(Collectors.toList()))
          .centred();
  }

  public Kernel trueKernel() {
    return kernelOf(poses);
  }

  public static Kernel kernelOf(Poses poses) {
    return Kernel.of(Images.of(poses.kernelAt(0, 0))).withPoses(poses.list().toArray(new double[0][]), 1);
  }
}
