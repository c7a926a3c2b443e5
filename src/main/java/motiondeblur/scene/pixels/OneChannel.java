package motiondeblur.scene.pixels;

import java.awt.Rectangle;
import motiondeblur.numeric.Plane;

/** One channel of an image, as an image of its own. */
public final class OneChannel implements Channels {

  private final Channels image;
  private final int channel;

  public OneChannel(Channels image, int channel) {
    this.image = image;
    this.channel = channel;
  }

  @Override
  public int count() {
    return 1;
  }

  @Override
  public Rectangle bounds() {
    return image.bounds();
  }

  @Override
  public Plane read(int only, Rectangle area) {
    return image.read(channel, area);
  }
}
