package motiondeblur.api;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The parameters of estimation and restoration. Those of the paper are automatic: the preset supplies them. */
public final class Parameters {

  public static final Parameter<Integer> KERNEL_SIZE = Parameter.oddInteger("kernel_size", "Kernel size",
      "Width of the window that holds the blur, in pixels; a little larger than the longest streak. "
      + "auto finds it.", 3, Limits.MAX_KERNEL_SIZE);

  public static final Parameter<Preset> PRESET = Parameter.choice("preset", "Preset",
      "standard is the most accurate, fast is quicker, and paper is the published algorithm as printed.",
      Preset.STANDARD);

  public static final Parameter<Double> SMOOTHING = Parameter.decimal("smoothing", "Smoothing",
      "1 follows the measured noise. Raise it against grain and ripples; lower it for more detail.",
      1.0, 0.01, 100);

  public static final Parameter<Restorer> RESTORER = Parameter.choice("restorer", "Restorer",
      "counts is for measuring faint light, and leaves more noise. edges gives the cleanest picture, "
      + "and is what auto runs.", Restorer.AUTO);

  /** While it is auto its value reads as 1. {@link Estimate#gamma()} has the one that was used. */
  public static final Parameter<Double> GAMMA = Parameter.decimal("gamma", "Gamma",
      "The tone curve to undo: 2.2 suits camera photos, and 1 is none. auto lets an 8-bit colour photo decide, and is "
      + "1 for all other images.", 1.0, 1, 3).automatic();

  public static final Parameter<Integer> THREADS = Parameter.integer("threads", "Threads",
      "How many cores to use; auto uses all. The result is the same for any number.", null, 1, 1024);

  /** With {@link #MOTION_ANGLE}, it replaces the search by a straight, even motion. */
  public static final Parameter<Double> MOTION_LENGTH = Parameter.decimal("motion_length", "Motion length",
      "The length of a known straight motion, in pixels. With its angle it is used as given, and nothing is estimated.",
      null, 1, Limits.MAX_KERNEL_SIZE - 4);
  public static final Parameter<Double> MOTION_ANGLE = Parameter.decimal("motion_angle", "Motion angle",
      "The direction of that motion, in degrees anticlockwise from the x axis as displayed.", null, -360, 360);

  public static final Parameter<Blur> BLUR = Parameter.choice("blur", "Blur",
      "uniform is one kernel for the whole image; varying follows an image that rotated or zoomed; parts gives "
      + "regions their own motions; auto lets the image decide.", Blur.AUTO);

  /** It matters only to a {@link Recording}. */
  public static final Parameter<Neighbours> NEIGHBOURS = Parameter.choice("neighbours", "Neighbours",
      "auto lets nearby frames of a stack help to find a frame's kernel; none treats each frame alone.",
      Neighbours.AUTO);

  public static final Parameter<Double> MIN_CONFIDENCE = Parameter.decimal("min_confidence", "Least confidence",
      "A kernel that was found is applied from this confidence. auto is 0.5 for an 8-bit colour photo, 0 with the "
      + "paper preset and 0.8 for all else; 0 applies the best one, whatever the doubt.", null, 0, 1);

  public static final Parameter<Regulariser> REGULARISER = Parameter.choice("regulariser", "Prior (equation)",
      "The paper's equation: 7 is bi-l0-l2, 8 drops l2 on the image, 9 also drops l0 on the kernel.",
      Regulariser.BI_L0_L2);

  public static final Parameter<Double> LAMBDA = Parameter.decimal("lambda", "Data weight (lambda)",
      "Weight of the fit to the blurred image.", null, 1e-3, 1e6);

  public static final Parameter<Double> ALPHA_X = Parameter.decimal("alpha_x", "Image l0 weight (alpha x)",
      "Weight of the l0 term on the image's gradients.", null, 1e-6, 1e3);

  public static final Parameter<Double> BETA_X = Parameter.decimal("beta_x", "Image l2 weight (beta x)",
      "Weight of the l2 term on the image's gradients.", null, 0, 1e4);

