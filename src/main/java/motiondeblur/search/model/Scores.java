package motiondeblur.search.model;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import motiondeblur.numeric.Ramp;

/** How the candidates of an image rank after some round of the search, and what that means. */
public final class Scores {

  /** The places of {@link #helps}, {@link #still} and {@link #settled} among the fitted outputs, and their number. */
  public static final int HELPS = 0;
  public static final int STILL = 1;
  public static final int SETTLED = 2;
  public static final int OUTPUTS = 3;

  static final List<String> NAMES = Stream.concat(Feature.NAMES.stream(), Stream.of("LEAD", "ROUND_EVIDENCE",
      "BEST_EVIDENCE", "SOLVER_RAN", "LAST_ROUND", "AGREEMENT", "SECOND_DESCENT", "OVER_LENS"))
      .collect(Collectors.toList());
  /** A round blur shows from this {@link Feature#EVIDENCE}. */
  static final double SOFT = 1;

  private static final Ramp SAME_MOTION = new Ramp(0.5, 0.95);

  /** The index of the motion with the highest score; -1 if there is no motion. */
  public final int leader;
  /** Whether a round blur explains the image better than none. */
  public final boolean soft;
  /** The leader's features, and how it compares with the rest. */
  public final double[] summary;
  /** The probabilities that the leader helps, that nothing moved, and that later rounds would change nothing. */
  public final double helps;
  public final double still;
  public final double settled;

  /**
   * The rows are the {@link Feature}s of each candidate, the first for no motion.
   *
   * @param similarities for a candidate, how like it is to each of the solver's descents from a point
   */
  public Scores(List<double[]> rows, IntFunction<double[]> similarities, int round, ScoreModel model) {
    double[] scores = rows.stream().mapToDouble(model::score).toArray();
    leader = best(rows, true, i -> scores[i]).orElse(-1);
    int resting = best(rows, false, i -> scores[i]).get();
    IntToDoubleFunction evidence = i -> rows.get(i)[Feature.EVIDENCE.ordinal()];
    double roundEvidence = rows.stream().filter(row -> row[Feature.IS_ROUND.ordinal()] > 0)
        .mapToDouble(row -> row[Feature.EVIDENCE.ordinal()]).reduce(0, Math::max);
    double lensNats = Feature.expanded(evidence.applyAsDouble(best(rows, false, evidence).get()));
    soft = roundEvidence > SOFT;
    int shown = Math.max(leader, 0);
    double[] alike = Arrays.stream(similarities.apply(shown)).sorted().toArray();
    summary = DoubleStream.concat(Arrays.stream(rows.get(shown)), DoubleStream.of(scores[shown] - scores[resting],
        roundEvidence, evidence.applyAsDouble(best(rows, true, evidence).orElse(0)), Math.min(round, 1),
        Math.max(round, 1), Arrays.stream(alike).map(SAME_MOTION::at).average().orElse(0),
        alike.length < 2 ? 0 : SAME_MOTION.at(alike[alike.length - 2]),
        Feature.compressed(4 * (Feature.expanded(evidence.applyAsDouble(shown)) - lensNats)))).toArray();
    double[] chances = model.chances(ScoreModel.Part.OUTLOOK, summary);
    still = chances[STILL];
    settled = chances[SETTLED];
    // The outputs are fitted apart, but a kernel can help only if something moved.
    helps = leader < 0 ? 0 : Math.min(chances[HELPS], 1 - still);
  }

  private static Optional<Integer> best(List<double[]> rows, boolean moving, IntToDoubleFunction merit) {
    return IntStream.range(0, rows.size()).filter(i -> rows.get(i)[Feature.IS_MOTION.ordinal()] > 0 == moving).boxed()
        .max(Comparator.comparingDouble(merit::applyAsDouble));
  }
}
