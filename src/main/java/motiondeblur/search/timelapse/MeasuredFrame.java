package motiondeblur.search.timelapse;

import java.awt.Rectangle;
import java.util.function.Function;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.Plane;
import motiondeblur.scene.Gamma;
import motiondeblur.scene.GreyImage;
import motiondeblur.scene.pixels.Channels;

/** What has been measured of one frame of a recording. It holds none of the frame's pixels. */
public final class MeasuredFrame {
  final FrameSignature signature;
  private final Slot pixels;
  private final GreyImage grey;

  /** Takes the area that is searched. */
  public MeasuredFrame(Channels area, boolean rgb, Context context) {
    pixels = new Slot(area);
    grey = new GreyImage(pixels, area.bounds(), Gamma.LINEAR, rgb, context);
    signature = new FrameSignature(grey, area.bounds());
    pixels.content = null;
  }

  /** Whether the frame shows a scene that a kernel could be applied to. */
  public boolean isUsable() {
    return !grey.hasObstacle();
  }

  /** Measures the frame further without a second survey. Takes the same area again. */
  public <T> T read(Channels area, Function<GreyImage, T> measure) {
    pixels.content = area;
    try {
      return measure.apply(grey);
    } finally {
      pixels.content = null;
    }
  }

  /** Channels that can be let go of, and given back. */
  private static final class Slot implements Channels {
    private Channels content;

    Slot(Channels content) {
      this.content = content;
    }

    @Override
    public int count() {
      return content.count();
    }

    @Override
    public Rectangle bounds() {
      return content.bounds();
    }

    @Override
    public Plane read(int channel, Rectangle area) {
      return content.read(channel, area);
    }
  }
}
