package motiondeblur.restore;

import java.awt.Rectangle;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import motiondeblur.numeric.Curve;
import motiondeblur.numeric.Morphology;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Resampling;

/**
 * The level below which a restored image has no reason to go. Where a fifth of the neighbourhood is an even
 * background, it is that background. Where the dark places differ, deblurring will deepen them, so it lies far lower.
 */
final class Floor {

  /** The image is smoothed by this many pixels, and sampled at steps of that many. */
  private static final double SMOOTHING = 2.5;
  private static final int STEP = 4;
  /** The least side of a neighbourhood, in samples. */
  private static final int SIDE = 24;
  private static final double BACKGROUND_SHARE = 0.2;
  /** Noise alone takes the least sample this many deviations below that quantile. */
  private static final double BY_CHANCE = 2.5;
  /** How many times deeper a dark feature may have been before it was blurred. */
  private static final double DEEPENING = 4;

  private Floor() {
  }

  /** The variance is that of a pixel's noise, by brightness. The floor is nowhere below black. */
  static Plane under(Plane blurred, Curve variance, int kernelSize, float black) {
    Plane samples = Resampling.shrink(blurred, STEP, SMOOTHING);
    int pitch = Math.max(SIDE, kernelSize / 2) / 2;
    // A slope of the background would look like dark features, so it is taken out first.
    Plane trend = Resampling.enlarge(Resampling.smooth(overNeighbourhoods(samples, pitch, Floor::background), 0.6),
        pitch, samples.width, samples.height);
    Plane deviation = variance.apply(trend.copy()).transform(v -> Math.sqrt(v / (4 * Math.PI)) / SMOOTHING);
    Plane depth = overNeighbourhoods(samples.add(trend, -1).divide(deviation), pitch,
        near -> background(near) - DEEPENING * Math.max(0, background(near) - near[0] - BY_CHANCE));
    trend.add(deviation.multiply(Resampling.enlarge(Resampling.smooth(Morphology.erode(depth, 1), 0.6), pitch,
        samples.width, samples.height)), 1);
    return Resampling.enlarge(Resampling.smooth(trend, 2).transform(v -> Math.max(v, black)), STEP, blurred.width,
        blurred.height);
  }

  /** A function of the sorted samples around each square of a lattice. */
  private static Plane overNeighbourhoods(Plane samples, int pitch, ToDoubleFunction<float[]> function) {
    Plane values = new Plane((samples.width + pitch - 1) / pitch, (samples.height + pitch - 1) / pitch);
    for (int y = 0; y < values.height; y++) {
      for (int x = 0; x < values.width; x++) {
        float[] near = samples.crop(new Rectangle(x * pitch - pitch / 2, y * pitch - pitch / 2, 2 * pitch, 2 * pitch)
            .intersection(new Rectangle(samples.width, samples.height))).toArray();
        Arrays.sort(near);
        values.rows[y][x] = (float) function.applyAsDouble(near);
      }
    }
    return values;
  }

  private static double background(float[] sorted) {
    return sorted[(int) (BACKGROUND_SHARE * sorted.length)];
  }
}
