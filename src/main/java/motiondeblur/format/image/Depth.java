package motiondeblur.format.image;

/** The kinds of plane that ImageJ holds, each in its own primitive array. */
public enum Depth {
  BYTE(8, 1),
  SHORT(16, 2),
  /** Held as ImageJ does: offset by 32768, which the calibration takes away again. */
  SIGNED_SHORT(16, 2),
  FLOAT(32, 4),
  /** Three 8-bit channels in one {@code int}. */
  PACKED_RGB(24, 4);

  private static final int SIGN_OFFSET = 32768;

  /** As {@code ImagePlus.getBitDepth()}. */
  public final int bits;
  /** Of one pixel in memory. */
  public final int bytes;

  Depth(int bits, int bytes) {
    this.bits = bits;
    this.bytes = bytes;
  }

  Object newPlane(int pixels) {
    switch (this) {
      case BYTE:
        return new byte[pixels];
      case FLOAT:
        return new float[pixels];
      case PACKED_RGB:
        return new int[pixels];
      default:
        return new short[pixels];
    }
  }

  /** Stores a row at every so many places from a first. Its channels go to a plane each, unless they are packed. */
  void store(float[][] channels, Object[] planes, int first, int step) {
    for (int c = 0; c < planes.length; c++) {
      float[] row = channels[c];
      for (int x = 0, index = first; x < row.length; x++, index += step) {
        if (this == PACKED_RGB) {
          ((int[]) planes[c])[index] = (int) row[x] << 16 | (int) channels[1][x] << 8 | (int) channels[2][x];
        } else if (this == BYTE) {
          ((byte[]) planes[c])[index] = (byte) (int) row[x];
        } else if (this == FLOAT) {
          ((float[]) planes[c])[index] = row[x];
        } else {
          ((short[]) planes[c])[index] = (short) ((int) row[x] + (this == SIGNED_SHORT ? SIGN_OFFSET : 0));
        }
      }
    }
  }

  /** Writes pixels of a plane as a big-endian file holds them: from an offset to the end, at every so many bytes. */
  public void encode(Object plane, int first, byte[] out, int offset, int stride) {
    for (int index = first, at = offset; at < out.length; index++, at += stride) {
      int value = bitsOf(plane, index);
      for (int shift = bits - Byte.SIZE, to = at; shift >= 0; shift -= Byte.SIZE) {
        out[to++] = (byte) (value >> shift);
      }
    }
  }

  private int bitsOf(Object plane, int index) {
    return this == PACKED_RGB ? ((int[]) plane)[index] : this == BYTE ? ((byte[]) plane)[index]
        : this == FLOAT ? Float.floatToRawIntBits(((float[]) plane)[index])
        : ((short[]) plane)[index] - (this == SIGNED_SHORT ? SIGN_OFFSET : 0);
  }
}
