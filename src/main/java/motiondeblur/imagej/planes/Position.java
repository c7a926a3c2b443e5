package motiondeblur.imagej.planes;

import ij.process.ByteProcessor;
import ij.process.ColorProcessor;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import ij.process.ShortProcessor;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.imglib2.RandomAccess;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.array.ArrayImg;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.img.basictypeaccess.FloatAccess;
import net.imglib2.type.numeric.RealType;
import net.imglib2.type.numeric.integer.UnsignedByteType;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.view.Views;

/** The planes of one slice and frame, seen as ImgLib2 channels without copying. One RGB plane is three channels. */
public final class Position {

  public final List<ImageProcessor> planes;
  private final BitSet transparent;

  public Position(List<ImageProcessor> planes, BitSet transparent) {
    this.planes = planes;
    this.transparent = transparent;
  }

  /** A position to restore into. */
  public static Position allocate(StackLayout layout) {
    List<ImageProcessor> planes = new ArrayList<>();
    for (int channel = 0; channel < layout.channels(); channel++) {
      planes.add(blankPlane(layout.width(), layout.height(), layout.bitDepth()));
    }
    return new Position(planes, new BitSet());
  }

  /** The same planes with further pixels taken as transparent. */
  Position without(BitSet hidden) {
    BitSet both = (BitSet) hidden.clone();
    both.or(transparent);
    return new Position(planes, both);
  }

  /** A copy of a rectangle within it. */
  public Position crop(Rectangle area) {
    List<ImageProcessor> parts = new ArrayList<>();
    for (ImageProcessor plane : planes) {
      ImageProcessor part = plane.createProcessor(area.width, area.height);
      for (int y = 0; y < area.height; y++) {
        System.arraycopy(plane.getPixels(), (area.y + y) * plane.getWidth() + area.x, part.getPixels(), y * area.width,
            area.width);
      }
      parts.add(part);
    }
    BitSet hidden = new BitSet();
    for (int i = 0; i < area.width * area.height && !transparent.isEmpty(); i++) {
      hidden.set(i, transparent.get((area.y + i / area.width) * planes.get(0).getWidth() + area.x + i % area.width));
    }
    return new Position(parts, hidden);
  }

  /** Of all the pixels. */
  public int checksum() {
    return Arrays.deepHashCode(planes.stream().map(ImageProcessor::getPixels).toArray()) ^ transparent.hashCode();
  }

  /** Mixes an input into a channel or {@link Scope#ALL}, leaving each x and y its share. At 0 the input is exact. */
  public void fadeInto(Position input, int scope, DoubleBinaryOperator shares) {
    for (int channel = Math.max(1, scope); channel <= (scope == Scope.ALL ? input.channels() : scope); channel++) {
      RandomAccess<? extends RealType<?>> from = input.stored(channel).randomAccess();
      RandomAccess<? extends RealType<?>> to = stored(channel).randomAccess();
      for (int y = 0; y < planes.get(0).getHeight(); y++) {
        for (int x = 0; x < planes.get(0).getWidth(); x++) {
          double share = shares.applyAsDouble(x, y);
          if (share < 1) {
            double before = from.setPositionAndGet(x, y).getRealDouble();
            RealType<?> pixel = to.setPositionAndGet(x, y);
            pixel.setReal(share == 0 ? before : (1 - share) * before + share * pixel.getRealDouble());
          }
        }
      }
    }
  }

  /** Gives the pixels that are transparent in an input their values from there. */
  public void keepTransparent(Position input) {
    int width = planes.get(0).getWidth();
    for (int channel = 1; channel <= input.channels() && !input.transparent.isEmpty(); channel++) {
      RandomAccess<? extends RealType<?>> from = input.stored(channel).randomAccess();
      RandomAccess<? extends RealType<?>> to = stored(channel).randomAccess();
      input.transparent.stream().forEach(i -> to.setPositionAndGet(i % width, i / width)
          .setReal(from.setPositionAndGet(i % width, i / width).getRealDouble()));
    }
  }

  /** One channel as (x, y), counting from 1, or {@link Scope#ALL} as (x, y, channel). Transparent pixels are NaN. */
  public RandomAccessibleInterval<? extends RealType<?>> view(int channel) {
    return transparent.isEmpty() ? stored(channel)
        : select(IntStream.rangeClosed(1, channels()).mapToObj(this::masked).collect(Collectors.toList()), channel);
  }

  private int channels() {
    return planes.get(0).getBitDepth() == 24 ? 3 : planes.size();
  }

  private RandomAccessibleInterval<FloatType> masked(int channel) {
    ImageProcessor plane = planes.get((channel - 1) % planes.size());
    ColourAccess colour = plane.getBitDepth() == 24 ? new ColourAccess((int[]) plane.getPixels(), channel) : null;
    ArrayImg<FloatType, FloatAccess> masked = ArrayImgs.floats(new FloatAccess() {
      @Override
      public float getValue(int index) {
        return transparent.get(index) ? Float.NaN
            : colour == null ? plane.getf(index) : Byte.toUnsignedInt(colour.getValue(index));
      }

      @Override
      public void setValue(int index, float value) {
        throw new UnsupportedOperationException("An input is only read.");
      }
    }, plane.getWidth(), plane.getHeight());
    if (colour != null) {
      MaskedByteType.linkTo(masked);
    }
    return masked;
  }

  private RandomAccessibleInterval<? extends RealType<?>> stored(int channel) {
    long[] size = {planes.get(0).getWidth(), planes.get(0).getHeight()};
    switch (planes.get(0).getBitDepth()) {
      case 8:
        return select(wrapped(pixels -> ArrayImgs.unsignedBytes((byte[]) pixels, size)), channel);
      case 16:
        return select(wrapped(pixels -> ArrayImgs.unsignedShorts((short[]) pixels, size)), channel);
      case 24:
        return select(colours(size), channel);
      default:
        return select(wrapped(pixels -> ArrayImgs.floats((float[]) pixels, size)), channel);
    }
  }

  private List<RandomAccessibleInterval<UnsignedByteType>> colours(long[] size) {
    List<RandomAccessibleInterval<UnsignedByteType>> colours = new ArrayList<>();
    for (int channel = 1; channel <= 3; channel++) {
      colours.add(ArrayImgs.unsignedBytes(new ColourAccess((int[]) planes.get(0).getPixels(), channel), size));
    }
    return colours;
  }

  private <T> List<RandomAccessibleInterval<T>> wrapped(Function<Object, RandomAccessibleInterval<T>> wrapper) {
    return planes.stream().map(ImageProcessor::getPixels).map(wrapper).collect(Collectors.toList());
  }

  private static <T> RandomAccessibleInterval<T> select(List<RandomAccessibleInterval<T>> channels, int channel) {
    if (channels.size() == 1) {
      return channels.get(0);
    }
    return channel == Scope.ALL ? Views.stack(channels) : channels.get(channel - 1);
  }

  static ImageProcessor blankPlane(int width, int height, int bitDepth) {
    switch (bitDepth) {
      case 8:
        return new ByteProcessor(width, height);
      case 16:
        return new ShortProcessor(width, height);
      case 24:
        ColorProcessor opaque = new ColorProcessor(width, height);
        opaque.set(0xff000000);
        return opaque;
      default:
        return new FloatProcessor(width, height);
    }
  }
}
