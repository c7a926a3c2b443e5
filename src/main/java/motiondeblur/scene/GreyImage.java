package motiondeblur.scene;

import java.awt.Rectangle;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Resampling;
import motiondeblur.numeric.Rows;
import motiondeblur.scene.noise.Grain;
import motiondeblur.scene.pixels.Channels;
import motiondeblur.scene.pixels.Gaps;

/** The one grey version of an image's channels from which the kernel is estimated. */
public final class GreyImage {

  private static final double[] LUMA = {0.299, 0.587, 0.114};
  /** A channel with less noise than this share of its contrast earns no more weight. */
  private static final double CLEAN = 0.01;
  /** Beyond this share of the image, what is clipped is its background. */
  private static final double MOST_HIGHLIGHTS = 0.15;
  private static final double NEARLY_CLIPPED = 0.9;
  /** An area of at most this many pixels is held whole, since a search reads most of it several times. */
  private static final int MOST_HELD = 1_000_000;

  public final Gamma gamma;
  /** A photo's channels are one scene; otherwise each channel is one. */
  private final List<Scene> scenes;
  private final int channelsPerScene;
  public final Rectangle bounds;
  /** A small area is read once under each gamma. */
  private final Map<Double, Part> wholes;
  /** The weights of the channels' own values; they sum to 1. */
  private final double[] weights;
  /** Grey values count in this unit from this origin, so that no scale of input loses digits or overflows. */
  private final double unit;
  private final double origin;

  /** With {@code rgb}, the three channels are a photo's. */
  public GreyImage(Channels channels, Rectangle area, Gamma gamma, boolean rgb, Context context) {
    this(IntStream.range(0, rgb ? 1 : channels.count())
        .mapToObj(c -> new Scene(channels, c, rgb ? 3 : 1, area, Optional.empty(), context))
        .collect(Collectors.toList()), area, gamma, new ConcurrentHashMap<>());
  }

  private GreyImage(List<Scene> scenes, Rectangle bounds, Gamma gamma, Map<Double, Part> wholes) {
    this.scenes = scenes;
    this.bounds = bounds;
    this.wholes = wholes;
    this.gamma = gamma;
    channelsPerScene = scenes.get(0).statistics.size();
    weights = new double[channelsPerScene * scenes.size()];
    for (int c = 0; c < weights.length; c++) {
      ChannelStatistics channel = statistics(c);
      weights[c] = channelsPerScene == 3 ? LUMA[c] : channel.span == 0 || scene(c).labels && !isMask() ? 0
          : channel.span / (Math.pow(channel.noise, 2) + Math.pow(CLEAN * channel.span, 2));
    }
    double total = Arrays.stream(weights).sum();
    double span = 0;
    double low = 0;
    for (int c = 0; c < weights.length; c++) {
      weights[c] = total > 0 ? weights[c] / total : scene(c).labels ? 0 : 1.0 / weights.length;
      span += weights[c] * IntensityScale.contrast(statistics(c), gamma);
      low += weights[c] * gamma.toLinear(statistics(c).low);
    }
    unit = span > 0 ? span : 1;
    origin = low;
  }

  /** The same image under another tone curve. The scenes are not surveyed again. */
  public GreyImage withGamma(Gamma other) {
    return new GreyImage(scenes, bounds, other, wholes);
  }

  /** Reads a part of the area. What did not move, and highlights, are filled in smoothly and get no trust. */
  public Part read(Rectangle area) {
    if (!isHeld()) {
      return readAnew(area);
    }
    return wholes.computeIfAbsent(gamma.exponent, any -> readAnew(bounds))
        .crop(new Rectangle(area.x - bounds.x, area.y - bounds.y, area.width, area.height));
  }

  /** A rough view of a part, smaller by a factor. Where it is not trusted, its values say nothing. */
  public Part overview(Rectangle area, int factor) {
    if (isHeld()) {
      Part part = read(area);
      return new Part(Resampling.shrink(part.values, factor, factor / 2.0),
          part.trust == null ? null : Resampling.shrink(part.trust, factor, factor / 2.0));
    }
    Plane grey = new Plane((area.width + factor - 1) / factor, (area.height + factor - 1) / factor);
    for (int c = 0; c < weights.length; c++) {
      ChannelStatistics channel = statistics(c);
      if (weights[c] * channel.span > 0) {
        grey.add(new IntensityScale(channel, gamma, unit).fromStored(scene(c).binned(c % channelsPerScene, area, factor,
            clipsHighlights() ? channel.clipLevel : Float.POSITIVE_INFINITY)), (float) weights[c]);
      }
    }
    Plane smooth = Resampling.smooth(Gaps.withoutMarkers(grey), 1 / 3.0);
    Plane trust = smooth.hasGaps() ? smooth.copy().transform(v -> Double.isNaN(v) ? 0 : 1) : null;
    Arrays.stream(smooth.rows).forEach(row -> Rows.replaceNaN(row, 0));
    return new Part(smooth, trust);
  }

