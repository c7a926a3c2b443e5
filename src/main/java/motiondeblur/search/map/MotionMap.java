package motiondeblur.search.map;

import java.awt.Rectangle;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.Lazy;
import motiondeblur.numeric.Moments;
import motiondeblur.numeric.Network;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Ramp;
import motiondeblur.numeric.Resampling;
import motiondeblur.scene.Observation;

/** What the network sees in an image on one scale, pooled over its cells by how much detail each shows. Immutable. */
public final class MotionMap {

  /** The classes of motion: each of some lengths, evenly spaced in the logarithm, at each angle. */
  static final int ANGLES = 12;
  private static final int LENGTHS = 8;
  static final double SHORTEST = 3.5;
  private static final double LONGEST = 29;
  static final double LENGTH_STEP = Math.log(LONGEST / SHORTEST) / (LENGTHS - 1);
  /** A cell is sure from these log odds. */
  static final double SURE = 2.2;
  static final Lazy<CellNetwork> NETWORK = new Lazy<>(() -> new CellNetwork("motion.bin"));
  /** As in training, a cell without detail counts this much. */
  private static final float EMPTY_WEIGHT = 0.08f;
  /** Detail that looks still is this suspect, beside 1 for what looks moved. */
  private static final float LEAST_SUSPICION = 0.1f;

  /** The mean log odds of a motion against none. */
  public final double motion;
  /** The shares of the image that surely moved, and that surely did not. */
  public final double movingShare;
  public final double stillShare;
  /** From 0 for noise to 1. */
  public final double detail;
  /** From 0 to 1, how well the cells that moved agree on their direction. */
  public final double alignment;
  final int binning;
  /** For each cell: its detail and its trust, from 0 to 1. */
  public final Plane cellDetail;
  final Plane cellTrust;
  /** The probability of no motion, and then of each class. */
  private final Plane[] chances;
  /** For each class, the mean logarithm of its probability if something moved, over that of an even guess. */
  private final double[] support = new double[LENGTHS * ANGLES];

  /** The binned image is at least one cell wide and high. */
  MotionMap(Observation observation, int binning, Context context) {
    this.binning = binning;
    Plane image = cells(observation.image);
    Plane[] odds = NETWORK.get().apply(MotionCues.of(image), context);
    cellDetail = MotionCues.detail(image);
    detail = cellDetail.sum() / cellDetail.width / cellDetail.height;
    cellTrust = observation.trust == null ? cellDetail.copy().rescale(0, 1)
        : Resampling.bin(cells(observation.trust), CellNetwork.CELL).transform(v -> v * v + 1e-3);
    Plane weights = cellDetail.copy().rescale(1, EMPTY_WEIGHT).multiply(cellTrust);
    weights.rescale((float) (1 / weights.sum()), 0);
    Plane[] angles = Stream.generate(() -> new Plane(weights.width, weights.height)).limit(ANGLES)
        .toArray(Plane[]::new);
    Plane moved = new Plane(weights.width, weights.height);
    for (int i = 0; i < support.length; i++) {
      support[i] = odds[1 + i].dot(weights);
      angles[i % ANGLES].add(odds[1 + i].transform(v -> Math.exp(Math.max(-60, Math.min(60, v)))), 1);
    }
    Arrays.stream(angles).forEach(each -> moved.add(each, 1));
    Plane logs = moved.copy().transform(Math::log);
    double total = logs.dot(weights) - Math.log(support.length);
    Arrays.setAll(support, i -> support[i] - total);
    logs.add(odds[0], -1);
    motion = logs.dot(weights);
    Plane sure = logs.copy().transform(v -> v > SURE ? 1 : 0).multiply(weights);
    movingShare = sure.sum();
    stillShare = logs.copy().transform(v -> v < -SURE ? 1 : 0).dot(weights);
    alignment = alignment(angles, logs.transform(Network::probability).multiply(weights), moved);
    moved.add(odds[0].transform(v -> Math.exp(Math.max(-60, Math.min(60, v)))), 1);
    chances = Arrays.stream(odds).map(plane -> plane.divide(moved)).toArray(Plane[]::new);
  }

  /** The greatest weighted mean, over a few cells together, of the probability that something moved. */
  public double mostMoving() {
    Plane weights = cellDetail.copy().rescale(1, EMPTY_WEIGHT).multiply(cellTrust);
    return Resampling.smooth(weights.multiply(chances[0].copy().rescale(-1, 1)), 1.5).max();
  }

