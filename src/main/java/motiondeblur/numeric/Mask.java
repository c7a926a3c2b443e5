package motiondeblur.numeric;

import java.awt.Rectangle;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** A part of an image, made of the squares of a lattice. Places count in pixels from any origin. Immutable. */
public final class Mask {

  /** The corner of the first square, and the side of each. */
  public final double left;
  public final double top;
  public final int pitch;
  public final int columns;
  /** Each as {@code row * columns + column}. */
  private final BitSet squares;

  /** It keeps the set. */
  public Mask(double left, double top, int pitch, int columns, BitSet squares) {
    this.left = left;
    this.top = top;
    this.pitch = pitch;
    this.columns = columns;
    this.squares = squares;
  }

  /** The squares for some pixels of a plane, given as by {@link Morphology#part}. The plane starts at the origin. */
  public static Mask of(int[] pixels, Plane plane, int pitch) {
    Rectangle box = Morphology.around(pixels, plane, 0);
    BitSet squares = new BitSet();
    Arrays.stream(pixels).forEach(i -> squares.set((i / plane.width - box.y) * box.width + i % plane.width - box.x));
    return new Mask(pitch * box.x, pitch * box.y, pitch, box.width, squares);
  }

  /** The pixels of a plane that are not 0, of which there are some. */
  public static Mask of(Plane plane) {
    return of(IntStream.range(0, plane.width * plane.height)
        .filter(i -> plane.rows[i / plane.width][i % plane.width] != 0).toArray(), plane, 1);
  }

  /** A copy of the squares. */
  public BitSet squares() {
    return (BitSet) squares.clone();
  }

  /** In pixels. */
  public double area() {
    return (double) pitch * pitch * squares.cardinality();
  }

  /** The same, told from a point that lies this far from the origin. */
  public Mask about(double right, double down) {
    return new Mask(left - right, top - down, pitch, columns, squares);
  }

  /** The same part of an image that is larger by a factor. */
  public Mask enlarged(int factor) {
    return new Mask(factor * left, factor * top, factor * pitch, columns, squares);
  }

  public boolean contains(double x, double y) {
    double column = Math.floor((x - left) / pitch);
    double row = Math.floor((y - top) / pitch);
    return column >= 0 && column < columns && row >= 0 && row < rows() && squares.get((int) (row * columns + column));
  }

  /** The pixels whose middles it may hold. */
  public Rectangle bounds() {
    return new Rectangle((int) Math.ceil(left - 0.5), (int) Math.ceil(top - 0.5), pitch * columns, pitch * rows());
  }

  /** For the pixels of an area: 1 where it holds their middles, and 0 elsewhere. */
  public Plane in(Rectangle area) {
    Plane inside = new Plane(area.width, area.height);
    Rectangle whole = bounds();
    Rectangle part = whole.intersection(area);
    for (int y = part.y; y < part.y + part.height; y++) {
      int first = (y - whole.y) / pitch * columns;
      BitSet row = squares.get(first, first + columns);
      for (int start = row.nextSetBit(0); start >= 0; start = row.nextSetBit(row.nextClearBit(start))) {
        int from = Math.max(part.x, whole.x + pitch * start);
        int to = Math.min(part.x + part.width, whole.x + pitch * row.nextClearBit(start));
        if (from < to) {
          Arrays.fill(inside.rows[y - area.y], from - area.x, to - area.x, 1);
        }
      }
    }
    return inside;
  }

  private int rows() {
    return (squares.length() + columns - 1) / columns;
  }
}
