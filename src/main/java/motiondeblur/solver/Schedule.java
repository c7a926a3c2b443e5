package motiondeblur.solver;

import motiondeblur.numeric.fourier.Fft;

/**
 * The parameters of Algorithms 1 to 4. A new schedule is the paper's as printed; {@link Schedules} has the tuned
 * ones. The solver only reads it.
 */
public final class Schedule {

  /** The contrast of the image for the printed constants. The paper states none; this suits them on Levin's set. */
  public static final double PRINTED_SPAN = 0.45;

  public double lambda = 100;
  public double alphaX = 0.25;
  public double betaX = 5;
  public double gammaX = 100;
  /** The growth of gammaX in each iteration, which the paper mentions under (14). */
  public double rhoX = 1;
  public double continuationX = 2.0 / 3;
  public double alphaK = 0.25;
  public double betaK = 5;
  public double gammaK = 1e6;
  public double continuationK = 0.8;
  /** S, or 0 for as many as shrink the window to {@link #coarsestWindow}. */
  public int scales = 4;
  public double scaleRatio = 2;
  public int outerIterations = 10;
  public int imageIterations = 10;
  public int kernelIterations = 10;

  // The paper leaves these open.

  /** Starts every image step from x = 0 and every kernel step from k = 0, so that few iterations damp both. */
  boolean startFromZero = true;
  /** Starts every image step anew, from zero or y. Otherwise it continues from the last x. */
  boolean restartImage = true;
  /** The kernel's support is those of its connected pieces that hold this share of its mass. */
  double smallestPiece = 0.02;

  // The paper has none of the following, and these values turn them off.

  double coarsestWindow;
  /** The weight of the image's prior on the finest scale, relative to the coarsest. */
  double finestShare = 1;
  /** Thresholds the magnitude of the gradient, not each derivative. */
  boolean jointThreshold;
  /** Measures the kernel's weights in units of the image's gradient energy, and its threshold in those of its peak. */
  boolean relativeKernelWeights;
  /** Carries the kernel on by this share of its last move, since plain alternation creeps. */
  double momentum;
  /** Adds this multiple of the noise variance to alphaX / lambda, so that noise is not taken for edges. */
  double noiseToEdges;
  /** Penalises the kernel's roughness by this multiple of the noise's energy. */
  double noiseToRoughness;
  /** Penalises it further by this share of the image's gradient energy, times the window squared. */
  double roughnessPerArea;
  /** The weight of an l0 term on the image's height above its background; see {@link Foreground}. */
  double foregroundWeight;
  /** From 0 to 1: how far the kernel step evens out the directions of edges; see {@link Directions}. */
  double balance;
  Fft.Engine engine = Fft.Engine.JTRANSFORMS;

  /** The number of scales for a window. */
  int scaleCount(int window) {
    return scales > 0 ? scales : 1 + (int) Math.max(0, Math.round(Math.log(window / coarsestWindow)
        / Math.log(scaleRatio)));
  }
}
