package motiondeblur.search.candidates;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import motiondeblur.numeric.Morphology;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Resampling;
import motiondeblur.search.evidence.Evidence;

/** The dips, peaks and rings of an image's cepstrum, which propose the sizes and directions of simple blurs. */
final class Cepstrum {

  /** Nearer the origin, the cepstrum is the scene's own. */
  static final double SHORTEST = 2.9;

  /** The diameters of the discs that are looked for. */
  private static final int NARROWEST = 4;
  private static final int WIDEST = 48;
  private static final int RINGS = 2;
  /** A disc leaves one ring at its diameter, and another, often deeper, at this multiple of it. */
  private static final double OUTER_RING = 1.8;
  private static final int DIRECTIONS = 90;

  private final Plane lags;
  private final int reach;

  /** It holds the lags up to this many pixels along each axis. */
  Cepstrum(Evidence evidence, int reach) {
    this.reach = reach;
    lags = Resampling.smooth(evidence.cepstrum(evidence.still, reach + 1), 0.5);
  }

  /** The lags of the deepest dips, in one half of the plane. A drift leaves one at its length. */
  List<double[]> dips(int count) {
    return minima(lags, count);
  }

  /** The same for the highest peaks, such as a jump leaves. */
  List<double[]> peaks(int count) {
    return minima(lags.copy().rescale(-1, 0), count);
  }

  /** Those of the discs that may have left the deepest ring-shaped dips. There is at least one. */
  List<Double> diameters() {
    double[] depths = IntStream.range(0, Math.max(1, 2 * (Math.min(reach, WIDEST) - NARROWEST)))
        .mapToDouble(step -> sumOnRing(NARROWEST + step / 2.0)).toArray();
    return IntStream.range(0, depths.length).boxed()
        .filter(step -> !(depths[step] > depths[Math.max(step - 1, 0)]
            || depths[step] > depths[Math.min(step + 1, depths.length - 1)]))
        .sorted(Comparator.comparingDouble(step -> depths[step])).limit(RINGS).map(step -> NARROWEST + step / 2.0)
        .flatMap(ring -> Stream.of(ring, ring / OUTER_RING)).filter(diameter -> diameter >= NARROWEST)
        .collect(Collectors.toList());
  }

  private List<double[]> minima(Plane depths, int count) {
    Plane deepest = Morphology.erode(depths, 1);
    List<double[]> found = new ArrayList<>();
    for (int y = 0; y <= reach; y++) {
      for (int x = y == 0 ? 1 : -reach; x <= reach; x++) {
        float depth = depths.rows[reach + 1 + y][reach + 1 + x];
        if (depth == deepest.rows[reach + 1 + y][reach + 1 + x] && Math.hypot(x, y) > SHORTEST) {
          found.add(new double[] {x, y, depth});
        }
      }
    }
    return found.stream().sorted(Comparator.comparingDouble(lag -> lag[2])).limit(count)
        .map(lag -> Arrays.copyOf(lag, 2)).collect(Collectors.toList());
  }

  private double sumOnRing(double radius) {
    return IntStream.range(0, DIRECTIONS).mapToDouble(i -> Math.PI * i / DIRECTIONS).map(angle ->
        Resampling.sample(lags, reach + 1 + radius * Math.cos(angle), reach + 1 + radius * Math.sin(angle))).sum();
  }
}
