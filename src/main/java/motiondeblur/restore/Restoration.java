package motiondeblur.restore;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.kernel.KernelField;
import motiondeblur.numeric.kernel.Kernels;
import motiondeblur.scene.ChannelStatistics;
import motiondeblur.scene.Gamma;
import motiondeblur.scene.IntensityScale;
import motiondeblur.scene.Scene;
import motiondeblur.scene.UnsoundPixels;
import motiondeblur.scene.pixels.Channels;
import motiondeblur.scene.pixels.UnusableImageException;

/** One call of restore. Noise and contrast are measured over whole channels, so that all tiles are treated alike. */
public final class Restoration {

  /** Beside its middle, noise is measured on a grid of squares across the image. */
  private static final int SAMPLE = 96;
  private static final int SAMPLES_ACROSS = 8;
  /** A changing kernel holds for a middle of this side. */
  private static final int VARYING_PATCH = 160;

  private final Channels input;
  private final Destination output;
  private final Binning binning;
  private final KernelField field;
  /** The width of the widest kernel. */
  private final int size;
  private final boolean rgb;
  private final FitPlan fit;
  private final double smoothing;
  private final Gamma gamma;
  public final Tiling tiling;
  /** Of the image before any binning. */
  private final int height;
  private final Queue<Deconvolution> idle = new ConcurrentLinkedQueue<>();
  private int tilesDone;

  /**
   * Refuses at once what cannot be done.
   *
   * @param full its kernels have no border of zeros
   * @param rgb whether the three channels are a photo's, and are restored together
   */
  public Restoration(Channels input, KernelField full, Destination output, Gamma gamma, boolean rgb,
      FitPlan fit, double smoothing, int preferredGrid) {
    this.fit = fit;
    this.output = output;
    this.gamma = gamma;
    this.rgb = rgb;
    this.smoothing = smoothing;
    Rectangle bounds = input.bounds();
    int widest = full.sizeIn(bounds);
    if (widest > 2 * Kernels.MAX_SIZE) {
      throw new UnusableImageException("In an image of " + bounds.width + "x" + bounds.height
          + ", this kernel's rotation spans " + widest + " px. Check that the kernel belongs to the image.");
    }
    if (Math.min(bounds.width, bounds.height) < widest) {
      throw new UnusableImageException("The image is " + bounds.width + "x" + bounds.height + "; a kernel that spans "
          + widest + " px needs at least " + widest + "x" + widest + ".");
    }
    binning = new Binning(input, full, output, rgb);
    this.input = binning.channels;
    field = binning.field;
    size = field.sizeIn(this.input.bounds());
    height = bounds.height;
    tiling = new Tiling(this.input.bounds().width, this.input.bounds().height, size, field.varies(), preferredGrid);
  }

  /** Each thread takes a tile of its own if there is memory for that; otherwise all share each tile. */
  public void run(Context context, boolean tileEach) {
    int together = rgb ? 3 : 1;
    for (int first = 0; first < input.count(); first += together) {
      Context part = context.part((double) first / input.count(), (double) (first + together) / input.count());
      part.report(0);
      if (size == 1) {
        copy(first, together, part);
      } else {
        restore(first, together, tileEach, part);
      }
    }
    context.report(1);
  }

  private void restore(int first, int count, boolean tileEach, Context context) {
    Scene scene = new Scene(input, first, count, input.bounds(), Optional.of(new StaticSpeckTest(field)), context);
    // The channels share their unit, so that colours keep their balance.
    double span = scene.statistics.stream().mapToDouble(channel -> IntensityScale.contrast(channel, gamma)).average()
        .getAsDouble();
    if (span == 0 || scene.labels) {
      copy(first, count, context);
      return;
    }
    IntensityScale[] scales = scene.statistics.stream().map(channel -> new IntensityScale(channel, gamma, span))
        .toArray(IntensityScale[]::new);
    ErrorModel errorModel = new ErrorModel(context.workers.map(samples(), part -> {
      context.poll();
      return new Tile(input, first, part, scene, scales);
    }), scales[count / 2], field.in(input.bounds()), smoothing,
        scene.statistics.stream().anyMatch(ChannelStatistics::clips));
    tilesDone = 0;
    List<Tiling.Cut> cuts = tiling.cuts(scene.seams().pieces());
    IntConsumer restoreTile = index -> {
      Tile tile = new Tile(input, first, cuts.get(index).tile, scene, scales);
      // The pieces between seams differ in size, so they share no buffers.
      Plane[] restored = scene.seams().any()
          ? new Deconvolution(field, tile.area, tiling.padding, fit, context).restore(tile, errorModel)
          : restoreWithIdle(tile, errorModel, context);
      write(cuts.get(index), first, tile.toInputScale(restored, size), tile.unsound, cuts.size(), context);
    };
    // A last tile that would keep one thread busy alone is shared too.
    int apart = !tileEach ? 0 : cuts.size() - (cuts.size() % context.workers.threads() == 1 ? 1 : 0);
    context.workers.forEach(apart, restoreTile);
    IntStream.range(apart, cuts.size()).forEach(restoreTile);
  }

  private Plane[] restoreWithIdle(Tile tile, ErrorModel errorModel, Context context) {
    Deconvolution deconvolution = Optional.ofNullable(idle.poll())
        .orElseGet(() -> new Deconvolution(field, tiling.largest(), tiling.padding, fit, context));
    Plane[] restored = deconvolution.restore(tile, errorModel);
    idle.add(deconvolution);
    return restored;
  }

  /** The middle of the image, and as many parts around it as have room. */
  private List<Rectangle> samples() {
    Rectangle bounds = input.bounds();
    List<Rectangle> parts = new ArrayList<>();
    int side = field.varies() ? Math.max(VARYING_PATCH, 3 * size) : Misfit.PATCH;
    parts.add(new Rectangle((bounds.width - side) / 2, (bounds.height - side) / 2, side, side).intersection(bounds));
    int across = Math.min(SAMPLES_ACROSS, bounds.width / (2 * SAMPLE));
    int down = Math.min(SAMPLES_ACROSS, bounds.height / (2 * SAMPLE));
    for (int i = 0; i < across * down && !parts.get(0).equals(bounds); i++) {
      parts.add(new Rectangle((int) ((i % across + 0.5) * bounds.width / across) - SAMPLE / 2,
          (int) ((i / across + 0.5) * bounds.height / down) - SAMPLE / 2, SAMPLE, SAMPLE));
    }
    return parts;
  }

  private synchronized void write(Tiling.Cut cut, int first, Plane[] restored, UnsoundPixels[] unsound, int total,
      Context context) {
    for (int c = 0; c < restored.length; c++) {
      binning.write(first + c, restored[c], cut.tile, cut.core, unsound[c]);
    }
    context.report((double) ++tilesDone / total);
  }

  private void copy(int first, int count, Context context) {
    for (int y = 0; y < height; y++) {
      context.poll();
      for (int c = first; c < first + count; c++) {
        output.keepRow(c, y);
      }
    }
  }
}
