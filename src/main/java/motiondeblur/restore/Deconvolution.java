package motiondeblur.restore;

import java.awt.Rectangle;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.Padding;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Resampling;
import motiondeblur.numeric.Rows;
import motiondeblur.numeric.fourier.Fft;
import motiondeblur.numeric.fourier.Grid;
import motiondeblur.numeric.kernel.KernelField;

/**
 * The final deconvolution, in two stages. The first weighs all pixels alike, after Krishnan and Fergus, <i>Fast Image
 * Deconvolution using Hyper-Laplacian Priors</i>, NIPS 2009: each step shrinks the derivatives and then solves for the
 * image. Pixels beyond the image, missing or clipped are re-estimated on the way, so none of them rings. The second
 * is a {@link WeightedFit}.
 *
 * <p>An instance holds the buffers for tiles up to one size, and serves one caller at a time.
 */
final class Deconvolution {

  /** The brightness that noise depends on is averaged over this many pixels. */
  private static final double BRIGHTNESS_RADIUS = 6;

  private final KernelField field;
  private final Grid grid;
  private final int hold;
  private final StepPlan plan;
  private final FitPlan fit;
  private final Context context;
  private final DerivativeShrinkage shrinkage;
  /** Made once, if all tiles share their kernel. Only then is the boundary initialised. */
  private DataStep dataStep;
  private BoundaryInitialiser boundary;
  /** Every tile uses these again, since the collector would have to copy new ones. */
  private Plane[] data;
  private Plane[] images;
  private Plane earlier;

  /** Plans for tiles up to a size, and the least gap between their opposite edges. */
  Deconvolution(KernelField field, Rectangle largest, int padding, FitPlan fit, Context context) {
    this.fit = fit;
    this.field = field;
    this.context = context;
    hold = padding / 3;
    plan = field.varies() ? StepPlan.DESCENDING : StepPlan.EXACT;
    grid = new Grid(BoundaryInitialiser.halvable(largest.width + padding), BoundaryInitialiser.halvable(largest.height
        + padding), Fft.Engine.VECTORISED, context.workers);
    shrinkage = new DerivativeShrinkage(grid);
  }

  /** The least gap that the grid leaves between a tile's opposite edges. */
  static int padding(int kernelSize) {
    return 3 * kernelSize / 2 + 16;
  }

  /**
   * Restores one channel, or red, green and blue together. The tile's planes are changed and returned. Where one is
   * clipped, its value is only a lower bound.
   */
  Plane[] restore(Tile tile, ErrorModel errorModel) {
    int count = tile.blurred.length;
    KernelField local = field.from(tile.area);
    List<Light> lights = Lights.liftFrom(tile, local, context);
    if (data == null) {
      data = Stream.generate(grid::plane).limit(count).toArray(Plane[]::new);
      images = Stream.generate(grid::plane).limit(count).toArray(Plane[]::new);
      earlier = grid.plane();
    }
    for (int c = 0; c < count; c++) {
      Plane guess = lights.isEmpty() ? tile.blurred[c] : tile.blurred[c].copy();
      lights.forEach(light -> light.conceal(guess));
      Padding.fill(data[c], guess, hold);
    }
    OpponentColours.fromRgb(data, grid.workers);
    if (field.varies()) {
      dataStep = new VaryingStep(local, grid, tile.area.width, tile.area.height);
    } else if (dataStep == null) {
      dataStep = new UniformStep(field.in(tile.area), grid, count);
      boundary = new BoundaryInitialiser(field.in(tile.area), grid, count, context);
    }
    // Measured channels keep whatever is found in them, however faint. Values below zero have no hue.
    boolean picture = count == 3 && !fit.coloursApart && Float.isFinite(OpponentColours.of(tile.black, 0));
    Optional<SmoothBackground> background = Optional.of(data).filter(any -> picture)
        .map(blurred -> new SmoothBackground(blurred, errorModel, local, context));
    solve(new ImputedData(tile, lights, grid.workers), errorModel);
    refine(tile, lights, errorModel, background);
    for (int c = 0; c < count; c++) {
      boolean shaded = tile.unsound[c].anyShaded();
      if (shaded) {
        data[c].paste(images[c], 0, 0);
        dataStep.convolution().smearGrid(data[c]);
      }
      if (!field.varies()) {
        Recentring.apply(images[c], field.in(tile.area), earlier, grid);
      }
      tile.blurred[c].paste(images[c], 0, 0);
      if (shaded) {
        tile.unsound[c].shade(tile.blurred[c], data[c]);
      }
      for (Light light : lights) {
        light.putBack(c, tile.blurred[c]);
      }
    }
    return tile.blurred;
  }

