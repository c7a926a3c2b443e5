package motiondeblur.api;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import motiondeblur.numeric.Plane;
import motiondeblur.restore.Destination;
import motiondeblur.scene.pixels.Channels;
import net.imglib2.Interval;
import net.imglib2.RandomAccess;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.Img;
import net.imglib2.img.planar.PlanarImgs;
import net.imglib2.type.numeric.IntegerType;
import net.imglib2.type.numeric.RealType;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.util.Intervals;

/** An ImgLib2 image as channels of float planes, to read or to write. */
final class ImgChannels implements Channels {

  private static final int EIGHT_BITS = 255;

  private final RandomAccessibleInterval<? extends RealType<?>> image;
  private final boolean holdsIntegers;
  private final double least;
  private final double most;
  private final List<Optional<StoredPixels>> stored = new ArrayList<>();

  ImgChannels(RandomAccessibleInterval<? extends RealType<?>> image) {
    if (image.numDimensions() != 2 && image.numDimensions() != 3) {
      throw new DeblurException("The image has " + image.numDimensions()
          + " dimensions; it needs x and y, or x, y and channel.");
    }
    double pixels = (double) image.dimension(0) * image.dimension(1);
    if (image.dimension(0) < 1 || image.dimension(1) < 1 || image.dimension(image.numDimensions() - 1) < 1) {
      throw new DeblurException("The image is empty.");
    }
    if (pixels > Limits.MAX_PLANE_PIXELS) {
      throw new DeblurException("The image is " + image.dimension(0) + "x" + image.dimension(1) + "; the limit is "
          + Limits.MAX_PLANE_PIXELS / 1_000_000 + " megapixels a plane.");
    }
    this.image = image;
    RealType<?> type = at(0, 0, 0).get();
    holdsIntegers = type instanceof IntegerType;
    least = type.getMinValue();
    most = type.getMaxValue();
    for (int channel = 0; channel < count(); channel++) {
      stored.add(StoredPixels.of(image, channel));
    }
  }

  @Override
  public int count() {
    return image.numDimensions() == 2 ? 1 : (int) image.dimension(2);
  }

  @Override
  public Rectangle bounds() {
    return new Rectangle((int) image.dimension(0), (int) image.dimension(1));
  }

  /** Whether the settings call the channels red, green and blue, and there are three. */
  boolean areRgb(Settings settings) {
    return settings.isRgb() && count() == 3;
  }

  /** Whether the image is an 8-bit colour photo, which may have a tone curve. */
  boolean isPhoto(Settings settings) {
    return areRgb(settings) && least == 0 && most == EIGHT_BITS;
  }

  /** A rectangle in the image's own coordinates. */
  Interval coordinates(Rectangle area) {
    return Intervals.createMinSize(image.min(0) + area.x, image.min(1) + area.y, area.width, area.height);
  }

  /** An empty image of these dimensions. */
  Img<FloatType> newFloatImage() {
    return PlanarImgs.floats(image.dimensionsAsLongArray());
  }

  @Override
  public Plane read(int channel, Rectangle area) {
    Plane plane = new Plane(area.width, area.height);
    for (int y = 0; y < area.height; y++) {
      readRow(channel, area.x, area.y + y, plane.rows[y]);
    }
    return plane;
  }

  /** This image as the destination of another's restoration. Integers are rounded, and clamp instead of wrapping. */
  Destination destinationFor(ImgChannels input) {
    if (!bounds().equals(input.bounds()) || count() != input.count()) {
      throw new DeblurException("The output must have the dimensions of the input.");
    }
    return new Destination() {
      @Override
      public void write(int channel, int left, int top, Plane plane) {
        for (int y = 0; y < plane.height; y++) {
          writeRow(channel, left, top + y, plane.rows[y]);
        }
      }

      @Override
      public void keepRow(int channel, int y) {
        copyRow(input, channel, y);
      }
    };
  }

  private void readRow(int channel, int left, int y, float[] row) {
    if (stored.get(channel).isPresent()) {
      stored.get(channel).get().read(index(left, y), row);
      return;
    }
    RandomAccess<? extends RealType<?>> pixel = at(left, y, channel);
    for (int x = 0; x < row.length; x++) {
      row[x] = pixel.get().getRealFloat();
      pixel.fwd(0);
    }
  }

  private void writeRow(int channel, int left, int y, float[] row) {
    if (stored.get(channel).isPresent()) {
      stored.get(channel).get().write(index(left, y), row);
      return;
    }
    RandomAccess<? extends RealType<?>> pixel = at(left, y, channel);
    for (float value : row) {
      pixel.get().setReal(storable(value));
      pixel.fwd(0);
    }
  }

  private int index(int x, int y) {
    return y * (int) image.dimension(0) + x;
  }

  private void copyRow(ImgChannels source, int channel, int y) {
    // A float holds any value of the stored types exactly.
    if (source.stored.get(channel).isPresent() && stored.get(channel).isPresent()) {
      float[] row = new float[bounds().width];
      source.readRow(channel, 0, y, row);
      writeRow(channel, 0, y, row);
      return;
    }
    RandomAccess<? extends RealType<?>> from = source.at(0, y, channel);
    RandomAccess<? extends RealType<?>> to = at(0, y, channel);
    for (long x = image.dimension(0); x > 0; x--) {
      to.get().setReal(storable(from.get().getRealDouble()));
      from.fwd(0);
      to.fwd(0);
    }
  }

  private double storable(double value) {
    return holdsIntegers ? Math.rint(value < least ? least : value > most ? most : value) : value;
  }

  private RandomAccess<? extends RealType<?>> at(int x, int y, int channel) {
    RandomAccess<? extends RealType<?>> access = image.randomAccess();
    access.setPosition(image.min(0) + x, 0);
    access.setPosition(image.min(1) + y, 1);
    if (image.numDimensions() == 3) {
      access.setPosition(image.min(2) + channel, 2);
    }
    return access;
  }
}
