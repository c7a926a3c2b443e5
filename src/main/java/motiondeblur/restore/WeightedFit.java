package motiondeblur.restore;

import motiondeblur.numeric.Context;
import motiondeblur.numeric.Curve;
import motiondeblur.numeric.Padding;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Resampling;
import motiondeblur.numeric.Rows;
import motiondeblur.numeric.fourier.Grid;
import motiondeblur.numeric.kernel.Convolution;
import motiondeblur.numeric.kernel.Kernels;

/**
 * Fits a restored plane to data that each have their own weight, under a hyper-Laplacian prior and above a
 * {@link Floor}. As in Richardson and Lucy's method, a step multiplies the light above the floor. So no hole can go
 * below it, and the rings that would have balanced such holes die away.
 */
final class WeightedFit {

  /** Light moves as if it were at least this many deviations of the noise. */
  private static final float LEAST_LIGHT = 0.5f;
  /** Zero cannot be multiplied, so the start has at least this share of the light that is sure along its trail. */
  private static final float LEAST_START = 0.35f;
  /** The first stage's ripples, as a share of the kernel's error. */
  private static final double RIPPLE_SHARE = 0.3;
  /** A pixel whose trail was not observed moves as if this share of it had been. */
  private static final float LEAST_SEEN = 0.3f;
  /** The prior is quadratic below this share of the noise, and grows by this power of the usual error. */
  private static final double QUADRATIC = 0.17;
  private static final double ERROR_EXPONENT = 0.35;
  /** It starts at this share of its weight, and at its square where the start is flat, to let faint spots form. */
  private static final double FIRST_SHARE = 0.35;
  /** A step that is shorter by this factor than the prior's diagonal allows is stable with momentum. */
  private static final float SAFETY = 2.5f;
  /** Light is kept over a few squares of this side. */
  private static final int SHARING = 8;
  /** In that, the light above the floor adds this share of its square to a pixel's variance. */
  private static final double LIGHT_DOUBT = 0.01;
  private static final float LEAST_FACTOR = 0.2f;
  private static final float GREATEST_FACTOR = 4;

  private final Convolution motion;
  private final Grid grid;
  private final DerivativeShrinkage derivatives;
  private final Curve prior;
  /** The variance that the start is not believed below. */
  private final float ripples;
  private final WeightedData seen;
  /** The data less the blurred floor. */
  private final Plane data;
  /** The mean weight along each pixel's trail. */
  private final Plane precision;
  /** What a pixel's pull is divided by: for the data, and for the prior on a unit of its light. */
  private final Plane stiffness;
  private final Plane ties;
  private final Plane work;

  /** It takes over the data's level and precision. */
  WeightedFit(WeightedData seen, Convolution motion, DerivativeShrinkage derivatives, ErrorModel errors,
      FitPlan plan) {
    this.motion = motion;
    this.derivatives = derivatives;
    grid = motion.grid;
    this.seen = seen;
    data = Padding.periodic(seen.blurred, grid.width, grid.height, 0).add(motion.smearGrid(seen.floor.copy()), -1);
    work = Kernels.cutBelow(seen.level.add(seen.floor, -1), 0)
        .rescale(1, LEAST_LIGHT * (float) Math.sqrt(errors.variance.at(0)));
    Plane least = seen.precision.rescale(LEAST_SEEN, 0);
    precision = motion.gatherGrid(seen.weights.copy()).raise(least);
    stiffness = motion.gatherGrid(seen.weights.copy().multiply(work)).raise(least.multiply(work));
    ties = least;
    ripples = (float) Math.pow(RIPPLE_SHARE * errors.kernelError, 2);
    double strength = plan.strength * errors.smoothing * Math.pow(errors.share / StepPlan.USUAL_SHARE, ERROR_EXPONENT);
    prior = new Curve(energy -> strength * Math.pow(energy + QUADRATIC * QUADRATIC, -plan.exponent));
  }

