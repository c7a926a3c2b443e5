package motiondeblur.restore;

import java.awt.Rectangle;
import java.util.Arrays;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Resampling;
import motiondeblur.numeric.Workers;
import motiondeblur.numeric.fourier.Fft;
import motiondeblur.numeric.fourier.Grid;
import motiondeblur.numeric.fourier.Spectrum;
import motiondeblur.numeric.kernel.KernelField;
import motiondeblur.numeric.kernel.Kernels;
import motiondeblur.scene.UnsoundPixels;
import motiondeblur.scene.pixels.BinnedChannels;
import motiondeblur.scene.pixels.Channels;

/**
 * Restores a large photo on a coarser scale where its kernel passes nothing finer. No detail is lost by that, and the
 * work falls with the square of the factor or faster, since a long kernel needs wide margins.
 */
final class Binning {

  /** Binning leaves an image at least this wide and high, and a kernel this long. */
  private static final int SMALLEST_IMAGE = 540;
  private static final int SHORTEST_KERNEL = 24;
  /** The share of a kernel's power that may lie beyond the frequencies of the binned image. */
  private static final double LOST = 0.03;
  /** Rows are enlarged this many at a time, with the neighbours that cubic convolution needs. */
  private static final int STRIP = 32;
  private static final int RIM = 2;

  /** The image and the kernel to restore with. */
  final Channels channels;
  final KernelField field;
  private final Channels input;
  private final Destination output;
  private final int factor;

  /** Only a photo is binned: measured pixels may carry a mosaic or stripes, which must come back. */
  Binning(Channels input, KernelField full, Destination output, boolean photo) {
    this.input = input;
    this.output = output;
    factor = photo ? factorFor(full, input.bounds()) : 1;
    channels = BinnedChannels.of(input, input.bounds(), factor);
    field = factor == 1 ? full : full.varies() ? full.shrunk(factor)
        : KernelField.of(Kernels.binned(full.at(0, 0), factor));
  }

  /**
   * Writes the core of a restored tile at full size.
   *
   * @param kept which of the tile's pixels come back as they were
   */
  void write(int channel, Plane restored, Rectangle tile, Rectangle core, UnsoundPixels kept) {
    if (factor == 1) {
      output.write(channel, core.x, core.y, restored.crop(within(tile, core)));
      return;
    }
    for (int top = core.y; top < core.y + core.height; top += STRIP) {
      Rectangle strip = new Rectangle(core.x, top, core.width, STRIP).intersection(core);
      Rectangle source = new Rectangle(strip.x - RIM, strip.y - RIM, strip.width + 2 * RIM, strip.height + 2 * RIM)
          .intersection(tile);
      Rectangle target = full(strip).intersection(input.bounds());
      Plane pixels = Resampling.unbin(restored.crop(within(tile, source)), factor).crop(within(full(source), target));
      if (kept.anyKept()) {
        keep(pixels, input.read(channel, target), within(tile, strip), kept);
      }
      output.write(channel, target.x, target.y, pixels);
    }
  }

  /** The pixels next to a missing one have no finite value, and come back too. */
  private void keep(Plane pixels, Plane original, Rectangle strip, UnsoundPixels kept) {
    for (int y = 0; y < pixels.height; y++) {
      for (int x = 0; x < pixels.width; x++) {
        if (!Float.isFinite(pixels.rows[y][x]) || kept.isKept(strip.x + x / factor, strip.y + y / factor)) {
          pixels.rows[y][x] = original.rows[y][x];
        }
      }
    }
  }

  private Rectangle full(Rectangle binned) {
    return new Rectangle(factor * binned.x, factor * binned.y, factor * binned.width, factor * binned.height);
  }

  private static Rectangle within(Rectangle outer, Rectangle inner) {
    return new Rectangle(inner.x - outer.x, inner.y - outer.y, inner.width, inner.height);
  }

  private static int factorFor(KernelField field, Rectangle bounds) {
    int factor = Math.min(Math.min(bounds.width, bounds.height) / SMALLEST_IMAGE,
        field.sizeIn(bounds) / SHORTEST_KERNEL);
    if (factor < 2 || field.varies()) {
      return (int) Math.max(1, Math.min(factor, field.pitch()));
    }
    Plane kernel = field.in(bounds);
    Grid grid = new Grid(2 * kernel.width, 2 * kernel.width, Fft.Engine.VECTORISED, Workers.SERIAL);
    Spectrum transfer = grid.transferFunction(kernel);
    while (factor > 1 && transfer.energy(beyond(grid, 0.5 / factor)) > LOST * transfer.energy(null)) {
      factor--;
    }
    return factor;
  }

  /** 1 at the frequencies that exceed a limit, in cycles a pixel, along either axis. */
  private static float[][] beyond(Grid grid, double limit) {
    float[][] gains = grid.gains();
    for (int u = 0; u < grid.width; u++) {
      boolean across = Math.min(u, grid.width - u) > limit * grid.width;
      Arrays.fill(gains[u], across ? 0 : (int) (limit * grid.height) + 1, gains[u].length, 1);
    }
    return gains;
  }
}
