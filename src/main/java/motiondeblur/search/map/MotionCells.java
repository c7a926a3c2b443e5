package motiondeblur.search.map;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import motiondeblur.numeric.Curve;
import motiondeblur.numeric.Lazy;
import motiondeblur.numeric.Mask;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Ramp;
import motiondeblur.numeric.Resampling;

/**
 * What the maps of all scales say on each cell of an image. A class is a straight motion: one of {@link #CLASSES}, by
 * length and then by angle. Immutable.
 */
public final class MotionCells {

  /** The side of a cell in pixels. */
  public static final int SIDE = CellNetwork.CELL;
  private static final int ANGLES = MotionMap.ANGLES;
  private static final int LENGTHS = 12;
  public static final int CLASSES = LENGTHS * ANGLES;

  /** By a motion's length, the say of the half and the quarter size, and what the full size loses of its own. */
  private static final Ramp[] SAYS = {new Ramp(26, 60), new Ramp(8, 30), new Ramp(30, 60)};
  /** No class is less likely than this, since the network can be wrong. */
  private static final float LEAST_CHANCE = 0.0005f;
  /** The network shares a motion among about this many classes. */
  private static final double SPREAD = Math.log(6);
  /** Below this many pixels, a motion cannot be told from none. */
  private static final double UNSEEN = 1.5;
  /** The network sees much in faint places too, so they count this much. */
  private static final float LEAST_WEIGHT = 0.4f;
  private static final Curve LOGARITHM = new Curve(Math::log);

  /** How much each cell counts, from 0 to 1. */
  public final Plane weights;
  /** The log odds of each class against no motion, and of all together. */
  private final Plane[] moving;
  private final Lazy<Plane> anyMotion = new Lazy<>(this::sumOfClasses);

  /** The finest comes first. */
  MotionCells(MotionMap[] maps) {
    weights = maps[0].cellDetail.copy().rescale(1 - LEAST_WEIGHT, LEAST_WEIGHT).multiply(maps[0].cellTrust);
    moving = IntStream.range(0, CLASSES).mapToObj(motion -> pooled(maps, motion)).toArray(Plane[]::new);
  }

  private MotionCells(Plane weights, Plane[] moving) {
    this.weights = weights;
    this.moving = moving;
  }

  /** The whole move of a class, to the right and down. */
  public static double[] moveOf(int motion) {
    double angle = Math.PI * (motion % ANGLES) / ANGLES;
    return new double[] {length(motion) * Math.cos(angle), length(motion) * Math.sin(angle)};
  }

  /** The class that is nearest to a move. */
  public static int classOf(double[] move) {
    long step = Math.round(Math.log(Math.hypot(move[0], move[1]) / MotionMap.SHORTEST + 1e-9) / MotionMap.LENGTH_STEP);
    return (int) (ANGLES * Math.max(0, Math.min(LENGTHS - 1, step))
        + Math.floorMod(Math.round(ANGLES * Math.atan2(move[1], move[0]) / Math.PI), ANGLES));
  }

  /** With squares of cells taken together, each by its weight. */
  public MotionCells binned(int factor) {
    Plane together = Resampling.bin(weights, factor);
    UnaryOperator<Plane> mean = plane -> Resampling.bin(plane.copy().multiply(weights), factor).divide(together);
    return new MotionCells(together, Arrays.stream(moving).map(mean).toArray(Plane[]::new));
  }

  /** The log odds in one cell of a straight move against none, between the nearest classes. */
  public double support(int x, int y, double right, double down) {
    double length = Math.sqrt(right * right + down * down);
    if (length <= UNSEEN) {
      return 0;
    }
    double step = Math.max(0, Math.min(LENGTHS - 1.001, Math.log(length / MotionMap.SHORTEST) / MotionMap.LENGTH_STEP));
    double angle = ANGLES * (1 + Math.atan2(down, right) / Math.PI);
    double sum = 0;
    for (int i = 0; i < 4; i++) {
      int nearStep = (int) step + i / 2;
      int nearAngle = (int) angle + i % 2;
      sum += (1 - Math.abs(step - nearStep)) * (1 - Math.abs(angle - nearAngle))
          * moving[nearStep * ANGLES + nearAngle % ANGLES].rows[y][x];
    }
    return (sum + SPREAD) * Math.min(1, (length - UNSEEN) / (MotionMap.SHORTEST - UNSEEN));
  }

