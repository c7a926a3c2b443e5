package motiondeblur.api;

import java.awt.Rectangle;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.concurrent.CancellationException;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Statistics;
import motiondeblur.numeric.Workers;
import motiondeblur.solver.Observation;
import motiondeblur.solver.Pyramid;
import net.imglib2.Interval;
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
    Channels channels = new Channels(blurred);
    int size = settings.find(Parameters.KERNEL_SIZE).orElse(31);
    Rectangle area = settings.region().map(r -> new Rectangle((int) r.min(0), (int) r.min(1), (int) r.dimension(0),
        (int) r.dimension(1))).orElse(new Rectangle(1024, 1024)).intersection(channels.bounds());
    if (Math.min(area.width, area.height) < size + 8) {
      throw new DeblurException("The image is " + area.width + "x" + area.height + "; a kernel of size " + size
          + " needs at least " + (size + 8) + "x" + (size + 8) + ".");
    }
    Plane grey = new Plane(area.width, area.height);
    for (int c = 0; c < channels.count(); c++) {
      grey.add(channels.read(c, area), 1f / channels.count());
    }
    Interval region = Intervals.createMinSize(area.x, area.y, area.width, area.height);
    float[] range = Statistics.quantiles(grey, 0.005, 0.995);
    float span = (range[1] - range[0]) / 0.75f;
    if (!(span > 0)) {
      return new Estimate(Kernel.of(Plane.point(size)), new Verdict(Status.UNRELIABLE, "The image is flat."), region,
          grey, new ArrayList<>());
    }
    Pyramid pyramid = new Pyramid(new Observation(grey.rescale(1 / span, -range[0] / span), null), size,
        Workers.SERIAL, () -> poll(monitor, "Estimating the kernel"));
    List<ScaleTrace> scales = new ArrayList<>();
    for (Plane kernel : pyramid.kernels) {
      scales.add(new ScaleTrace((double) kernel.width / size, Kernel.of(kernel), new double[5], new double[5]));
    }
    return new Estimate(scales.get(scales.size() - 1).kernel(), new Verdict(Status.OK, ""), region,
        pyramid.sharp.rescale(span, range[0]), scales);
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
    Channels channels = new Channels(blurred);
    for (int c = 0; c < channels.count(); c++) {
      for (int top = 0; top < channels.bounds().height; top += 256) {
        poll(monitor, "Restoring");
        Rectangle core = new Rectangle(0, top, channels.bounds().width, 256).intersection(channels.bounds());
        Rectangle area = new Rectangle(0, top - 64, core.width, 384).intersection(channels.bounds());
        Plane plane = channels.read(c, area);
        float low = plane.min();
        float span = plane.max() - low;
        if (span > 0 && !kernel.isPoint()) {
          plane = Pyramid.restore(plane.rescale(1 / span, -low / span), kernel.trimmed(), Workers.SERIAL)
              .rescale(span, low);
        }
        new Channels(output).write(c, 0, top, plane.cropWithZeros(0, top - area.y, core.width, core.height));
      }
    }
  }

  private static void poll(Monitor monitor, String stage) {
    monitor.progress(stage, 0);
    if (monitor.isCancelled()) {
      throw new CancellationException();
    }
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
