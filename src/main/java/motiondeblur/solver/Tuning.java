package motiondeblur.solver;

import motiondeblur.numeric.fourier.Fft;

/** Makes a {@link Schedule} from the terms that it is tuned in. Those of the image's prior must all be given. */
final class Tuning {

  private double coarsest;
  private double finest;
  private double fall;
  private double smoothness;
  private double firstThreshold;
  private double lastThreshold;
  private double kernelThreshold = 0.05;
  private double kernelRidge = 0.1;

  /** alphaX / lambda at the start of the coarsest scale, and of the finest. */
  Tuning edgePrice(double onCoarsest, double onFinest) {
    coarsest = onCoarsest;
    finest = onFinest;
    return this;
  }

  /** The factor by which that price falls within a scale. */
  Tuning fallingBy(double factor) {
    fall = factor;
    return this;
  }

  /** betaX / alphaX. */
  Tuning smoothness(double ratio) {
    smoothness = ratio;
    return this;
  }

  /** The threshold of (15) at the start of an image step, and at its end. */
  Tuning thresholds(double first, double last) {
    firstThreshold = first;
    lastThreshold = last;
    return this;
  }

  /** As a share of the kernel's peak. */
  Tuning kernelThreshold(double share) {
    kernelThreshold = share;
    return this;
  }

  /** As a share of the image's gradient energy. */
  Tuning kernelRidge(double share) {
    kernelRidge = share;
    return this;
  }

  Schedule schedule() {
    Schedule schedule = new Schedule();
    schedule.outerIterations = 6;
    schedule.imageIterations = 7;
    schedule.kernelIterations = 12;
    schedule.alphaX = coarsest * schedule.lambda;
    schedule.betaX = smoothness * schedule.alphaX;
    schedule.gammaX = 2 * schedule.alphaX / (firstThreshold * firstThreshold);
    schedule.rhoX = Math.pow(firstThreshold / lastThreshold, 2.0 / (schedule.imageIterations - 1));
    schedule.continuationX = Math.pow(fall, -1.0 / (schedule.outerIterations - 1));
    schedule.finestShare = finest / coarsest;
    schedule.startFromZero = false;
    schedule.restartImage = false;
    schedule.jointThreshold = true;
    schedule.relativeKernelWeights = true;
    schedule.gammaK = 60;
    schedule.continuationK = 1;
    schedule.alphaK = kernelThreshold * kernelThreshold * schedule.gammaK / 2;
    schedule.betaK = kernelRidge * schedule.lambda;
    schedule.smallestPiece = 0.03;
    schedule.momentum = 0.5;
    schedule.noiseToEdges = 5;
    schedule.noiseToRoughness = 0.3;
    schedule.roughnessPerArea = 0.5 * 1e-6;
    schedule.scales = 0;
    schedule.scaleRatio = Math.sqrt(2);
    schedule.coarsestWindow = 6;
    schedule.engine = Fft.Engine.VECTORISED;
    return schedule;
  }
}
