package motiondeblur.imagej;

import ij.ImagePlus;
import ij.ImageStack;
import ij.measure.Calibration;
import ij.process.ImageProcessor;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import motiondeblur.api.DeblurException;
import motiondeblur.api.Estimate;
import motiondeblur.api.Kernel;
import motiondeblur.api.Monitor;
import motiondeblur.api.MotionDeblur;
import motiondeblur.api.Neighbours;
import motiondeblur.api.Parameters;
import motiondeblur.api.Settings;
import motiondeblur.imagej.kernels.KernelProperties;
import motiondeblur.imagej.kernels.KernelStack;
import motiondeblur.imagej.kernels.MotionPicture;
import motiondeblur.imagej.planes.Position;
import motiondeblur.imagej.planes.Scope;
import motiondeblur.imagej.planes.Source;
import motiondeblur.imagej.planes.StackLayout;
import motiondeblur.imagej.planes.ValueScale;
import motiondeblur.imagej.settings.Hint;
import motiondeblur.imagej.settings.KernelSharing;
import motiondeblur.imagej.settings.Provenance;
import motiondeblur.imagej.settings.RestoreMask;
import motiondeblur.imagej.settings.StackParameters;
import net.imglib2.util.Intervals;

/**
 * Estimates, restores or does both on every position of an ImagePlus, holding a few positions at a time. The input is
 * only read. {@link Settings#withRegion} says where to estimate; the selection counts only as a hint or as the area to
 * restore, and is read when the job is made. Packed RGB is a
 * colour photo; so are three channels if {@link Settings#isRgb()}. The factories refuse settings that do not fit
 * the image.
 */
public final class StackJob {

  /** Ends the Info of an intermediate image. */
  public static final String INTERMEDIATE_NOTE = "This is the flattened picture that the kernel was fitted to. It is "
      + "not for measuring.\n";

  private static final String NOT_FOR_MEASURING = "not for measuring";

  private final Source source;
  private final Settings asked;
  /** Those that were asked for, completed by what given kernels say about their run. */
  private final Settings settings;
  private final KernelStack given;
  public final boolean restores;
  private final KernelSharing sharing;
  private final ValueScale values;
  public final StackLayout layout;
  private final Optional<Hint> hint;
  private final Optional<RestoreMask> restoreMask;

  private StackJob(ImagePlus image, Settings asked, KernelStack given, boolean restores) {
    this.hint = given == null ? Hint.of(image, asked) : Optional.empty();
    this.restoreMask = RestoreMask.of(image, asked);
    this.source = new Source(image, asked.get(StackParameters.CURRENT_PLANE),
        restoreMask.map(RestoreMask::corners).orElseGet(BitSet::new));
    this.asked = asked;
    this.settings = given == null ? asked : given.replaying(asked);
    this.given = given;
    this.restores = restores;
    this.sharing = given == null ? sharingAsked() : given.sharingFor(source);
    this.values = new ValueScale(image);
    this.layout = new StackLayout(source, settings.get(StackParameters.OUTPUT_TYPE),
        Provenance.of(settings, estimates(), restores) + Provenance.ofSelection(hint, restoreMask));
    if (estimates()) {
      settings.find(StackParameters.ESTIMATE_CHANNEL).ifPresent(this::requireEstimateChannel);
    }
  }

  /** Estimates kernels and restores with them. */
  public static StackJob deblur(ImagePlus image, Settings settings) {
    return new StackJob(image, settings, null, true);
  }

  /** Only estimates kernels. */
  public static StackJob estimate(ImagePlus image, Settings settings) {
    return new StackJob(image, settings, null, false);
  }

  /** Restores with given kernels, whose own shape says which planes share one. */
  public static StackJob deconvolve(ImagePlus image, KernelStack kernels, Settings settings) {
    return new StackJob(image, settings, kernels, true);
  }

