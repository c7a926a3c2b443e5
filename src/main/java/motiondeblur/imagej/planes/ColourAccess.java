package motiondeblur.imagej.planes;

import net.imglib2.img.basictypeaccess.ByteAccess;

/** One colour of packed RGB pixels. ImgLib2's own converter spills a value above 127 into the other colours. */
final class ColourAccess implements ByteAccess {

  private final int[] packed;
  private final int shift;

  /** The channel is 1 for red, 2 for green or 3 for blue. */
  ColourAccess(int[] packed, int channel) {
    this.packed = packed;
    this.shift = Byte.SIZE * (3 - channel);
  }

  @Override
  public byte getValue(int index) {
    return (byte) (packed[index] >> shift);
  }

  @Override
  public void setValue(int index, byte value) {
    packed[index] = packed[index] & ~(0xff << shift) | (value & 0xff) << shift;
  }
}
