package motiondeblur.imagej.planes;

import net.imglib2.img.NativeImg;
import net.imglib2.img.array.ArrayImg;
import net.imglib2.img.basictypeaccess.FloatAccess;
import net.imglib2.type.numeric.real.FloatType;

/** An 8-bit value, or NaN for none. It has the range of 8 bits, by which the API knows a photo. */
final class MaskedByteType extends FloatType {

  private static final int WHITE = 255;

  private MaskedByteType(NativeImg<?, ? extends FloatAccess> image) {
    super(image);
  }

  /** Makes the pixels of an image of floats say that they are of this type. */
  static void linkTo(ArrayImg<FloatType, FloatAccess> image) {
    image.setLinkedType(new MaskedByteType(image));
  }

  @Override
  public FloatType duplicateTypeOnSameNativeImg() {
    return new MaskedByteType(img);
  }

  @Override
  public double getMinValue() {
    return 0;
  }

  @Override
  public double getMaxValue() {
    return WHITE;
  }
}