  private boolean isHeld() {
    return (long) bounds.width * bounds.height <= MOST_HELD;
  }

  private Part readAnew(Rectangle area) {
    Plane grey = new Plane(area.width, area.height);
    Plane missing = new Plane(area.width, area.height);
    Plane clipped = new Plane(area.width, area.height);
    for (int c = 0; c < weights.length; c++) {
      ChannelStatistics channel = statistics(c);
      double span = IntensityScale.contrast(channel, gamma);
      if (weights[c] * span > 0) {
        ChannelPatch patch = scene(c).patch(c % channelsPerScene, area, new IntensityScale(channel, gamma, span));
        float share = (float) (weights[c] * span / unit);
        grey.add(patch.values, share);
        addIfAny(missing, patch.unsound.missingMask(), share);
        addIfAny(clipped, patch.unsound.clippedMask(), share);
      }
    }
    Plane trust = Trust.of(grey, missing, clipsHighlights() ? clipped : new Plane(area.width, area.height));
    if (trust != null && trust.max() > 0) {
      Gaps.fill(grey.add(trust.copy().transform(v -> v > 0 ? 0 : Double.NaN), 1));
    }
    return new Part(grey, trust);
  }

  /** The same part on the solver's scale. Its grain may count as its noise. */
  public Observation observe(Rectangle area, boolean withGrain) {
    Part part = read(area);
    return Observation.normalised(part.values, part.trust,
        Optional.of(isPhoto() ? Grain.CAMERA : Grain.FILTER).filter(any -> withGrain),
        IntStream.range(0, weights.length).anyMatch(c -> statistics(c).anyMissing));
  }

  /** Whether the channels are red, green and blue. */
  public boolean isPhoto() {
    return channelsPerScene == 3;
  }

  /** Reads a part of the area with its highlights and specks, since the trails of lights are among them. */
  public Plane readWhole(Rectangle area) {
    Plane grey = new Plane(area.width, area.height);
    for (int c = 0; c < weights.length; c++) {
      if (weights[c] * statistics(c).span > 0) {
        grey.add(scene(c).whole(c % channelsPerScene, area, new IntensityScale(statistics(c), gamma, unit)),
            (float) weights[c]);
      }
    }
    return grey;
  }

  /** The value from which a pixel counts as clipped in all channels; infinite if one of them never is. */
  public float clipLevel() {
    return (float) (NEARLY_CLIPPED * IntStream.range(0, weights.length).filter(c -> weights[c] > 0).mapToDouble(
        c -> weights[c] * new IntensityScale(statistics(c), gamma, unit).of(statistics(c).clipLevel)).sum());
  }

  /** The share of the pixels that are clipped, over the channels by their weights. */
  public double clippedShare() {
    return IntStream.range(0, weights.length).mapToDouble(c -> weights[c] * statistics(c).clippedShare).sum();
  }

  /**
   * A sentence for the user on what was left out; empty if nothing was. A light's trail is not named. Without a
   * kernel, nor is anything that only a blurred scene would tell from its own hard edges.
   */
  public String remark(Optional<Plane> kernel) {
    List<String> parts = scenes.stream().flatMap(scene -> scene.leftOut.kindsDespite(kernel)).distinct().sorted()
        .map(kind -> kind.label).collect(Collectors.toList());
    for (int c = 0; c < scenes.size(); c++) {
      if (scenes.get(c).labels) {
        parts.add(scenes.size() == 1 ? "a mask or label channel" : "channel " + (c + 1) + " (a mask or labels)");
      }
    }
    return parts.isEmpty() ? "" : "Left out: " + String.join(", ", parts) + ".";
  }

  public boolean isMask() {
    return scenes.stream().allMatch(scene -> scene.labels);
  }

  public boolean isInterlaced() {
    return scenes.stream().anyMatch(Scene::isInterlaced);
  }

  /** Whether no kernel should be applied at all. */
  public boolean hasObstacle() {
    return isMask() || isInterlaced();
  }

  /** Converts in place from the scale of {@link #read} to the input's. It keeps no image alive. */
  public UnaryOperator<Plane> toInputScale() {
    Gamma curve = gamma;
    double offset = -origin / unit;
    double gain = 1 / unit;
    return plane -> curve.toStored(plane.normalise(offset, gain));
  }

  private Scene scene(int channel) {
    return scenes.get(channel / channelsPerScene);
  }

  private ChannelStatistics statistics(int channel) {
    return scene(channel).statistics.get(channel % channelsPerScene);
  }

  /** A white page is at the clipping level too, but is no highlight. */
  private boolean clipsHighlights() {
    return clippedShare() < MOST_HIGHLIGHTS;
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

    private Part crop(Rectangle area) {
      return new Part(values.crop(area), Trust.crop(trust, area));
    }
  }
}
