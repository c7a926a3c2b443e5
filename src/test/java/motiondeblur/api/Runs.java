package motiondeblur.api;

import motiondeblur.numeric.Plane;
import motiondeblur.testing.Errors;
import motiondeblur.testing.Images;
import motiondeblur.testing.Shot;

/** Short forms of the API's calls on one plane. */
final class Runs {

  static final Settings DEFAULTS = Settings.defaults();
  static final Settings FAST = sized(25).with(Parameters.PRESET, Preset.FAST);

  private Runs() {
  }

  static Settings sized(int window) {
    return DEFAULTS.with(Parameters.KERNEL_SIZE, window);
  }

  static Estimate estimate(Plane blurred, Settings settings) {
    return MotionDeblur.estimate(Images.of(blurred), settings);
  }

  static Plane restore(Plane blurred, Kernel kernel) {
    return Images.plane(MotionDeblur.restore(Images.of(blurred), kernel, DEFAULTS), 0);
  }

  /** How many decibels restoring with a kernel gains over the blurred image. */
  static double gain(Shot shot, Kernel kernel) {
    return gain(shot.blurred, shot.sharp, kernel);
  }

  static double gain(Plane blurred, Plane sharp, Kernel kernel) {
    return Errors.decibels(Errors.alignedMse(restore(blurred, kernel), sharp, 12)
        / Errors.alignedMse(blurred, sharp, 12));
  }
}
