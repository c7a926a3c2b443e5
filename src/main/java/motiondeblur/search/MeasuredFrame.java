package motiondeblur.search;

import java.awt.Rectangle;
import java.util.Collections;
import java.util.Optional;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.Plane;
import motiondeblur.scene.Channels;
import motiondeblur.scene.Gamma;
import motiondeblur.scene.GreyImage;
import motiondeblur.search.frames.Likeness;

/** What has been measured of one frame of a recording. It holds none of the frame's pixels. */
final class MeasuredFrame {
  final Likeness likeness;
  private final Slot pixels;
  private final GreyImage grey;

  /** Takes the area that is searched. */
  MeasuredFrame(Channels area, boolean rgb, Context context) {
    pixels = new Slot(area);
    grey = new GreyImage(pixels, area.bounds(), Gamma.LINEAR, rgb, context);
    likeness = new Likeness(grey, area.bounds());
    pixels.content = null;
  }

  /** Whether the frame shows a scene that a kernel could be applied to. */
  boolean isUsable() {
    return !grey.obstacle().isPresent();
  }

  /** No motion, without a search or a second survey. Takes the same area again. */
  FoundBlur atRest(Channels area, Gamma gamma, Verdict verdict, Optional<Integer> window, Context context) {
    pixels.content = area;
    try {
      return new BlurSearch(grey.withGamma(gamma), area.bounds(), window, Collections.emptyList(), context)
          .finding(Plane.point(1), verdict);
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
