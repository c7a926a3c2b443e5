package motiondeblur.numeric;

import java.awt.Rectangle;
import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/** A mutable 2-D array of floats, indexed {@code rows[y][x]}. */
public final class Plane {

  public final int width;
  public final int height;
  public final float[][] rows;

  public Plane(int width, int height) {
    this.width = width;
    this.height = height;
    this.rows = new float[height][width];
  }

  /** Copies values that are given row by row. */
  public static Plane of(int width, int height, float[] values) {
    Plane plane = new Plane(width, height);
    for (int y = 0; y < height; y++) {
      System.arraycopy(values, y * width, plane.rows[y], 0, width);
    }
    return plane;
  }

  /** An odd-sized square of zeros with a 1 in the middle. */
  public static Plane point(int size) {
    Plane plane = new Plane(size, size);
    plane.rows[size / 2][size / 2] = 1;
    return plane;
  }

  /** The row after y, wrapping around. */
  public float[] below(int y) {
    return rows[y + 1 == height ? 0 : y + 1];
  }

  /** The row before y, wrapping around. */
  public float[] above(int y) {
    return rows[(y == 0 ? height : y) - 1];
  }

  public float[] toArray() {
    float[] values = new float[width * height];
    for (int y = 0; y < height; y++) {
      System.arraycopy(rows[y], 0, values, y * width, width);
    }
    return values;
  }

  public Plane copy() {
    return cropWithZeros(0, 0, width, height);
  }

  /** Copies a rectangle, which is zero where it lies outside this plane. */
  public Plane cropWithZeros(int left, int top, int cropWidth, int cropHeight) {
    Plane crop = new Plane(cropWidth, cropHeight);
    crop.paste(this, -left, -top);
    return crop;
  }

  /** Copies another plane in with its first pixel at (left, top). What does not fit is left out. */
  public void paste(Plane source, int left, int top) {
    int from = Math.max(left, 0);
    int length = Math.min(left + source.width, width) - from;
    for (int y = Math.max(top, 0); length > 0 && y < Math.min(top + source.height, height); y++) {
      System.arraycopy(source.rows[y - top], from - left, rows[y], from, length);
    }
  }

  /** Clears this plane and adds an odd-sized square with its middle at the origin, wrapping around the edges. */
  public void wrapAroundOrigin(Plane square) {
    for (float[] row : rows) {
      Arrays.fill(row, 0);
    }
    for (int y = 0; y < square.height; y++) {
      float[] row = rows[Math.floorMod(y - square.height / 2, height)];
      int column = Math.floorMod(-(square.width / 2), width);
      for (float value : square.rows[y]) {
        row[column] += value;
        column = column + 1 == width ? 0 : column + 1;
      }
    }
  }

  /** Fills an odd-sized square with the values around the origin: the inverse of {@link #wrapAroundOrigin}. */
  public void readAroundOrigin(Plane square) {
    for (int y = 0; y < square.height; y++) {
      float[] row = rows[Math.floorMod(y - square.height / 2, height)];
      int column = Math.floorMod(-(square.width / 2), width);
      for (int x = 0; x < square.width; x++) {
        square.rows[y][x] = row[column];
        column = column + 1 == width ? 0 : column + 1;
      }
    }
  }

  public Plane transposed() {
    Plane transposed = new Plane(height, width);
    for (int band = 0; band < Transposition.bands(transposed.rows); band++) {
      Transposition.transpose(rows, transposed.rows, band, 1);
    }
    return transposed;
  }

  /** Replaces each value by a function of it, and returns this plane. Not for inner loops. */
  public Plane transform(DoubleUnaryOperator function) {
    for (float[] row : rows) {
      for (int x = 0; x < width; x++) {
        row[x] = (float) function.applyAsDouble(row[x]);
      }
    }
    return this;
  }

  /** Replaces each value v by {@code v * gain + offset}, and returns this plane. */
  public Plane rescale(float gain, float offset) {
    for (float[] row : rows) {
      for (int x = 0; x < row.length; x++) {
        row[x] = row[x] * gain + offset;
      }
    }
    return this;
  }

  /** Replaces each value v by {@code (v - origin) / unit}, without overflow or lost digits, and returns this plane. */
  public Plane normalise(double origin, double unit) {
    double gain = 1 / unit;
    for (float[] row : rows) {
      for (int x = 0; x < row.length; x++) {
        row[x] = (float) ((row[x] - origin) * gain);
      }
    }
    return this;
  }

  /** Adds a multiple of a plane of the same size, and returns this plane. */
  public Plane add(Plane other, float weight) {
    for (int y = 0; y < height; y++) {
      Rows.add(rows[y], other.rows[y], weight);
    }
    return this;
  }

  /** Multiplies by a plane of the same size, and returns this plane. */
  public Plane multiply(Plane other) {
    for (int y = 0; y < height; y++) {
      Rows.multiply(rows[y], other.rows[y]);
    }
    return this;
  }

  /** Raises each value to that of a plane of the same size, if that is greater, and returns this plane. */
  public Plane raise(Plane other) {
    for (int y = 0; y < height; y++) {
      Rows.raise(rows[y], other.rows[y]);
    }
    return this;
  }

  /** Divides by a plane of the same size, and returns this plane. */
  public Plane divide(Plane other) {
    for (int y = 0; y < height; y++) {
      Rows.divide(rows[y], other.rows[y]);
    }
    return this;
  }

  /** Replaces each value by a function of it and another plane's, and returns this plane. Not for inner loops. */
  public Plane combine(Plane other, DoubleBinaryOperator function) {
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        rows[y][x] = (float) function.applyAsDouble(rows[y][x], other.rows[y][x]);
      }
    }
    return this;
  }

  public Plane crop(Rectangle area) {
    return cropWithZeros(area.x, area.y, area.width, area.height);
  }

  public double sum() {
    double sum = 0;
    for (float[] row : rows) {
      sum += Rows.sum(row);
    }
    return sum;
  }

  /** The sum of the products with a plane of the same size. */
  public double dot(Plane other) {
    double sum = 0;
    for (int y = 0; y < height; y++) {
      sum += Rows.dot(rows[y], other.rows[y]);
    }
    return sum;
  }

  public boolean isZero() {
    return Arrays.stream(rows).allMatch(row -> Rows.dot(row, row) == 0);
  }

  /** Whether any value is NaN or infinite. */
  public boolean hasGaps() {
    float[] sums = new float[width];
    for (float[] row : rows) {
      Rows.add(sums, row, 0);
    }
    return Double.isNaN(Rows.sum(sums));
  }

  /** False only if all values are smaller than this, and none is NaN. It is far quicker than {@link #max}. */
  public boolean mayReach(float size) {
    float[] squares = new float[width];
    for (float[] row : rows) {
      Rows.addSquares(row, 1, squares);
    }
    return !(Rows.sum(squares) < 0.99 * size * size);
  }

  public float max() {
    float max = Float.NEGATIVE_INFINITY;
    for (float[] row : rows) {
      for (float value : row) {
        max = value > max ? value : max;
      }
    }
    return max;
  }

  public float min() {
    float min = Float.POSITIVE_INFINITY;
    for (float[] row : rows) {
      for (float value : row) {
        min = value < min ? value : min;
      }
    }
    return min;
  }
}
