package motiondeblur.scene.artefacts;

import motiondeblur.numeric.Plane;
import motiondeblur.scene.pixels.Bands;

/** Recognises an image whose odd and even rows were exposed at different moments of a motion. */
public final class Interlacing {

  /** In any one exposure, the next row differs less than the one after it, and noise makes them differ alike. */
  private static final double LEAST_RATIO = 1.3;
  /** No pair counts for more than a step across the whole contrast does. */
  private static final double LARGEST_SQUARE = 4;

  private Interlacing() {
  }

  public static boolean shows(Bands bands) {
    double near = 0;
    double far = 0;
    for (Plane band : bands.planes) {
      for (int y = 2; y < band.height; y++) {
        // Pairs of pixels cancel a pattern that alternates along the rows too.
        for (int x = 1; x < band.width; x += 3) {
          double here = band.rows[y][x] + band.rows[y][x - 1];
          double next = here - band.rows[y - 1][x] - band.rows[y - 1][x - 1];
          double after = here - band.rows[y - 2][x] - band.rows[y - 2][x - 1];
          if (!Double.isNaN(next + after)) {
            near += Math.min(next * next, LARGEST_SQUARE);
            far += Math.min(after * after, LARGEST_SQUARE);
          }
        }
      }
    }
    return near > LEAST_RATIO * far;
  }
}
