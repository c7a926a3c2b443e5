package motiondeblur.search.candidates;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.kernel.Kernels;
import motiondeblur.search.evidence.Evidence;
import motiondeblur.search.model.Candidate;
import motiondeblur.search.model.Candidate.Kind;
import motiondeblur.search.model.Feature;
import motiondeblur.search.model.Measurements;
import motiondeblur.search.model.ScoreModel;
import motiondeblur.search.model.Scores;
import motiondeblur.search.timelapse.FrameComparison;
import motiondeblur.search.trail.LightTrails;
import motiondeblur.solver.ScaleResult;

/** The candidates of one image, which enter in rounds from the cheapest to the dearest. */
public final class Ranking {

  /** The simple blurs and the lights; one schedule in each window; the other schedules. */
  public static final int ROUNDS = 3;

  /** Ripples of this depth are no more than chance gives. */
  static final double BY_CHANCE = 1.17;
  /**
   * The search also ends if the solver's kernel helps with this probability, and has made the ripples this much
   * shallower.
   */
  private static final double CERTAIN = 0.96;
  private static final double EXPLAINING = 2.05;

  public final List<Measurements> measurements = new ArrayList<>();
  /** The features of each candidate. */
  public final List<double[]> features = new ArrayList<>();
  final Evidence evidence;
  final Optional<LightTrails> lights;
  final Optional<FrameComparison> comparison;
  private final ScoreModel model;
  private final Map<Integer, double[]> similarities = new HashMap<>();
  private List<Plane> descents = Collections.emptyList();
  private int round;
  /** Null after any change. */
  private Scores scores;

  public Ranking(Evidence evidence, Optional<LightTrails> lights, Optional<FrameComparison> comparison,
      ScoreModel model) {
    this.model = model;
    this.comparison = comparison;
    this.lights = lights;
    this.evidence = evidence;
    enter(measure(new Candidate(Kind.STILL, Plane.point(1), evidence.still), false));
  }

  /** A kernel is flipped if that suits the image better. */
  public void enter(List<Candidate> candidates, int inRound, Context context) {
    round = inRound;
    scores = null;
    context.workers.map(candidates, candidate -> {
      context.poll();
      return measure(candidate, true);
    }).forEach(this::enter);
  }

  /** Enters candidates whose way round is known, in the current round. */
  void enterUpright(List<Candidate> candidates, Context context) {
    context.workers.map(candidates, each -> measure(each, false)).forEach(this::enter);
  }

  /** Enters a kernel that is not to be changed, as in the last round, and returns its features. */
  double[] enterAsItIs(Plane kernel, List<ScaleResult> scales) {
    round = ROUNDS - 1;
    enter(measure(new Candidate(Kind.TRAIL, kernel, evidence.fit(kernel), scales), false));
    return features.get(features.size() - 1);
  }

  /** Takes the kernels on which the solver has ended so far. Separate descents seldom agree on a wrong one. */
  void compareWith(List<Plane> kernels) {
    descents = kernels;
    similarities.clear();
    scores = null;
  }

  /** Of a candidate to each of those. */
  public double[] similarities(int index) {
    return similarities.computeIfAbsent(index, any -> descents.stream()
        .mapToDouble(kernel -> Kernels.similarity(kernel, measurements.get(index).candidate.kernel)).toArray());
  }

  Scores scores() {
    if (scores == null) {
      scores = new Scores(features, this::similarities, round, model);
    }
    return scores;
  }

  /** Whether further rounds are unlikely to change anything that matters. */
  public boolean isSettled() {
    return isSettled(scores(), round);
  }

  public static boolean isSettled(Scores scores, int round) {
    double left = scores.summary[Feature.RIPPLE.ordinal()];
    boolean explained = round > 0 && (left < Math.log(BY_CHANCE)
        || scores.summary[Feature.STILL_RIPPLE.ordinal()] - left > Math.log(EXPLAINING));
    // No image is left in doubt before the solver has seen it.
    boolean mayEnd = round > 0 || Math.max(scores.helps, scores.still) >= ScoreModel.TRUSTED;
    return mayEnd && scores.settled >= ScoreModel.SURE || explained && scores.helps >= CERTAIN
        || scores.still >= (round > 0 ? ScoreModel.TRUSTED : ScoreModel.SURE);
  }

  /** Whether the solver has had a round. */
  public boolean hasSolved() {
    return round > 0;
  }

  /** Whether further rounds probably change nothing. */
  boolean isLikelySettled() {
    return scores().settled >= ScoreModel.TRUSTED;
  }

  /** The probability that the leading motion helps. */
  public double confidence() {
    return scores().helps;
  }

  /** The probability that nothing moved. */
  public double still() {
    return scores().still;
  }

  /** The leading motion; no blur, if there is none. */
  public Measurements leader() {
    return measurements.get(Math.max(scores().leader, 0));
  }

  Motion motion() {
    Candidate best = leader().candidate;
    return new Motion(best.kernel, features.get(Math.max(scores().leader, 0)),
        best.kind.isDrawnByLights() && lights.get().agreement >= Rounds.LEADING, comparison.isPresent(), best.scales);
  }

  private Measurements measure(Candidate candidate, boolean mayFlip) {
    return new Measurements(candidate, evidence, lights, comparison, mayFlip);
  }

  private void enter(Measurements measured) {
    measurements.add(measured);
    features.add(Feature.allOf(measured, measurements.get(0)));
    scores = null;
  }
}
