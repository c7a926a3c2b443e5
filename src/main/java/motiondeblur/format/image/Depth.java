package motiondeblur.format.image;

import java.nio.ByteBuffer;

/** The kinds of plane that ImageJ holds, each in its own primitive array. Internal. */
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

  /** Stores one pixel, whose channels go to a plane each unless they are packed. */
  public void store(float[] channels, Object[] planes, int index) {
    for (int c = 0; c < planes.length; c++) {
      switch (this) {
        case BYTE:
          ((byte[]) planes[c])[index] = (byte) (int) channels[c];
          break;
        case FLOAT:
          ((float[]) planes[c])[index] = channels[c];
          break;
        case PACKED_RGB:
          ((int[]) planes[c])[index] = (int) channels[0] << 16 | (int) channels[1] << 8 | (int) channels[2];
          break;
        default:
          ((short[]) planes[c])[index] = (short) ((int) channels[c] + (this == SIGNED_SHORT ? SIGN_OFFSET : 0));
          break;
      }
    }
  }

  /** Appends one pixel of a plane as a file holds it. */
  public void encode(Object plane, int index, ByteBuffer out) {
    switch (this) {
      case BYTE:
        out.put(((byte[]) plane)[index]);
        break;
      case FLOAT:
        out.putFloat(((float[]) plane)[index]);
        break;
      case PACKED_RGB:
        int rgb = ((int[]) plane)[index];
        out.put((byte) (rgb >> 16)).put((byte) (rgb >> 8)).put((byte) rgb);
        break;
      default:
        out.putShort((short) (((short[]) plane)[index] - (this == SIGNED_SHORT ? SIGN_OFFSET : 0)));
        break;
    }
  }
}
