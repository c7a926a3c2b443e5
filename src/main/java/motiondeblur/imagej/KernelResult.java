package motiondeblur.imagej;

import ij.process.ColorProcessor;
import ij.process.FloatProcessor;
import java.awt.Rectangle;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import motiondeblur.api.Estimate;
import motiondeblur.api.Kernel;
import motiondeblur.api.Reason;
import motiondeblur.api.Status;
import motiondeblur.imagej.planes.Scope;
import motiondeblur.imagej.planes.ValueScale;
import net.imglib2.Interval;
import net.imglib2.type.numeric.real.FloatType;

/** One kernel of a job, with its verdict: a row of a report, or one for each of its regions. */
public final class KernelResult {

  /** A stack is sharp only if all of it is, and unreliable if any of it is. */
  public static final Comparator<Status> BY_CONCERN = Comparator.comparing(
      Arrays.asList(Status.SHARP, Status.OK, Status.UNRELIABLE, Status.FAILED)::indexOf);

  private static final double NANOS_PER_SECOND = 1e9;

  /** The planes that the kernel serves. */
  public final Scope scope;
  private Kernel kernel;
  private final Estimate estimate;
  private final ValueScale values;
  private final long estimateNanos;
  private long restoreNanos;
  /** The verdict on the plane that the kernel suits least. */
  private Reason reason = Reason.STILL;
  private String message = "The given kernel is a point, which leaves the pixels unchanged.";
  private double confidence = Double.NaN;
  private boolean changed;
  private Optional<ColorProcessor> motion = Optional.empty();

  KernelResult(Scope scope, Kernel given) {
    this(scope, given, null, null, 0);
  }

  KernelResult(Scope scope, Estimate estimate, ValueScale values, long estimateNanos) {
    this(scope, estimate.kernel(), estimate, values, estimateNanos);
    addVerdict(estimate, "");
  }

  private KernelResult(Scope scope, Kernel kernel, Estimate estimate, ValueScale values, long estimateNanos) {
    this.scope = scope;
    this.kernel = kernel;
    this.estimate = estimate;
    this.values = values;
    this.estimateNanos = estimateNanos;
  }

  public Kernel kernel() {
    return kernel;
  }

  /** The gamma that the kernel was found or applied with, and that it carries. */
  public double gamma() {
    return kernel.gamma().getAsDouble();
  }

  /** Empty for a given kernel. It holds its region's pixels, so a sink that keeps it grows with the stack. */
  public Optional<Estimate> estimate() {
    return Optional.ofNullable(estimate);
  }

  /** Its {@code MotionPicture}, if that was asked for. */
  public Optional<ColorProcessor> motion() {
    return motion;
  }

  public Status status() {
    return reason.status();
  }

  public Reason reason() {
    return reason;
  }

  /** Whether the kernel changes any plane that it serves. */
  public boolean changed() {
    return changed;
  }

  public String message() {
    return message;
  }

  /** As {@link Estimate#confidence()}. For a kernel that serves several planes, it is the least among them. */
  public double confidence() {
    return Double.isNaN(confidence) ? 0 : confidence;
  }

  public double estimateSeconds() {
    return estimateNanos / NANOS_PER_SECOND;
  }

  /** The time spent on all the planes that the kernel serves. */
  public double restoreSeconds() {
    return restoreNanos / NANOS_PER_SECOND;
  }

  /** Where in the image an estimated kernel came from. The kernels of one stack may differ in this. */
  public Rectangle region() {
    Interval region = estimate.region();
    return new Rectangle((int) region.min(0), (int) region.min(1), (int) region.dimension(0),
        (int) region.dimension(1));
  }

  /** The intermediate image of an estimated kernel, in measured values. It covers {@link #region()}. */
  public FloatProcessor intermediate() {
    Rectangle region = region();
    float[] pixels = new float[region.width * region.height];
    int index = 0;
    for (FloatType pixel : estimate.intermediate()) {
      pixels[index++] = pixel.get();
    }
    values.toMeasured(pixels);
    return new FloatProcessor(region.width, region.height, pixels);
  }

  /** The intermediate image in its place on a canvas of zeros, given in the image's coordinates. */
  public FloatProcessor intermediate(Rectangle canvas) {
    FloatProcessor placed = new FloatProcessor(canvas.width, canvas.height);
    placed.insert(intermediate(), region().x - canvas.x, region().y - canvas.y);
    return placed;
  }

  /**
   * Adds the verdict on one more plane, which the place names unless it is empty. The first verdict stands until a
   * plane doubts the kernel more. The kernel keeps the verdict's gamma, so that the first plane decides for all.
   */
  void addVerdict(Estimate verdict, String place) {
    kernel = kernel.withGamma(verdict.gamma());
    changed |= verdict.changed();
    boolean first = Double.isNaN(confidence);
    boolean doubts = verdict.status() == Status.UNRELIABLE;
    if (first || doubts && (status() != Status.UNRELIABLE || verdict.confidence() < confidence)) {
      reason = verdict.reason();
      message = (doubts && !place.isEmpty() ? "At " + place + ": " : "") + verdict.message();
    } else if (message.isEmpty()) {
      message = verdict.message();
    }
    confidence = first ? verdict.confidence() : Math.min(confidence, verdict.confidence());
  }

  void addMotion(ColorProcessor picture) {
    motion = Optional.of(picture);
  }

  void addRestoreTime(long nanos) {
    restoreNanos += nanos;
  }
}
