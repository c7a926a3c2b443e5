package motiondeblur.restore;

import java.util.List;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.Fft;
import motiondeblur.numeric.Grid;
import motiondeblur.numeric.Moments;
import motiondeblur.numeric.Padding;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Resampling;
import motiondeblur.numeric.Rows;
import motiondeblur.numeric.Spectrum;
import motiondeblur.scene.UnsoundPixels;

/**
 * The final deconvolution, after Krishnan and Fergus, <i>Fast Image Deconvolution using Hyper-Laplacian Priors</i>,
 * NIPS 2009. Each step shrinks the derivatives and then solves for the image, under a growing penalty. Pixels beyond
 * the frame, missing or clipped are re-estimated at each step, so none of them rings.
 *
 * <p>An instance holds the buffers for tiles up to one size, and serves one caller at a time.
 */
final class Deconvolution {

  private static final int SETTLING_STEPS = 5;
  private static final double FIRST_COUPLING = 0.001;
  private static final int STEPS = 8;
  private static final double FIRST_PENALTY = 10;
  /** The last penalty is this times the root of the data's weight. */
  private static final double LAST_PENALTY = 4;
  /** Colour differences are smoothed this much more than brightness. */
  private static final float CHROMA_WEIGHT = 5;
  /** The brightness that noise depends on is averaged over this many pixels. */
  private static final double BRIGHTNESS_RADIUS = 6;

  private final Plane kernel;
  private final Grid grid;
  private final int hold;
  private final Context context;
  private final Spectrum transfer;
  private final Spectrum data;
  private final Spectrum sharp;
  private final float[][] transferPower;
  private final float[][] priorPower;
  /** What the prior's pull gains at each frequency, for each unit of doubt in the kernel. */
  private final float[][] caution;
  private final DerivativeShrinkage shrinkage;

  /** Plans for tiles of at most this size. */
  Deconvolution(Plane kernel, int width, int height, Context context) {
    this.kernel = kernel;
    this.context = context;
    int gap = padding(kernel.width);
    hold = gap / 3;
    grid = new Grid(width + gap, height + gap, Fft.Engine.VECTORISED, context.workers);
    transfer = grid.spectrum();
    data = grid.spectrum();
    sharp = grid.spectrum();
    shrinkage = new DerivativeShrinkage(grid);
    priorPower = shrinkage.power();
    transferPower = grid.gains();
    grid.transferFunction(kernel, grid.plane(), transfer);
    removeShift(kernel);
    transfer.power(transferPower);
    caution = caution();
  }

  /** The least gap that the grid leaves between a tile's opposite edges. */
  static int padding(int kernelSize) {
    return 3 * kernelSize / 2 + 16;
  }

  /**
   * Restores one channel, or red, green and blue together. The tile's planes are used up. Where one is clipped, its
   * value is only a lower bound.
   */
  Plane[] restore(Tile tile, Disturbance disturbance) {
    double dataWeight = disturbance.dataWeight;
    Plane[] blurred = tile.blurred;
    UnsoundPixels[] unsound = tile.unsound;
    int count = blurred.length;
    Plane[] images = new Plane[count];
    Plane[] observed = new Plane[count];
    float[] weights = count == 3 ? new float[] {1, CHROMA_WEIGHT, CHROMA_WEIGHT} : new float[] {1};
    Plane[] multipliers = new Plane[count];
    List<Light> lights = Lights.liftFrom(tile, kernel, context);
    for (int c = 0; c < count; c++) {
      Plane guess = blurred[c].copy();
      lights.forEach(light -> light.conceal(guess));
      observed[c] = Padding.periodic(guess, grid.width, grid.height, hold);
      images[c] = observed[c].copy();
      multipliers[c] = new Plane(blurred[c].width, blurred[c].height);
    }
    OpponentColours.fromRgb(images, grid);
    Plane emphasis = disturbance.emphasis.apply(Resampling.enlarge(
        Resampling.shrink(images[0], 4, BRIGHTNESS_RADIUS), 4, grid.width, grid.height));
    Flatness flatness = new Flatness(images[0], disturbance, kernel, context);
    double lastPenalty = Math.max(FIRST_PENALTY, LAST_PENALTY * Math.sqrt(dataWeight));
    for (int step = -SETTLING_STEPS; step < STEPS; step++) {
      double penalty = FIRST_PENALTY * Math.pow(lastPenalty / FIRST_PENALTY, Math.max(step, 0) / (STEPS - 1.0));
      double coupling = coupling(step);
      shrinkage.apply(images, weights, emphasis, DerivativeShrinkage.curve(penalty));
      OpponentColours.fromRgb(observed, grid);
      for (int c = 0; c < count; c++) {
        context.poll();
        solve(images[c], observed[c], (float) (weights[c] * penalty / dataWeight / coupling),
            (float) (weights[c] * disturbance.doubt * penalty / lastPenalty / coupling));
      }
      OpponentColours.toRgb(observed, grid);
      for (int c = 0; c < count; c++) {
        retarget(observed[c], multipliers[c], blurred[c], unsound[c], lights,
            (float) (coupling / coupling(step + 1)), (float) coupling(step + 1));
      }
    }
    flatness.calm(images);
    OpponentColours.toRgb(images, grid);
    for (int c = 0; c < count; c++) {
      images[c] = images[c].cropWithZeros(0, 0, blurred[c].width, blurred[c].height);
      unsound[c].shade(images[c], observed[c]);
      for (Light light : lights) {
        light.putBack(c, images[c]);
      }
    }
    return images;
  }

