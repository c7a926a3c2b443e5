package motiondeblur.scene.sensor;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import motiondeblur.numeric.Plane;
import motiondeblur.scene.artefacts.Content;
import motiondeblur.scene.pixels.Bands;
import motiondeblur.scene.pixels.Gaps;
import motiondeblur.scene.pixels.Layer;

/** The patterns of one channel, each found once those before it are out. */
public final class SensorPatterns implements SensorPattern {

  private final List<SensorPattern> patterns = new ArrayList<>();

  /** Looks for them in a layer with these bands, and adds what it finds to the kinds. */
  public void find(Layer layer, Bands bands, Set<Content> kinds) {
    Layer clean = layer.map(this::without);
    Bands remaining = add(Mosaic.find(bands), bands, Content.MOSAIC, kinds) ? new Bands(clean) : bands;
    add(Stripes.find(remaining), remaining, Content.COLUMN_STRIPES, kinds);
    Bands transposed = new Bands(clean.transposed());
    add(Stripes.findInRows(transposed), transposed, Content.ROW_STRIPES, kinds);
  }

  public boolean isEmpty() {
    return patterns.isEmpty();
  }

  @Override
  public Consumer<Plane> takeOut(Plane plane, Rectangle area) {
    Consumer<Plane> putBack = other -> { };
    for (SensorPattern pattern : patterns) {
      putBack = pattern.takeOut(plane, area).andThen(putBack);
    }
    return putBack;
  }

  /** Takes them out for good, and returns the plane. */
  public Plane without(Plane plane, Rectangle area) {
    takeOut(plane, area);
    return plane;
  }

  /** A pattern works on the scale of the bands that it was found in. */
  private boolean add(Optional<SensorPattern> found, Bands bands, Content kind, Set<Content> kinds) {
    double origin = bands.origin;
    double unit = bands.unit;
    found.ifPresent(pattern -> {
      kinds.add(kind);
      patterns.add((plane, area) -> {
        Consumer<Plane> putBack = pattern.takeOut(Gaps.withoutMarkers(plane.normalise(origin, unit)), area);
        plane.normalise(-origin / unit, 1 / unit);
        return other -> {
          putBack.accept(other.normalise(origin, unit));
          other.normalise(-origin / unit, 1 / unit);
        };
      });
    });
    return found.isPresent();
  }
}
