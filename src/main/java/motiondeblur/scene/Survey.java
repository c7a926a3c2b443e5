package motiondeblur.scene;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import motiondeblur.numeric.Context;
import motiondeblur.scene.artefacts.FieldStop;
import motiondeblur.scene.artefacts.Interlacing;
import motiondeblur.scene.artefacts.Labels;
import motiondeblur.scene.artefacts.LeftOut;
import motiondeblur.scene.artefacts.PaintedAreas;
import motiondeblur.scene.artefacts.Seams;
import motiondeblur.scene.artefacts.Speck;
import motiondeblur.scene.artefacts.Specks;
import motiondeblur.scene.artefacts.WildPixels;
import motiondeblur.scene.pixels.Bands;
import motiondeblur.scene.pixels.Channels;
import motiondeblur.scene.pixels.Layer;
import motiondeblur.scene.sensor.SensorPatterns;

/**
 * What can be found in an area without knowing the motion: all that did not move, but for the choice among its specks.
 * It is surveyed as it is stored, since undoing a tone curve would make the trails of lights as hard as paint. Never
 * changed once it is made.
 */
final class Survey {

  /** In a smaller image, nothing can be told from chance. */
  private static final int SMALLEST = 32;

  /** These have one for each channel. */
  final List<Layer> layers = new ArrayList<>();
  final List<SensorPatterns> patterns = new ArrayList<>();
  final boolean labels;
  private final LeftOut leftOut = new LeftOut();
  private boolean interlaced;
  private Seams seams;
  private Optional<Specks> specks = Optional.empty();

  /** Reads an area of some consecutive channels. */
  Survey(Channels channels, int first, int count, Rectangle area, Context context) {
    for (int c = first; c < first + count; c++) {
      int channel = c;
      layers.add(new Layer(area.width, area.height, part -> channels.read(channel,
          new Rectangle(area.x + part.x, area.y + part.y, part.width, part.height))));
      patterns.add(new SensorPatterns());
    }
    boolean large = Math.min(area.width, area.height) >= SMALLEST;
    labels = large && Labels.fill(Layer.mean(layers), context);
    seams = new Seams(layers.get(0));
    if (large && !labels) {
      search(context);
    }
  }

  /** A copy of all that was found, with the specks that pass the test, if there is one. */
  LeftOut leftOut(Optional<Predicate<Speck>> speckTest, Context context) {
    LeftOut all = new LeftOut();
    all.addAll(leftOut);
    specks.ifPresent(found -> found.addTo(all, speckTest, context));
    return all;
  }

  Seams seams() {
    return seams;
  }

  boolean isInterlaced() {
    return interlaced;
  }

  /** Each search sees the image without what the earlier ones found. */
  private void search(Context context) {
    WildPixels.find(Layer.mean(layers), leftOut, context);
    Layer grey = Layer.mean(layers).without(leftOut.wild);
    Bands bands = new Bands(grey);
    PaintedAreas.find(normalised(grey, bands), bands.noise, leftOut, context);
    grey = grey.without(leftOut.hidden);
    bands = leftOut.hidden.isEmpty() ? bands : new Bands(grey);
    List<Layer> clean = findPatterns(bands, context);
    if (!patterns.stream().allMatch(SensorPatterns::isEmpty)) {
      grey = Layer.mean(clean);
      bands = new Bands(grey);
    }
    interlaced = Interlacing.shows(bands);
    grey = normalised(grey, bands);
    FieldStop.find(grey, bands.noise, leftOut, context);
    Layer inside = grey.without(leftOut.hidden);
    List<Bands> both = context.workers.map(Arrays.asList(inside, inside.transposed()), Bands::new);
    seams = new Seams(both.get(0), both.get(1), leftOut);
    specks = Optional.of(new Specks(seams.any() ? inside : grey, bands.noise, context));
  }

  /** Returns the layers without them. The bands are those of their mean. */
  private List<Layer> findPatterns(Bands bands, Context context) {
    return context.workers.map(layers.size(), c -> {
      context.poll();
      Layer shown = layers.get(c).without(leftOut.hidden);
      patterns.get(c).find(shown, layers.size() == 1 ? bands : new Bands(shown), leftOut.kinds);
      return shown.map(patterns.get(c)::without);
    });
  }

  private static Layer normalised(Layer layer, Bands bands) {
    return layer.map((plane, part) -> bands.normalise(plane));
  }
}
