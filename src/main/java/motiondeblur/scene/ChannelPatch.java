package motiondeblur.scene;

import java.awt.Rectangle;
import java.util.function.Consumer;
import motiondeblur.numeric.Plane;
import motiondeblur.scene.artefacts.LeftOut;
import motiondeblur.scene.sensor.SensorPatterns;

/** A rectangle of one channel as the algorithms want it: the scene alone, in linear light, and without gaps. */
public final class ChannelPatch {

  /** On the {@link IntensityScale} that it was read with. */
  public final Plane values;
  public final UnsoundPixels unsound;
  private final Consumer<Plane> patterns;

  ChannelPatch(Plane stored, Rectangle area, LeftOut leftOut, SensorPatterns sensor, ChannelStatistics channel,
      IntensityScale scale) {
    unsound = new UnsoundPixels(stored, channel.clipLevel);
    patterns = sensor.takeOut(leftOut.kept.paint(stored, area, Float.NaN), area);
    double span = channel.span > 0 ? channel.span : 1;
    values = stored.normalise(channel.low, span);
    unsound.mend(values, leftOut.hidden, area, channel.noise / span);
    scale.fromContrasts(values);
    unsound.convert(scale::fromContrasts);
  }

  /** Lays the sensor's patterns over a plane of stored values, in place. */
  public void putPatternsBack(Plane plane) {
    patterns.accept(plane);
  }
}