  /** Finds or judges the kernels of the displayed position as {@link #run} would, and leaves them in the cache. */
  public PreviewJob preview(EstimateCache cache, Monitor monitor) {
    PositionJob steps = new PositionJob(source, settings, hint, restoreMask, cache);
    Position input = source.read(source.current);
    List<KernelResult> kernels = kernels(source.current, input, steps, new StackProgress(monitor, kernelChannels(), 0));
    for (KernelResult result : kernels) {
      if (!estimates() && !result.kernel().isPoint()) {
        // The first position settles the gamma of a kernel that all share.
        if (leavesGammaToKernel() && !result.kernel().gamma().isPresent() && !sharing.variesByPosition
            && source.current > 0) {
          result.addVerdict(steps.check(0, source.read(0), result, monitor), source.scope(Scope.ALL, 0).toString());
        }
        result.addVerdict(steps.check(source.current, input, result, monitor), "");
      }
      if (!result.motion().isPresent() && !result.kernel().isUniform()) {
        result.addMotion(steps.motion(input, result, monitor));
      }
    }
    return new PreviewJob(steps, input, kernels);
  }

  public ImagePlus input() {
    return source.image;
  }

  public boolean estimates() {
    return given == null;
  }

  /** Whether the Info of a result, of this release or an earlier one, gives this job's settings. */
  public boolean isDescribedBy(String info) {
    // Release 0.1.0 took no settings from a kernel.
    return Stream.of(settings, asked).anyMatch(each -> Provenance.agrees(info, each, estimates(), restores));
  }

  public int kernelCount() {
    return kernelChannels() * (sharing.variesByPosition ? source.positions() : 1);
  }

  /** An upper estimate of the heap that {@link #run} needs, beside the input and whatever the sink keeps. */
  public long workingBytes() {
    return source.readingBytes() * positionsHeld(source.image.getNSlices() * source.image.getNFrames(), settings)
        + (restores ? layout.positionBytes() : 0)
        + MotionDeblur.workingBytes(layout.width(), layout.height(), source.channels(), settings);
  }

  /** How many of an image's positions a job may hold at once. */
  public static int positionsHeld(int positions, Settings settings) {
    return settings.get(Parameters.NEIGHBOURS) == Neighbours.NONE ? 1 : Math.min(positions, 1 + Recordings.HELD);
  }

  /** The most that a sink adds to {@link #workingBytes()} by keeping every plane and intermediate image. */
  public long keptBytes() {
    long pixels = settings.region().map(Intervals::numElements).orElse((long) layout.width() * layout.height());
    Dimension picture = MotionPicture.size(layout.width(), layout.height());
    return (estimates() ? (pixels + (showsMotion() ? picture.width * picture.height : 0)) * Float.BYTES * kernelCount()
        : 0)
        + (restores ? layout.bytes() - layout.positionBytes() : 0);
  }

  /**
   * Runs the job. If it throws, the sink should discard what it has received.
   *
   * @throws DeblurException if a plane is unusable; the message names it
   * @throws CancellationException if the monitor cancels
   */
  public void run(StackSink sink, Monitor monitor) {
    run(sink, EstimateCache.NONE, monitor);
  }

  /** The same with the kernels of a {@link #preview} that still apply. They change no result. */
  public void run(StackSink sink, EstimateCache cache, Monitor monitor) {
    // A frame's kernel depends on the frames that were done before it.
    boolean inOrder = estimates() && sharing.variesByPosition && source.positions() > 1
        && settings.get(Parameters.NEIGHBOURS) != Neighbours.NONE;
    PositionJob steps = new PositionJob(source, settings, hint, restoreMask, inOrder ? EstimateCache.NONE : cache);
    StackProgress progress = new StackProgress(monitor, estimates() ? kernelCount() : 0,
        restores ? source.positions() * kernelChannels() : 0);
    if (sharing.variesByPosition) {
      for (int position = 0; position < source.positions(); position++) {
        runAlone(position, steps, sink, progress);
      }
      return;
    }
    List<KernelResult> shared = kernels(source.current, estimates() ? source.read(source.current) : null,
        steps, progress);
    for (int position = 0; restores && position < source.positions(); position++) {
      restore(position, source.read(position), shared, steps, sink, progress);
    }
    shared.forEach(sink::kernel);
  }