  /** For each cell, the log odds of one move times its weight. */
  public Plane support(double[] move) {
    Plane odds = weights.copy();
    IntStream.range(0, odds.width * odds.height).forEach(i -> odds.rows[i / odds.width][i % odds.width]
        *= (float) support(i % odds.width, i / odds.width, move[0], move[1]));
    return odds;
  }

  /** For each class and cell, the log odds of that motion or one next to it against none. */
  public List<Plane> roughOdds() {
    Plane[] chances = Arrays.stream(moving).map(plane -> plane.copy().transform(Math::exp)).toArray(Plane[]::new);
    return IntStream.range(0, CLASSES).mapToObj(motion -> {
      Plane sum = new Plane(weights.width, weights.height);
      for (int i = 0; i < 9; i++) {
        int step = Math.max(0, Math.min(LENGTHS - 1, motion / ANGLES + i / 3 - 1));
        sum.add(chances[step * ANGLES + (motion + ANGLES + i % 3 - 1) % ANGLES],
            (i / 3 == 1 ? 1 : 0.6f) * (i % 3 == 1 ? 1 : 0.6f));
      }
      return LOGARITHM.apply(sum);
    }).collect(Collectors.toList());
  }

  /** 1 at the cells whose middles a mask holds, and 0 elsewhere. */
  public Plane within(Mask mask) {
    Plane inside = new Plane(weights.width, weights.height);
    IntStream.range(0, inside.width * inside.height)
        .filter(i -> mask.contains((i % inside.width + 0.5) * SIDE, (i / inside.width + 0.5) * SIDE))
        .forEach(i -> inside.rows[i / inside.width][i % inside.width] = 1);
    return inside;
  }

  /** For each cell that surely moved, the likeliest move to the right and down. The others have 0. */
  public Plane[] moves() {
    Plane sure = surelyMoving();
    Plane[] moves = {new Plane(sure.width, sure.height), new Plane(sure.width, sure.height)};
    for (int i = 0; i < sure.width * sure.height; i++) {
      int x = i % sure.width;
      int y = i / sure.width;
      if (sure.rows[y][x] > LEAST_WEIGHT / 2) {
        double[] move = moveOf(IntStream.range(0, CLASSES).boxed()
            .max(Comparator.comparingDouble(motion -> moving[motion].rows[y][x])).get());
        moves[0].rows[y][x] = (float) move[0];
        moves[1].rows[y][x] = (float) move[1];
      }
    }
    return moves;
  }

  /** For each cell, its weight if it surely moved, and otherwise 0. */
  public Plane surelyMoving() {
    return anyMotion.get().copy().transform(v -> v > MotionMap.SURE ? 1 : 0).multiply(weights);
  }

  /** The same if it surely did not. */
  public Plane surelyStill() {
    return anyMotion.get().copy().transform(v -> v < -MotionMap.SURE / 2 ? 1 : 0).multiply(weights);
  }

  private static double length(int motion) {
    return MotionMap.SHORTEST * Math.exp(motion / ANGLES * MotionMap.LENGTH_STEP);
  }

  private Plane sumOfClasses() {
    Plane sum = new Plane(weights.width, weights.height);
    Arrays.stream(moving).forEach(odds -> sum.add(odds.copy().transform(Math::exp), 1));
    return LOGARITHM.apply(sum);
  }

  private Plane pooled(MotionMap[] maps, int motion) {
    Plane sum = new Plane(weights.width, weights.height);
    double total = 0;
    for (int i = 0; i < maps.length; i++) {
      double say = i == 0 ? 1 - 0.7 * SAYS[i].at(length(motion)) : SAYS[i].at(length(motion));
      if (say > 0) {
        Plane odds = LOGARITHM.apply(maps[i].chanceOf(length(motion), motion % ANGLES).rescale(1, LEAST_CHANCE)
            .divide(maps[i].stillChance().copy().rescale(1, LEAST_CHANCE)));
        sum.add(i == 0 ? odds : Resampling.enlarge(odds, maps[i].binning, sum.width, sum.height), (float) say);
        total += say;
      }
    }
    return sum.rescale((float) (1 / total), 0);
  }
}
