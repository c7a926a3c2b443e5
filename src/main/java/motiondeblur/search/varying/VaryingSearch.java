package motiondeblur.search.varying;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import motiondeblur.numeric.Context;
import motiondeblur.scene.Gamma;
import motiondeblur.search.candidates.Assessment;
import motiondeblur.search.candidates.Caveat;
import motiondeblur.search.candidates.Motion;
import motiondeblur.search.candidates.SearchPlan;
import motiondeblur.search.candidates.SearchPlan.Variation;
import motiondeblur.search.evidence.Evidence;
import motiondeblur.search.field.FieldOfView;
import motiondeblur.search.model.Prospect;
import motiondeblur.search.model.Rivalry;
import motiondeblur.search.model.ScoreModel;
import motiondeblur.search.model.ScoreModel.Part;

/**
 * Once the best uniform kernel is known, sets it against a smooth change and against regions. Its rules on what to look
 * for only save time: the score model says which is the best.
 */
public final class VaryingSearch {

  /** Without a likely kernel, nothing is looked for unless this many cells surely moved, or this share of them. */
  private static final double FEWEST_MOVING = 10;
  private static final double LEAST_MOVING = 0.02;
  /** The map clearly sees motion from this many. */
  private static final double CLEARLY_MOVING = 100;
  /** A kind of rival is looked for from this probability; and beside a sure kernel from that. */
  private static final double WORTH_TRYING = 0.05;
  private static final double WORTH_REFINING = 0.15;
  /** Regions leave a part unsolved if they hold less than this share of all that surely moved. */
  private static final double SOLVED = 0.75;
  /** If the map sees this share of the image still, regions are the likelier account; otherwise a smooth change is. */
  private static final double PARTLY_STILL = 0.1;

  private final FieldOfView field;
  private final Assessment uniform;
  private final List<Gamma> gammas;
  private final SearchPlan plan;
  private final double least;
  private final Context context;
  private final RivalFinder finder;

  private VaryingSearch(FieldOfView first, Assessment uniform, List<Gamma> gammas, SearchPlan plan, double least,
      Context context) {
    this.uniform = uniform;
    this.gammas = gammas;
    this.plan = plan;
    this.least = least;
    this.context = context;
    field = uniform.isLikely() ? first : mostRippled(underEachGamma(first));
    finder = new RivalFinder(field, uniform, plan, context);
  }

  /**
   * The best account of the image.
   *
   * @param field under the gamma of the uniform search
   * @param gammas those that are open, the usual one first
   * @param least the confidence below which a region is left out
   */
  public static Assessment run(FieldOfView field, Assessment uniform, List<Gamma> gammas, SearchPlan plan,
      double least, Context context) {
    Assessment seen = uniform.with(Caveat.MOTION_SEEN, field.cells.get().surelyMoving().sum() >= CLEARLY_MOVING);
    return uniform.motion.kernel.width == 1 || plan.variation == Variation.AUTO && !isOpen(field, uniform) ? seen
        : new VaryingSearch(field, seen, gammas, plan, least, context).run();
  }

  private Assessment run() {
    boolean free = plan.variation == Variation.AUTO;
    double[] prospect = free ? finder.prospect() : new double[0];
    double chance = free ? field.model.chance(Part.PROSPECT, prospect, Prospect.SMOOTH) : 1;
    double worthwhile = uniform.helps >= ScoreModel.SURE ? WORTH_REFINING : WORTH_TRYING;
    // A smooth change moves nearly all of the image, so it cannot hide in one that looks still.
    boolean smooth = free ? uniform.looksMoved() && chance >= worthwhile : plan.variation == Variation.VARYING;
    double chanceOfRegions = free ? field.model.chance(Part.PROSPECT, prospect, Prospect.REGIONS) : 1;
    boolean parted = free ? chanceOfRegions >= worthwhile : plan.variation == Variation.PARTS;
    if (!smooth && !parted) {
      return uniform;
    }
    List<Rival> rivals = finder.cheapRivals(smooth);
    // The likelier of the two dear kinds comes first, and spares the other if it is trusted.
    boolean rotates = smooth && (chance >= chanceOfRegions || !parted);
    for (int step = 0; step < 2 && (step == 0 || !isSolved(rivals)); step++, rotates = !rotates) {
      context.report(0.3 + 0.3 * step);
      if (rotates && smooth) {
        finder.addRotation(rivals, chance);
      } else if (!rotates && parted) {
        finder.addRegions(rivals, least);
      }
    }
    return best(rivals);
  }

