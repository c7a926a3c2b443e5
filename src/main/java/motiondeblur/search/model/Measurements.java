package motiondeblur.search.model;

import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.Moments;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Rows;
import motiondeblur.scene.Observation;
import motiondeblur.search.evidence.Evidence;
import motiondeblur.search.evidence.Repeats;
import motiondeblur.search.evidence.Sparsity;
import motiondeblur.search.evidence.SpectrumSummary;
import motiondeblur.search.evidence.Steepness;
import motiondeblur.search.map.MotionMaps;
import motiondeblur.search.model.Candidate.Kind;
import motiondeblur.search.timelapse.FrameComparison;
import motiondeblur.search.timelapse.ReferenceEvidence;
import motiondeblur.search.trail.LightTrails;
import motiondeblur.solver.Cartoon;

/** A candidate with the measurements that its score votes on. None needs ground truth. */
public final class Measurements {

  public final Candidate candidate;
  /** The log-likelihood of the spectrum, over that with no blur. */
  public final double nats;
  /** See {@link Evidence#byScale}. */
  final double byScale;
  final double sparsity;
  /** How much of its sparsity the flipped kernel would lose. */
  public final double flipLoss;
  /** The root mean square and the largest of the unexplained ripples; chance gives 1 and about 4. */
  public final double ripple;
  final double largestRipple;
  public final SpectrumSummary spectrum;
  /** See {@link Steepness#against}. */
  public final DoubleSummaryStatistics steepness;
  /** See {@link Repeats#echoIn}. */
  final double echo;
  /** The scene's {@link Repeats#pitch}, and {@link Cartoon#logCost} where the spectrum is thus in doubt. Else 0. */
  public final int pitch;
  final double cartoonCost;
  public final Observation observation;
  /** The image's trails of lights, and {@link LightTrails#similarity}; else 0. */
  final Optional<LightTrails> lights;
  final double likeLights;
  final Moments spread;
  final MotionMaps maps;
  /** What other frames say on it; empty if there are none. */
  final Optional<ReferenceEvidence> references;

  /** Takes the kernel as it is or flipped, whichever gives the sparser image. */
  public Measurements(Candidate given, Evidence evidence, Optional<LightTrails> lights,
      Optional<FrameComparison> comparison, boolean mayFlip) {
    float[][] transfer = evidence.transforms.transfer(given.kernel);
    double upright = new Sparsity(evidence, given.fit, transfer).value;
    spectrum = new SpectrumSummary(evidence, given.fit, transfer);
    Rows.combine(transfer[1], -1, transfer[1], 0, transfer[1]);
    double flipped = given.kind.compareTo(Kind.JOLT) < 0 ? upright : new Sparsity(evidence, given.fit, transfer).value;
    boolean flips = mayFlip && !given.kind.isDrawnByLights() && flipped > upright;
    candidate = flips ? given.flipped() : given;
    sparsity = flips ? flipped : upright;
    flipLoss = sparsity - (flips ? upright : flipped);
    nats = evidence.nats(given.fit);
    byScale = evidence.byScale(given.fit);
    steepness = evidence.steepness.get().against(given.kernel);
    echo = evidence.repeats.get().echoIn(given.kernel);
    pitch = evidence.repeats.get().pitch().orElse(0);
    cartoonCost = pitch > 0 ? new Cartoon(evidence.observation, candidate.kernel, Context.PLAIN).logCost() : 0;
    observation = evidence.observation;
    this.lights = lights;
    likeLights = lights.map(trails -> trails.similarity(candidate.kernel)).orElse(0.0);
    spread = new Moments(candidate.kernel);
    maps = evidence.maps.get();
    references = comparison.map(each -> new ReferenceEvidence(each, candidate.kernel));
    Plane lags = evidence.ripples(given.fit);
    ripple = Evidence.depthOf(lags);
    largestRipple = Math.max(lags.max(), -lags.min());
  }
}
