package motiondeblur.scene;

import java.awt.Rectangle;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import motiondeblur.numeric.Plane;

/** The pixels of one plane that do not show the blurred scene: those that are missing, and those that are clipped. */
public final class UnsoundPixels {

  /** Blur spreads every real point, so a pixel is a defect if it alone stands this far out of its neighbours. */
  private static final float SPIKE_OVER_NOISE = 6;
  private static final float SPIKE_OVER_NEIGHBOURS = 3;
  /** So is a line one pixel wide that lies above the contrast and rises by half of it, however busy the scene. */
  private static final float HOT = 1.1f;
  private static final float RAY = 0.5f;
  private static final float RAY_OVER_NEIGHBOURS = 2.5f;
  /** Finite values beyond this many contrasts are markers, not measurements, and would overflow when squared. */
  private static final float LARGEST = 1e6f;

  private final int width;
  private final int height;
  /** The pixels that say nothing on the scene, and those of them that come back as they were. */
  private final BitSet missing = new BitSet();
  private final BitSet kept = new BitSet();
  private final BitSet clipped = new BitSet();
  /** The missing pixels that are not kept, and their values. */
  private final BitSet shaded = new BitSet();
  private Plane shadedValues;

  /** The level is the value from which a pixel is clipped; infinite if none is. */
  UnsoundPixels(Plane plane, float clipLevel) {
    width = plane.width;
    height = plane.height;
    for (int y = 0; y < height && clipLevel < Float.POSITIVE_INFINITY; y++) {
      for (int x = 0; x < width; x++) {
        if (plane.rows[y][x] >= clipLevel) {
          clipped.set(y * width + x);
        }
      }
    }
  }

  private UnsoundPixels(int width, int height) {
    this.width = width;
    this.height = height;
  }

  /** The missing and the clipped ones of the plane binned by 2, without an odd last row or column. */
  public UnsoundPixels halved() {
    UnsoundPixels half = new UnsoundPixels(width / 2, height / 2);
    half.mark(half.missing, missing, width);
    half.mark(half.clipped, clipped, width);
    return half;
  }

  private void mark(BitSet squares, BitSet pixels, int fullWidth) {
    for (int i = pixels.nextSetBit(0); i >= 0; i = pixels.nextSetBit(i + 1)) {
      int x = i % fullWidth / 2;
      int y = i / fullWidth / 2;
      if (x < width && y < height) {
        squares.set(y * width + x);
      }
    }
  }

  /** Sets what is no measurement to NaN, in a plane in units of the image's contrast, and returns the plane. */
  static Plane withoutMarkers(Plane plane) {
    for (float[] row : plane.mayReach(LARGEST) ? plane.rows : new float[0][]) {
      for (int x = 0; x < row.length; x++) {
        if (Math.abs(row[x]) >= LARGEST) {
          row[x] = Float.NaN;
        }
      }
    }
    return plane;
  }

  /**
   * Finds the missing pixels, and fills them in from their neighbours.
   *
   * @param plane in units of the image's contrast, and NaN where it is to be kept
   * @param hidden further pixels, which show the scene through something else; the plane shows the area of them
   */
  void mend(Plane plane, PixelSet hidden, Rectangle area, double noise) {
    kept.or(Gaps.in(withoutMarkers(plane)));
    Plane seen = hidden.isEmpty() ? plane : plane.copy();
    missing.or(Gaps.fill(hidden.paint(plane, area, Float.NaN)));
    shaded.or(missing);
    shaded.andNot(kept);
    shadedValues = new Plane(shaded.cardinality(), 1);
    for (int i = shaded.nextSetBit(0), count = 0; i >= 0; i = shaded.nextSetBit(i + 1)) {
      shadedValues.rows[0][count++] = seen.rows[i / width][i % width];
    }
    replaceSpikes(plane, (float) (SPIKE_OVER_NOISE * Math.max(noise, 0.003)));
    clipped.andNot(missing);
  }

  /** Follows the mended plane to another scale. */
  void convert(UnaryOperator<Plane> change) {
    change.apply(shadedValues);
  }

  /** 1 at the pixels that are clipped; null if none is. */
  public Plane clippedMask() {
    return mask(clipped);
  }

