package motiondeblur.search.rotation;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.Lazy;
import motiondeblur.numeric.kernel.Poses;
import motiondeblur.scene.Gamma;
import motiondeblur.search.candidates.Assessment;
import motiondeblur.search.candidates.Caveat;
import motiondeblur.search.candidates.SearchPlan;
import motiondeblur.search.evidence.Evidence;
import motiondeblur.search.evidence.Parts;
import motiondeblur.search.map.MotionMaps;
import motiondeblur.search.model.Rivalry;
import motiondeblur.search.model.RotationFeatures;
import motiondeblur.search.model.ScoreModel;

/** Asks the parts of a field whether its blur changes across it, once the best uniform kernel is known. */
public final class RotationSearch {

  /** A uniform kernel is in doubt from this sum of {@link Parts#change} with and without it. */
  private static final double CHANGING = 14;
  /** So it is if its evidence in the lower quartile of the parts is below this share of that in the upper. */
  private static final double PATCHY = 0.25;
  /** A rotation is looked for from these {@link Parts#unsharedRipples}; sooner if no kernel would be applied. */
  private static final double RIPPLED = 0.86;
  private static final double FAINTLY_RIPPLED = 0.81;
  /** JPEG's error mutes the ripples from this size, and so does grain. Doubt alone is then reason enough. */
  private static final double MUTING_BLOCKS = 0.002;
  /**
   * The search goes on if a coarse motion beats both the uniform kernel and none by this factor and these nats: as one
   * that rotates, and as one that does not yet.
   */
  private static final double[] PROMISING = {1.1, 35};
  private static final double[] NOTABLE = {1.2, 40};
  /** Without a likely kernel, the parts are asked only if the motion map sees motion in this share of the field. */
  private static final double LEAST_MOVING = 0.02;
  /** A motion rotates if that moves the farthest part by this many pixels, as a deviation. */
  private static final double LEAST_ROTATION = 0.8;

  private final Assessment uniform;
  /** Whether the uniform kernel is likely to help, and whether it is trusted. */
  private final boolean applied;
  private final boolean trusted;
  private final FieldOfView field;
  private final Poses straight;
  private final PoseFit straightFit;
  private final SearchPlan plan;
  private final Context context;
  /** Made when first needed, which most uniform images never come to. */
  private final Lazy<PooledFeatures> straightFeatures;
  /** Whether a search that gave up saw enough not to call the image sharp. */
  private boolean hinted;

  /** The field of view is under the gamma of the uniform search. */
  public RotationSearch(FieldOfView field, Assessment uniform, SearchPlan plan, Context context) {
    applied = uniform.isLikely();
    trusted = uniform.helps >= ScoreModel.TRUSTED;
    this.field = field;
    this.uniform = uniform;
    this.plan = plan;
    this.context = context;
    straight = Poses.of(uniform.kernelAt(field.conditions.binning));
    straightFit = field.fit(straight, context);
    straightFeatures = new Lazy<>(() -> field.featuresOf(straightFit, context));
  }

  /** Gives the uniform motion with what the parts say on it, or else a rotation. The usual gamma comes first. */
  public Assessment run(List<Gamma> gammas) {
    boolean forced = plan.rotation == SearchPlan.Rotation.ALWAYS;
    // Lights outshine the spectrum of their parts, and trails of one shape say by themselves that nothing rotated.
    if (!forced && (uniform.motion.drawnByLights ? applied : trusted && suitsAllParts())) {
      return uniform;
    }
    if (!forced && !applied && new MotionMaps(field.observation, context).movingShare() < LEAST_MOVING) {
      return uniform;
    }
    if (!forced && !mayRotate()) {
      return withCaveats(false);
    }
    return find(gammas, forced).map(this::choose).orElseGet(() -> withCaveats(hinted));
  }

  /** The best rotation. Unless it is forced, the search gives up if the coarse scales show nothing. */
  public Optional<FoundRotation> find(List<Gamma> gammas, boolean forced) {
    List<FieldOfView> fields = gammas.stream()
        .map(gamma -> gamma.exponent == field.conditions.gamma.exponent ? field : field.under(gamma, context))
        .collect(Collectors.toList());
    FieldOfView chosen = fields.size() == 1 || applied ? field
        : fields.get(Evidence.hasDeeperRipples(fields.get(1).parts.evidence, fields.get(0).parts.evidence) ? 1 : 0);
    PoseFit rival = chosen == field ? straightFit : chosen.fit(straight, context);
    RotationCandidates blurs = new RotationCandidates(chosen, applied, plan, context);
    List<Poses> starts = blurs.coarse(straight, context);
    List<PoseFit> coarse = starts.stream().map(poses -> chosen.fit(poses, context)).collect(Collectors.toList());
    boolean promising = coarse.stream().anyMatch(this::rotates)
        && coarse.stream().anyMatch(coarseKernel -> beats(coarseKernel, rival, rotates(coarseKernel) ? PROMISING
        : NOTABLE));
    if (!forced && !promising) {
      hinted = !applied && rotates(coarse.get(0)) && coarse.get(0).nats() > PROMISING[1];
      return Optional.empty();
    }
    context.report(0.3);
    PoseFit rotation = chosen.fit(blurs.finish(blurs.deepen(straight, starts, context), context), context);
    for (FieldOfView other : fields.stream().filter(each -> each != chosen).collect(Collectors.toList())) {
      RotationCandidates there = new RotationCandidates(other, applied, plan, context);
      Poses adapted = there.adapted(rotation.poses, context);
      if (prefers(other, other.fit(adapted, context), chosen, rotation, other.conditions.gamma == gammas.get(0))) {
        return Optional.of(measured(other, other.fit(there.finish(Collections.singletonList(adapted), context),
            context)));
      }
    }
    return Optional.of(measured(chosen, rotation));
  }

