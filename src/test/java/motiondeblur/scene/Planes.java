package motiondeblur.scene;

import java.awt.Rectangle;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.Plane;

/** Planes as the channels of an image. */
final class Planes implements Channels {

  private final Plane[] planes;

  Planes(Plane... planes) {
    this.planes = planes;
  }

  GreyImage grey() {
    return new GreyImage(this, bounds(), new Gamma(1), false, Context.PLAIN);
  }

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
}
