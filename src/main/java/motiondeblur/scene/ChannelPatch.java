package motiondeblur.scene;

import java.awt.Rectangle;
import java.util.function.Consumer;
import motiondeblur.numeric.Plane;

/** A rectangle of one channel as the algorithms want it: the scene alone, in linear light, and without gaps. */
public final class ChannelPatch {

  /** In units of the contrast, counted from the channel's dark end. */
  public final Plane values;
  public final UnsoundPixels unsound;
  private final Consumer<Plane> patterns;

  ChannelPatch(Plane linear, Rectangle area, LeftOut leftOut, SensorPatterns sensor, ChannelStatistics channel,
      double span) {
    unsound = new UnsoundPixels(linear, channel.clipLevel);
    patterns = sensor.takeOut(leftOut.kept.paint(linear, area, Float.NaN), area);
    values = linear.normalise(channel.low, span);
    unsound.mend(values, plane -> leftOut.hidden.paint(plane, area, Float.NaN), channel.noise / span);
  }

  /** Lays the sensor's patterns over a plane in linear light, in place. */
  public void putPatternsBack(Plane plane) {
    patterns.accept(plane);
  }
}
