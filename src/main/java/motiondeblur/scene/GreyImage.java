package motiondeblur.scene;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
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
  /** A pixel is doubted when the channels clipped or missing there make up this share of the grey. */
  private static final double DOUBTED_SHARE = 0.1;
  /** Pixels this near a missing one, or a clipped one, are doubted too. */
  private static final int MARGIN = 1;
  private static final int CLIP_MARGIN = 3;

  private final Gamma gamma;
  /** A photo's channels are one scene; otherwise each channel is one. */
  private final List<Scene> scenes = new ArrayList<>();
  private final int channelsPerScene;
  /** The weights of the channels' own values; they sum to 1. */
  private final double[] weights;
  /** Grey values count in this unit from this origin, so that no scale of input loses digits or overflows. */
  private final double unit;
  private final double origin;

  /** With {@code rgb}, the three channels are a photo's. */
  public GreyImage(Channels channels, Rectangle area, Gamma gamma, boolean rgb, Context context) {
    this.gamma = gamma;
    channelsPerScene = rgb ? 3 : 1;
    weights = new double[channels.count()];
    for (int c = 0; c < weights.length; c += channelsPerScene) {
      scenes.add(new Scene(channels, c, channelsPerScene, area, gamma, Optional.empty(), context));
    }
    for (int c = 0; c < weights.length; c++) {
      ChannelStatistics channel = statistics(c);
      weights[c] = rgb ? LUMA[c] : channel.span == 0 || scene(c).labels && !onlyLabels() ? 0
          : channel.span / (Math.pow(channel.noise, 2) + Math.pow(CLEAN * channel.span, 2));
    }
    double total = Arrays.stream(weights).sum();
    double span = 0;
    double low = 0;
    for (int c = 0; c < weights.length; c++) {
      weights[c] = total > 0 ? weights[c] / total : scene(c).labels ? 0 : 1.0 / weights.length;
      span += weights[c] * statistics(c).span;
      low += weights[c] * statistics(c).low;
    }
    unit = span > 0 ? span : 1;
    origin = low;
  }

  /** Reads a part of the area. What did not move, and highlights, are filled in smoothly and get no trust. */
  public Part read(Rectangle area) {
    Plane grey = new Plane(area.width, area.height);
    Plane missing = new Plane(area.width, area.height);
    Plane clipped = new Plane(area.width, area.height);
    for (int c = 0; c < weights.length; c++) {
      ChannelStatistics channel = statistics(c);
      if (weights[c] * channel.span > 0) {
        ChannelPatch patch = scene(c).patch(c % channelsPerScene, area, channel.span);
        float share = (float) (weights[c] * channel.span / unit);
        grey.add(patch.values, share);
        addIfAny(missing, patch.unsound.missingMask(), share);
        addIfAny(clipped, patch.unsound.clippedMask(), share);
      }
    }
    Plane trust = trust(missing, clipped);
    if (trust != null && trust.max() > 0) {
      Gaps.fill(grey.add(trust.copy().transform(v -> v > 0 ? 0 : Double.NaN), 1));
    }
    return new Part(grey, trust);
  }

  /** Short sentences for the user on what was left out; empty if nothing was. */
  public List<String> remarks() {
    List<String> parts = scenes.stream().flatMap(scene -> scene.leftOut.kinds.stream()).distinct().sorted()
        .map(kind -> kind.label).collect(Collectors.toList());
    for (int c = 0; c < scenes.size(); c++) {
      if (scenes.get(c).labels) {
        parts.add(scenes.size() == 1 ? "a mask or label channel" : "channel " + (c + 1) + " (a mask or labels)");
      }
    }
    return parts.isEmpty() ? parts : Collections.singletonList("Left out: " + String.join(", ", parts) + ".");
  }

  /** A reason why no kernel should be applied at all. */
  public Optional<String> obstacle() {
    if (onlyLabels()) {
      return Optional.of("The pixels are a mask or labels, which no motion can have blurred.");
    }
    return scenes.stream().filter(Scene::isInterlaced).findFirst()
        .map(scene -> "Odd and even rows show different moments: the image has interlacing. Deinterlace it first.");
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

  private boolean onlyLabels() {
    return scenes.stream().allMatch(scene -> scene.labels);
  }

  private static Plane trust(Plane missing, Plane clipped) {
    double pixels = (double) missing.width * missing.height;
    // A white page is at the clipping level too, but is no highlight.
    boolean highlights = clipped.sum() > 0 && clipped.sum() < MOST_HIGHLIGHTS * pixels;
    if (!highlights && missing.sum() == 0) {
      return null;
    }
    Plane sound = clipped.transform(v -> highlights && v > DOUBTED_SHARE ? 0 : 1);
    return Resampling.erode(Resampling.erode(sound, CLIP_MARGIN - MARGIN).add(missing, -1)
        .transform(v -> v > 1 - DOUBTED_SHARE ? 1 : 0), MARGIN);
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
