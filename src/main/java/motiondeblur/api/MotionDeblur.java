package motiondeblur.api;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Properties;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.Img;
import net.imglib2.img.planar.PlanarImgs;
import net.imglib2.type.numeric.RealType;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.util.Intervals;

/**
 * Estimates a motion blur kernel and restores an image with it. An image is (x, y) or (x, y, channel), of any real
 * type and intensity scale, and is only read. Calls are thread-safe, leave no threads behind, and give the same
 * result on every run. Unusable input throws a {@link DeblurException}.
 */
public final class MotionDeblur {

  private MotionDeblur() {
  }

  /** Estimates one kernel for all the image's channels. */
  public static Estimate estimate(RandomAccessibleInterval<? extends RealType<?>> blurred, Settings settings) {
    return estimate(blurred, settings, Monitor.NONE);
  }

  /** Estimates one kernel for all the image's channels, with progress and cancellation. */
  public static Estimate estimate(RandomAccessibleInterval<? extends RealType<?>> blurred, Settings settings,
      Monitor monitor) {
    throw new DeblurException("Estimation is not available yet.");
  }

  /** Restores every channel into a new image of the same dimensions and intensity scale. */
  public static Img<FloatType> restore(RandomAccessibleInterval<? extends RealType<?>> blurred, Kernel kernel,
      Settings settings) {
    Img<FloatType> restored = PlanarImgs.floats(Intervals.dimensionsAsLongArray(blurred));
    restore(blurred, kernel, restored, settings, Monitor.NONE);
    return restored;
  }

  /**
   * Restores every channel into another image of the same dimensions, which must not share pixels with the input.
   * Integer results are rounded and clamped. Working memory does not grow with the image. The output is written
   * by one thread at a time, so its channels may share storage, as those of packed RGB do.
   */
  public static void restore(RandomAccessibleInterval<? extends RealType<?>> blurred, Kernel kernel,
      RandomAccessibleInterval<? extends RealType<?>> output, Settings settings, Monitor monitor) {
    throw new DeblurException("Restoration is not available yet.");
  }

  /**
   * An upper estimate of the heap, in bytes, that one estimate or restore call needs beside its images, when it
   * runs on one thread. More threads are used only as far as the heap allows.
   */
  public static long workingBytes(long width, long height, int channels, Settings settings) {
    return 16_000_000 + 100 * Math.min(width * height, 1_500_000);
  }

  /** The release of Motion Deblur, for recording beside results. */
  public static String version() {
    Properties properties = new Properties();
    try (InputStream stream = MotionDeblur.class.getResourceAsStream("version.properties")) {
      properties.load(stream);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return properties.getProperty("version");
  }
}