  /**
   * Takes the images and the tile's planes as opponent colours, and leaves the images as red, green and blue. Only a
   * photo that is restored as a picture has a background, and has its brightness alone fitted.
   */
  private void refine(Tile tile, List<Light> lights, ErrorModel errorModel, Optional<SmoothBackground> background) {
    IntFunction<WeightedFit> fitOf = channel -> new WeightedFit(new WeightedData(tile, channel, lights, errorModel, fit,
        grid, field.sizeIn(tile.area)), dataStep.convolution(), shrinkage, errorModel, fit);
    if (!background.isPresent()) {
      OpponentColours.toRgb(images, grid.workers);
      OpponentColours.toRgb(tile.blurred, grid.workers);
      for (int c = 0; c < images.length && fit != FitPlan.NONE; c++) {
        fitOf.apply(c).refine(images[c], fit.steps, context);
      }
    } else {
      earlier.paste(images[0], 0, 0);
      fitOf.apply(WeightedData.BRIGHTNESS).refine(images[0], (int) (FitPlan.PHOTO_SHARE * fit.steps), context);
      new Hues(tile, field.from(tile.area), context).follow(earlier, images);
      background.get().level(images);
      OpponentColours.toRgb(images, grid.workers);
    }
  }

  /** Fills the images, and uses up the data. */
  private void solve(ImputedData imputed, ErrorModel errorModel) {
    int count = data.length;
    int last = plan.steps() - 1;
    Plane emphasis = errorModel.emphasis.apply(Resampling.enlarge(
        Resampling.shrink(data[0], 4, BRIGHTNESS_RADIUS), 4, grid.width, grid.height));
    double firstWeight = plan.weight(0, errorModel);
    double doubt = errorModel.doubt / plan.weight(last - 1, errorModel);
    if (boundary != null) {
      boundary.initialise(data, imputed, firstWeight, firstWeight * doubt);
    }
    for (int c = 0; c < count; c++) {
      images[c].paste(data[c], 0, 0);
    }
    dataStep.start(images);
    // A channel keeps the weight of its last pull.
    double[] weights = new double[count];
    Arrays.fill(weights, firstWeight);
    int renewed = count;
    for (int step = 0; step <= last; step++) {
      int pulled = plan.pulled(step, count);
      if (pulled > 0) {
        carryOn(step > 0 && plan.pulled(step - 1, count) > 0 ? StepPlan.MOMENTUM : 0);
        Arrays.fill(weights, 0, pulled, plan.weight(step, errorModel));
        shrinkage.apply(Arrays.copyOf(images, pulled), emphasis,
            DerivativeShrinkage.curve(plan.threshold(step, errorModel)));
      }
      int refilled = plan.refilled(step, count);
      int wanted = plan.pulled(step + 1, count);
      for (int c = 0; c < count; c++) {
        context.poll();
        if (c < renewed) {
          dataStep.observe(c, data[c]);
        }
        if (c < pulled) {
          dataStep.pull(c, images[c]);
        }
        double weight = weights[c] / plan.coupling(step);
        if (c < Math.max(refilled, wanted)) {
          dataStep.solve(c, (float) (OpponentColours.SMOOTHING[c] * weight), (float) (weight * doubt),
              c < wanted ? images[c] : null, c < refilled ? data[c] : null);
        }
      }
      renewed = step < last ? refilled : 0;
      imputed.follow(data, renewed, plan.coupling(step), plan.coupling(step + 1));
    }
  }

  /** Continues the brightness's last move by a share of it. */
  private void carryOn(float share) {
    grid.forRows((y, spare) -> {
      float[] now = images[0].rows[y];
      Rows.combine(now, 1 + share, share > 0 ? earlier.rows[y] : now, -share, earlier.rows[y]);
      images[0].rows[y] = earlier.rows[y];
      earlier.rows[y] = now;
    });
  }
}