  /** For each row, the columns that have a clipped pixel within a square of this radius. */
  public BitSet[] nearClipped(int radius) {
    BitSet[] near = Stream.generate(BitSet::new).limit(height).toArray(BitSet[]::new);
    for (int y = 0; y < height; y++) {
      BitSet row = clipped.get(y * width, (y + 1) * width);
      BitSet wide = new BitSet();
      row.stream().forEach(x -> wide.set(Math.max(0, x - radius), Math.min(width, x + radius + 1)));
      for (int other = Math.max(0, y - radius); other <= Math.min(height - 1, y + radius); other++) {
        near[other].or(wide);
      }
    }
    return near;
  }

  /** 1 at the pixels that say nothing on the scene; null if none is. */
  public Plane missingMask() {
    return mask(missing);
  }

  /** Whether {@link #shade} has anything to do. */
  public boolean anyShaded() {
    return !shaded.isEmpty();
  }

  public boolean anyKept() {
    return !kept.isEmpty();
  }

  public boolean isKept(int x, int y) {
    return kept.get(y * width + x);
  }

  /** Copies the pixels that come back as they were from one plane to another of this size. */
  public void copyKept(Plane from, Plane to) {
    for (int i = kept.nextSetBit(0); i >= 0; i = kept.nextSetBit(i + 1)) {
      to.rows[i / width][i % width] = from.rows[i / width][i % width];
    }
  }

  /** Gives the pixels beside dust or a field stop their shade back: what was seen there beyond the prediction. */
  public void shade(Plane restored, Plane prediction) {
    int count = 0;
    for (int i = shaded.nextSetBit(0); i >= 0; i = shaded.nextSetBit(i + 1)) {
      restored.rows[i / width][i % width] += shadedValues.rows[0][count++] - prediction.rows[i / width][i % width];
    }
  }

  /** Adds them all to a set, each as {@code y * width + x}. */
  public void addTo(BitSet pixels) {
    pixels.or(missing);
    pixels.or(clipped);
  }

  /** How much of a prediction's excess over such a pixel is an error. */
  public float excused(int pixel, float excess) {
    return missing.get(pixel) || excess > 0 && clipped.get(pixel) ? 0 : excess;
  }

  private Plane mask(BitSet pixels) {
    if (pixels.isEmpty()) {
      return null;
    }
    Plane mask = new Plane(width, height);
    pixels.stream().forEach(i -> mask.rows[i / width][i % width] = 1);
    return mask;
  }

  private void replaceSpikes(Plane plane, float least) {
    for (int y = 1; y < height - 1; y++) {
      for (int x = suspect(plane, y, 1, least); x < width - 1; x = suspect(plane, y, x + 1, least)) {
        replaceIfSpike(plane, x, y, least);
      }
    }
  }

  /** The next pixel of a row that is worth a closer look, or the last. */
  private static int suspect(Plane plane, int y, int from, float least) {
    float[] above = plane.rows[y - 1];
    float[] row = plane.rows[y];
    float[] below = plane.rows[y + 1];
    for (int x = from; x < row.length - 1; x++) {
      // A spike bends its row and its column, as a slope does not.
      if (Math.abs(4 * row[x] - row[x - 1] - row[x + 1] - above[x] - below[x]) > 4 * least || row[x] > HOT) {
        return x;
      }
    }
    return row.length - 1;
  }

  private void replaceIfSpike(Plane plane, int x, int y, float least) {
    Plane around = plane.cropWithZeros(x - 1, y - 1, 3, 3);
    around.rows[1][1] = around.rows[1][0];
    float excess = Math.max(plane.rows[y][x] - around.max(), around.min() - plane.rows[y][x]);
    if (excess > least && excess > SPIKE_OVER_NEIGHBOURS * (around.max() - around.min())) {
      replace(plane, x, y, (float) (around.sum() / 9));
    } else if (plane.rows[y][x] > HOT) {
      // In a thin ray, the pixel and two of its neighbours are bright.
      float[] sorted = plane.cropWithZeros(x - 1, y - 1, 3, 3).toArray();
      Arrays.sort(sorted);
      float rise = plane.rows[y][x] - sorted[5];
      if (rise > Math.max(Math.max(least, RAY), RAY_OVER_NEIGHBOURS * (sorted[5] - sorted[0]))) {
        replace(plane, x, y, sorted[3]);
      }
    }
  }

  private void replace(Plane plane, int x, int y, float value) {
    missing.set(y * width + x);
    kept.set(y * width + x);
    plane.rows[y][x] = value;
  }
}
