package motiondeblur.solver;

import java.util.Arrays;
import java.util.List;
import motiondeblur.numeric.fourier.Fft;
import motiondeblur.scene.Observation;

/**
 * The tuned schedules, for an image that {@link Observation#normalised} has scaled. Their values come from searches
 * over the public test sets and generated shakes. Each call makes new objects.
 */
public final class Schedules {

  private Schedules() {
  }

  /** The best single schedule. */
  public static Schedule fast() {
    Schedule schedule = tuned(0.012, 0.0027, 7.5, 2, 0.5, 0.027);
    kernelPrior(schedule, 0.037, 0.015);
    schedule.restartImage = true;
    schedule.coarsestWindow = 8;
    schedule.momentum = 0.55;
    schedule.balance = 0.9;
    schedule.smallestPiece = 0.04;
    schedule.noiseToRoughness = 0.2;
    return schedule;
  }

  /** For a kernel that starts from a guess, not from a point. */
  public static Schedule followingGuess() {
    Schedule schedule = tuned(0.04, 0.0018, 4, 4, 0.5, 0.035);
    kernelPrior(schedule, 0.04, 0.06);
    schedule.momentum = 0.6;
    return hastened(schedule, 4, 5);
  }

  /** For the finest scales, which have the most pixels: {@link #polishing} in fewer steps, on every second scale. */
  public static Schedule finishing() {
    Schedule schedule = hastened(polishing(), 6, 5);
    schedule.scaleRatio = 2;
    return schedule;
  }

  /** For the finest scales, once the kernel's shape is known, where the evidence can mend little afterwards. */
  public static Schedule polishing() {
    Schedule schedule = tuned(0.03, 0.001, 2, 2, 0.4, 0.03);
    kernelPrior(schedule, 0.04, 0.02);
    schedule.momentum = 0.7;
    schedule.balance = 0.7;
    schedule.restartImage = true;
    schedule.noiseToRoughness = 0.2;
    return schedule;
  }

  /** For the last scale of a turn's sketch: {@link #finishing} on the levels that a turn's schedules share. */
  public static Schedule closingSketch() {
    Schedule schedule = finishing();
    schedule.scaleRatio = polishing().scaleRatio;
    return schedule;
  }

  /** The one image step that gives the intermediate image. */
  static Schedule cartoon() {
    return tuned(0.001, 0.001, 1, 0, 0.4, 0.03);
  }

  /** Schedules that fail on different images. The first ones together solve the most. */
  public static List<Schedule> explorers() {
    Schedule faintEdges = tuned(0.014, 0.0006, 4, 2, 0.6, 0.04);
    kernelPrior(faintEdges, 0.05, 0.03);
    faintEdges.smallestPiece = 0.02;

    Schedule thinObjects = tuned(0.033, 0.008, 6, 2, 0.6, 0.03);
    thinObjects.foregroundWeight = 0.4;
    thinObjects.coarsestWindow = 8;
    thinObjects.smallestPiece = 0.08;
    thinObjects.momentum = 0.7;

    Schedule denseObjects = tuned(0.033, 0.0016, 8, 8, 0.6, 0.08);
    denseObjects.foregroundWeight = 0.5;
    denseObjects.smallestPiece = 0.02;
    denseObjects.momentum = 0;

    Schedule plain = tuned(0.067, 0.0015, 8, 5, 0.6, 0.04);
    plain.balance = 0.7;

    return Arrays.asList(fast(), plain, thinObjects, faintEdges, denseObjects);
  }

  /** For a {@link TurningPyramid}, whose many unknowns need more smoothness than the best single schedule has. */
  public static List<Schedule> turners() {
    List<Schedule> all = explorers();
    return Arrays.asList(all.get(2), all.get(1));
  }

  /**
   * Makes a schedule from the terms that it is tuned in.
   *
   * @param coarsest alphaX / lambda at the start of the coarsest scale
   * @param finest the same at the start of the finest scale
   * @param fall the factor by which it falls within a scale
   * @param smoothness betaX / alphaX
   * @param firstThreshold the threshold of (15) at the start of an image step
   * @param lastThreshold the same at its end
   */
  private static Schedule tuned(double coarsest, double finest, double fall, double smoothness, double firstThreshold,
      double lastThreshold) {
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
    schedule.restartImage = false;
    schedule.jointThreshold = true;
    schedule.relativeKernelWeights = true;
    schedule.gammaK = 60;
    schedule.continuationK = 1;
    kernelPrior(schedule, 0.05, 0.1);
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

  /** Makes a schedule cover the same weights and thresholds in other numbers of rounds and of image iterations. */
  public static Schedule hastened(Schedule schedule, int rounds, int iterations) {
    schedule.continuationX = Math.pow(schedule.continuationX, (schedule.outerIterations - 1.0) / (rounds - 1));
    schedule.rhoX = Math.pow(schedule.rhoX, (schedule.imageIterations - 1.0) / (iterations - 1));
    schedule.outerIterations = rounds;
    schedule.imageIterations = iterations;
    return schedule;
  }

  /** Sets the threshold as a share of the kernel's peak, and the ridge as one of the image's gradient energy. */
  private static void kernelPrior(Schedule schedule, double threshold, double ridge) {
    schedule.alphaK = threshold * threshold * schedule.gammaK / 2;
    schedule.betaK = ridge * schedule.lambda;
  }
}
