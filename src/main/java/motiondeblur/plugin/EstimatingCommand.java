package motiondeblur.plugin;

import motiondeblur.api.Parameters;
import motiondeblur.imagej.settings.StackParameters;
import org.scijava.plugin.Parameter;

/** The inputs of the commands that estimate kernels, from an image or from files. */
abstract class EstimatingCommand extends OperationCommand {

  @Parameter(label = "Kernel size", min = "3", max = "401", stepSize = "2", required = false, persist = false,
      description = "Width of the window that holds the blur, in pixels; a little larger than the longest streak. "
          + "auto finds it.")
  private NumberInput kernelSize = defaultNumber(Parameters.KERNEL_SIZE);

  @Parameter(label = "Preset", choices = {"standard", "fast", "paper"}, required = false, persist = false,
      description = "standard is the most accurate, fast is quicker, and paper is the published algorithm as "
          + "printed.")
  private String preset = defaultChoice(Parameters.PRESET);

  @Parameter(label = "One kernel per", choices = {"auto", "position", "plane", "channel", "stack"}, required = false,
      persist = false,
      description = "auto: channels share a kernel where they moved alike. position: those of each slice and frame "
          + "always do. plane: none share. channel, stack: kernels from the current slice and frame (in a file, the "
          + "first) serve all the others.")
  private String kernelPer = defaultChoice(StackParameters.KERNEL_PER);

  @Parameter(label = "Estimate from channel", min = "1", max = "9999", stepSize = "1", required = false,
      persist = false,
      description = "The channel that the shared kernel is estimated from, counting from 1; auto uses all of them.")
  private NumberInput estimateChannel = defaultNumber(StackParameters.ESTIMATE_CHANNEL);

  @Parameter(label = "Motion length", min = "1", max = "397", required = false, persist = false,
      description = "The length of a known straight motion, in pixels. With its angle it is used as given, and "
          + "nothing is estimated.")
  private NumberInput motionLength = defaultNumber(Parameters.MOTION_LENGTH);
  @Parameter(label = "Motion angle", min = "-360", max = "360", required = false, persist = false,
      description = "The direction of that motion, in degrees anticlockwise from the x axis as displayed.")
  private NumberInput motionAngle = defaultNumber(Parameters.MOTION_ANGLE);
  @Parameter(label = "Least confidence", min = "0", max = "1", required = false, persist = false,
      description = "A kernel that was found is applied from this confidence. auto is 0.5 for an 8-bit colour photo, "
          + "0 with the paper preset and 0.8 for all else; 0 applies the best one, whatever the doubt.")
  private NumberInput minConfidence = defaultNumber(Parameters.MIN_CONFIDENCE);

  @Parameter(label = "Blur", choices = {"auto", "uniform", "varying", "parts"}, required = false, persist = false,
      description = "uniform is one kernel for the whole image; varying follows an image that rotated or zoomed; "
          + "parts gives regions their own motions; auto lets the image decide.")
  private String blur = defaultChoice(Parameters.BLUR);

  @Parameter(label = "Motion map", required = false, persist = false,
      description = "Also gives a picture of where the image is blurred, which way and how far.")
  private Boolean showMotion = defaultSwitch(StackParameters.SHOW_MOTION);

  @Parameter(label = "Neighbours", choices = {"auto", "none"}, required = false, persist = false,
      description = "auto lets nearby frames of a stack help to find a frame's kernel; none treats each frame alone.")
  private String neighbours = defaultChoice(Parameters.NEIGHBOURS);

  @Parameter(label = "Prior (equation)", choices = {"7", "8", "9"}, required = false, persist = false,
      description = "The paper's equation: 7 is bi-l0-l2, 8 drops l2 on the image, 9 also drops l0 on the kernel.")
  private String regulariser = defaultChoice(Parameters.REGULARISER);

  @Parameter(label = "Data weight (lambda)", min = "0.001", max = "1000000", required = false, persist = false,
      description = "Weight of the fit to the blurred image.")
  private NumberInput lambda = defaultNumber(Parameters.LAMBDA);

  @Parameter(label = "Image l0 weight (alpha x)", min = "0.000001", max = "1000", required = false, persist = false,
      description = "Weight of the l0 term on the image's gradients.")
  private NumberInput alphaX = defaultNumber(Parameters.ALPHA_X);

  @Parameter(label = "Image l2 weight (beta x)", min = "0", max = "10000", required = false, persist = false,
      description = "Weight of the l2 term on the image's gradients.")
  private NumberInput betaX = defaultNumber(Parameters.BETA_X);

  @Parameter(label = "Image penalty (gamma x)", min = "0.001", max = "1000000", required = false, persist = false,
      description = "First penalty of the image step.")
  private NumberInput gammaX = defaultNumber(Parameters.GAMMA_X);

  @Parameter(label = "Penalty growth (rho x)", min = "1", max = "4", required = false, persist = false,
      description = "Growth of that penalty in each iteration; 1 keeps it fixed.")
  private NumberInput rhoX = defaultNumber(Parameters.RHO_X);

  @Parameter(label = "Image continuation (c x)", min = "0.05", max = "1", required = false, persist = false,
      description = "The factor by which the image's prior weakens in each outer iteration.")
  private NumberInput cX = defaultNumber(Parameters.C_X);

  @Parameter(label = "Kernel l0 weight (alpha k)", min = "0", max = "1000", required = false, persist = false,
      description = "Weight of the l0 term on the kernel.")
  private NumberInput alphaK = defaultNumber(Parameters.ALPHA_K);

  @Parameter(label = "Kernel l2 weight (beta k)", min = "0", max = "1000000", required = false, persist = false,
      description = "Weight of the l2 term on the kernel.")
  private NumberInput betaK = defaultNumber(Parameters.BETA_K);

  @Parameter(label = "Kernel penalty (gamma k)", min = "1", max = "1000000000", required = false, persist = false,
      description = "Penalty of the kernel step.")
  private NumberInput gammaK = defaultNumber(Parameters.GAMMA_K);

  @Parameter(label = "Kernel continuation (c k)", min = "0.05", max = "1", required = false, persist = false,
      description = "The factor by which the kernel's prior weakens in each outer iteration.")
  private NumberInput cK = defaultNumber(Parameters.C_K);

  @Parameter(label = "Pyramid levels", min = "1", max = "30", stepSize = "1", required = false, persist = false,
      description = "Number of levels in the pyramid, S.")
  private NumberInput scaleCount = defaultNumber(Parameters.SCALES);

  @Parameter(label = "Scale ratio", min = "1.1", max = "4", required = false, persist = false,
      description = "Ratio of the sizes of two neighbouring levels.")
  private NumberInput scaleRatio = defaultNumber(Parameters.SCALE_RATIO);

  @Parameter(label = "Outer iterations", min = "1", max = "100", stepSize = "1", required = false, persist = false,
      description = "Alternations of the image and kernel steps on each scale, I.")
  private NumberInput outerIterations = defaultNumber(Parameters.OUTER_ITERATIONS);

  @Parameter(label = "Image iterations", min = "1", max = "100", stepSize = "1", required = false, persist = false,
      description = "Iterations of one image step, L.")
  private NumberInput imageIterations = defaultNumber(Parameters.IMAGE_ITERATIONS);

  @Parameter(label = "Kernel iterations", min = "1", max = "1000", stepSize = "1", required = false, persist = false,
      description = "Iterations of one kernel step, J.")
  private NumberInput kernelIterations = defaultNumber(Parameters.KERNEL_ITERATIONS);

  EstimatingCommand(Operation operation) {
    super(operation);
  }
}
