package motiondeblur.search;

import motiondeblur.numeric.Kernels;
import motiondeblur.scene.Edges;
import motiondeblur.scene.Observation;

/** A status with its explanation, and the rules that give it. The limits separate the cases of the test sets. */
public final class Verdict {

  /** As the public status. */
  public enum Kind { OK, SHARP, UNRELIABLE }

  /** Pure noise has about 1, and the noisiest images that can be deblurred have 8. */
  private static final double LEAST_DETAIL = 2;
  /** Optical softness is round: less elongated than a streak of this many pixels would make it. */
  private static final double SHORTEST_MOTION = 3;
  private static final double ROUND = 0.975;
  /** A kernel that just fills its window has up to 3% of its mass on the edge. */
  private static final double CUT_OFF = 0.035;
  private static final double LEAST_AGREEMENT = 0.9;
  private static final double LEAST_RIDGE_SHARE = 0.4;
  private static final double CRISP = 0.8;

  private static final Verdict OK = new Verdict(Kind.OK, "");
  private static final Verdict SHARP = new Verdict(Kind.SHARP, "No motion blur was found.");
  private static final String TRY_ELSEWHERE =
      " Check the result, or select a region with clear edges in all directions.";

  public final Kind kind;
  public final String message;

  private Verdict(Kind kind, String message) {
    this.kind = kind;
    this.message = message;
  }

  /** The verdict on an image that has nothing to estimate from; null for any other. */
  static Verdict onImage(Observation observation) {
    if (observation.isConstant()) {
      return doubt("All pixels are equal, so there is nothing to estimate from. They come back unchanged.");
    }
    return Edges.detailOverNoise(observation) >= LEAST_DETAIL ? null : doubt("No detail stands out of the noise, so"
        + " the pixels come back unchanged. Select a region with clear edges, or bin the image first.");
  }

  static Verdict onKernel(MeasuredKernel finding) {
    int window = finding.kernel.width;
    if (finding.isPointLike()) {
      return SHARP;
    }
    if (finding.edgeShare > CUT_OFF) {
      return doubt("The kernel reaches the edge of its " + window + " px window, so the blur is probably longer. Try a"
          + " larger kernel_size, such as " + Math.min(2 * window + 1, Kernels.MAX_SIZE) + ".");
    }
    if (finding.elongation() < SHORTEST_MOTION && finding.roundness() > ROUND) {
      return SHARP;
    }
    boolean disputed = finding.agreement < LEAST_AGREEMENT;
    boolean hazy = finding.ridgeShare() < LEAST_RIDGE_SHARE;
    // Around the point that a sharp image gives, its own repeating texture can leave a clutter.
    if ((disputed || hazy) && finding.isPeaked() && finding.crispness() > CRISP) {
      return SHARP;
    }
    if (finding.coarse) {
      return doubt("The blur shows only at a coarse scale, so the kernel is rough. The camera may have processed the"
          + " noise; try a raw file, or shrink the image first.");
    }
    if (finding.isCoreWithTails()) {
      return doubt("The kernel is a point with faint tails, so most of the blur may remain." + TRY_ELSEWHERE);
    }
    if (disputed) {
      return doubt("Different attempts found different kernels. The blur may vary across the frame." + TRY_ELSEWHERE);
    }
    return hazy ? doubt("The kernel is a haze rather than a path. The image may be out of focus." + TRY_ELSEWHERE) : OK;
  }

  private static Verdict doubt(String message) {
    return new Verdict(Kind.UNRELIABLE, message);
  }
}
