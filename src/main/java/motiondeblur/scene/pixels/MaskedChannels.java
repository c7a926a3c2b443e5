package motiondeblur.scene.pixels;

import java.awt.Rectangle;
import java.util.stream.IntStream;
import motiondeblur.numeric.Mask;
import motiondeblur.numeric.Plane;

/** The box around a part of an image. All else in it is missing, so that nothing there can mislead or ring. */
public final class MaskedChannels implements Channels {

  /** A part that fills less of its box would be refused as mostly missing. */
  private static final double LEAST_SHARE = 0.125;

  /** Where the box lies in the image. It is empty if the mask lies outside. */
  public final Rectangle box;
  private final Channels image;
  private final Mask mask;

  /** The mask counts from the image's first pixel. */
  public MaskedChannels(Channels image, Mask mask) {
    this.image = image;
    this.mask = mask;
    box = mask.bounds().intersection(image.bounds());
  }

  /** Whether it is large and full enough for a kernel of this width. */
  public boolean isUsable(int kernelSize) {
    return Math.min(box.width, box.height) >= kernelSize && IntStream.range(box.y, box.y + box.height)
        .mapToDouble(y -> mask.in(new Rectangle(box.x, y, box.width, 1)).sum()).sum()
        >= LEAST_SHARE * box.width * box.height;
  }

  @Override
  public int count() {
    return image.count();
  }

  @Override
  public Rectangle bounds() {
    return new Rectangle(box.width, box.height);
  }

  @Override
  public Plane read(int channel, Rectangle part) {
    Rectangle area = new Rectangle(box.x + part.x, box.y + part.y, part.width, part.height);
    Plane inside = mask.in(area);
    // Outside, this is 0 over 0.
    return image.read(channel, area).multiply(inside).divide(inside);
  }
}
