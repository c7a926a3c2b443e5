package motiondeblur.scene;

import java.awt.Rectangle;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Resampling;

/** The one grey version of an image's channels from which the kernel is estimated. */
public final class GreyImage {

  private static final double[] LUMA = {0.299, 0.587, 0.114};
  /** A channel with less noise than this share of its contrast earns no more weight. */
  private static final double CLEAN = 0.01;
  /** Beyond this share of the image, what is clipped is its background. */
  private static final double MOST_HIGHLIGHTS = 0.15;
  /** A pixel is doubted when the channels clipped there make up this share of the grey. */
  private static final double CLIPPED_SHARE = 0.1;
  /** Pixels this near a clipped one are doubted too. */
  private static final int CLIP_MARGIN = 2;

  private final Gamma gamma;
  private final ChannelStatistics[] statistics;
  /** The weights of the channels' own values; they sum to 1. */
  private final double[] weights;
  /** Grey values count in this unit from this origin, so that no scale of input loses digits or overflows. */
  private final double unit;
  private final double origin;

  /** With {@code rgb}, the three channels are a photo's. */
  public GreyImage(Channels channels, Rectangle area, Gamma gamma, boolean rgb, Context context) {
    this.gamma = gamma;
    statistics = new ChannelStatistics[channels.count()];
    weights = new double[statistics.length];
    for (int c = 0; c < statistics.length; c++) {
      ChannelStatistics channel = new ChannelStatistics(channels, c, area, gamma, context);
      statistics[c] = channel;
      weights[c] = rgb ? LUMA[c]
          : channel.span == 0 ? 0 : channel.span / (Math.pow(channel.noise, 2) + Math.pow(CLEAN * channel.span, 2));
    }
    double total = Arrays.stream(weights).sum();
    double span = 0;
    double low = 0;
    for (int c = 0; c < statistics.length; c++) {
      weights[c] = total > 0 ? weights[c] / total : 1.0 / statistics.length;
      span += weights[c] * statistics[c].span;
      low += weights[c] * statistics[c].low;
    }
    unit = span > 0 ? span : 1;
    origin = low;
  }

  /** Reads a part, with missing pixels filled in. */
  public Part read(Rectangle area) {
    Plane grey = new Plane(area.width, area.height);
    Plane missing = new Plane(area.width, area.height);
    Plane clipped = new Plane(area.width, area.height);
    for (int c = 0; c < statistics.length; c++) {
      ChannelStatistics channel = statistics[c];
      if (channel.span > 0) {
        ChannelPatch patch = new ChannelPatch(channel, area, channel.span);
        float share = (float) (weights[c] * channel.span / unit);
        grey.add(patch.values, share);
        addIfAny(missing, patch.unsound.missingMask(), share);
        addIfAny(clipped, patch.unsound.clippedMask(), share);
      }
    }
    return new Part(grey, trust(missing, clipped));
  }

  /** Short sentences for the user on what was left out; empty if nothing was. */
  public List<String> remarks() {
    return Collections.emptyList();
  }

  /** A reason why no kernel should be applied at all. */
  public Optional<String> obstacle() {
    return Optional.empty();
  }

  /** Converts in place from the scale of {@link #read} to the input's. */
  public Plane toInputScale(Plane plane) {
    return gamma.toStored(plane.normalise(-origin / unit, 1 / unit));
  }

  private static Plane trust(Plane missing, Plane clipped) {
    double pixels = (double) missing.width * missing.height;
    // A white page is at the clipping level too, but is no highlight.
    boolean highlights = clipped.sum() > 0 && clipped.sum() < MOST_HIGHLIGHTS * pixels;
    if (!highlights && missing.sum() == 0) {
      return null;
    }
    Plane sound = clipped.transform(v -> highlights && v > CLIPPED_SHARE ? 0 : 1);
    return Resampling.erode(sound, CLIP_MARGIN).add(missing, -1).transform(v -> Math.max(v, 0));
  }

  private static void addIfAny(Plane sum, Plane mask, float weight) {
    if (mask != null) {
      sum.add(mask, weight);
    }
  }

  /** Grey values in units of the contrast, and how far each can be trusted; null if all are sound. */
  public static final class Part {
    public final Plane values;
    public final Plane trust;

    Part(Plane values, Plane trust) {
      this.values = values;
      this.trust = trust;
    }
  }
}
