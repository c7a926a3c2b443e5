package motiondeblur.search;

import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Rows;
import motiondeblur.scene.Observation;
import motiondeblur.search.Explanation.Kind;
import motiondeblur.search.evidence.Evidence;
import motiondeblur.search.evidence.Repeats;
import motiondeblur.search.evidence.Sparsity;
import motiondeblur.search.evidence.SpectrumSummary;
import motiondeblur.search.evidence.Steepness;
import motiondeblur.search.trail.LightTrails;
import motiondeblur.solver.Cartoon;

/** An explanation with the measurements that its score rests on. None needs ground truth. */
final class Entry {

  final Explanation explanation;
  /** The log-likelihood of the spectrum, over that with no blur. */
  final double nats;
  /** See {@link Evidence#byScale}. */
  final double byScale;
  final double sparsity;
  /** How much of its sparsity the kernel's half turn would lose. */
  final double turnLoss;
  /** The root mean square and the largest of the unexplained ripples; chance gives 1 and about 4. */
  final double ripple;
  final double largestRipple;
  final SpectrumSummary spectrum;
  /** See {@link Steepness#against}. */
  final DoubleSummaryStatistics steepness;
  /** See {@link Repeats#echoIn}. */
  final double echo;
  /** The scene's {@link Repeats#pitch}, and {@link Cartoon#logCost} where the spectrum is thus in doubt. Else 0. */
  final int pitch;
  final double cartoonCost;
  final Observation observation;
  /** The image's trails of lights, and {@link LightTrails#likeness}; else 0. */
  final Optional<LightTrails> lights;
  final double likeLights;

  /** Takes the kernel or its half turn, whichever gives the sparser image. */
  Entry(Explanation given, Evidence evidence, Optional<LightTrails> lights, boolean mayTurn) {
    float[][] transfer = evidence.transforms.transfer(given.kernel);
    double upright = new Sparsity(evidence, given.fit, transfer).value;
    spectrum = new SpectrumSummary(evidence, given.fit, transfer);
    Rows.combine(transfer[1], -1, transfer[1], 0, transfer[1]);
    double turned = given.kind.compareTo(Kind.JOLT) < 0 ? upright : new Sparsity(evidence, given.fit, transfer).value;
    boolean turns = mayTurn && given.kind != Kind.LIGHTS && turned > upright;
    explanation = turns ? given.halfTurned() : given;
    sparsity = turns ? turned : upright;
    turnLoss = sparsity - (turns ? upright : turned);
    nats = evidence.nats(given.fit);
    byScale = evidence.byScale(given.fit);
    steepness = evidence.steepness.get().against(given.kernel);
    echo = evidence.repeats.get().echoIn(given.kernel);
    pitch = evidence.repeats.get().pitch().orElse(0);
    cartoonCost = pitch > 0 ? new Cartoon(evidence.observation, explanation.kernel, Context.PLAIN).logCost() : 0;
    observation = evidence.observation;
    this.lights = lights;
    likeLights = lights.map(trails -> trails.likeness(explanation.kernel)).orElse(0.0);
    Plane lags = evidence.ripples(given.fit);
    ripple = Evidence.depthOf(lags);
    largestRipple = Math.max(lags.max(), -lags.min());
  }
}
