package motiondeblur.solver;

import motiondeblur.numeric.Morphology;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Resampling;
import motiondeblur.numeric.Statistics;
import motiondeblur.scene.Observation;

/**
 * The height of an image above its smooth background, with objects made bright. A thin line has two edges whether
 * it is blurred or not, so the paper's prior cannot tell; but blurred, it lifts more pixels off the background.
 */
final class Foreground {

  /** The background is found on a scale where the window spans this many pixels. */
  private static final double WINDOW_THERE = 8;
  private static final int RADIUS = 6;

  private Foreground() {
  }

  static Observation of(Observation observation, int window) {
    Plane image = observation.image;
    double factor = Math.max(1, window / WINDOW_THERE);
    Plane small = Resampling.shrink(image, factor, factor / 2);
    double skew = small.copy().add(Resampling.smooth(small, RADIUS), -1).transform(v -> v * v * v).sum();
    float sign = skew < 0 ? -1 : 1;
    Plane opened = Morphology.open(small.rescale(sign, 0), RADIUS);
    Plane background = Resampling.enlarge(Resampling.smooth(opened, 0.6 * RADIUS), factor, image.width, image.height);
    Plane height = background.rescale(-1, 0).add(image, sign);
    double gain = Observation.SPAN / Math.max(Statistics.contrast(height)[1], 0.05);
    return observation.withImage(height.rescale((float) gain, 0), gain);
  }
}
