package motiondeblur.restore;

import java.awt.Rectangle;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.Padding;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Resampling;
import motiondeblur.numeric.Rows;
import motiondeblur.numeric.fourier.Fft;
import motiondeblur.numeric.fourier.Grid;
import motiondeblur.numeric.kernel.KernelField;
import motiondeblur.scene.UnsoundPixels;

/**
 * The final deconvolution, after Krishnan and Fergus, <i>Fast Image Deconvolution using Hyper-Laplacian Priors</i>,
 * NIPS 2009. Each step shrinks the derivatives and then solves for the image, under a growing penalty. Pixels beyond
 * the image, missing or clipped are re-estimated on the way, so none of them rings.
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
  Deconvolution(KernelField field, Rectangle largest, int padding, Context context) {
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
    Flatness flatness = new Flatness(data[0], errorModel, local, context);
    // Measured channels keep whatever the deconvolution finds in them, however faint.
    Optional<SmoothBackground> background = Optional.of(data[0]).filter(any -> count == 3)
        .map(brightness -> new SmoothBackground(brightness, errorModel, local, context));
    if (field.varies()) {
      dataStep = new VaryingStep(local, grid, tile.area.width, tile.area.height);
    } else if (dataStep == null) {
      dataStep = new UniformStep(field.in(tile.area), grid, count);
      boundary = new BoundaryInitialiser(field.in(tile.area), grid, count, context);
    }
    boolean shaded = Arrays.stream(tile.unsound).anyMatch(UnsoundPixels::anyShaded);
    solve(new ImputedData(tile, lights, grid.workers), errorModel, shaded);
    flatness.calm(images);
    background.ifPresent(each -> each.level(images[0]));
    OpponentColours.toRgb(images, grid.workers);
    if (shaded) {
      OpponentColours.toRgb(data, grid.workers);
    }
    for (int c = 0; c < count; c++) {
      tile.blurred[c].paste(images[c], 0, 0);
      tile.unsound[c].shade(tile.blurred[c], data[c]);
      for (Light light : lights) {
        light.putBack(c, tile.blurred[c]);
      }
    }
    return tile.blurred;
  }

  /** Fills the images. The data are used up, or end as their prediction if that is asked for. */
  private void solve(ImputedData imputed, ErrorModel errorModel, boolean predicting) {
    int count = data.length;
    int last = plan.steps() - 1;
    Plane emphasis = errorModel.emphasis.apply(Resampling.enlarge(
        Resampling.shrink(data[0], 4, BRIGHTNESS_RADIUS), 4, grid.width, grid.height));
    double firstPenalty = plan.penalty(0, errorModel.dataWeight);
    double doubt = errorModel.doubt / plan.penalty(last, errorModel.dataWeight);
    if (boundary != null) {
      boundary.initialise(data, imputed, firstPenalty / errorModel.dataWeight, firstPenalty * doubt);
    }
    for (int c = 0; c < count; c++) {
      images[c].paste(data[c], 0, 0);
    }
    dataStep.start(images);
    // A channel keeps the penalty of its last pull.
    double[] penalties = new double[count];
    Arrays.fill(penalties, firstPenalty);
    int renewed = count;
    for (int step = 0; step <= last; step++) {
      int pulled = plan.pulled(step, count);
      if (pulled > 0) {
        carryOn(step > 0 && plan.pulled(step - 1, count) > 0 ? StepPlan.MOMENTUM : 0);
        Arrays.fill(penalties, 0, pulled, plan.penalty(step, errorModel.dataWeight));
        shrinkage.apply(Arrays.copyOf(images, pulled), emphasis, DerivativeShrinkage.curve(penalties[0]));
      }
      int refilled = step == last && predicting ? count : plan.refilled(step, count);
      int wanted = plan.pulled(step + 1, count);
      for (int c = 0; c < count; c++) {
        context.poll();
        if (c < renewed) {
          dataStep.observe(c, data[c]);
        }
        if (c < pulled) {
          dataStep.pull(c, images[c]);
        }
        double weight = OpponentColours.SMOOTHING[c] * penalties[c] / plan.coupling(step);
        if (c < Math.max(refilled, wanted)) {
          dataStep.solve(c, (float) (weight / errorModel.dataWeight), (float) (weight * doubt),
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
