package motiondeblur.search;

import java.util.List;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.Kernels;
import motiondeblur.numeric.Moments;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Resampling;
import motiondeblur.scene.Edges;
import motiondeblur.scene.Observation;
import motiondeblur.solver.ScaleResult;

/** A kernel, the way to it, and the measurements that a verdict on it rests on. None needs ground truth. */
public final class MeasuredKernel {

  /** An image of at most this crispness is blurred, whatever its finest scale suggests. */
  private static final double SOFT = 0.5;
  /** A kernel whose body spreads less than this, in pixels, is about a point. */
  private static final double POINT_SPREAD = 1;
  /** The core is what lies above this share of the peak. A camera's path has spread to 1.7 px or more there. */
  private static final double CORE_LEVEL = 0.2;
  private static final double SMALL_CORE = 1.6;
  private static final double HEAVY_TAILS = 0.4;
  /** The scale whose window is this wide still shows the kernel when finer ones have lost it. */
  private static final double TRUSTED_WINDOW = 30;

  /** It fills the window, and is centred. */
  public final Plane kernel;
  public final List<ScaleResult> scales;
  /** The similarity, from 0 to 1, of the winner to its nearest rival; NaN if it had none. */
  public final double agreement;
  /** Whether the finer scales lost the kernel to coarse noise, so that it comes from a middle one. */
  public final boolean coarse;
  /** The share of the mass in the window's outermost pixels. */
  public final double edgeShare;
  private final Observation observation;

  MeasuredKernel(List<ScaleResult> scales, double agreement, Observation observation, Context context) {
    this.scales = scales;
    this.agreement = agreement;
    this.observation = observation;
    Plane finest = scales.get(scales.size() - 1).kernel;
    int window = finest.width;
    ScaleResult middle = scales.stream().filter(scale -> scale.kernel.width >= Math.min(TRUSTED_WINDOW, 0.7 * window))
        .findFirst().get();
    context.poll();
    coarse = Kernels.spread(finest, 0.1) < POINT_SPREAD && Kernels.spread(middle.kernel, 0.1) > 2 * POINT_SPREAD
        && crispness() < SOFT;
    Plane found = coarse ? Kernels.resized(middle.kernel, 1 / middle.zoom, window) : finest;
    edgeShare = 1 - found.cropWithZeros(1, 1, window - 2, window - 2).sum();
    kernel = Kernels.centred(found, window);
  }

  /** The width of the square around the centroid that holds all but the kernel's faint parts. */
  public int extent() {
    return Kernels.extent(kernel);
  }

  /** Whether all but the kernel's faint parts is about a point. */
  public boolean isPointLike() {
    return Kernels.spread(kernel, 0.1) < POINT_SPREAD;
  }

  /** Whether a single peak stands far above the rest. */
  public boolean isPeaked() {
    return Kernels.isPeaked(kernel);
  }

  /** Whether a small core has much of the mass around it in faint tails: how a search looks that stopped short. */
  public boolean isCoreWithTails() {
    Plane smoothed = Resampling.smooth(kernel, 0.6);
    return Kernels.spread(smoothed, CORE_LEVEL) < SMALL_CORE
        && Kernels.cutBelow(smoothed, (float) CORE_LEVEL * smoothed.max()).sum() < 1 - HEAVY_TAILS;
  }

  /** The length of the straight streak that would make a round blur as elongated as the kernel. */
  public double elongation() {
    Moments body = new Moments(Kernels.body(kernel, 0.1));
    return Math.sqrt(12 * (body.majorVariance() - body.minorVariance()));
  }

  /** The similarity, from 0 to 1, to the most alike round Gaussian. */
  public double roundness() {
    double minor = Math.sqrt(new Moments(Kernels.body(kernel, 0.1)).minorVariance());
    double best = 0;
    for (double sigma = 0.8 * minor + 0.2; sigma < 1.4 * minor + 0.6; sigma *= 1.12) {
      best = Math.max(best, Kernels.similarity(kernel, Kernels.centred(Kernels.blurred(Plane.point(1), sigma),
          kernel.width)));
    }
    return best;
  }

  /** The share of the mass that lies on a path rather than in haze. A clean path has about a half. */
  public double ridgeShare() {
    return Kernels.ridgeShare(kernel, Math.max(1, Kernels.extent(kernel) / 25.0));
  }

  /** See {@link Edges#crispness}. */
  public double crispness() {
    return Edges.crispness(observation);
  }
}
