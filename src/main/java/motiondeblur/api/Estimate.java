package motiondeblur.api;

import java.util.Collections;
import java.util.List;
import motiondeblur.numeric.Plane;
import net.imglib2.Interval;
import net.imglib2.img.Img;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.real.FloatType;

/** An estimated kernel with its verdict and diagnostics. */
public final class Estimate {

  private final Kernel kernel;
  private final Status status;
  private final String message;
  private final Interval region;
  private final Plane intermediate;
  private final List<ScaleTrace> scales;

  Estimate(Kernel kernel, Status status, String message, Interval region, Plane intermediate,
      List<ScaleTrace> scales) {
    this.kernel = kernel;
    this.status = status;
    this.message = message;
    this.region = region;
    this.intermediate = intermediate;
    this.scales = Collections.unmodifiableList(scales);
  }

  public Kernel kernel() {
    return kernel;
  }

  /** Never {@link Status#FAILED}, which is thrown instead. */
  public Status status() {
    return status;
  }

  /** Why to doubt the result and what to try; empty when the status is {@link Status#OK}. */
  public String message() {
    return message;
  }

  /** The rectangle that the kernel was estimated from. On a large image it is a part, chosen automatically. */
  public Interval region() {
    return region;
  }

  /** A copy of the solver's cartoon-like sharp image: grey, the size of {@link #region()}, on the input's scale. */
  public Img<FloatType> intermediate() {
    return ArrayImgs.floats(intermediate.toArray(), intermediate.width, intermediate.height);
  }

  /** The levels of the pyramid, coarsest first. Empty if the image had nothing to estimate from. */
  public List<ScaleTrace> scales() {
    return scales;
  }
}
