package motiondeblur.search.model;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import motiondeblur.numeric.Moments;
import motiondeblur.numeric.Plane;
import motiondeblur.search.evidence.Evidence;
import motiondeblur.search.map.MotionMaps;

/** What can be told cheaply on whether anything in an image moved. Most planes need no more than this. */
public final class Screening {

  /** From this probability that nothing moved, no motion is looked for. Under 1% of blurred trials reach it. */
  public static final double PLAINLY_STILL = 0.95;

  private static final List<Feature> TAKEN = Arrays.asList(Feature.RIPPLE, Feature.LARGEST_RIPPLE, Feature.SLOPE,
      Feature.ANISOTROPY, Feature.TOO_STEEP, Feature.STILL_STEEPNESS, Feature.OUTLIERS, Feature.REPEATS, Feature.NOISE,
      Feature.BLOCKS, Feature.UNSOUND, Feature.STILL_INFORMATIVE, Feature.STILL_SPARSITY, Feature.GRAINY);
  static final List<String> NAMES = Stream.of(TAKEN.stream().map(Feature::name),
      Stream.of("ROUND_EVIDENCE", "DRIFT_EVIDENCE", "DRIFT_SUPPORT", "DRIFT_LENGTH"),
      Stream.of("SAMPLE", "HALF", "QUARTER").flatMap(scale -> Stream.of("MOTION", "MOVING_SHARE", "STILL_SHARE",
          "MOST_MOVING", "DETAIL", "ALIGNMENT", "BEST_SUPPORT").map(name -> scale + "_" + name)))
      .flatMap(names -> names).collect(Collectors.toList());

  public final double[] inputs;
  /** Whether a round blur explains the image better than none. */
  public final boolean soft;

  /** The guesses are a round blur and a drift. */
  public Screening(Evidence evidence, List<Candidate> guesses) {
    Measurements still = new Measurements(new Candidate(Candidate.Kind.STILL, Plane.point(1), evidence.still), evidence,
        Optional.empty(), Optional.empty(), false);
    double[] nats = guesses.stream().mapToDouble(guess -> Feature.compressed(evidence.nats(guess.fit))).toArray();
    Moments drift = new Moments(guesses.get(1).kernel);
    MotionMaps maps = still.maps;
    soft = nats[0] > Scores.SOFT;
    inputs = Stream.of(TAKEN.stream().mapToDouble(feature -> feature.of(still, still)),
        DoubleStream.of(nats[0], nats[1], maps.sample().supportFor(drift) + maps.half.supportFor(drift),
            Math.log(drift.streakLength() + 2)),
        Stream.of(maps.sample(), maps.half, maps.quarter).flatMapToDouble(map -> DoubleStream.of(map.motion,
            Math.sqrt(map.movingShare), Math.sqrt(map.stillShare), Math.log(map.mostMoving() + 0.01), map.detail,
            map.alignment, map.bestSupport()))).flatMapToDouble(part -> part).toArray();
  }

  /** The probability that nothing moved, in any part. */
  public double still(ScoreModel model) {
    return model.chance(ScoreModel.Part.SCREEN, inputs, 0);
  }
}
