package motiondeblur.api;

import java.util.Optional;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.array.ArrayImg;
import net.imglib2.img.basictypeaccess.ByteAccess;
import net.imglib2.img.basictypeaccess.FloatAccess;
import net.imglib2.img.basictypeaccess.ShortAccess;
import net.imglib2.type.numeric.RealType;
import net.imglib2.type.numeric.integer.UnsignedByteType;
import net.imglib2.type.numeric.integer.UnsignedShortType;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.view.StackView;

/** One channel that is stored as a single array of a usual type. It is read far quicker than through a cursor. */
abstract class StoredPixels {

  private static final int BYTE = 0xff;
  private static final int SHORT = 0xffff;

  /** Empty for any other kind of image. */
  static Optional<StoredPixels> of(RandomAccessibleInterval<? extends RealType<?>> image, int channel) {
    Object plane = image instanceof StackView ? ((StackView<?>) image).getSourceSlices().get(channel) : image;
    if (!(plane instanceof ArrayImg) || ((ArrayImg<?, ?>) plane).numDimensions() != 2) {
      return Optional.empty();
    }
    Object type = ((ArrayImg<?, ?>) plane).firstElement();
    Object access = ((ArrayImg<?, ?>) plane).update(null);
    if (type.getClass() == UnsignedByteType.class) {
      return Optional.of(new Bytes((ByteAccess) access));
    }
    if (type.getClass() == UnsignedShortType.class) {
      return Optional.of(new Shorts((ShortAccess) access));
    }
    return type.getClass() == FloatType.class ? Optional.of(new Floats((FloatAccess) access)) : Optional.empty();
  }

  /** Fills a row with the pixels from an index on. */
  abstract void read(int start, float[] row);

  /** The reverse. Integers are rounded and clamped. */
  abstract void write(int start, float[] row);

  private static int rounded(float value, int most) {
    return (int) Math.rint(value < 0 ? 0 : value > most ? most : value);
  }

  /** 8 bits, unsigned. */
  private static final class Bytes extends StoredPixels {

    private final ByteAccess access;

    Bytes(ByteAccess access) {
      this.access = access;
    }

    @Override
    void read(int start, float[] row) {
      for (int x = 0; x < row.length; x++) {
        row[x] = access.getValue(start + x) & BYTE;
      }
    }

    @Override
    void write(int start, float[] row) {
      for (int x = 0; x < row.length; x++) {
        access.setValue(start + x, (byte) rounded(row[x], BYTE));
      }
    }
  }

  /** 16 bits, unsigned. */
  private static final class Shorts extends StoredPixels {

    private final ShortAccess access;

    Shorts(ShortAccess access) {
      this.access = access;
    }

    @Override
    void read(int start, float[] row) {
      for (int x = 0; x < row.length; x++) {
        row[x] = access.getValue(start + x) & SHORT;
      }
    }

    @Override
    void write(int start, float[] row) {
      for (int x = 0; x < row.length; x++) {
        access.setValue(start + x, (short) rounded(row[x], SHORT));
      }
    }
  }

  /** 32 bits. */
  private static final class Floats extends StoredPixels {

    private final FloatAccess access;

    Floats(FloatAccess access) {
      this.access = access;
    }

    @Override
    void read(int start, float[] row) {
      for (int x = 0; x < row.length; x++) {
        row[x] = access.getValue(start + x);
      }
    }

    @Override
    void write(int start, float[] row) {
      for (int x = 0; x < row.length; x++) {
        access.setValue(start + x, row[x]);
      }
    }
  }
}
