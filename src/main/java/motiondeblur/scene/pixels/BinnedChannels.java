package motiondeblur.scene.pixels;

import java.awt.Rectangle;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Resampling;

/** An area of an image with squares of pixels averaged. A square that the area's edge cuts holds what is inside. */
public final class BinnedChannels implements Channels {

  /** This many of the image's pixels are held at once. */
  private static final int STRIP_PIXELS = 1 << 20;

  private final Channels image;
  private final Rectangle area;
  private final int factor;

  private BinnedChannels(Channels image, Rectangle area, int factor) {
    this.image = image;
    this.area = area;
    this.factor = factor;
  }

  /** The image itself, if that is all that is asked for. */
  public static Channels of(Channels image, Rectangle area, int factor) {
    return factor == 1 && area.equals(image.bounds()) ? image : new BinnedChannels(image, area, factor);
  }

  @Override
  public int count() {
    return image.count();
  }

  @Override
  public Rectangle bounds() {
    return new Rectangle((area.width + factor - 1) / factor, (area.height + factor - 1) / factor);
  }

  @Override
  public Plane read(int channel, Rectangle part) {
    if (factor == 1) {
      return image.read(channel, new Rectangle(area.x + part.x, area.y + part.y, part.width, part.height));
    }
    Plane binned = new Plane(part.width, part.height);
    int rows = Math.max(1, STRIP_PIXELS / (factor * factor) / part.width);
    for (int top = 0; top < part.height; top += rows) {
      Rectangle strip = new Rectangle(area.x + factor * part.x, area.y + factor * (part.y + top), factor * part.width,
          factor * Math.min(rows, part.height - top));
      binned.paste(Resampling.bin(image.read(channel, strip.intersection(area)), factor), 0, top);
    }
    return binned;
  }
}
