package motiondeblur.numeric;

import java.awt.Rectangle;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Samples of an image. */
public final class Squares {
  private Squares() {
  }

  /** Evenly spaced squares that reach from edge to edge, row by row. There are at least two along each axis. */
  public static List<Rectangle> across(int width, int height, int side, int columns, int rows) {
    int across = Math.max(2, columns);
    int down = Math.max(2, rows);
    return IntStream.range(0, across * down).mapToObj(i -> new Rectangle(i % across * (width - side) / (across - 1),
        i / across * (height - side) / (down - 1), side, side)).collect(Collectors.toList());
  }
}
