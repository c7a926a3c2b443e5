package motiondeblur.restore;

import java.util.Arrays;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.Morphology;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Ramp;
import motiondeblur.numeric.Resampling;
import motiondeblur.numeric.kernel.Convolution;
import motiondeblur.numeric.kernel.KernelField;

/**
 * The open sky and bare walls of a photo. Where the blurred image is smooth, so is the scene under that point's whole
 * trail, and at the same level. The ripples that a kernel's error sends out from a strong edge fit the data well, so
 * the result is drawn to that level instead.
 */
final class SmoothBackground {
  /** In pixels of half the size: the scale that is tested, and the area that it is tested over. */
  private static final double FINE = 0.7;
  private static final double BROAD = 2.2;
  private static final double AREA = 2;
  /** A smooth area holds a square of this radius. Faint texture is smooth in smaller patches only. */
  private static final int WIDE = 16;
  /** Less than the gap that an edge leaves between two smooth areas. */
  private static final int STRIDE = 4;
  /** The share of unit noise's variance that lies between the two, once it has been binned by 2. */
  private static final double NOISE_SHARE = 0.02;
  /** A place is smooth not at all and fully at these multiples of the noise's energy. */
  private static final Ramp SMOOTH = new Ramp(4, 2.2);
  /** A pixel counts not at all and fully with these shares of its trail on smooth places. */
  private static final Ramp COVERED = new Ramp(0.05, 0.3);

  /** At half the size. */
  private final Plane weights;
  private final Plane[] levels;

  /** Takes the blurred {@link OpponentColours}. */
  SmoothBackground(Plane[] blurred, ErrorModel errorModel, KernelField field, Context context) {
    Plane half = Resampling.bin(blurred[0], 2);
    Plane level = Resampling.smooth(half, BROAD);
    Plane band = Resampling.smooth(half, FINE).add(level, -1);
    Plane smooth = Resampling.smooth(band.multiply(band), AREA).combine(errorModel.binnedVariance().apply(level.copy()),
        (energy, noise) -> SMOOTH.at(energy / (NOISE_SHARE * noise)));
    smooth.multiply(wideParts(smooth.copy().transform(Math::ceil)));
    Convolution motion = field.shrunk(2).convolution(half.width, half.height, context.workers);
    Plane covered = motion.gather(smooth.copy());
    levels = Arrays.stream(blurred).map(each -> motion.gather(Resampling.smooth(Resampling.bin(each, 2), BROAD)
        .multiply(smooth)).combine(covered, (sum, share) -> sum / Math.max(share, 0.01))).toArray(Plane[]::new);
    weights = covered.transform(COVERED::at);
  }

  /** Changes the restored planes in place. Their finest grain stays. */
  void level(Plane[] restored) {
    for (int c = 0; c < levels.length; c++) {
      Plane excess = Resampling.bin(restored[c], 2).add(levels[c], -1).multiply(weights);
      restored[c].add(Resampling.enlarge(excess, 2, restored[c].width, restored[c].height), -1);
    }
  }

  /** The areas of a mask that hold a wide square, with the bays that open off them. */
  private static Plane wideParts(Plane mask) {
    Plane wide = Morphology.open(mask, WIDE);
    for (int reach = 0; reach < 2 * WIDE; reach += STRIDE) {
      wide = Morphology.dilate(wide, STRIDE).multiply(mask);
    }
    return wide;
  }
}
