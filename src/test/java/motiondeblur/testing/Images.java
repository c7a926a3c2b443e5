package motiondeblur.testing;

import java.awt.Rectangle;
import java.util.Random;
import motiondeblur.api.Kernel;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.Plane;
import motiondeblur.scene.Gamma;
import motiondeblur.scene.GreyImage;
import motiondeblur.scene.pixels.Channels;
import net.imglib2.RandomAccess;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.Img;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.RealType;
import net.imglib2.type.numeric.real.FloatType;

/** Planes to ImgLib2 images and back. */
public final class Images {

  private Images() {
  }

  /** An (x, y, channel) image. */
  public static Img<FloatType> of(Plane... channels) {
    return fill(ArrayImgs.floats(channels[0].width, channels[0].height, channels.length), channels);
  }

  /** The grey version of measured channels, as the search reads it. */
  public static GreyImage grey(Plane... planes) {
    Channels channels = channels(planes);
    return new GreyImage(channels, channels.bounds(), new Gamma(1), false, Context.PLAIN);
  }

  /** The planes as the algorithms read an image. */
  public static Channels channels(Plane... planes) {
    return new Channels() {
      @Override
      public int count() {
        return planes.length;
      }

      @Override
      public Rectangle bounds() {
        return new Rectangle(planes[0].width, planes[0].height);
      }

      @Override
      public Plane read(int channel, Rectangle area) {
        return planes[channel].cropWithZeros(area.x, area.y, area.width, area.height);
      }
    };
  }

  /** Copies planes into an image of any type, which rounds them. */
  public static <T extends RealType<T>> Img<T> fill(Img<T> image, Plane... channels) {
    RandomAccess<T> pixel = image.randomAccess();
    for (int c = 0; c < channels.length; c++) {
      for (int y = 0; y < channels[c].height; y++) {
        for (int x = 0; x < channels[c].width; x++) {
          pixel.setPositionAndGet(x, y, c).setReal(channels[c].rows[y][x]);
        }
      }
    }
    return image;
  }

  /** One channel of an (x, y, channel) image, or all of an (x, y) one. */
  public static Plane plane(RandomAccessibleInterval<? extends RealType<?>> image, int channel) {
    Plane plane = new Plane((int) image.dimension(0), (int) image.dimension(1));
    RandomAccess<? extends RealType<?>> pixel = image.randomAccess();
    for (int y = 0; y < plane.height; y++) {
      for (int x = 0; x < plane.width; x++) {
        plane.rows[y][x] = pixel.setPositionAndGet(x, y, channel).getRealFloat();
      }
    }
    return plane;
  }

  public static Plane plane(Kernel kernel) {
    return Plane.of(kernel.size(), kernel.size(), kernel.values());
  }

  /** Seeded values from 0 to 1. */
  public static Plane random(int width, int height, long seed) {
    Random random = new Random(seed);
    return new Plane(width, height).transform(v -> random.nextFloat());
  }

  /** The largest difference between two planes of one size. */
  public static double distance(Plane a, Plane b) {
    return a.copy().add(b, -1).transform(v -> Double.isNaN(v) ? Double.POSITIVE_INFINITY : Math.abs(v)).max();
  }
}
