package motiondeblur.format.image;

/** The eight ways to store a picture, in EXIF's order. Each names where the stored first row and column are shown. */
public enum Orientation {
  TOP_LEFT(false, false, false),
  TOP_RIGHT(false, true, false),
  BOTTOM_RIGHT(false, true, true),
  BOTTOM_LEFT(false, false, true),
  LEFT_TOP(true, false, false),
  RIGHT_TOP(true, true, false),
  RIGHT_BOTTOM(true, true, true),
  LEFT_BOTTOM(true, false, true);

  /** Whether x and y change places. */
  public final boolean transposed;
  private final boolean mirroredX;
  private final boolean mirroredY;

  Orientation(boolean transposed, boolean mirroredX, boolean mirroredY) {
    this.transposed = transposed;
    this.mirroredX = mirroredX;
    this.mirroredY = mirroredY;
  }

  /** Cameras also write 0 for "unknown"; any code out of range counts as upright. */
  public static Orientation ofCode(long code) {
    return code >= 1 && code <= values().length ? values()[(int) code - 1] : TOP_LEFT;
  }

  public int code() {
    return ordinal() + 1;
  }

  /** The index of a stored pixel in the upright picture, which has the given size. */
  int uprightIndex(int storedX, int storedY, int width, int height) {
    int x = transposed ? storedY : storedX;
    int y = transposed ? storedX : storedY;
    return (mirroredY ? height - 1 - y : y) * width + (mirroredX ? width - 1 - x : x);
  }
}