  /** All of this job's kernels as one image, which {@link KernelStack#of(ImagePlus)} reads back for a replay. */
  public ImagePlus kernelImage(String title, List<Kernel> kernels) {
    ImagePlus image = perKernelImage(title, KernelStack.toPlanes(kernels));
    KernelProperties properties = new KernelProperties();
    kernels.forEach(properties::add);
    properties.toMap().forEach(image::setProp);
    Calibration calibration = image.getCalibration();
    calibration.xOrigin = image.getWidth() / 2;
    calibration.yOrigin = image.getHeight() / 2;
    calibration.setValueUnit(new Calibration().getValueUnit());
    return image;
  }

  /** Wraps one {@code FieldPicture} for each kernel. Its pixels are the input's in size, but have no place. */
  public ImagePlus fieldImage(String title, ImageStack planes) {
    ImagePlus image = perKernelImage(title, planes);
    image.getCalibration().setValueUnit(new Calibration().getValueUnit());
    return image;
  }

  /** Wraps one {@link KernelResult#motion()} for each kernel. It may be reduced, and has no calibration. */
  public ImagePlus motionImage(String title, ImageStack planes) {
    ImagePlus image = perKernelImage(title, planes);
    image.setCalibration(new Calibration());
    return image;
  }

  /** Wraps one {@link KernelResult#intermediate(Rectangle)} for each kernel, keeping the input's coordinates. */
  public ImagePlus intermediateImage(String title, ImageStack planes, Rectangle canvas) {
    ImagePlus image = perKernelImage(title, planes);
    image.getCalibration().xOrigin -= canvas.x;
    image.getCalibration().yOrigin -= canvas.y;
    image.setProperty("Info", layout.provenance + INTERMEDIATE_NOTE);
    for (int n = 1; planes.size() > 1 && n <= planes.size(); n++) {
      planes.setSliceLabel(planes.getSliceLabel(n) + ", " + NOT_FOR_MEASURING, n);
    }
    image.setProp("Slice_Label", planes.size() == 1 ? NOT_FOR_MEASURING : null);
    return image;
  }

  private ImagePlus perKernelImage(String title, ImageStack planes) {
    for (int index = 0; planes.size() > 1 && index < planes.size(); index++) {
      planes.setSliceLabel(scope(index % kernelChannels(), index / kernelChannels()).toString(), index + 1);
    }
    boolean varies = sharing.variesByPosition;
    ImagePlus image = StackLayout.hyperstack(title, planes, kernelChannels(), varies ? source.slices : 1,
        varies ? source.frames : 1);
    image.setIgnoreGlobalCalibration(true);
    image.setCalibration(layout.measuredCalibration());
    image.setProperty("Info", layout.provenance);
    image.resetDisplayRange();
    return image;
  }

  /** A photo's colours are one exposure, and a motion or a channel that the user names serves all channels. */
  private KernelSharing sharingAsked() {
    KernelSharing wanted = settings.get(StackParameters.KERNEL_PER);
    boolean oneKernel = source.channels() == 1 || isPhoto() || hint.isPresent()
        || !settings.isAuto(StackParameters.ESTIMATE_CHANNEL) || !settings.isAuto(Parameters.MOTION_LENGTH);
    return wanted == KernelSharing.AUTO && oneKernel ? KernelSharing.POSITION : wanted;
  }

  private boolean isPhoto() {
    return source.isPackedRgb() || source.channels() == 3 && settings.isRgb();
  }

  private double gammaOfPoint(Kernel point) {
    return leavesGammaToKernel() ? point.gamma().orElse(1) : settings.get(Parameters.GAMMA);
  }

  private boolean leavesGammaToKernel() {
    return settings.isAuto(Parameters.GAMMA) && source.isPackedRgb() && !sharing.variesByChannel;
  }

  private void runAlone(int position, PositionJob steps, StackSink sink, StackProgress progress) {
    Position input = source.read(position);
    List<KernelResult> kernels = kernels(position, input, steps, progress);
    if (restores) {
      restore(position, input, kernels, steps, sink, progress);
    }
    kernels.forEach(sink::kernel);
  }

