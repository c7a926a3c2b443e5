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

  final List<Entry> entries = new ArrayList<>();
  /** The signs of each entry. */
  final List<double[]> signs = new ArrayList<>();

  private final Evidence evidence;
  private final Optional<LightTrails> lights;
  private int round;

  Contest(Evidence evidence, Optional<LightTrails> lights) {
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

  /** Enters a kernel that is not to be changed, as in the last round, and returns its signs. */
  double[] enterAsItIs(Plane kernel, List<ScaleResult> scales) {
    round = ROUNDS - 1;
    enter(new Entry(new Explanation(Kind.TRAIL, kernel, evidence.fit(kernel), scales), evidence, lights, false));
    return signs.get(signs.size() - 1);
  }

  Standing standing(Judge judge) {
    return new Standing(signs, round, judge.score);
  }

  /** No blur, if there is no motion. */
  Entry leaderOf(Standing standing) {
    return entries.get(Math.max(standing.leader, 0));
  }

  private void enter(Entry entry) {
    entries.add(entry);
    signs.add(Sign.allOf(entry, entries.get(0)));
  }
}
