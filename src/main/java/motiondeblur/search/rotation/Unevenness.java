package motiondeblur.search.rotation;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.kernel.Poses;
import motiondeblur.search.candidates.Assessment;
import motiondeblur.search.candidates.Caveat;
import motiondeblur.search.candidates.Ranking;
import motiondeblur.search.candidates.SimpleBlurs;
import motiondeblur.search.evidence.Parts;
import motiondeblur.search.model.Candidate;
import motiondeblur.search.model.Measurements;
import motiondeblur.search.model.ScoreModel;

/**
 * Tells from the parts of a field whether a motion holds for only some of them, as with a moving subject or depth. A
 * dim or empty part has no ripples either, so the motion map must agree.
 */
final class Unevenness {

  /** A part disagrees from a motion below these odds that it helps, and these nats; and it objects below the second. */
  private static final double[] DISAGREEING = {0.42, -5};
  private static final double[] CONTRADICTING = {0.25, -15};
  /** The nats of a part's best simple motion over its best rest: below, it is still; from the second, it may move. */
  private static final double STILL = 10;
  private static final double MOVING = 25;
  /** Edges that are softer than this against the motion's limit are blurred too, whatever fills their spectrum. */
  private static final double SOFTEST = -0.33;
  /** Edges that are steeper than this cannot have had the motion. */
  private static final double TOO_STEEP = 0.3;

  private final FieldOfView field;
  private final PooledFeatures features;

  Unevenness(FieldOfView field, PooledFeatures features) {
    this.field = field;
    this.features = features;
  }

  /** Whether a part with this evidence may disagree, which is much cheaper to tell than whether it does. */
  static boolean mayDisagree(double nats) {
    return nats < DISAGREEING[1];
  }

  boolean hasDisagreement() {
    return disagrees(features, part -> true);
  }

  /** Adds what the parts say on a motion that would be applied; or else, whether one of them moved by itself. */
  Assessment addTo(Assessment found, boolean applied, Context context) {
    boolean uneven = applied ? hasDisagreement() : hasMovingPart(context);
    return found.with(Caveat.UNEVEN, uneven)
        .with(Caveat.SHARP_PARTS, applied && uneven && disagrees(features, part -> isSharp(part, context)));
  }

  /** That takes evidence, since JPEG and grain also leave a blurred part without ripples. */
  private boolean isSharp(int part, Context context) {
    List<Candidate> simple = simpleBlurs(part, context);
    return lead(part, simple) < STILL && (features.measurements.get(part).steepness.getMax() > TOO_STEEP
        || ranking(part, simple, context).still() >= ScoreModel.SURELY_STILL);
  }

  private Ranking ranking(int part, List<Candidate> candidates, Context context) {
    Ranking ranking = new Ranking(field.parts.evidence.get(part), Optional.empty(), Optional.empty(), field.model);
    ranking.enter(candidates, 0, context);
    return ranking;
  }

  /** Whether some part is trusted to have a simple motion of its own, from which others disagree. */
  private boolean hasMovingPart(Context context) {
    Context alone = context.serial();
    List<List<Candidate>> local = context.workers.map(features.measurements.size(), part -> simpleBlurs(part, alone));
    return IntStream.range(0, local.size()).filter(part -> lead(part, local.get(part)) >= MOVING).anyMatch(part -> {
      Ranking ranking = ranking(part, local.get(part), context);
      return ranking.confidence() >= ScoreModel.TRUSTED && disagrees(field.featuresOf(
          field.fit(Poses.of(ranking.leader().candidate.kernel), context), context), other -> true);
    });
  }

  private List<Candidate> simpleBlurs(int part, Context context) {
    return SimpleBlurs.find(field.parts.evidence.get(part), field.parts.areas.get(part).width / 3, true, context);
  }

  private double lead(int part, List<Candidate> candidates) {
    double[] best = new double[2];
    for (Candidate each : candidates) {
      int side = each.kind.moves() ? 1 : 0;
      best[side] = Math.max(best[side], field.parts.evidence.get(part).nats(each.fit));
    }
    return best[1] - best[0];
  }

  /** Whether two of the parts that count disagree, or one objects. */
  private static boolean disagrees(PooledFeatures motion, IntPredicate counts) {
    return IntStream.range(0, motion.measurements.size()).filter(part -> isBelow(motion, part, DISAGREEING))
        .filter(counts).map(part -> isBelow(motion, part, CONTRADICTING) ? 2 : 1).sum() >= 2;
  }

  private static boolean isBelow(PooledFeatures motion, int part, double[] bounds) {
    Measurements measured = motion.measurements.get(part);
    return Parts.isSound(measured.observation) && measured.nats < bounds[1] && motion.helps(part) < bounds[0]
        && measured.steepness.getMax() > SOFTEST && measured.isContradictedByMap();
  }
}
