package motiondeblur.api;

import java.awt.Rectangle;
import motiondeblur.numeric.fourier.Fft;
import motiondeblur.restore.Tiling;
import motiondeblur.search.candidates.Regions;
import motiondeblur.search.candidates.UniformSearch;
import motiondeblur.search.field.FieldOfView;

/** The heap that the solver works in, counted in planes of its largest grid. */
final class WorkingMemory {

  /** Surveys, tables and small grids. */
  private static final long FIXED = 16L << 20;
  private static final int ESTIMATE_PLANES = 26;
  /** With those of the weighted fit, or those that clipped lights need before it. */
  private static final int RESTORE_PLANES = 23;
  private static final int RESTORE_PLANES_PER_CHANNEL = 7;
  /** The transforms of a kernel that varies. */
  private static final int PATCH_PLANES = 14;
  /** The size of kernel to plan a restoration for before it is known. */
  private static final int USUAL_KERNEL = 101;

  private WorkingMemory() {
  }

  static long toEstimate(int width, int height, Settings settings) {
    int window = settings.find(Parameters.KERNEL_SIZE).orElse(UniformSearch.largestAutomaticWindow(width, height));
    long uniform = ESTIMATE_PLANES * planeBytes(Regions.size(window, width, height), window);
    return FIXED + UniformSearch.bytesToFit(window) + (settings.get(Parameters.BLUR) == Blur.UNIFORM ? uniform
        : Math.max(uniform, FieldOfView.bytesFor(new Rectangle(width, height))));
  }

  static long toRestore(int width, int height, int channels, Settings settings) {
    int size = Math.min(Math.min(width, height), settings.find(Parameters.KERNEL_SIZE).orElse(USUAL_KERNEL));
    return FIXED + perTile(new Tiling(width, height, size, false, Tiling.PREFERRED_GRID), channels == 3 ? 3 : 1);
  }

  /** How many tiles half the heap has room for; at least one. */
  static int tilesAtOnce(Tiling tiling, int channelsTogether, Settings settings) {
    long tile = perTile(tiling, channelsTogether);
    return threads(settings, FIXED + tile, tile);
  }

  private static long perTile(Tiling tiling, int channelsTogether) {
    return (RESTORE_PLANES + RESTORE_PLANES_PER_CHANNEL * channelsTogether + (tiling.varies ? PATCH_PLANES : 0))
        * planeBytes(tiling.largest(), tiling.padding);
  }

  /**
   * The number of threads to use: those asked for, or as many as half the heap has room for.
   *
   * @throws DeblurException if the heap cannot hold the work of one
   */
  static int threads(Settings settings, long first, long eachFurther) {
    long heap = Runtime.getRuntime().maxMemory();
    if (first > heap) {
      throw new DeblurException("This needs " + (first >> 20) + " MB of memory beside the images, and Java has "
          + (heap >> 20) + " MB. Give it more, or use a smaller kernel size.");
    }
    return (int) Math.min(wantedThreads(settings), 1 + Math.max(0, heap / 2 - first) / eachFurther);
  }

  static int wantedThreads(Settings settings) {
    return settings.find(Parameters.THREADS).orElse(Runtime.getRuntime().availableProcessors());
  }

  private static long planeBytes(Rectangle area, int padding) {
    return (long) Float.BYTES * Fft.fastSize(area.width + padding) * Fft.fastSize(area.height + padding);
  }
}