  /** Whether there is a question to ask. Trails of one shape say by themselves that the blur is uniform. */
  public static boolean isOpen(FieldOfView field, Assessment uniform) {
    return uniform.isLikely() ? !uniform.motion.drawnByLights : seesMotion(field);
  }

  /** Whether the map sees enough to look for a blur that no uniform kernel has explained. */
  public static boolean seesMotion(FieldOfView field) {
    return field.maps.get().movingShare() >= LEAST_MOVING || field.cells.get().surelyMoving().sum() >= FEWEST_MOVING;
  }

  private boolean isSolved(List<Rival> rivals) {
    Rival leader = leader(rivals);
    return leader != rivals.get(0) && leader.helps(rivals, field.model) >= ScoreModel.TRUSTED && !leader.harmsPart()
        && (leader.motion.regions.isEmpty() ? leader.features.stillShare < PARTLY_STILL
            : rivals.get(0).features.stillShare >= PARTLY_STILL && !hasUnsolvedPart());
  }

  private boolean hasUnsolvedPart() {
    return finder.regions(least).stream().mapToDouble(found -> found.share).sum() < SOLVED;
  }

  /** One that would be applied beats one that would not. */
  private Rival leader(List<Rival> rivals) {
    Rival even = rivals.get(0);
    Map<Rival, Double> helps = rivals.stream()
        .collect(Collectors.toMap(rival -> rival, rival -> rival.helps(rivals, field.model)));
    boolean free = plan.variation == Variation.AUTO;
    double usual = Math.min(ScoreModel.EVEN_ODDS, Math.max(least, uniform.helps));
    return rivals.stream().filter(rival -> rival == even ? free && uniform.isLikely() : helps.get(rival)
        >= Math.max(usual, free ? rival.features.confidenceNeeded(even.features, helps.get(even)) : 0))
        .max(Comparator.comparing((Rival rival) -> helps.get(rival) >= least)
            .thenComparingDouble(rival -> rival.score(rivals, field.model))).orElse(even);
  }

  private Assessment best(List<Rival> rivals) {
    Rival best = leader(rivals);
    double helps = best.helps(rivals, field.model);
    Assessment found = best == rivals.get(0)
        ? uniform.with(Caveat.UNEVEN, uniform.isLikely() && helps < ScoreModel.EVEN_ODDS)
        : underBestGamma(best.motion, helps).with(Caveat.MOTION_SEEN, true)
            .with(Caveat.UNSOLVED_PART, !best.motion.regions.isEmpty() && hasUnsolvedPart());
    return found.with(Caveat.HARMED_PART, best.harmsPart()).with(Caveat.OUTSCORED,
        plan.variation == Variation.AUTO && found.isLikely() && best.isOutscored(rivals, field.model));
  }

  /** A gamma that was chosen without a good kernel may be wrong, so a smooth motion is tried under the other. */
  private Assessment underBestGamma(Motion motion, double helps) {
    FieldOfView chosen = field;
    if (gammas.size() > 1 && motion.poses.isPresent()) {
      List<FieldOfView> both = underEachGamma(field);
      List<double[]> features = both.stream()
          .map(each -> each.featuresOf(each.fit(motion.poses.get(), context), context).features)
          .collect(Collectors.toList());
      chosen = both.get(field.model.chance(Part.GAMMA, Rivalry.of(features.get(0), features.get(1), field.model), 0)
          >= ScoreModel.EVEN_ODDS ? 0 : 1);
    }
    return chosen.assess(chosen == field ? motion
        : new Motion(new RotationCandidates(chosen, true, plan, context).freed(motion.poses.get(), context)), helps,
        Optional.of(plan.coarseSchedules.get(0)));
  }

  private List<FieldOfView> underEachGamma(FieldOfView view) {
    return gammas.stream().map(gamma -> gamma.exponent == view.conditions.gamma.exponent ? view
        : view.under(gamma, context)).collect(Collectors.toList());
  }

  private static FieldOfView mostRippled(List<FieldOfView> both) {
    return both.get(both.size() > 1
        && Evidence.hasDeeperRipples(both.get(1).parts.get().evidence, both.get(0).parts.get().evidence) ? 1 : 0);
  }
}
