package motiondeblur.api;

import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import motiondeblur.numeric.Plane;
import motiondeblur.search.SearchResult;
import motiondeblur.search.candidates.Caveat;
import net.imglib2.Interval;
import net.imglib2.img.Img;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.real.FloatType;

/** A kernel with its verdict and diagnostics. */
public final class Estimate {

  private final Kernel kernel;
  private final SearchResult found;
  private final Interval region;
  private final String message;

  Estimate(Kernel kernel, SearchResult found, Interval region, String remark) {
    this.kernel = kernel;
    this.found = found;
    this.region = region;
    message = (found.message + " " + remark).trim();
  }

  /** A point, which changes nothing, if the image is sharp or the motion found would more likely harm than help. */
  public Kernel kernel() {
    return kernel;
  }

  /** The gamma that the kernel was found or checked with, and that {@link #kernel()} carries. */
  public double gamma() {
    return kernel.gamma().getAsDouble();
  }

  /** Never {@link Status#FAILED}, which is thrown instead. */
  public Status status() {
    return reason().status();
  }

  /** Why it has that status. Never {@link Reason#ERROR}. */
  public Reason reason() {
    return Reason.valueOf(found.verdict.reason.name());
  }

  /** Whether restoring with {@link #kernel()} changes the image. A mask and a constant image never change. */
  public boolean changed() {
    return !kernel.isPoint() && !found.assessment.has(Caveat.MASK) && !found.assessment.has(Caveat.CONSTANT);
  }

  /** Why to doubt the result and what to try, what was left out, and which frames helped. It may be empty. */
  public String message() {
    return message;
  }

  /**
   * From 0 to 1, how likely restoring with the best motion found is to give a better image than the input. It is
   * low for a sharp image.
   */
  public double confidence() {
    return found.verdict.confidence;
  }

  /** The rectangle that the kernel was estimated from. On a large image it is a part, chosen automatically. */
  public Interval region() {
    return region;
  }

  /** Computes the solver's cartoon-like sharp image: grey, the size of {@link #region()}, on the input's scale. */
  public Img<FloatType> intermediate() {
    Plane cartoon = found.intermediate();
    return ArrayImgs.floats(cartoon.toArray(), cartoon.width, cartoon.height);
  }

  /**
   * The levels of the pyramid, coarsest first. Empty if the image had nothing to estimate from. If the kernel did not
   * come from the solver, as a straight drift does not, this call runs the solver in its window.
   */
  public List<ScaleTrace> scales() {
    return Collections.unmodifiableList(found.scales().stream()
        .map(scale -> new ScaleTrace(scale.zoom, Kernel.of(scale.kernel), scale.energies()))
        .collect(Collectors.toList()));
  }
}
