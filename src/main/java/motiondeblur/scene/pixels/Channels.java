package motiondeblur.scene.pixels;

import java.awt.Rectangle;
import motiondeblur.numeric.Plane;

/** An image as channels of float planes. Rectangles count from its first pixel. Different threads may read at once. */
public interface Channels {

  int count();

  /** The size of a channel, at the origin. */
  Rectangle bounds();

  /** A copy of the stored values. */
  Plane read(int channel, Rectangle area);
}
