package motiondeblur.search;

import java.awt.Rectangle;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Resampling;
import motiondeblur.numeric.Sorting;
import motiondeblur.numeric.Statistics;
import motiondeblur.numeric.kernel.Convolution;
import motiondeblur.numeric.kernel.KernelField;
import motiondeblur.numeric.kernel.Kernels;
import motiondeblur.numeric.kernel.MovingRegion;
import motiondeblur.restore.Destination;
import motiondeblur.restore.FitPlan;
import motiondeblur.restore.Restoration;
import motiondeblur.restore.Tiling;
import motiondeblur.scene.Gamma;
import motiondeblur.scene.pixels.BinnedChannels;
import motiondeblur.scene.pixels.Channels;
import motiondeblur.scene.pixels.Gaps;
import motiondeblur.scene.pixels.MaskedChannels;
import motiondeblur.scene.pixels.UnusableImageException;
import motiondeblur.search.candidates.Assessment;

/** Restores the region that a motion was judged on, and looks for what no correct result has. */
final class TrialRestoration implements Destination {

  private static final int SIDE = 448;
  /** Both images are smoothed by this many pixels, so that noise plays no part. */
  private static final double SMOOTHING = 1.5;
  /** An image has a dark ground if its median lies within this share of its contrast from its floor. */
  private static final double DARK_GROUND = 0.15;
  /** There, at most this share of all the change may be light that is missing below the floor. */
  private static final double MOST_UNDERSHOOT = 0.12;
  /** Blurred again, the result may miss the input by this many times what the input itself would. */
  private static final double MOST_RESIDUAL = 2;

  private final Channels input;
  private final Plane[] restored;

  private TrialRestoration(Channels input) {
    this.input = input;
    restored = IntStream.range(0, input.count()).mapToObj(c -> input.read(c, input.bounds())).toArray(Plane[]::new);
  }

  static boolean isImplausible(SearchInput input, Assessment found, Context context) {
    if (!found.motion.regions.isEmpty()) {
      return isImplausible(input, input.regionsOf(found), found.conditions.gamma, context);
    }
    Rectangle region = found.region.bounds;
    KernelField whole = found.motion.poses.map(poses -> KernelField.of(poses, region.width, region.height))
        .orElseGet(() -> KernelField.of(Kernels.trimmed(found.motion.kernel)));
    return isImplausible(BinnedChannels.of(input.binned(found.conditions.binning), region, 1), whole,
        found.conditions.gamma, input.rgb, context);
  }

  /** Whether that of any region is. They are at full size. */
  static boolean isImplausible(SearchInput input, List<MovingRegion> regions, Gamma gamma, Context context) {
    return regions.stream().anyMatch(region -> isImplausible(new MaskedChannels(input.image, region.mask),
        KernelField.of(region.kernel), gamma, input.rgb, context));
  }

  private static boolean isImplausible(Channels image, KernelField whole, Gamma gamma, boolean rgb, Context context) {
    Rectangle region = image.bounds();
    int side = Math.max(SIDE, 3 * whole.in(region).width);
    Rectangle part = new Rectangle((region.width - side) / 2, (region.height - side) / 2, side, side)
        .intersection(region);
    KernelField field = whole.from(part);
    Channels before = BinnedChannels.of(image, part, 1);
    TrialRestoration trial = new TrialRestoration(before);
    try {
      new Restoration(before, field, trial, gamma, rgb, FitPlan.NONE, 1, Tiling.PREFERRED_GRID)
          .run(context.withoutProgress(), false);
    } catch (UnusableImageException e) {
      // A part that is too narrow for the kernel, or nearly all missing, says nothing on the whole.
      return false;
    }
    // A restoration puts a uniform kernel's centroid exactly in the middle.
    Plane kernel = field.in(part);
    Convolution blur = (field.varies() ? field : KernelField.of(Kernels.resized(kernel, 1, kernel.width + 2)))
        .convolution(part.width, part.height, context.workers);
    // A photo's green stands for all its channels.
    return (rgb ? IntStream.of(1) : IntStream.range(0, before.count())).anyMatch(c -> isImplausible(
        before.read(c, before.bounds()), trial.restored[c], blur, gamma));
  }

  /** Takes stored values, and uses them up. */
  static boolean isImplausible(Plane before, Plane after, Convolution blur, Gamma gamma) {
    // What came back as it was says nothing, and may be wild.
    Plane kept = after.copy().combine(before, (now, then) -> now == then || !Double.isFinite(then) ? Double.NaN : 0);
    double[] changed = Sorting.sorted(Statistics.sample(before.add(kept, 1), 7));
    double[] ends = changed.length == 0 ? new double[2] : Statistics.contrast(changed);
    if (ends[1] <= ends[0]) {
      return false;
    }
    for (Plane plane : Arrays.asList(before, after.add(kept, 1))) {
      Gaps.fill(gamma.toLinear(Gaps.withoutMarkers(plane.normalise(gamma.exponent == 1 ? ends[0] : 0,
          ends[1] - ends[0]))));
    }
    return undershoot(Resampling.smooth(before, SMOOTHING), Resampling.smooth(after, SMOOTHING)) > MOST_UNDERSHOOT
        || miss(after, before, blur) > MOST_RESIDUAL * miss(before, before, blur);
  }

  @Override
  public void write(int channel, int left, int top, Plane plane) {
    restored[channel].paste(plane, left, top);
  }

  @Override
  public void keepRow(int channel, int y) {
    restored[channel].paste(input.read(channel, new Rectangle(0, y, input.bounds().width, 1)), 0, y);
  }

  /** Dark objects on a bright ground rightly get darker, so they give 0. */
  private static double undershoot(Plane before, Plane after) {
    double[] values = Sorting.sorted(Statistics.sample(before, 3));
    double[] ends = Statistics.contrast(values);
    double ground = values[values.length / 2] - ends[0];
    return ground > DARK_GROUND * (ends[1] - ends[0]) ? 0 : after.copy().transform(v -> Math.max(0, ends[0] - v)).sum()
        / (after.add(before, -1).transform(Math::abs).sum() + 1e-9);
  }

  /** How far the image is from the input once it is blurred, at the pixels where a tenth are farther. */
  private static double miss(Plane image, Plane input, Convolution blur) {
    Plane covered = blur.smear(new Plane(image.width, image.height).rescale(0, 1));
    Plane error = Resampling.smooth(blur.smear(image).divide(covered.rescale(1, 1e-6f)).add(input, -1), SMOOTHING);
    return Statistics.quantile(Arrays.stream(Statistics.sample(error, 3)).map(Math::abs), 0.9) + 1e-9;
  }
}
