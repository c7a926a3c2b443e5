package motiondeblur.search;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.kernel.Poses;
import motiondeblur.search.evidence.Parts;

/** Tells from the parts of a frame whether a motion holds for only some of them, as with a moving subject or depth. */
final class Unevenness {

  /** A part dissents from a motion below these odds that it helps, and these nats; and it objects below the second. */
  private static final double[] DISSENT = {0.42, -5};
  private static final double[] OBJECTION = {0.25, -15};
  /** The nats of a part's best simple motion over its best rest: below, it is still; from the second, it may move. */
  private static final double STILL = 10;
  private static final double MOVING = 25;
  /** Edges that are softer than this against the motion's limit are blurred too, whatever fills their spectrum. */
  private static final double SOFTEST = -0.33;
  /** Edges that are steeper than this cannot have had the motion. */
  private static final double TOO_STEEP = 0.3;

  private final Frame frame;
  private final PooledSigns signs;

  Unevenness(Frame frame, PooledSigns signs) {
    this.frame = frame;
    this.signs = signs;
  }

  /** Whether a part with this evidence may dissent, which is much cheaper to tell than whether it does. */
  static boolean mayDissent(double nats) {
    return nats < DISSENT[1];
  }

  boolean hasDissent() {
    return dissents(signs, part -> true);
  }

  /**
   * Amends the verdict on the motion. It is withheld if it would harm parts that are sharp.
   *
   * @param turned whether there is evidence of a motion that turns
   */
  Verdict verdict(Verdict verdict, boolean turned, Context context) {
    if (!verdict.applies) {
      return hasMovingPart(context) ? verdict.uneven(false) : turned ? verdict.notSharp() : verdict;
    }
    if (!hasDissent()) {
      return verdict;
    }
    boolean weak = verdict.kind != Verdict.Kind.OK && !turned;
    return verdict.uneven(!weak && !dissents(signs, part -> isSharp(part, context)));
  }

  /** That takes evidence, since JPEG and grain also leave a blurred part without ripples. */
  private boolean isSharp(int part, Context context) {
    List<Explanation> simple = simpleBlurs(part, context);
    return lead(part, simple) < STILL && (signs.entries.get(part).steepness.getMax() > TOO_STEEP
        || contest(part, simple, context).standing(Judge.fitted()).chance(Standing.STILL, Judge.fitted())
            >= Verdict.SURELY_STILL);
  }

  private Contest contest(int part, List<Explanation> explanations, Context context) {
    Contest contest = new Contest(frame.parts.evidence.get(part), Optional.empty());
    contest.enter(explanations, 0, context);
    return contest;
  }

  /** Whether some part is trusted to have a simple motion of its own, from which others dissent. */
  private boolean hasMovingPart(Context context) {
    Context alone = context.serial();
    List<List<Explanation>> local = context.workers.map(signs.entries.size(), part -> simpleBlurs(part, alone));
    Judge judge = Judge.fitted();
    return IntStream.range(0, local.size()).filter(part -> lead(part, local.get(part)) >= MOVING).anyMatch(part -> {
      Contest contest = contest(part, local.get(part), context);
      Standing standing = contest.standing(judge);
      return standing.chance(Standing.HELPS, judge) >= Verdict.TRUSTED && dissents(frame.signsOf(
          frame.fit(Poses.of(contest.leaderOf(standing).explanation.kernel), context), context), other -> true);
    });
  }

  private List<Explanation> simpleBlurs(int part, Context context) {
    return SimpleBlurs.find(frame.parts.evidence.get(part), frame.parts.areas.get(part).width / 3, true, context);
  }

  private double lead(int part, List<Explanation> explanations) {
    double[] best = new double[2];
    for (Explanation each : explanations) {
      int side = each.kind.moves() ? 1 : 0;
      best[side] = Math.max(best[side], frame.parts.evidence.get(part).nats(each.fit));
    }
    return best[1] - best[0];
  }

  /** Whether two of the parts that count dissent, or one objects. */
  private static boolean dissents(PooledSigns motion, IntPredicate counts) {
    return IntStream.range(0, motion.entries.size()).filter(part -> isBelow(motion, part, DISSENT)).filter(counts)
        .map(part -> isBelow(motion, part, OBJECTION) ? 2 : 1).sum() >= 2;
  }

  private static boolean isBelow(PooledSigns motion, int part, double[] bounds) {
    Entry entry = motion.entries.get(part);
    return Parts.isSound(entry.observation) && entry.nats < bounds[1] && motion.helps(part) < bounds[0]
        && entry.steepness.getMax() > SOFTEST;
  }
}
