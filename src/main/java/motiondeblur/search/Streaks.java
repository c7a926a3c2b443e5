package motiondeblur.search;

import motiondeblur.numeric.Context;
import motiondeblur.numeric.Fft;
import motiondeblur.numeric.Grid;
import motiondeblur.numeric.Kernels;
import motiondeblur.numeric.Padding;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Resampling;
import motiondeblur.numeric.Spectrum;
import motiondeblur.scene.Observation;

/**
 * Guesses a straight drift from the cepstrum. An even streak puts a comb of zeros into the spectrum, which shows as
 * a dip in the cepstrum at the streak's own length and direction, whatever the scene looks like.
 */
final class Streaks {

  /** Nearer the origin, the scene's own spectrum dominates. */
  private static final int SHORTEST = 3;

  private Streaks() {
  }

  /** The likeliest straight streak within a window. */
  static Plane guess(Observation observation, int window, Context context) {
    Plane cepstrum = cepstrum(observation, 2 * window - 1, context);
    int middle = window - 1;
    float deepest = 0;
    int dx = 0;
    int dy = 0;
    for (int y = 0; y < window - 1; y++) {
      for (int x = 2 - window; x < window - 1; x++) {
        // A long streak's dip is shallower, since more of its comb lies under the noise.
        float depth = cepstrum.rows[middle + y][middle + x] * (float) Math.sqrt(Math.hypot(x, y));
        if (Math.hypot(x, y) >= SHORTEST && depth < deepest) {
          deepest = depth;
          dx = x;
          dy = y;
        }
      }
    }
    Plane streak = new Plane(window, window);
    for (int step = -2 * window; step <= 2 * window; step++) {
      double along = step / (4.0 * window);
      streak.rows[window / 2 + (int) Math.round(along * dy)][window / 2 + (int) Math.round(along * dx)]++;
    }
    return Kernels.project(Resampling.smooth(streak, 0.5));
  }

  private static Plane cepstrum(Observation observation, int lags, Context context) {
    Grid grid = new Grid(observation.image.width + lags, observation.image.height + lags, Fft.Engine.VECTORISED,
        context.workers);
    Plane plane = Padding.periodic(observation.image, grid.width, grid.height, 0);
    Spectrum spectrum = grid.spectrum();
    grid.fft.forward(plane, spectrum);
    spectrum.setConjugateProduct(spectrum, spectrum, grid.workers);
    double floor = (Math.pow(observation.noise, 2) + 1e-7) * observation.pixels();
    grid.forFrequencies(u -> {
      for (int v = 0; v <= grid.height / 2; v++) {
        // The gradient's power flattens the scene's spectrum; the floor keeps noise from speaking.
        spectrum.re[u][v] = (float) Math.log(spectrum.re[u][v] * grid.gradientPower[u][v] + 8 * floor);
      }
    });
    grid.fft.inverse(spectrum, plane);
    Plane near = new Plane(lags, lags);
    plane.readAroundOrigin(near);
    return near;
  }
}
