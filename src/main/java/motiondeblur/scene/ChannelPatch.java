package motiondeblur.scene;

import java.awt.Rectangle;
import motiondeblur.numeric.Plane;

/** A rectangle of one channel as the algorithms want it: in linear light, in units of contrast, and without gaps. */
public final class ChannelPatch {

  public final Plane values;
  public final UnsoundPixels unsound;

  /** The span is the contrast that becomes 1, counted from the channel's dark end. */
  public ChannelPatch(ChannelStatistics channel, Rectangle area, double span) {
    values = channel.readLinear(area).normalise(channel.low, span);
    unsound = new UnsoundPixels(values, channel.noise / span, (float) ((channel.clipLevel - channel.low) / span));
  }
}
