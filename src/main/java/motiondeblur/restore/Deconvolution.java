package motiondeblur.restore;

import java.awt.Rectangle;
import java.util.List;
import java.util.Optional;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.Fft;
import motiondeblur.numeric.Grid;
import motiondeblur.numeric.KernelField;
import motiondeblur.numeric.Padding;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Resampling;
import motiondeblur.numeric.Rows;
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

  private final KernelField field;
  private final Grid grid;
  private final int hold;
  private final Context context;
  private final DerivativeShrinkage shrinkage;
  /** Made once, if all tiles share their kernel. */
  private DataStep dataStep;

  /** Plans for tiles up to a size, and the least gap between their opposite edges. */
  Deconvolution(KernelField field, Rectangle largest, int padding, Context context) {
    this.field = field;
    this.context = context;
    hold = padding / 3;
    grid = new Grid(largest.width + padding, largest.height + padding, Fft.Engine.VECTORISED, context.workers);
    shrinkage = new DerivativeShrinkage(grid);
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
    KernelField local = field.from(tile.area);
    List<Light> lights = Lights.liftFrom(tile, local, context);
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
    Flatness flatness = new Flatness(images[0], disturbance, local, context);
    // Measured channels keep whatever the deconvolution finds in them, however faint.
    Optional<Backdrop> backdrop = Optional.of(images[0]).filter(any -> count == 3)
        .map(brightness -> new Backdrop(brightness, disturbance, local, context));
    if (dataStep == null || field.varies()) {
      dataStep = field.varies() ? new VaryingStep(local, grid, tile.area.width, tile.area.height)
          : new UniformStep(field.in(tile.area), grid);
    }
    dataStep.start(images);
    double lastPenalty = Math.max(FIRST_PENALTY, LAST_PENALTY * Math.sqrt(dataWeight));
    for (int step = -SETTLING_STEPS; step < STEPS; step++) {
      double penalty = FIRST_PENALTY * Math.pow(lastPenalty / FIRST_PENALTY, Math.max(step, 0) / (STEPS - 1.0));
      double coupling = coupling(step);
      shrinkage.apply(images, weights, emphasis, DerivativeShrinkage.curve(penalty));
      OpponentColours.fromRgb(observed, grid);
      for (int c = 0; c < count; c++) {
        context.poll();
        dataStep.solve(c, images[c], observed[c], (float) (weights[c] * penalty / dataWeight / coupling),
            (float) (weights[c] * disturbance.doubt * penalty / lastPenalty / coupling));
      }
      OpponentColours.toRgb(observed, grid);
      for (int c = 0; c < count; c++) {
        retarget(observed[c], multipliers[c], blurred[c], unsound[c], lights,
            (float) (coupling / coupling(step + 1)), (float) coupling(step + 1));
      }
    }
    flatness.calm(images);
    backdrop.ifPresent(each -> each.level(images[0]));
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
}
