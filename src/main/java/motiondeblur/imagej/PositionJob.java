package motiondeblur.imagej;

import ij.process.ColorProcessor;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import motiondeblur.api.Estimate;
import motiondeblur.api.Kernel;
import motiondeblur.api.Monitor;
import motiondeblur.api.MotionDeblur;
import motiondeblur.api.Parameter;
import motiondeblur.api.Parameters;
import motiondeblur.api.Settings;
import motiondeblur.imagej.kernels.MotionPicture;
import motiondeblur.imagej.kernels.PoseText;
import motiondeblur.imagej.kernels.RegionText;
import motiondeblur.imagej.planes.Position;
import motiondeblur.imagej.planes.Scope;
import motiondeblur.imagej.planes.Source;
import motiondeblur.imagej.settings.Hint;
import motiondeblur.imagej.settings.RestoreMask;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.util.Intervals;

/** What a {@link StackJob} does to one position: estimates, judges and restores, as the selection steers it. */
final class PositionJob {
  private final Source source;
  private final Settings settings;
  private final Optional<Hint> hint;
  private final Optional<RestoreMask> restoreMask;
  private final Recordings recordings;
  private final EstimateCache cache;

  /** The cache serves only the displayed position. */
  PositionJob(Source source, Settings settings, Optional<Hint> hint, Optional<RestoreMask> restoreMask,
      EstimateCache cache) {
    this.source = source;
    this.settings = restoreMask.map(area -> settings.withRegion(area.interval())).orElse(settings);
    this.hint = hint;
    this.restoreMask = restoreMask;
    this.cache = cache;
    recordings = new Recordings(source, this::settingsFor);
  }

  /** The channel counts from 1, or is {@link Scope#ALL}. */
  Estimate estimate(int position, Position input, int channel, Monitor monitor) {
    List<Parameter<?>> deciding = new ArrayList<>(Parameters.ALL);
    deciding.removeAll(Arrays.asList(Parameters.RESTORER, Parameters.SMOOTHING, Parameters.THREADS));
    return remembered(position, input, channel, settings.describe(deciding) + settings.region().map(Intervals::toString)
        + hint, () -> hint.isPresent() && position == source.current
            ? MotionDeblur.estimate(input.view(channel), hint.get().appliedTo(settingsFor(channel)), monitor)
            : recordings.estimate(source.first + position, input, channel, monitor));
  }

  /** The verdict on a kernel that was not estimated from this position. */
  Estimate check(int position, Position input, KernelResult result, Monitor monitor) {
    Kernel kernel = restoreMask.map(area -> area.local(result.kernel())).orElse(result.kernel());
    int channel = result.scope.channel;
    return remembered(position, input, channel,
        Arrays.asList(kernel, kernel.gamma(), PoseText.of(kernel), RegionText.of(kernel),
            settings.text(Parameters.GAMMA)),
        () -> MotionDeblur.check(cut(input.view(channel), restoreMask), kernel, settingsFor(channel), monitor));
  }

  /** The verdict of one channel on the kernel of another. */
  Estimate share(Position input, int channel, Kernel kernel, Monitor monitor) {
    return MotionDeblur.share(input.view(channel), kernel, settingsFor(channel), monitor);
  }

  /** The picture of the channels that a kernel serves. */
  ColorProcessor motion(Position input, KernelResult result, Monitor monitor) {
    int channel = result.scope.channel;
    return MotionPicture.of(channel == Scope.ALL || source.isPackedRgb() ? input.planes
        : input.planes.subList(channel - 1, channel), result.kernel(),
        MotionDeblur.motionMap(input.view(channel), settingsFor(channel), monitor));
  }

  /** Restores the channels that a kernel serves. */
  void restore(Position input, KernelResult result, Position output, Monitor monitor) {
    restore(input, result.kernel(), result.scope.channel, restoreMask, output, monitor);
  }

  /** The same with the verdict of {@link #check}, which the result does not have yet. */
  Estimate checkAndRestore(Position input, KernelResult result, Position output, Monitor monitor) {
    Kernel kernel = result.kernel();
    int channel = result.scope.channel;
    Estimate verdict = MotionDeblur.checkAndRestore(cut(input.view(channel), restoreMask),
        restoreMask.map(area -> area.local(kernel)).orElse(kernel), cut(output.view(channel), restoreMask),
        settingsFor(channel), monitor);
    restoreMask.ifPresent(area -> output.fadeInto(input, channel, area.shares(kernel)));
    return verdict;
  }

  /** Restores a position that is this crop of the image. */
  void restore(Position input, KernelResult result, Rectangle crop, Position output, Monitor monitor) {
    restore(input, result.kernel().at(crop.getCenterX() - source.image.getWidth() / 2.0,
        crop.getCenterY() - source.image.getHeight() / 2.0), result.scope.channel,
        restoreMask.map(area -> area.in(crop)), output, monitor);
  }

  private void restore(Position input, Kernel kernel, int channel, Optional<RestoreMask> area, Position output,
      Monitor monitor) {
    MotionDeblur.restore(cut(input.view(channel), area), area.map(part -> part.local(kernel)).orElse(kernel),
        cut(output.view(channel), area), settingsFor(channel), monitor);
    area.ifPresent(part -> output.fadeInto(input, channel, part.shares(kernel)));
  }

  private Estimate remembered(int position, Position input, int channel, Object facts, Supplier<Estimate> step) {
    return position != source.current ? step.get() : cache.recall(() -> Arrays.asList(source.image.getID(),
        source.first + position, channel, input.checksum(), restoreMask.toString(), facts), step);
  }

  private Settings settingsFor(int channel) {
    return settings.withRgb(channel == Scope.ALL && source.channels() == 3
        && (source.isPackedRgb() || settings.isRgb()));
  }

  private static <T> RandomAccessibleInterval<T> cut(RandomAccessibleInterval<T> image, Optional<RestoreMask> area) {
    return area.map(part -> part.cut(image)).orElse(image);
  }
}
