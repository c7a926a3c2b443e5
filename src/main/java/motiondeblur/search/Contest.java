package motiondeblur.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.Plane;
import motiondeblur.search.Explanation.Kind;
import motiondeblur.search.evidence.Evidence;
import motiondeblur.search.trail.LightTrails;
import motiondeblur.solver.ScaleResult;

/** The explanations of one image, which enter in rounds from the cheapest to the dearest. */
final class Contest {

  /** The simple blurs and the lights; one schedule in each window; the other schedules. */
  static final int ROUNDS = 3;
  /** The search ends if more rounds are this likely to change nothing. */
  private static final double SETTLED = 0.9;
  /**
   * So it does if the solver's kernel helps with this probability, and has made the ripples this many times shallower
   * or left no more than chance gives.
   */
  private static final double CERTAIN = 0.96;
  private static final double EXPLAINING = 2.05;
  static final double BY_CHANCE = 1.17;

  final List<Entry> entries = new ArrayList<>();
  /** The signs of each entry. */
  final List<double[]> signs = new ArrayList<>();

  final Evidence evidence;
  final Optional<LightTrails> lights;
  final Optional<Testimony> testimony;
  private final List<Double> prices = new ArrayList<>();
  private int round;

  Contest(Evidence evidence, Optional<LightTrails> lights) {
    this(evidence, lights, Optional.empty());
  }

  Contest(Evidence evidence, Optional<LightTrails> lights, Optional<Testimony> testimony) {
    this.testimony = testimony;
    this.lights = lights;
    this.evidence = evidence;
    enter(new Entry(new Explanation(Kind.STILL, Plane.point(1), evidence.still), evidence, lights, false));
  }

  /** A kernel is replaced by its half turn if that suits the image better. */
  void enter(List<Explanation> explanations, int inRound, Context context) {
    round = inRound;
    context.workers.map(explanations, explanation -> {
      context.poll();
      return new Entry(explanation, evidence, lights, true);
    }).forEach(this::enter);
  }

  /** Enters explanations whose way round is known, in the current round. */
  void enterUpright(List<Explanation> explanations, Context context) {
    context.workers.map(explanations, each -> new Entry(each, evidence, lights, false)).forEach(this::enter);
  }

  /** Enters a kernel that is not to be changed, as in the last round, and returns its signs. */
  double[] enterAsItIs(Plane kernel, List<ScaleResult> scales) {
    round = ROUNDS - 1;
    enter(new Entry(new Explanation(Kind.TRAIL, kernel, evidence.fit(kernel), scales), evidence, lights, false));
    return signs.get(signs.size() - 1);
  }

  Standing standing(Judge judge) {
    return new Standing(signs, round, judge.score, prices::get);
  }

  /** Whether further rounds are unlikely to change anything that matters. */
  boolean isSettled(Judge judge) {
    Standing standing = standing(judge);
    return showsRest() || isSettled(standing, round, judge) || helps(standing, 0) >= SETTLED;
  }

  static boolean isSettled(Standing standing, int round, Judge judge) {
    double left = standing.summary[Sign.RIPPLE.ordinal()];
    boolean explained = round > 0 && (left < Math.log(BY_CHANCE)
        || standing.summary[Sign.STILL_RIPPLE.ordinal()] - left > Math.log(EXPLAINING));
    return standing.chance(Standing.SETTLED, judge) >= SETTLED
        || explained && standing.chance(Standing.HELPS, judge) >= CERTAIN;
  }

  /** The probability that the leading motion helps, under the fitted judge. */
  double confidence() {
    return standing(Judge.fitted()).chance(Standing.HELPS, Judge.fitted());
  }

  Verdict verdict(Judge judge) {
    Standing standing = standing(judge);
    return showsRest() ? Verdict.onSearch(0, 1, standing.soft) : Verdict.onSearch(
        helps(standing, standing.chance(Standing.HELPS, judge)), standing.chance(Standing.STILL, judge),
        standing.soft);
  }

  /** The probability that nothing moved. */
  double stillness(Judge judge) {
    return showsRest() ? 1 : standing(judge).chance(Standing.STILL, judge);
  }

  /** Of the leading motion. */
  FoundBlur.Account account(Judge judge) {
    return new FoundBlur.Account(leaderOf(standing(judge)), testimony.isPresent());
  }

  /** The leading motion under the fitted judge. */
  Entry leader() {
    return leaderOf(standing(Judge.fitted()));
  }

  /** No blur, if there is no motion. */
  Entry leaderOf(Standing standing) {
    return entries.get(Math.max(standing.leader, 0));
  }

  private boolean showsRest() {
    return testimony.filter(Testimony::showsRest).isPresent();
  }

  private double helps(Standing standing, double own) {
    return testimony.map(each -> each.helps(leaderOf(standing).explanation.kernel, own)).orElse(own);
  }

  private void enter(Entry entry) {
    entries.add(entry);
    prices.add(testimony.map(each -> each.price(entry.explanation.kernel)).orElse(0.0));
    signs.add(Sign.allOf(entry, entries.get(0)));
  }
}
