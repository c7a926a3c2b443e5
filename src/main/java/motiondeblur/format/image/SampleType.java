package motiondeblur.format.image;

import java.awt.image.Raster;

/** How a file stores one sample, which a decoded raster does not tell: it has no unsigned int or signed byte. */
public final class SampleType {

  /** The kinds of number, in the order of TIFF's SampleFormat. */
  public enum Kind { UNSIGNED, SIGNED, FLOATING }

  public final Kind kind;
  public final int bits;

  public SampleType(Kind kind, int bits) {
    this.kind = kind;
    this.bits = bits;
  }

  public static SampleType unsigned(int bits) {
    return new SampleType(Kind.UNSIGNED, bits);
  }

  /** The smallest depth that holds such samples. */
  public Depth depth() {
    if (kind == Kind.FLOATING || bits > 16) {
      return Depth.FLOAT;
    }
    return kind == Kind.SIGNED ? Depth.SIGNED_SHORT : bits > 8 ? Depth.SHORT : Depth.BYTE;
  }

  /** Of one sample in a decoded raster, at most. */
  int decodedBytes() {
    return Math.max(bits / 8, depth().bytes);
  }

  /** Reads all samples of one row. The scratch array is as long as the row. */
  void readRow(Raster raster, int y, int[] scratch, float[] row) {
    if (kind == Kind.FLOATING) {
      raster.getPixels(0, y, raster.getWidth(), 1, row);
      return;
    }
    raster.getPixels(0, y, raster.getWidth(), 1, scratch);
    int unused = Integer.SIZE - bits;
    for (int i = 0; i < row.length; i++) {
      // Only an unsigned 32-bit value needs the slower way through a long.
      row[i] = kind == Kind.SIGNED ? scratch[i] << unused >> unused : scratch[i] >= 0 ? scratch[i]
          : scratch[i] & 0xffffffffL;
    }
  }
}