  /**
   * How hard {@code k * x} is tied to the data's stand-in. While that is loose, the unobserved pixels move freely and
   * settle before they can ring.
   */
  private static double coupling(int step) {
    return Math.pow(FIRST_COUPLING, Math.max(-step, 0.0) / SETTLING_STEPS);
  }

  /**
   * Turns the prediction {@code k * x} into the next step's data, and updates the multipliers of their equality. Where
   * nothing was observed, the prediction stands.
   */
  private void retarget(Plane prediction, Plane multiplier, Plane blurred, UnsoundPixels unsound, List<Light> lights,
      float carry, float coupling) {
    grid.workers.forBands(blurred.height, blurred.width, (from, to) -> {
      for (int y = from; y < to; y++) {
        Rows.add(prediction.rows[y], multiplier.rows[y], carry);
        Rows.combine(prediction.rows[y], 1 / (1 + coupling), blurred.rows[y], -1 / (1 + coupling), multiplier.rows[y]);
      }
    });
    unsound.excuse(multiplier);
    lights.forEach(light -> light.weigh(multiplier, coupling));
    for (int y = 0; y < blurred.height; y++) {
      Rows.add(prediction.rows[y], multiplier.rows[y], -2);
    }
  }

  /** Replaces the prior's pull by the image that balances it with the data, and the data by their prediction. */
  private void solve(Plane image, Plane observed, float pull, float doubt) {
    grid.fft.forward(observed, data);
    data.setConjugateProduct(transfer, data, grid.workers);
    grid.fft.forward(image, sharp);
    grid.forFrequencies(u -> balance(u, pull, doubt));
    data.setProduct(transfer, sharp, grid.workers);
    grid.fft.inverse(data, observed);
    grid.fft.inverse(sharp, image);
  }

  private void balance(int u, float pull, float doubt) {
    float[] re = sharp.re[u];
    float[] im = sharp.im[u];
    float[] dataRe = data.re[u];
    float[] dataIm = data.im[u];
    float[] passed = transferPower[u];
    float[] prior = priorPower[u];
    float[] extra = caution[u];
    for (int v = 0; v < re.length; v++) {
      float own = pull + doubt * extra[v];
      float inverse = 1 / (passed[v] + own * prior[v]);
      re[v] = (dataRe[v] + own * re[v]) * inverse;
      im[v] = (dataIm[v] + own * im[v]) * inverse;
    }
  }

  /**
   * A kernel is wrong by a share of what it passes nearby, also in its zeros. That error grows with the scene's power
   * towards the low frequencies, where it would leave broad stripes.
   */
  private float[][] caution() {
    float flat = (float) (1 / (new Moments(kernel).majorVariance() + 1));
    float[][] gains = Misfit.envelope(kernel, grid);
    for (int u = 0; u < grid.width; u++) {
      for (int v = 0; v < gains[u].length; v++) {
        gains[u][v] = Math.max(0, gains[u][v]) / (priorPower[u][v] + flat);
      }
    }
    return gains;
  }

  /** Moves the kernel's centroid from within half a pixel of the origin onto it, so that objects do not move. */
  private void removeShift(Plane kernel) {
    Moments moments = new Moments(kernel);
    transfer.shift(kernel.width / 2 - moments.meanX, kernel.height / 2 - moments.meanY);
  }
}