  public static final Parameter<Double> GAMMA_X = Parameter.decimal("gamma_x", "Image penalty (gamma x)",
      "First penalty of the image step.", null, 1e-3, 1e6);

  public static final Parameter<Double> RHO_X = Parameter.decimal("rho_x", "Penalty growth (rho x)",
      "Growth of that penalty in each iteration; 1 keeps it fixed.", null, 1, 4);

  public static final Parameter<Double> C_X = Parameter.decimal("c_x", "Image continuation (c x)",
      "The factor by which the image's prior weakens in each outer iteration.", null, 0.05, 1);

  public static final Parameter<Double> ALPHA_K = Parameter.decimal("alpha_k", "Kernel l0 weight (alpha k)",
      "Weight of the l0 term on the kernel.", null, 0, 1e3);

  public static final Parameter<Double> BETA_K = Parameter.decimal("beta_k", "Kernel l2 weight (beta k)",
      "Weight of the l2 term on the kernel.", null, 0, 1e6);

  public static final Parameter<Double> GAMMA_K = Parameter.decimal("gamma_k", "Kernel penalty (gamma k)",
      "Penalty of the kernel step.", null, 1, 1e9);

  public static final Parameter<Double> C_K = Parameter.decimal("c_k", "Kernel continuation (c k)",
      "The factor by which the kernel's prior weakens in each outer iteration.", null, 0.05, 1);

  public static final Parameter<Integer> SCALES = Parameter.integer("scales", "Pyramid levels",
      "Number of levels in the pyramid, S.", null, 1, 30);

  public static final Parameter<Double> SCALE_RATIO = Parameter.decimal("scale_ratio", "Scale ratio",
      "Ratio of the sizes of two neighbouring levels.", null, 1.1, 4);

  public static final Parameter<Integer> OUTER_ITERATIONS = Parameter.integer("outer_iterations",
      "Outer iterations", "Alternations of the image and kernel steps on each scale, I.", null, 1, 100);

  public static final Parameter<Integer> IMAGE_ITERATIONS = Parameter.integer("image_iterations",
      "Image iterations", "Iterations of one image step, L.", null, 1, 100);

  public static final Parameter<Integer> KERNEL_ITERATIONS = Parameter.integer("kernel_iterations",
      "Kernel iterations", "Iterations of one kernel step, J.", null, 1, 1000);

  /** The plain choices for estimating a kernel. */
  public static final List<Parameter<?>> ESTIMATION = listOf(KERNEL_SIZE, PRESET, GAMMA);

  /** The plain choices for restoring with a kernel. */
  public static final List<Parameter<?>> RESTORATION = listOf(RESTORER, SMOOTHING, GAMMA);

  /** A motion that is known. */
  public static final List<Parameter<?>> MOTION = listOf(MOTION_LENGTH, MOTION_ANGLE);
  /**
   * The least confidence, the kind of blur, the use of other frames and the paper's parameters, which affect estimation
   * only.
   */
  public static final List<Parameter<?>> ADVANCED = listOf(MIN_CONFIDENCE, BLUR, NEIGHBOURS, REGULARISER, LAMBDA,
      ALPHA_X, BETA_X, GAMMA_X, RHO_X, C_X, ALPHA_K, BETA_K, GAMMA_K, C_K, SCALES, SCALE_RATIO, OUTER_ITERATIONS,
      IMAGE_ITERATIONS, KERNEL_ITERATIONS);

  /** Every parameter declared here, once. */
  public static final List<Parameter<?>> ALL = Collections.unmodifiableList(
      Stream.of(ESTIMATION, RESTORATION, listOf(THREADS), MOTION, ADVANCED).flatMap(List::stream).distinct()
          .collect(Collectors.toList()));

  private Parameters() {
  }

  private static List<Parameter<?>> listOf(Parameter<?>... parameters) {
    return Collections.unmodifiableList(Arrays.asList(parameters));
  }
}
