package motiondeblur.ui;

import ij.IJ;
import ij.gui.GUI;
import java.awt.Dimension;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Window;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** Finds places on a screen that cover as little as possible of what should stay in view. */
final class FreeSpace {
  private static final int GAP = 4;
  private static final int IMAGE_WEIGHT = 3;
  /** Windows that belong together look it when they are in one row. */
  private static final int ROW_WEIGHT = 6;

  final Rectangle screen;
  private final List<Rectangle> taken = new ArrayList<>();

  FreeSpace(Rectangle screen) {
    this.screen = screen;
  }

  /** The screen of a window, which may be null, less ImageJ's toolbar and the windows of images. */
  static FreeSpace around(Window window, List<Window> others) {
    FreeSpace space = new FreeSpace(GUI.getMaxWindowBounds(window));
    Optional.ofNullable(IJ.getInstance()).ifPresent(toolbar -> space.take(toolbar.getBounds()));
    others.forEach(other -> space.take(other.getBounds(), IMAGE_WEIGHT));
    return space;
  }

  void take(Rectangle area) {
    taken.add(area);
  }

  /** Each of its pixels counts this many times. */
  void take(Rectangle area, int weight) {
    taken.addAll(Collections.nCopies(weight, area));
  }

  /** The pixels of an area that would hide something, or lie beyond the screen. */
  long overlap(Rectangle area) {
    return taken.stream().mapToLong(other -> pixels(area.intersection(other))).sum() + pixels(area)
        - pixels(area.intersection(screen));
  }

  /** Of the places that overlap least, the nearest to a point. The best one always touches some edge. */
  Rectangle find(Dimension size, Point near) {
    List<Rectangle> places = new ArrayList<>();
    for (int x : starts(size.width, near.x, screen.x, screen.width, area -> area.x, area -> area.width)) {
      for (int y : starts(size.height, near.y, screen.y, screen.height, area -> area.y, area -> area.height)) {
        places.add(new Rectangle(x, y, size.width, size.height));
      }
    }
    return Collections.min(places, Comparator.comparingLong(this::overlap)
        .thenComparingDouble(place -> Math.abs(place.x - near.x) + ROW_WEIGHT * Math.abs(place.y - near.y)));
  }

  /** Moves a window to the place that {@link #find} gives, and takes that. */
  void place(Window window, Point near) {
    Rectangle place = find(window.getSize(), near);
    window.setLocation(place.x, place.y);
    take(place);
  }

  private int[] starts(int length, int near, int first, int room, ToIntFunction<Rectangle> start,
      ToIntFunction<Rectangle> extent) {
    return IntStream.concat(IntStream.of(near, first, first + room), taken.stream().flatMapToInt(area -> IntStream.of(
        start.applyAsInt(area) - length - GAP, start.applyAsInt(area) + extent.applyAsInt(area) + GAP)))
        .map(at -> Math.max(first, Math.min(at, first + room - length))).distinct().toArray();
  }

  private static long pixels(Rectangle area) {
    return area.isEmpty() ? 0 : (long) area.width * area.height;
  }
}