  /** Whether a motion is likely to give the better image under another gamma, which may be the usual one. */
  private boolean prefers(FieldOfView other, PoseFit there, FieldOfView chosen, PoseFit here, boolean usual) {
    double[] first = other.featuresOf(there, context).features;
    double[] second = chosen.featuresOf(here, context).features;
    return usual == field.model.chance(ScoreModel.Part.GAMMA, Rivalry.of(usual ? first : second, usual ? second : first,
        field.model), 0) >= ScoreModel.EVEN_ODDS;
  }

  private FoundRotation measured(FieldOfView chosen, PoseFit rotation) {
    PoseFit rival = chosen == field ? straightFit : chosen.fit(straight, context);
    PooledFeatures own = chosen.featuresOf(rotation, context);
    PooledFeatures rivals = chosen == field ? straightFeatures.get() : chosen.featuresOf(rival, context);
    return new FoundRotation(chosen, rotation.poses, own, RotationFeatures.of(
        new double[] {rotation.nats(), rival.nats(), chosen.withoutRotation(rotation, context).nats()},
        new double[][] {own.features, rivals.features}, new double[] {own.helps(), uniform.helps},
        rotation.poses.angleSpread() * field.parts.reach(), field.model));
  }

  private Assessment choose(FoundRotation found) {
    double helps = field.model.chance(ScoreModel.Part.ROTATION, found.features, RotationFeatures.HELPS);
    boolean better = plan.rotation == SearchPlan.Rotation.ALWAYS && applied
        || field.model.chance(ScoreModel.Part.ROTATION, found.features,
        RotationFeatures.BETTER) >= ScoreModel.EVEN_ODDS;
    if (better && helps >= ScoreModel.EVEN_ODDS) {
      return new Unevenness(found.field, found.pooled).addTo(found.field.assess(found.poses, helps,
          Optional.of(plan.coarseSchedules.get(0))).with(Caveat.ROTATION, true), true, context);
    }
    return withCaveats(!applied && helps >= 1 - ScoreModel.SURELY_STILL);
  }

  /** A kernel that other frames have vouched for needs no more support from the parts. */
  private Assessment withCaveats(boolean rotated) {
    return uniform.motion.compared && trusted ? uniform
        : new Unevenness(field, straightFeatures.get()).addTo(uniform.with(Caveat.ROTATION, rotated), applied, context);
  }

  private boolean mayRotate() {
    return field.observation.grainy || field.observation.blockNoise > MUTING_BLOCKS
        || field.parts.unsharedRipples(straightFit.fits) > (applied ? RIPPLED : FAINTLY_RIPPLED);
  }

  private boolean suitsAllParts() {
    List<Evidence> parts = field.parts.evidence;
    double[] nats = IntStream.range(0, parts.size()).filter(p -> Parts.isSound(parts.get(p).observation))
        .mapToDouble(straightFit::natsIn).sorted().toArray();
    boolean patchy = 2 * nats.length > parts.size() && nats[nats.length / 4] < PATCHY * nats[3 * nats.length / 4];
    return !patchy && !changes() && !(Arrays.stream(nats).anyMatch(Unevenness::mayDisagree)
        && new Unevenness(field, straightFeatures.get()).hasDisagreement());
  }

  private boolean changes() {
    return field.parts.change(straightFit.fits) + field.parts.change(field.parts.evidence.stream()
        .map(evidence -> evidence.still).collect(Collectors.toList())) > CHANGING;
  }

  private boolean rotates(PoseFit fit) {
    return fit.poses.angleSpread() * field.parts.reach() >= LEAST_ROTATION;
  }

  private static boolean beats(PoseFit rotation, PoseFit rival, double[] margin) {
    return rotation.nats() > margin[0] * Math.max(0, rival.nats()) + margin[1];
  }
}
