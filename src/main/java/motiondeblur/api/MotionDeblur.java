package motiondeblur.api;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.List;
import java.util.Properties;
import java.util.function.Function;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.Workers;
import motiondeblur.restore.Destination;
import motiondeblur.scene.Gamma;
import motiondeblur.scene.SurveyedChannels;
import motiondeblur.scene.pixels.Channels;
import motiondeblur.scene.pixels.UnusableImageException;
import motiondeblur.search.BlurFinder;
import motiondeblur.search.SearchInput;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.Img;
import net.imglib2.type.numeric.RealType;
import net.imglib2.type.numeric.real.FloatType;

/**
 * Estimates a motion blur kernel and restores an image with it. An image is (x, y) or (x, y, channel), of any real
 * type and intensity scale, and is only read. Calls are thread-safe, leave no threads behind, and give the same
 * result on every run. Unusable input throws a {@link DeblurException}.
 */
public final class MotionDeblur {

  private MotionDeblur() {
  }

  /** Estimates one kernel for all the image's channels. It is withheld if it would likely harm one of them. */
  public static Estimate estimate(RandomAccessibleInterval<? extends RealType<?>> blurred, Settings settings) {
    return estimate(blurred, settings, Monitor.NONE);
  }

  /** Estimates one kernel for all the image's channels, with progress and cancellation. */
  public static Estimate estimate(RandomAccessibleInterval<? extends RealType<?>> blurred, Settings settings,
      Monitor monitor) {
    ImgChannels channels = new ImgChannels(blurred);
    Estimation estimation = new Estimation(channels, settings);
    SearchInput input = estimation.input(channels);
    return estimating(channels, settings, monitor, context -> GivenMotion.isIn(settings)
        ? estimation.steered(input, context)
        : estimation.estimateOf(BlurFinder.find(input, Collections::emptyList, context), ""));
  }

  /**
   * Judges whether a kernel that you have fits an image. The result holds that kernel, and is {@link Status#UNRELIABLE}
   * if restoring with it would more likely harm than help.
   */
  public static Estimate check(RandomAccessibleInterval<? extends RealType<?>> blurred, Kernel kernel,
      Settings settings, Monitor monitor) {
    ImgChannels channels = new ImgChannels(blurred);
    return searching(channels, settings, monitor, "Checking the kernel",
        context -> new Estimation(channels, settings).check(channels, kernel, context));
  }

  /**
   * Judges a kernel that was found in another channel of the same exposure. Unlike {@link #check}, the result holds it
   * only if the image supports it with {@link Parameters#MIN_CONFIDENCE}, and otherwise holds a point.
   */
  public static Estimate share(RandomAccessibleInterval<? extends RealType<?>> blurred, Kernel kernel,
      Settings settings, Monitor monitor) {
    ImgChannels channels = new ImgChannels(blurred);
    return searching(channels, settings, monitor, "Checking the kernel",
        context -> new Estimation(channels, settings).share(kernel, context));
  }

  /**
   * Where the image looks blurred, which way and about how far. The result is (x, y, 2) on a coarse lattice that covers
   * the image evenly. It holds the streak to the right and down in the image's pixels, or 0 where none is clear.
   */
  public static Img<FloatType> motionMap(RandomAccessibleInterval<? extends RealType<?>> blurred, Settings settings,
      Monitor monitor) {
    ImgChannels channels = new ImgChannels(blurred);
    return searching(channels, settings, monitor, "Mapping the motion", new Estimation(channels, settings)::motionMap);
  }

  /** Restores every channel into a new image of the same dimensions and intensity scale. */
  public static Img<FloatType> restore(RandomAccessibleInterval<? extends RealType<?>> blurred, Kernel kernel,
      Settings settings) {
    Img<FloatType> restored = new ImgChannels(blurred).newFloatImage();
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
    ImgChannels input = new ImgChannels(blurred);
    Destination destination = new ImgChannels(output).destinationFor(input);
    List<Gamma> gammas = Gammas.toApply(kernel, input, settings);
    if (gammas.size() == 1) {
      new Restoring(gammas.get(0), input.areRgb(settings), settings, monitor).run(input, kernel, destination);
    } else {
      checkAndRestore(blurred, kernel, output, settings, monitor);
    }
  }

  /** Does {@link #check} and then {@link #restore}, whatever the verdict, in less time than the two calls take. */
  public static Estimate checkAndRestore(RandomAccessibleInterval<? extends RealType<?>> blurred, Kernel kernel,
      RandomAccessibleInterval<? extends RealType<?>> output, Settings settings, Monitor monitor) {
    ImgChannels input = new ImgChannels(blurred);
    Destination destination = new ImgChannels(output).destinationFor(input);
    Channels surveyed = new SurveyedChannels(input);
    Estimate verdict = searching(input, settings, monitor, "Restoring",
        context -> new Estimation(input, settings).check(surveyed, kernel, context.withoutProgress()));
    new Restoring(new Gamma(verdict.gamma()), input.areRgb(settings), settings, monitor)
        .run(surveyed, kernel, destination);
    return verdict;
  }

  /**
   * An estimate of the heap, in bytes, that one estimate or restore call needs beside its images, when it
   * runs on one thread. More threads are used only as far as the heap allows.
   */
  public static long workingBytes(long width, long height, int channels, Settings settings) {
    int columns = (int) Math.max(1, Math.min(width, Limits.MAX_PLANE_PIXELS));
    int rows = (int) Math.max(1, Math.min(height, Limits.MAX_PLANE_PIXELS));
    return Math.max(WorkingMemory.toEstimate(columns, rows, settings),
        WorkingMemory.toRestore(columns, rows, channels, settings));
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

  static Estimate estimating(ImgChannels channels, Settings settings, Monitor monitor,
      Function<Context, Estimate> search) {
    return searching(channels, settings, monitor, "Estimating the kernel", context -> {
      context.report(0);
      Estimate estimate = search.apply(context);
      context.report(1);
      return estimate;
    });
  }

  private static <T> T searching(ImgChannels channels, Settings settings, Monitor monitor, String stage,
      Function<Context, T> search) {
    long bytes = WorkingMemory.toEstimate(channels.bounds().width, channels.bounds().height, settings);
    try (Workers workers = new Workers(WorkingMemory.threads(settings, bytes, bytes / 2))) {
      return search.apply(contextFor(workers, monitor, stage));
    } catch (UnusableImageException e) {
      throw new DeblurException(e.getMessage(), e);
    }
  }

  static Context contextFor(Workers workers, Monitor monitor, String stage) {
    return new Context(workers, monitor::isCancelled, fraction -> monitor.progress(stage, fraction));
  }
}
