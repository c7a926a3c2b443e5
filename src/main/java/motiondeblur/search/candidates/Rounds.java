package motiondeblur.search.candidates;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.kernel.Kernels;
import motiondeblur.search.evidence.Evidence;
import motiondeblur.search.model.Candidate;
import motiondeblur.search.model.Candidate.Kind;
import motiondeblur.search.model.Measurements;
import motiondeblur.search.model.ScoreModel;
import motiondeblur.search.trail.LightTrails;

/** Enters candidates into a {@link Ranking}, from the cheapest to the dearest, until it is settled. */
public final class Rounds {
  /** Lights propose a kernel when this many of their trails agree, and lead the solver when this many do. */
  static final double LEADING = 3;
  private static final double PROPOSING = 1.5;
  /** The solver also starts from a straight drift that has this many nats, if some simple motion is likely. */
  private static final double WORTH_FOLLOWING = 10;
  /** A given window may cut off this share of the kernel. */
  public static final double CUT_OFF = 0.05;
  /** A kernel that leaves ripples this deep is worked on again, while its evidence grows by this factor. */
  private static final double UNEXPLAINED = 1.5;
  private static final double GROWTH = 1.04;
  private static final int MOST_REPEATS = 3;

  private final Ranking ranking;
  private final Evidence evidence;
  private final SolverCandidates curved;
  private final Optional<Integer> window;
  private final int widest;
  private final int largest;
  private final boolean grainy;
  private final SearchPlan plan;
  /** Kernels that the solver starts from, beside a point. */
  private final List<Plane> guesses = new ArrayList<>();
  private Optional<Plane> trails;

  /** Windows are tried up to the largest, if none is given. */
  Rounds(Ranking ranking, Pyramids pyramids, Optional<Integer> window, int largest, boolean grainy,
      SearchPlan plan) {
    this.ranking = ranking;
    this.window = window;
    this.largest = largest;
    this.plan = plan;
    this.grainy = grainy;
    evidence = ranking.evidence;
    widest = window.orElse(largest);
    curved = new SolverCandidates(evidence, pyramids, widest, grainy, plan);
  }

  /** The windows of the second round. */
  static List<Integer> surveyed(Optional<Integer> window, int largest, SearchPlan plan) {
    return window.isPresent() && !plan.thorough ? Collections.singletonList(window.get())
        : CoarseSearch.windows(0, window.orElse(largest));
  }

  /** The hint is a kernel that is likely near the blur. The test sees the ranking after each round. */
  Ranking hold(Optional<Plane> hint, Predicate<Ranking> settled, Context context) {
    context.report(0.1);
    enterSimple(hint, context);
    context.report(0.2);
    // A scene that repeats misleads all else, so nothing is settled before the windows that hold one repeat.
    boolean repeats = evidence.repeats.get().pitch().isPresent();
    if (settled.test(ranking) && !repeats) {
      return ranking;
    }
    Context quiet = context.withoutProgress();
    survey(quiet);
    context.report(0.55);
    if (settled.test(ranking) && !repeats) {
      return ranking;
    }
    if (widest < 0.8 * largest && mayBeCutShort()) {
      ranking.enter(curved.widen(CoarseSearch.windows(widest * 5 / 4, largest), quiet), 1, context);
    }
    ranking.enter(curved.withinOneRepeat(widest, quiet), 1, context);
    if (plan.thorough) {
      deepen(quiet);
      settled.test(ranking);
    }
    return ranking;
  }

  private void enterSimple(Optional<Plane> hint, Context context) {
    List<Candidate> simple = SimpleBlurs.find(evidence, Math.max(widest, largest), plan.thorough, context);
    trails = ranking.lights.filter(each -> each.agreement >= PROPOSING).map(LightTrails::kernel)
        .filter(kernel -> Kernels.extent(kernel) > 5);
    trails.ifPresent(kernel -> simple.add(new Candidate(Kind.LIGHTS, kernel, evidence.fit(kernel))));
    trails.flatMap(any -> ranking.lights.get().exact.get()).filter(kernel -> Kernels.extent(kernel) > 3)
        .ifPresent(kernel -> simple.add(new Candidate(Kind.BEADS, kernel, evidence.fit(kernel))));
    ranking.enter(simple, 0, context);
    simple.stream().filter(each -> each.kind == Kind.DRIFT && evidence.nats(each.fit) > WORTH_FOLLOWING)
        .limit(ranking.confidence() > ScoreModel.EVEN_ODDS ? 1 : 0)
        .forEach(drift -> guesses.add(drift.kernel));
    hint.ifPresent(guesses::add);
    ranking.comparison.map(each -> each.kernel).filter(kernel -> Kernels.extent(kernel) > 3).ifPresent(kernel -> {
      guesses.add(kernel);
      ranking.enterUpright(Arrays.asList(new Candidate(Kind.PROPOSED, kernel, evidence.fit(kernel)),
          curved.mended(Kind.TRAIL, kernel, context.withoutProgress())), context);
    });
  }

  private void survey(Context context) {
    trails.filter(kernel -> ranking.lights.get().agreement >= LEADING).ifPresent(kernel -> {
      guesses.add(kernel);
      ranking.enter(Collections.singletonList(curved.mended(Kind.LIGHTS, kernel, context)), 1, context);
    });
    ranking.enter(curved.survey(surveyed(window, largest, plan), guesses, context), 1, context);
    ranking.compareWith(curved.descents());
  }

  private void deepen(Context context) {
    // A kernel can be sure to help, and still be far from the best.
    boolean trusted = ranking.confidence() >= ScoreModel.SURE && ranking.isLikelySettled();
    ranking.enter(curved.deepen(ranking.leader().candidate.kernel, trusted, context), 2, context);
    ranking.compareWith(curved.descents());
    if (ranking.confidence() < ScoreModel.SURE && ranking.still() < ScoreModel.TRUSTED) {
      ranking.enter(curved.inOtherWindows(context), 2, context);
    }
    if (!ranking.leader().candidate.scales.isEmpty()) {
      ranking.enter(curved.untangled(ranking.leader().candidate, context), 2, context);
    }
    double before = 0;
    for (int repeat = 0; repeat < MOST_REPEATS; repeat++) {
      Measurements leader = ranking.leader();
      // Grain, and a scene that repeats, have ripples of their own.
      if (grainy || leader.candidate.scales.isEmpty() || leader.pitch > 0 || leader.ripple < UNEXPLAINED
          || leader.nats <= GROWTH * before) {
        return;
      }
      before = leader.nats;
      ranking.enter(curved.again(leader.candidate, context), 2, context);
    }
  }

  /** A narrow window can yield a tidy part of the blur, or nothing. Only a wider search then shows what is missing. */
  private boolean mayBeCutShort() {
    return ranking.confidence() < ScoreModel.SURE
        || Kernels.shareOutside(ranking.leader().candidate.kernel, Math.max(1, widest - 4)) > CUT_OFF;
  }
}
