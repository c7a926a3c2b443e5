package motiondeblur.search.flow;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import motiondeblur.numeric.kernel.Poses;
import motiondeblur.search.map.MotionCells;

/** Fits a {@link Flow} to the motion map. The map tells no move from its reverse, so many starts are tried. */
public final class MapFlow {

  /** Cells are taken together until there are at most this many squares. */
  private static final int MOST_SQUARES = 220;
  /** The network sees far, so the log odds of a cell are worth only this share of their nats. */
  private static final double CELL_SAY = 0.04;
  /** Starts rotate or zoom about each point of a lattice with this side, which reaches beyond the image. */
  private static final int CENTRES = 5;
  private static final double[] RATES = {9, 16, 28, 50};
  private static final int CLIMBED = 4;

  private final MotionCells squares;
  private final int side;
  private final int width;
  private final int height;

  /** For an image of this size. */
  public MapFlow(MotionCells cells, int width, int height) {
    int factor = (int) Math.ceil(Math.sqrt((double) cells.weights.width * cells.weights.height / MOST_SQUARES));
    squares = cells.binned(factor);
    side = factor * MotionCells.SIDE;
    this.width = width;
    this.height = height;
  }

  /** The one that the map supports most; a rigid one only shifts and rotates. */
  public Flow best(boolean rigid) {
    Flow still = Flow.still(Math.hypot(width, height) / 2);
    Stream<Flow> even = IntStream.range(0, MotionCells.CLASSES).mapToObj(MotionCells::moveOf)
        .map(move -> still.plus(Poses.X, move[0]).plus(Poses.Y, move[1]));
    List<Flow> changing = new ArrayList<>();
    for (int i = 0; i < CENTRES * CENTRES * RATES.length; i++) {
      double rate = RATES[i / CENTRES / CENTRES];
      double right = rate * (i % CENTRES - CENTRES / 2) * 0.3 * width / still.radius;
      double down = rate * (i / CENTRES % CENTRES - CENTRES / 2) * 0.3 * height / still.radius;
      changing.add(still.plus(Poses.ANGLE, rate).plus(Poses.X, down).plus(Poses.Y, -right));
      if (!rigid) {
        changing.add(still.plus(Poses.ZOOM_X, rate).plus(Poses.ZOOM_Y, rate).plus(Poses.X, -right)
            .plus(Poses.Y, -down));
      }
    }
    return leading(Stream.concat(leading(even, this::nats, 1), leading(changing.stream(), this::nats, CLIMBED - 1))
        .map(start -> start.climbed(this::nats, rigid ? Flow.RIGID : Flow.FREE, 0.3 * start.longest())), this::nats, 1)
        .findFirst().get();
  }

  /** The mean log odds of straight moves against none. They are given for places that count from the middle. */
  public double support(BiFunction<Double, Double, double[]> moveAt) {
    double sum = 0;
    for (int y = 0; y < squares.weights.height; y++) {
      for (int x = 0; x < squares.weights.width; x++) {
        double[] move = moveAt.apply(middle(x, width), middle(y, height));
        sum += squares.weights.rows[y][x] * squares.support(x, y, move[0], move[1]);
      }
    }
    return sum / squares.weights.sum();
  }

  /** The map's say on a flow, beside the evidence of the spectrum. */
  double nats(Flow flow) {
    return CELL_SAY * Math.pow(side / MotionCells.SIDE, 2) * squares.weights.sum() * support(flow::moveAt)
        - flow.surprise();
  }

  /** The best few, each of which is measured once. */
  static Stream<Flow> leading(Stream<Flow> flows, ToDoubleFunction<Flow> merit, int count) {
    List<Flow> all = flows.collect(Collectors.toList());
    double[] merits = all.stream().mapToDouble(merit).toArray();
    return IntStream.range(0, merits.length).boxed().sorted(Comparator.comparingDouble(i -> -merits[i])).limit(count)
        .map(all::get);
  }

  private double middle(int square, int length) {
    return (square * side + Math.min(length, (square + 1) * side) - length) / 2.0;
  }
}
