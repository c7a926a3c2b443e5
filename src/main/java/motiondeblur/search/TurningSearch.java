package motiondeblur.search;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.Lazy;
import motiondeblur.numeric.kernel.Kernels;
import motiondeblur.numeric.kernel.Poses;
import motiondeblur.scene.Gamma;
import motiondeblur.search.evidence.Evidence;
import motiondeblur.search.evidence.Parts;
import motiondeblur.search.trail.PoseFit;

/** Asks the parts of a frame whether its blur changes across it, once the best uniform kernel is known. */
final class TurningSearch {

  /** A uniform kernel is in doubt from this sum of {@link Parts#change} with and without it. */
  private static final double CHANGING = 14;
  /** So it is if its evidence in the lower quartile of the parts is below this share of that in the upper. */
  private static final double PATCHY = 0.25;
  /** A turn is looked for from these {@link Parts#unsharedRipples}; sooner if no kernel would be applied. */
  private static final double RIPPLED = 0.86;
  private static final double FAINTLY_RIPPLED = 0.81;
  /** JPEG's error mutes the ripples from this size, and so does grain. Doubt alone is then reason enough. */
  private static final double MUTING_BLOCKS = 0.002;
  /** The other gamma is taken up if it has this many times the evidence. */
  private static final double OTHER_GAMMA = 1.03;
  /**
   * The factor and the nats by which a motion must beat both the uniform kernel and none: as a sketch that turns, as
   * one that does not yet, and in the end.
   */
  private static final double[] PROMISING = {1.1, 35};
  private static final double[] NOTABLE = {1.2, 40};
  private static final double[] DECISIVE = {1.25, 70};
  /** It must also move the farthest part by this many pixels, as a deviation, and lead a trusted kernel's score. */
  private static final double LEAST_TURN = 0.8;
  private static final double SCORE_LEAD = 1;

  private final FoundBlur uniform;
  private final Frame frame;
  private final Poses straight;
  private final PoseFit straightFit;
  private final SearchPlan plan;
  private final Context context;
  /** Made when first needed, which most uniform images never come to. */
  private final Lazy<PooledSigns> straightSigns;

  /** The frame is under the finding's gamma, and larger than its image by the zoom. */
  TurningSearch(Frame frame, FoundBlur uniform, double zoom, SearchPlan plan, Context context) {
    this.frame = frame;
    this.uniform = uniform;
    this.plan = plan;
    this.context = context;
    straight = Poses.of(zoom == 1 ? uniform.kernel
        : Kernels.resized(uniform.kernel, zoom, (int) (zoom * uniform.kernel.width) + 4 | 1));
    straightFit = frame.fit(straight, context);
    straightSigns = new Lazy<>(() -> frame.signsOf(straightFit, context));
  }

  /**
   * The uniform finding, with another verdict if its parts disagree; or one of the frame, which has poses.
   *
   * @param gammas those that are open, the usual one first
   */
  FoundBlur reconsider(List<Gamma> gammas) {
    boolean forced = plan.turning == SearchPlan.Turning.ALWAYS;
    // Lights outshine the spectrum of their parts, and trails of one shape say by themselves that nothing turned.
    if (!forced && (uniform.drawnByLights ? uniform.verdict.applies : trusted() && suitsAllParts())) {
      return uniform;
    }
    if (!forced && !mayTurn()) {
      return amended(false);
    }
    List<Frame> frames = gammas.stream()
        .map(gamma -> gamma.exponent == frame.grey.gamma.exponent ? frame : frame.under(gamma, context))
        .collect(Collectors.toList());
    Frame chosen = frames.size() == 1 || uniform.verdict.applies ? frame
        : frames.get(GammaChoice.deeper(frames.get(0).parts.evidence, frames.get(1).parts.evidence));
    PoseFit rival = chosen == frame ? straightFit : chosen.fit(straight, context);
    TurningBlurs blurs = new TurningBlurs(chosen, uniform.verdict.applies, plan, context);
    List<Poses> starts = blurs.sketches(straight, context);
    List<PoseFit> sketches = starts.stream().map(poses -> chosen.fit(poses, context)).collect(Collectors.toList());
    boolean promising = sketches.stream().anyMatch(this::turns)
        && sketches.stream().anyMatch(sketch -> beats(sketch, rival, turns(sketch) ? PROMISING : NOTABLE));
    if (!forced && !promising) {
      return amended(hints(sketches.get(0)));
    }
    context.report(0.3);
    PoseFit turning = chosen.fit(blurs.finish(blurs.deepen(straight, starts, context), context), context);
    for (Frame other : frames.stream().filter(each -> each != chosen).collect(Collectors.toList())) {
      TurningBlurs there = new TurningBlurs(other, uniform.verdict.applies, plan, context);
      Poses adapted = there.adapted(turning.poses, context);
      if (other.fit(adapted, context).nats() > OTHER_GAMMA * Math.abs(turning.nats())) {
        return decide(other, other.fit(there.finish(Collections.singletonList(adapted), context), context));
      }
    }
    return decide(chosen, turning);
  }

