package motiondeblur.testing;

import java.util.DoubleSummaryStatistics;
import java.util.stream.Stream;
import motiondeblur.numeric.Moments;
import motiondeblur.numeric.Morphology;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Resampling;

/** Measures images of {@link Specimen#spots}, and gathers the results over any number of them. */
public final class SpotMeasures {

  private static final int APERTURE = 4;

  /** For each brightness: the light within the aperture and the peak, over the true ones. */
  public final DoubleSummaryStatistics[] sums = statistics();
  public final DoubleSummaryStatistics[] peaks = statistics();
  /** For each brightness, how far the centroid within the aperture lies from the true place, in pixels. */
  public final DoubleSummaryStatistics[] shifts = statistics();
  /** A spot is a peak of half the faintest one's height, after smoothing. A ghost is such a peak of no true spot. */
  public final DoubleSummaryStatistics found = new DoubleSummaryStatistics();
  public int ghosts;

  /** The image is used up. */
  public SpotMeasures add(Specimen truth, Plane image) {
    Plane smooth = Resampling.smooth(image.rescale(1, -Specimen.BACKGROUND), 1.4);
    double[] faintest = truth.objects.get(0);
    float least = Resampling.sample(Resampling.smooth(truth.sharp, 1.4), faintest[0], faintest[1]) / 2;
    Plane marks = Morphology.dilate(smooth, 2).combine(smooth, (most, own) -> own == most && own > least ? 1 : 0);
    ghosts += (int) marks.sum();
    for (int i = 0; i < truth.objects.size(); i++) {
      double[] spot = truth.objects.get(i);
      Plane seen = aperture(image, spot);
      Plane sharp = aperture(truth.sharp, spot);
      sums[i % sums.length].accept(seen.sum() / sharp.sum());
      peaks[i % sums.length].accept(seen.max() / sharp.max());
      Moments place = new Moments(seen);
      shifts[i % sums.length].accept(Math.hypot(place.meanX - new Moments(sharp).meanX,
          place.meanY - new Moments(sharp).meanY));
      found.accept(aperture(marks, spot).max());
      ghosts -= (int) aperture(marks, spot).sum();
    }
    return this;
  }

  private static Plane aperture(Plane image, double[] spot) {
    int left = (int) spot[0] - APERTURE;
    int top = (int) spot[1] - APERTURE;
    Plane square = image.cropWithZeros(left, top, 2 * APERTURE + 2, 2 * APERTURE + 2);
    for (int y = 0; y < square.height; y++) {
      for (int x = 0; x < square.width; x++) {
        square.rows[y][x] *= Math.hypot(left + x - spot[0], top + y - spot[1]) <= APERTURE ? 1 : 0;
      }
    }
    return square;
  }

  private static DoubleSummaryStatistics[] statistics() {
    return Stream.generate(DoubleSummaryStatistics::new).limit(Specimen.SPOT_LIGHTS.length)
        .toArray(DoubleSummaryStatistics[]::new);
  }
}
