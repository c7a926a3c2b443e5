package motiondeblur.restore;

import java.awt.Rectangle;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.IntConsumer;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.Plane;
import motiondeblur.scene.BlockNoise;
import motiondeblur.scene.Channels;
import motiondeblur.scene.Gamma;
import motiondeblur.scene.Scene;
import motiondeblur.scene.UnusableImageException;

/** One call of restore. Noise and contrast are measured over whole channels, so that all tiles are treated alike. */
public final class Restoration {

  private final Channels input;
  private final Destination output;
  private final Plane kernel;
  private final boolean rgb;
  private final double smoothing;
  private final Gamma gamma;
  private final Tiling tiling;
  private final Queue<Deconvolution> idle = new ConcurrentLinkedQueue<>();
  private int tilesDone;

  /**
   * Refuses at once what cannot be done.
   *
   * @param kernel odd-sized and centred, with no border of zeros
   * @param rgb whether the three channels are a photo's, and are restored together
   */
  public Restoration(Channels input, Plane kernel, Destination output, Gamma gamma, boolean rgb, double smoothing,
      int preferredGrid) {
    this.input = input;
    this.output = output;
    this.kernel = kernel;
    this.gamma = gamma;
    this.rgb = rgb;
    this.smoothing = smoothing;
    Rectangle bounds = input.bounds();
    int size = kernel.width;
    if (Math.min(bounds.width, bounds.height) < size) {
      throw new UnusableImageException("The image is " + bounds.width + "x" + bounds.height + "; a kernel that spans "
          + size + " px needs at least " + size + "x" + size + ".");
    }
    tiling = new Tiling(bounds.width, bounds.height, size, preferredGrid);
  }

  public Tiling tiling() {
    return tiling;
  }

  public void run(Context context) {
    int together = rgb ? 3 : 1;
    for (int first = 0; first < input.count(); first += together) {
      Context part = context.part((double) first / input.count(), (double) (first + together) / input.count());
      part.report(0);
      if (kernel.width == 1) {
        copy(first, together, part);
      } else {
        restore(first, together, part);
      }
    }
    context.report(1);
  }

  private void restore(int first, int count, Context context) {
    Scene scene = new Scene(input, first, count, input.bounds(), gamma, Optional.of(new Ringing(kernel)), context);
    double span = scene.statistics.stream().mapToDouble(channel -> channel.span).average().getAsDouble();
    if (span == 0 || scene.labels) {
      copy(first, count, context);
      return;
    }
    double dataWeight = dataWeight(first, scene, span, context);
    tilesDone = 0;
    IntConsumer restoreTile = index -> {
      Tile tile = new Tile(input, first, tiling.tile(index), scene, span, gamma);
      Deconvolution deconvolution = idle.poll();
      if (deconvolution == null) {
        deconvolution = new Deconvolution(kernel, tiling.largest().width, tiling.largest().height, context);
      }
      Plane[] restored = deconvolution.restore(tile.blurred, tile.unsound, dataWeight);
      idle.add(deconvolution);
      write(index, first, tile.toInputScale(restored, kernel.width), context);
    };
    // A last tile that would keep one thread busy alone is shared by all.
    int alone = tiling.count() % context.workers.threads() == 1 ? 1 : 0;
    context.workers.forEach(tiling.count() - alone, restoreTile);
    context.workers.forEach(alone, index -> restoreTile.accept(tiling.count() - 1));
  }

  /** From the noise of the whole image, and the kernel's misfit in the middle of it. */
  private double dataWeight(int first, Scene scene, double span, Context context) {
    context.poll();
    Rectangle bounds = input.bounds();
    Rectangle middle = new Rectangle((bounds.width - Misfit.PATCH) / 2, (bounds.height - Misfit.PATCH) / 2,
        Misfit.PATCH, Misfit.PATCH).intersection(bounds);
    Plane grey = new Plane(middle.width, middle.height);
    for (Plane channel : new Tile(input, first, middle, scene, span, gamma).blurred) {
      grey.add(channel, 1f / scene.statistics.size());
    }
    // A camera's three channels share much of their noise, so their mean has this share of each one's.
    double noise = scene.statistics.stream().mapToDouble(channel -> channel.noise / span).average().getAsDouble()
        * (scene.statistics.size() == 3 ? Math.sqrt(0.5) : 1);
    return Deconvolution.dataWeight(noise, Misfit.of(grey, kernel, noise), BlockNoise.of(grey)) / smoothing;
  }

  private synchronized void write(int index, int first, Plane[] restored, Context context) {
    Rectangle tile = tiling.tile(index);
    Rectangle core = tiling.core(index);
    for (int c = 0; c < restored.length; c++) {
      output.write(first + c, core.x, core.y,
          restored[c].cropWithZeros(core.x - tile.x, core.y - tile.y, core.width, core.height));
    }
    context.report((double) ++tilesDone / tiling.count());
  }

  private void copy(int first, int count, Context context) {
    for (int y = 0; y < input.bounds().height; y++) {
      context.poll();
      for (int c = first; c < first + count; c++) {
        output.keepRow(c, y);
      }
    }
  }
}
