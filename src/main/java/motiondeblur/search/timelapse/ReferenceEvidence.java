package motiondeblur.search.timelapse;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.Moments;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Ramp;
import motiondeblur.scene.Observation;

/**
 * What the references add to the {@code ScoreModel}'s view of one frame. The model sees whether the frame has a
 * kernel's ripples; they show whether that kernel leads from the sharp scene to the frame, which tells far more in a
 * dim one.
 */
public final class ReferenceEvidence {
  /**
   * A motion shows not at all and fully: by its lead over the best round blur, as a share of its lead over none; and in
   * nats for each of its pixels.
   */
  private static final Ramp LEAD_SHARE = new Ramp(0.1, 0.2);
  private static final Ramp LEAD_EACH = new Ramp(0.4, 1.3);
  /** A kernel whose variances differ by this ratio is unlike a lens's, and needs less of a lead. */
  private static final double SLENDER = 0.33;
  private static final Ramp SLENDER_LEAD_SHARE = new Ramp(0.02, 0.07);
  /** A shorter kernel, or a smaller share of all the evidence, may be the sample's own change. */
  private static final double SHORTEST = 3.5;
  private static final double LEAST_LEAD = 0.002;
  /** The references show the frame's scene if they explain this share of its detail; and well, from the second. */
  private static final double RELATED = 0.05;
  private static final double CLOSE = 0.15;
  private static final double WELL_SEEN = 500;
  /** The score that a kernel loses by fitting no better than a round blur. */
  private static final double PRICE = 20;
  private static final double SUREST = 0.98;
  /** Enough to be applied, and too little to serve as a reference in turn. */
  private static final double SUPPORTED = 0.6;

  private final FrameComparison comparison;
  private final double best;
  private final double lead;
  /** From 0 to 1, how clearly the frame moved. */
  private final double weight;
  /** A restored reference would vouch for its own errors, so it can only second what the frame says. */
  private final boolean allStill;
  private final boolean still;

  public ReferenceEvidence(Observation frame, List<Reference> references, List<Observation> seen, int window,
      Context context) {
    comparison = new FrameComparison(frame, seen, references.stream().map(each -> each.kernel)
        .collect(Collectors.toList()), window, context);
    Plane kernel = comparison.kernel;
    best = comparison.nats(kernel);
    lead = best - comparison.restingNats();
    Moments spread = new Moments(kernel);
    boolean moved = comparison.explained > RELATED && lead > LEAST_LEAD * best && spread.streakLength() > SHORTEST;
    boolean slender = spread.minorVariance() < SLENDER * spread.majorVariance();
    weight = !moved ? 0 : LEAD_EACH.at(lead * kernel.dot(kernel))
        * (slender ? SLENDER_LEAD_SHARE : LEAD_SHARE).at(lead / (best - comparison.nats(Plane.point(1))));
    allStill = references.stream().allMatch(Reference::isStill);
    still = allStill && weight == 0 && comparison.explained > CLOSE && best > WELL_SEEN;
  }

  /** Whether it has anything to say. */
  public boolean counts() {
    return weight > 0 || still;
  }

  /** Whether the frame is what still references are, but for its focus. */
  public boolean showsRest() {
    return still;
  }

  /** The kernel that leads from the references to the frame, if it is a motion. */
  public Optional<Plane> motion() {
    return Optional.of(comparison.kernel).filter(any -> weight > 0);
  }

  /** What a kernel's score loses. */
  public double price(Plane kernel) {
    return weight == 0 ? 0 : PRICE * weight * shortfall(kernel);
  }

  /** The probability that a kernel helps, given that by the frame alone. */
  public double helps(Plane kernel, double own) {
    double support = weight == 0 ? 0 : weight * (1 - Math.min(1, Math.pow(2 * shortfall(kernel), 2)));
    return Math.max(own, allStill ? SUREST * support : Math.min(SUPPORTED, (1 + support) * own));
  }

  /** From 0 for a kernel that fits as well as their own, to 1 for one that fits as a round blur does. */
  private double shortfall(Plane kernel) {
    return Math.max(0, (best - comparison.nats(kernel)) / lead);
  }
}
