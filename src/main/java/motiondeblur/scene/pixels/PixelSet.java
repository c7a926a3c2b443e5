package motiondeblur.scene.pixels;

import java.awt.Rectangle;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import motiondeblur.numeric.Plane;

/** Some pixels of an image, at one bit each in the rows that have any. Threads may add at once, or read at once. */
public final class PixelSet {

  private final Map<Integer, BitSet> rows = new HashMap<>();

  /** Adds the pixels of a row from one column up to another. */
  public synchronized void addRun(int y, int from, int to) {
    if (from < to) {
      rows.computeIfAbsent(y, row -> new BitSet()).set(from, to);
    }
  }

  /** Adds those pixels of a part that are positive in a mask of a larger area. */
  public void add(Plane mask, Rectangle area, Rectangle part) {
    for (int y = part.y; y < part.y + part.height; y++) {
      float[] row = mask.rows[y - area.y];
      for (int x = part.x; x < part.x + part.width; x++) {
        int from = x;
        while (x < part.x + part.width && row[x - area.x] > 0) {
          x++;
        }
        if (x > from) {
          addRun(y, from, x);
        }
      }
    }
  }

  public synchronized void addAll(PixelSet other) {
    other.rows.forEach((y, row) -> rows.computeIfAbsent(y, any -> new BitSet()).or(row));
  }

  public boolean isEmpty() {
    return rows.isEmpty();
  }

  public boolean contains(int x, int y) {
    return x >= 0 && rows.containsKey(y) && rows.get(y).get(x);
  }

  /** Gives these pixels a value in a plane that shows an area, and returns the plane. */
  public Plane paint(Plane plane, Rectangle area, float value) {
    for (int y = 0; y < area.height && !rows.isEmpty(); y++) {
      BitSet row = rows.get(area.y + y);
      int from = row == null ? -1 : row.nextSetBit(area.x);
      while (from >= 0 && from < area.x + area.width) {
        int to = row.nextClearBit(from);
        Arrays.fill(plane.rows[y], from - area.x, Math.min(to - area.x, area.width), value);
        from = row.nextSetBit(to);
      }
    }
    return plane;
  }
}
