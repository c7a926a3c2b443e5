package motiondeblur.solver;

import java.util.Arrays;
import java.util.List;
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
    Schedule schedule = new Tuning().edgePrice(0.012, 0.0027).fallingBy(7.5).smoothness(2)
        .thresholds(0.5, 0.027).kernelThreshold(0.037).kernelRidge(0.015).schedule();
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
    Schedule schedule = new Tuning().edgePrice(0.04, 0.0018).fallingBy(4).smoothness(4)
        .thresholds(0.5, 0.035).kernelThreshold(0.04).kernelRidge(0.06).schedule();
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
    Schedule schedule = new Tuning().edgePrice(0.03, 0.001).fallingBy(2).smoothness(2)
        .thresholds(0.4, 0.03).kernelThreshold(0.04).kernelRidge(0.02).schedule();
    schedule.momentum = 0.7;
    schedule.balance = 0.7;
    schedule.restartImage = true;
    schedule.noiseToRoughness = 0.2;
    return schedule;
  }

  /** For the last coarse scale of a rotation: {@link #finishing} on the levels that its schedules share. */
  public static Schedule closingCoarse() {
    Schedule schedule = finishing();
    schedule.scaleRatio = polishing().scaleRatio;
    return schedule;
  }

  /** The one image step that gives the intermediate image. */
  static Schedule cartoon() {
    return new Tuning().edgePrice(0.001, 0.001).fallingBy(1).smoothness(0)
        .thresholds(0.4, 0.03).schedule();
  }

  /** Schedules that fail on different images. The first ones together solve the most. */
  public static List<Schedule> coarseSchedules() {
    Schedule faintEdges = new Tuning().edgePrice(0.014, 0.0006).fallingBy(4).smoothness(2)
        .thresholds(0.6, 0.04).kernelThreshold(0.05).kernelRidge(0.03).schedule();
    faintEdges.smallestPiece = 0.02;

    Schedule thinObjects = new Tuning().edgePrice(0.033, 0.008).fallingBy(6).smoothness(2)
        .thresholds(0.6, 0.03).schedule();
    thinObjects.foregroundWeight = 0.4;
    thinObjects.coarsestWindow = 8;
    thinObjects.smallestPiece = 0.08;
    thinObjects.momentum = 0.7;

    Schedule denseObjects = new Tuning().edgePrice(0.033, 0.0016).fallingBy(8).smoothness(8)
        .thresholds(0.6, 0.08).schedule();
    denseObjects.foregroundWeight = 0.5;
    denseObjects.smallestPiece = 0.02;
    denseObjects.momentum = 0;

    Schedule plain = new Tuning().edgePrice(0.067, 0.0015).fallingBy(8).smoothness(5)
        .thresholds(0.6, 0.04).schedule();
    plain.balance = 0.7;

    return Arrays.asList(fast(), plain, thinObjects, faintEdges, denseObjects);
  }

  /** For a {@link RotationPyramid}, whose many unknowns need more smoothness than the best single schedule has. */
  public static List<Schedule> rotationSchedules() {
    List<Schedule> all = coarseSchedules();
    return Arrays.asList(all.get(2), all.get(1));
  }

  /** Makes a schedule cover the same weights and thresholds in other numbers of rounds and of image iterations. */
  public static Schedule hastened(Schedule schedule, int rounds, int iterations) {
    schedule.continuationX = Math.pow(schedule.continuationX, (schedule.outerIterations - 1.0) / (rounds - 1));
    schedule.rhoX = Math.pow(schedule.rhoX, (schedule.imageIterations - 1.0) / (iterations - 1));
    schedule.outerIterations = rounds;
    schedule.imageIterations = iterations;
    return schedule;
  }
}
