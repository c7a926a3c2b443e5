package motiondeblur.scene;

import java.awt.Rectangle;
import java.util.BitSet;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import motiondeblur.numeric.Plane;
import motiondeblur.scene.artefacts.Spikes;
import motiondeblur.scene.pixels.Gaps;
import motiondeblur.scene.pixels.PixelSet;

/** The pixels of one plane that do not show the blurred scene: those that are missing, and those that are clipped. */
public final class UnsoundPixels {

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

  /**
   * Finds the missing pixels, and fills them in from their neighbours.
   *
   * @param plane in units of the image's contrast, and NaN where it is to be kept
   * @param hidden the pixels that show the scene through something else
   * @param area where the plane lies among them
   */
  void mend(Plane plane, PixelSet hidden, Rectangle area, double noise) {
    kept.or(Gaps.in(Gaps.withoutMarkers(plane)));
    Plane seen = hidden.isEmpty() ? plane : plane.copy();
    missing.or(Gaps.fill(hidden.paint(plane, area, Float.NaN)));
    shaded.or(missing);
    shaded.andNot(kept);
    shadedValues = new Plane(shaded.cardinality(), 1);
    for (int i = shaded.nextSetBit(0), count = 0; i >= 0; i = shaded.nextSetBit(i + 1)) {
      shadedValues.rows[0][count++] = seen.rows[i / width][i % width];
    }
    BitSet spikes = Spikes.replace(plane, noise);
    missing.or(spikes);
    kept.or(spikes);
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
}
