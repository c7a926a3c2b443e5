package motiondeblur.search.model;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import motiondeblur.numeric.Network;
import motiondeblur.numeric.Plane;
import motiondeblur.scene.Observation;
import motiondeblur.search.evidence.Evidence;
import motiondeblur.search.evidence.Parts;
import motiondeblur.search.evidence.SpectrumFit;
import motiondeblur.search.map.GainSummary;
import motiondeblur.search.map.MotionCells;

/** What can be told cheaply on whether a uniform kernel has rivals that are worth looking for. */
public final class Prospect {

  /** Its outputs: that the blur changes smoothly, and that regions would give the better image. */
  public static final int SMOOTH = 0;
  public static final int REGIONS = 1;

  static final List<String> NAMES = Stream.concat(Stream.of("UNIFORM_HELPS", "UNIFORM_RIPPLE", "UNIFORM_FILL",
      "FLOW_LEAD", "ROTATION_LEAD", "LABELS_LEAD", "MOVING_SHARE", "STILL_SHARE", "CHANGE", "UNSHARED_RIPPLES",
      "EVENNESS", "MUTED", "UNIFORM_STILL", "FLOW_SUPPORT", "UNIFORM_EVIDENCE", "STILL_RIPPLE", "UNIFORM_LENGTH",
      "UNIFORM_BREADTH", "LEAST_EVIDENCE", "LOW_EVIDENCE", "DEEPEST_RIPPLES"),
      GainSummary.NAMES.stream()).collect(Collectors.toList());

  /** JPEG's error mutes the ripples from this size, and so does grain. */
  private static final double MUTING_BLOCKS = 0.002;

  private Prospect() {
  }

  /**
   * From the uniform kernel, the map and the parts.
   *
   * @param features those of the uniform kernel
   * @param chances that it helps, and that nothing moved
   * @param leads in mean log odds of the map: the best flow's and the best rigid one's over the uniform kernel, that
   *     of several labels over one, and the best flow's over no motion
   * @param fits those of the parts under the uniform kernel
   */
  public static double[] of(double[] features, double[] chances, double[] leads, MotionCells map, Parts parts,
      List<SpectrumFit> fits, GainSummary gains) {
    double[] nats = IntStream.range(0, fits.size()).mapToDouble(p -> parts.evidence.get(p).nats(fits.get(p))).sorted()
        .toArray();
    List<Plane> ripples = parts.ripples(fits);
    double deepest = ripples.stream().mapToDouble(Evidence::depthOf).max().getAsDouble();
    Observation seen = parts.evidence.get(0).observation;
    double all = map.weights.sum();
    return DoubleStream.concat(DoubleStream.of(Network.logOdds(chances[0]), features[Feature.RIPPLE.ordinal()],
      features[Feature.FILL.ordinal()],
      Math.sqrt(Math.max(0, leads[0])), Math.sqrt(Math.max(0, leads[1])), Math.sqrt(Math.max(0, leads[2])),
      Math.sqrt(map.surelyMoving().sum() / all), Math.sqrt(map.surelyStill().sum() / all),
      Feature.compressed(3 * (parts.change(fits) + parts.change(parts.evidence.stream().map(part -> part.still)
          .collect(Collectors.toList())))), Math.log(Parts.unshared(ripples) + 0.1),
      nats[nats.length / 4] / (Math.abs(nats[3 * nats.length / 4]) + 30),
      seen.grainy || seen.blockNoise > MUTING_BLOCKS ? 1 : 0, Network.logOdds(chances[1]), leads[3],
      features[Feature.EVIDENCE.ordinal()], features[Feature.STILL_RIPPLE.ordinal()],
      features[Feature.LENGTH.ordinal()], features[Feature.BREADTH.ordinal()], Feature.compressed(nats[0]),
      Feature.compressed(nats[nats.length / 4]), Math.log(deepest + 0.1)),
        Arrays.stream(gains.features())).toArray();
  }
}