  private List<KernelResult> kernels(int position, Position input, PositionJob steps, StackProgress progress) {
    if (estimates()) {
      return estimated(position, input, steps, progress);
    }
    return IntStream.range(0, kernelChannels()).mapToObj(index -> scope(index, position)).map(scope -> {
      Kernel kernel = given.at(source.first + position, scope.channel);
      // Any other kernel gets its gamma when it is checked.
      return new KernelResult(scope, kernel.isPoint() ? kernel.withGamma(gammaOfPoint(kernel)) : kernel);
    }).collect(Collectors.toList());
  }

  private List<KernelResult> estimated(int position, Position input, PositionJob steps, StackProgress progress) {
    Optional<Integer> named = settings.find(StackParameters.ESTIMATE_CHANNEL);
    List<Estimate> found = new ArrayList<>();
    long start = System.nanoTime();
    for (int index = 0; index < kernelChannels(); index++) {
      int served = scope(index, position).channel;
      found.add(progress.estimating(source.scope(served, position),
          monitor -> steps.estimate(position, input, named.orElse(served), monitor)));
    }
    List<Estimate> settled = sharing != KernelSharing.AUTO ? found : SharedKernels.among(found, (index, kernel) ->
        progress.checking(source.scope(index + 1, position), monitor -> steps.share(input, index + 1, kernel,
        monitor)));
    long each = (System.nanoTime() - start) / found.size();
    List<KernelResult> kernels = IntStream.range(0, found.size()).mapToObj(index ->
        new KernelResult(scope(index, position), settled.get(index), values, each)).collect(Collectors.toList());
    if (named.isPresent() && source.channels() > 1 && !isPhoto() && !kernels.get(0).kernel().isPoint()) {
      kernels.get(0).addVerdict(progress.checking(source.scope(Scope.ALL, position),
          monitor -> steps.check(position, input, kernels.get(0), monitor)), "");
    }
    kernels.stream().filter(any -> showsMotion()).forEach(result -> result.addMotion(progress.checking(
        source.scope(result.scope.channel, position), monitor -> steps.motion(input, result, monitor))));
    return kernels;
  }

  private boolean showsMotion() {
    return estimates() && settings.get(StackParameters.SHOW_MOTION);
  }

  private void restore(int position, Position input, List<KernelResult> kernels, PositionJob steps, StackSink sink,
      StackProgress progress) {
    Position output = Position.allocate(layout);
    for (KernelResult kernel : kernels) {
      int channel = kernel.scope.channel;
      long start = System.nanoTime();
      Scope plane = source.scope(channel, position);
      boolean unseen = !estimates() || !sharing.variesByPosition && position != source.current;
      progress.restoring(plane, monitor -> {
        if (unseen && !kernel.kernel().isPoint()) {
          kernel.addVerdict(steps.checkAndRestore(input, kernel, output, monitor),
              sharing.variesByPosition || source.positions() == 1 ? "" : plane.toString());
        } else {
          steps.restore(input, kernel, output, monitor);
        }
      });
      kernel.addRestoreTime(System.nanoTime() - start);
    }
    output.keepTransparent(input);
    for (int channel = 0; channel < layout.channels(); channel++) {
      ImageProcessor plane = output.planes.get(channel);
      if (layout.convertsToFloat) {
        values.toMeasured((float[]) plane.getPixels());
      }
      sink.plane(plane, source.label(position, channel));
    }
  }

  private int kernelChannels() {
    return sharing.variesByChannel ? source.channels() : 1;
  }

  private Scope scope(int kernelChannel, int position) {
    int channel = kernelChannels() == 1 ? Scope.ALL : kernelChannel + 1;
    return sharing.variesByPosition || source.positions() == 1 ? source.scope(channel, position)
        : new Scope(channel, Scope.ALL, Scope.ALL);
  }

  private void requireEstimateChannel(int channel) {
    if (channel > source.channels()) {
      throw new DeblurException(StackParameters.ESTIMATE_CHANNEL + " is " + channel + ", but the image has "
          + source.channels() + " channel(s).");
    }
    if (sharing.variesByChannel) {
      throw new DeblurException(StackParameters.ESTIMATE_CHANNEL + " must be auto when " + StackParameters.KERNEL_PER
          + " is " + sharing + ", since each channel then has its own kernel.");
    }
  }
}