  /** The square of so many cells a side that has the most detail which may have moved, in the image's pixels. */
  Rectangle mostSuspect(int cells) {
    Plane merits = Resampling.smooth(chances[0].copy().rescale(-1, 1 + LEAST_SUSPICION).multiply(cellDetail)
        .multiply(cellTrust), cells / 4.0).cropWithZeros(cells / 2, cells / 2, cellDetail.width - cells + 1,
        cellDetail.height - cells + 1);
    int best = IntStream.range(0, merits.width * merits.height).boxed()
        .max(Comparator.comparingDouble(i -> merits.rows[i / merits.width][i % merits.width])).get();
    int side = binning * CellNetwork.CELL;
    return new Rectangle(best % merits.width * side, best / merits.width * side, cells * side, cells * side);
  }

  /** For each cell, the probability that nothing moved. It is not to be changed. */
  Plane stillChance() {
    return chances[0];
  }

  /** That of a motion of about this many of the image's pixels. */
  Plane chanceOf(double length, int angle) {
    double step = Math.min(LENGTHS - 1, Math.log(length / binning / SHORTEST) / LENGTH_STEP);
    int below = (int) Math.max(0, Math.min(step, LENGTHS - 2));
    float above = (float) Math.max(0, step - below);
    return chances[1 + below * ANGLES + angle].copy().rescale(1 - above, 0)
        .add(chances[1 + (below + 1) * ANGLES + angle], above);
  }

  /** For some cells, the gain network's last inputs: what this map says on a kernel of its scale, and its size. */
  List<Plane> cuesOf(Moments spread, Rectangle cells) {
    Plane still = chances[0].crop(cells);
    Plane own = new Plane(cells.width, cells.height);
    forNearest(spread, stepOf(spread.streakLength()),
        (motion, share) -> own.add(chances[1 + motion].crop(cells), share.floatValue()));
    return Arrays.asList(still.copy().transform(v -> Math.log((1 - v + 1e-3) / (v + 1e-3)) / 3),
        own.combine(still, (chance, none) -> Math.log(chance / (1 - none + 1e-6) + 1e-3) / 2 + 2),
        still.copy().rescale(0, (float) Math.log1p(spread.majorVariance()) / 2 - 1),
        still.rescale(0, (float) Math.log1p(spread.minorVariance())));
  }

  /** The longest motion that it knows, in the image's pixels. */
  double reach() {
    return binning * LONGEST;
  }

  /** How much more likely than any other a motion of this spread is, as a logarithm. */
  public double supportFor(Moments spread) {
    return support(spread, lengthStep(spread));
  }

  /** How much more support the best length in that direction has. */
  public double lengthMisfit(Moments spread) {
    return support(spread, bestStep(spread)) - supportFor(spread);
  }

  /** The logarithm of the spread's length over that best one. */
  public double lengthRatio(Moments spread) {
    return (lengthStep(spread) - bestStep(spread)) * LENGTH_STEP;
  }

  /** The support of the best class. */
  public double bestSupport() {
    return Arrays.stream(support).max().getAsDouble();
  }

  private int bestStep(Moments spread) {
    return IntStream.range(0, LENGTHS).boxed().max(Comparator.comparingDouble(step -> support(spread, step))).get();
  }

  private double lengthStep(Moments spread) {
    return stepOf(spread.streakLength() / binning);
  }

  private static double stepOf(double binnedLength) {
    return (LENGTHS - 1) * new Ramp(Math.log(SHORTEST), Math.log(LONGEST)).at(Math.log(binnedLength));
  }

  private double support(Moments spread, double step) {
    double[] sum = new double[1];
    forNearest(spread, step, (motion, share) -> sum[0] += share * support[motion]);
    return sum[0];
  }

  /** Gives the four nearest classes with their shares. Their angles run clockwise as displayed. */
  private static void forNearest(Moments spread, double step, BiConsumer<Integer, Double> action) {
    double angle = ANGLES * (1 - spread.streakAngle() / 180);
    for (int length = (int) step; length <= Math.min(step + 1, LENGTHS - 1); length++) {
      for (int near = (int) angle; near <= angle + 1; near++) {
        action.accept(length * ANGLES + near % ANGLES, (1 - Math.abs(step - length)) * (1 - Math.abs(angle - near)));
      }
    }
  }

  private static double alignment(Plane[] angles, Plane weights, Plane total) {
    double[] sum = new double[2];
    for (int i = 0; i < ANGLES; i++) {
      double share = angles[i].divide(total).dot(weights);
      sum[0] += share * Math.cos(2 * Math.PI * i / ANGLES);
      sum[1] += share * Math.sin(2 * Math.PI * i / ANGLES);
    }
    return Math.hypot(sum[0], sum[1]) / (weights.sum() + 1e-9);
  }

  private Plane cells(Plane plane) {
    int side = binning * CellNetwork.CELL;
    Plane whole = plane.cropWithZeros(0, 0, plane.width / side * side, plane.height / side * side);
    return binning == 1 ? whole : Resampling.bin(whole, binning);
  }
}
