package motiondeblur.scene;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Resampling;
import motiondeblur.scene.artefacts.Content;
import motiondeblur.scene.artefacts.Interlacing;
import motiondeblur.scene.artefacts.Labels;
import motiondeblur.scene.artefacts.LeftOut;
import motiondeblur.scene.artefacts.Seams;
import motiondeblur.scene.artefacts.Speck;
import motiondeblur.scene.pixels.Bands;
import motiondeblur.scene.pixels.Channels;
import motiondeblur.scene.pixels.Gaps;
import motiondeblur.scene.pixels.Layer;
import motiondeblur.scene.sensor.SensorPatterns;

/**
 * One channel, or a photo's three, once it is known what in them did not move. All is found here and for the whole
 * area, so that its parts agree whenever they are read.
 */
public final class Scene {

  /** One for each channel. They ignore what did not move. */
  public final List<ChannelStatistics> statistics = new ArrayList<>();
  /** Whether the channels are a mask or labels, and show no scene at all. */
  public final boolean labels;
  final LeftOut leftOut;

  private final Rectangle area;
  private final List<Layer> layers;
  private final List<SensorPatterns> patterns;
  private final boolean interlaced;
  private final Seams seams;

  /**
   * Reads an area of some consecutive channels.
   *
   * @param speckTest a further test for what looks as if it did not move, from a caller that knows the motion
   * @throws UnusableImageException if hardly any of a channel is finite
   */
  public Scene(Channels channels, int first, int count, Rectangle area,
      Optional<Predicate<Speck>> speckTest, Context context) {
    this.area = area;
    Survey survey = SurveyedChannels.surveyOf(channels, first, count, area, context);
    layers = survey.layers;
    patterns = survey.patterns;
    labels = survey.labels;
    interlaced = survey.isInterlaced();
    seams = survey.seams();
    leftOut = survey.leftOut(speckTest, context);
    for (int c = 0; c < count; c++) {
      ChannelStatistics channel = new ChannelStatistics(layers.get(c), leftOut.hidden, patterns.get(c), context);
      statistics.add(channel);
      if (channel.anyMissing) {
        leftOut.kinds.add(Content.MISSING);
      }
    }
  }

  /** A quick look at a large photo for what only a whole survey can confirm. */
  public static boolean mayHaveObstacle(Channels photo, Context context) {
    Layer green = new Layer(photo.bounds().width, photo.bounds().height, part -> photo.read(1, part));
    return Interlacing.shows(new Bands(green)) || Labels.fill(green, context);
  }

  /** Reads a part of a channel, counted from the first of these. */
  public ChannelPatch patch(int channel, Rectangle part, IntensityScale scale) {
    Rectangle within = within(part);
    return new ChannelPatch(layers.get(channel).read(within), within, leftOut, patterns.get(channel),
        statistics.get(channel), scale);
  }

  /** The same with only its wild pixels left out, and its gaps filled in. */
  Plane whole(int channel, Rectangle part, IntensityScale scale) {
    Plane values = Gaps.withoutMarkers(scale.fromStored(layers.get(channel).without(leftOut.wild).read(within(part))));
    Gaps.fill(values);
    return values;
  }

  /** Stored values, binned. A square is NaN if it holds a pixel that is left out, or one that reaches a level. */
  Plane binned(int channel, Rectangle part, int factor, float level) {
    Rectangle within = within(part);
    Plane values = leftOut.hidden.paint(layers.get(channel).read(within), within, Float.NaN);
    for (float[] row : level < Float.POSITIVE_INFINITY ? values.rows : new float[0][]) {
      for (int x = 0; x < row.length; x++) {
        if (row[x] >= level) {
          row[x] = Float.NaN;
        }
      }
    }
    return Resampling.bin(patterns.get(channel).without(values, within), factor);
  }

  public Seams seams() {
    return seams;
  }

  boolean isInterlaced() {
    return interlaced;
  }

  private Rectangle within(Rectangle part) {
    return new Rectangle(part.x - area.x, part.y - area.y, part.width, part.height);
  }
}
