package motiondeblur.scene;

import java.awt.Rectangle;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.Plane;
import motiondeblur.scene.pixels.Channels;

/**
 * An image that keeps the surveys of its whole area, so that a kernel's check and the restoration share them. Its
 * pixels must not change meanwhile. For one caller at a time.
 */
public final class SurveyedChannels implements Channels {

  private final Channels image;
  /** By the first channel and their number. */
  private final Map<List<Integer>, Survey> surveys = new HashMap<>();

  public SurveyedChannels(Channels image) {
    this.image = image;
  }

  /** A new one, unless the channels keep it. */
  static Survey surveyOf(Channels channels, int first, int count, Rectangle area, Context context) {
    Supplier<Survey> survey = () -> new Survey(channels, first, count, area, context);
    return channels instanceof SurveyedChannels && area.equals(channels.bounds())
        ? ((SurveyedChannels) channels).surveys.computeIfAbsent(Arrays.asList(first, count), any -> survey.get())
        : survey.get();
  }

  @Override
  public int count() {
    return image.count();
  }

  @Override
  public Rectangle bounds() {
    return image.bounds();
  }

  @Override
  public Plane read(int channel, Rectangle area) {
    return image.read(channel, area);
  }
}