  private FoundBlur decide(Frame chosen, PoseFit turning) {
    PoseFit rival = chosen == frame ? straightFit : chosen.fit(straight, context);
    PooledSigns signs = chosen.signsOf(turning, context);
    double lead = signs.score() - (chosen == frame ? straightSigns.get() : chosen.signsOf(rival, context)).score();
    // The ripples of a lattice or a defocus are the same everywhere, so the turn itself must earn the evidence.
    boolean decisive = turns(turning) && beats(turning, rival, DECISIVE)
        && beats(turning, chosen.withoutTurn(turning, context), DECISIVE);
    boolean wins = plan.turning == SearchPlan.Turning.ALWAYS ? decisive || uniform.verdict.applies
        : decisive && (!trusted() || lead > SCORE_LEAD);
    // The poses were fitted to the very parts that judge them, which makes those too hopeful.
    double confidence = Math.pow(signs.helps(), 2);
    if (wins && confidence >= Verdict.EVEN_ODDS) {
      Verdict verdict = new Unevenness(chosen, signs).verdict(Verdict.onSearch(confidence, 0, false), true, context);
      return chosen.finding(turning.poses, verdict, Optional.of(plan.explorers.get(0)));
    }
    boolean turned = turns(turning) && confidence >= Verdict.EVEN_ODDS || hints(turning);
    return amended(turned);
  }

  /** A kernel that other frames have vouched for needs no more support from the parts. */
  private FoundBlur amended(boolean turned) {
    return uniform.compared && trusted() ? uniform
        : uniform.with(new Unevenness(frame, straightSigns.get()).verdict(uniform.verdict, turned, context));
  }

  private boolean mayTurn() {
    return frame.observation.grainy || frame.observation.blockNoise > MUTING_BLOCKS
        || frame.parts.unsharedRipples(straightFit.fits) > (uniform.verdict.applies ? RIPPLED : FAINTLY_RIPPLED);
  }

  private boolean trusted() {
    return uniform.verdict.kind == Verdict.Kind.OK;
  }

  private boolean suitsAllParts() {
    List<Evidence> parts = frame.parts.evidence;
    double[] nats = IntStream.range(0, parts.size()).filter(p -> Parts.isSound(parts.get(p).observation))
        .mapToDouble(straightFit::natsIn).sorted().toArray();
    boolean patchy = 2 * nats.length > parts.size() && nats[nats.length / 4] < PATCHY * nats[3 * nats.length / 4];
    return !patchy && !changes() && !(Arrays.stream(nats).anyMatch(Unevenness::mayDissent)
        && new Unevenness(frame, straightSigns.get()).hasDissent());
  }

  private boolean changes() {
    return frame.parts.change(straightFit.fits) + frame.parts.change(frame.parts.evidence.stream()
        .map(evidence -> evidence.still).collect(Collectors.toList())) > CHANGING;
  }

  /** Whether a fit is reason enough not to call the image sharp. */
  private boolean hints(PoseFit fit) {
    return !uniform.verdict.applies && turns(fit) && fit.nats() > PROMISING[1];
  }

  private boolean turns(PoseFit fit) {
    return fit.poses.turnSpread() * frame.parts.reach() >= LEAST_TURN;
  }

  private static boolean beats(PoseFit turning, PoseFit rival, double[] margin) {
    return turning.nats() > margin[0] * Math.max(0, rival.nats()) + margin[1];
  }
}
