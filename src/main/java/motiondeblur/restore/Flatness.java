package motiondeblur.restore;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.Curve;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Resampling;
import motiondeblur.numeric.kernel.Convolution;
import motiondeblur.numeric.kernel.KernelField;
import motiondeblur.numeric.kernel.Kernels;

/**
 * Keeps flat areas flat. Detail at a pixel leaves its mark all along that pixel's trail. So where some of the trail
 * holds only noise in the blurred image, what the deconvolution put there is grain or a ripple. On each scale of a
 * Laplacian pyramid, it is turned down to what the blurred image allows.
 */
final class Flatness {

  private static final int MOST_LEVELS = 5;
  /** The share of white noise's variance that the first two levels hold at least. Each further one has a quarter. */
  private static final double[] NOISE_SHARES = {0.3, 0.024};
  /** Energy beyond this many times the noise's is detail, and may grow this many times more than blur took away. */
  private static final double DETAIL = 2.4;
  private static final double LEEWAY = 8;
  /** A camera's noise is coarser than it can be measured, so each level allows this many times more for it. */
  private static final double COARSER = 1.4;
  private static final Curve LOGARITHM = new Curve(Math::log1p);

  /** For each level, the energy that the restored brightness may have, at half the level's size. */
  private final List<Plane> allowed = new ArrayList<>();

  /** Takes the blurred brightness. */
  Flatness(Plane blurred, ErrorModel errorModel, KernelField field, Context context) {
    Plane kernel = field.in(new Rectangle(blurred.width, blurred.height));
    int levels = Math.max(2, Math.min(MOST_LEVELS, (int) Math.ceil(Math.log(Kernels.extent(kernel)) / Math.log(2))));
    int margin = 2 << levels;
    Plane trail = kernel.cropWithZeros(-margin, -margin, kernel.width + 2 * margin, kernel.width + 2 * margin);
    List<Plane> moved = bands(trail, levels);
    List<Plane> still = bands(Plane.point(trail.width), levels);
    Plane fine = blurred;
    for (int level = 0; level < levels; level++) {
      context.poll();
      Plane coarse = shrunk(fine);
      Plane noise = errorModel.variance(level + 1).apply(coarse.copy())
          .rescale((float) (level == 0 ? NOISE_SHARES[0] : NOISE_SHARES[1] / Math.pow(4, level - 1)), 0);
      Convolution motion = field.shrunk(2 << level).convolution(coarse.width, coarse.height, context.workers);
      // A geometric mean along the trail is low if any of it is.
      Plane held = motion.gather(LOGARITHM.apply(energy(band(fine, coarse)).combine(noise, (all, its) -> all / its)));
      double detail = DETAIL * Math.pow(COARSER, level);
      double growth = LEEWAY * still.get(level).dot(still.get(level)) / moved.get(level).dot(moved.get(level));
      allowed.add(held.transform(mean -> Math.exp(mean) - 1)
          .transform(ratio -> Math.max(0, ratio) + growth * Math.max(0, ratio - detail)).multiply(noise));
      fine = coarse;
    }
  }

  /** Changes the restored brightness, and any colour differences after it, in place. */
  void calm(Plane[] restored) {
    Plane[] cuts = new Plane[allowed.size()];
    for (Plane channel : restored) {
      List<Plane> bands = bands(channel, cuts.length);
      Plane excess = new Plane(1, 1);
      for (int level = cuts.length - 1; level >= 0; level--) {
        Plane band = bands.get(level);
        if (cuts[level] == null) {
          cuts[level] = Resampling.enlarge(energy(band).combine(allowed.get(level),
              (has, may) -> has > may ? 1 - Math.sqrt(may / has) : 0), 2, band.width, band.height);
        }
        excess = band.multiply(cuts[level]).add(Resampling.enlarge(excess, 2, band.width, band.height), 1);
      }
      channel.add(excess, -1);
    }
  }

  /** Finest first. */
  private static List<Plane> bands(Plane image, int levels) {
    List<Plane> bands = new ArrayList<>();
    for (Plane fine = image; bands.size() < levels;) {
      Plane coarse = shrunk(fine);
      bands.add(band(fine, coarse));
      fine = coarse;
    }
    return bands;
  }

  private static Plane band(Plane fine, Plane coarse) {
    return Resampling.enlarge(coarse, 2, fine.width, fine.height).rescale(-1, 0).add(fine, 1);
  }

  private static Plane shrunk(Plane image) {
    return Resampling.shrink(image, 2, 0.9);
  }

  /** The local mean square, at half the size. */
  private static Plane energy(Plane band) {
    return Resampling.shrink(band.copy().multiply(band), 2, 2.5);
  }
}