  /** Changes a plane of the grid in place. It can be called once. */
  void refine(Plane image, int steps, Context context) {
    Plane light = start(image.add(seen.floor, -1));
    Plane previous = light.copy();
    Plane roughness = grid.plane();
    for (int step = 0; step < steps; step++) {
      context.poll();
      float momentum = step / (step + 3f);
      grid.forRows((y, spare) -> RichardsonLucy.push(light.rows[y], previous.rows[y], momentum, work.rows[y]));
      motion.smearGrid(work);
      grid.forRows((y, spare) -> Rows.multiply(shortfall(y, work.rows[y]), seen.weights.rows[y]));
      motion.gatherGrid(work);
      if (step % 2 == 0) {
        weighPrior(light, (float) Math.pow(FIRST_SHARE, 1 - (double) step / steps));
      }
      roughness.paste(light, 0, 0);
      derivatives.shrinkAndTranspose(roughness);
      grid.forRows((y, spare) -> {
        Rows.add(work.rows[y], roughness.rows[y], -1);
        Rows.scaleAndAdd(light.rows[y], ties.rows[y], stiffness.rows[y], 1, spare[0]);
        Rows.divide(work.rows[y], spare[0]);
        grow(light.rows[y], work.rows[y]);
      });
    }
    work.paste(light, 0, 0);
    motion.smearGrid(work);
    grid.forRows((y, spare) -> shortfall(y, work.rows[y]));
    light.add(shared(work, light), 1).add(seen.floor, 1);
  }

  /**
   * The first stage spread the kernel's error evenly, as ripples. Where the data are far more certain than that, the
   * fit starts from the light that is sure along a pixel's trail instead.
   */
  private Plane start(Plane light) {
    Plane sure = stiffness.copy().divide(precision);
    light.add(sure, -1).divide(precision.copy().rescale(ripples, 1)).add(sure, 1);
    return light.raise(sure.rescale(LEAST_START, 0));
  }

  /** Shares out the light that the fit has lost or gained nearby. The least certain pixels take the most. */
  private Plane shared(Plane missing, Plane light) {
    Plane variance = precision.combine(light, (own, above) -> 1 / own + LIGHT_DOUBT * above * above);
    Plane each = nearby(seen.keepObserved(missing))
        .divide(nearby(seen.keepObserved(variance.copy())).add(nearby(variance), 0.01f));
    return variance.multiply(Resampling.enlarge(Resampling.smooth(each, 1), SHARING, grid.width, grid.height));
  }

  private static Plane nearby(Plane plane) {
    return Resampling.smooth(Resampling.bin(plane, SHARING), 2);
  }

  /** Replaces a row of the prediction by how far it falls short, and returns it. */
  private float[] shortfall(int y, float[] row) {
    Rows.combine(data.rows[y], 1, row, -1, row);
    if (seen.clipped.isPresent() && y < seen.clipped.get().height) {
      float[] bounds = seen.clipped.get().rows[y];
      for (int x = 0; x < bounds.length; x++) {
        row[x] = bounds[x] > 0 && row[x] < 0 ? 0 : row[x];
      }
    }
    return row;
  }

  /** Fits a quadratic prior to the present derivatives, which count in units of the noise around them. */
  private void weighPrior(Plane light, float share) {
    Plane factors = derivatives.setFactors(new Plane[] {light}, precision, prior);
    grid.forRows((y, spare) -> {
      float[] row = factors.rows[y];
      float[] own = precision.rows[y];
      for (int x = 0; x < row.length; x++) {
        row[x] *= share * own[x] * (1 + share * ripples * own[x]) / (1 + ripples * own[x]);
      }
    });
    float each = SAFETY * DerivativeShrinkage.DIAGONAL / 5;
    // The sum over a pixel and its four neighbours.
    grid.forRows((y, spare) -> {
      Rows.forwardDifference(factors.rows[y], spare[0]);
      Rows.backwardDifference(spare[0], spare[1]);
      Rows.combine(factors.above(y), each, factors.below(y), each, factors.rows[y], 3 * each, ties.rows[y]);
      Rows.add(ties.rows[y], spare[1], -each);
    });
  }

  private static void grow(float[] light, float[] shares) {
    for (int x = 0; x < light.length; x++) {
      light[x] *= Math.max(LEAST_FACTOR, Math.min(GREATEST_FACTOR, 1 + shares[x]));
    }
  }
}
