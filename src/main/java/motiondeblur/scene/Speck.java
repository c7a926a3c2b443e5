package motiondeblur.scene;

import java.awt.Rectangle;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Resampling;

/** A small feature that is far sharper than the scene, with its surroundings. */
public final class Speck {

  /** In the coordinates of the layer. */
  final Rectangle area;
  /** 1 on the feature and its margin. */
  final Plane mask;
  /** What the feature adds to a smooth fill of the mask. */
  final Plane excess;
  /** The excess furthest from zero, with its sign. */
  final double height;
  /** See {@link Sharpness#hardness}. */
  final double hardness;
  /** Whether it holds a square of 3x3 equal pixels at its top. */
  final boolean clipped;
  private final Layer layer;

  Speck(Layer layer, Rectangle area, Plane values, Plane mask, double hardness) {
    this.layer = layer;
    this.area = area;
    this.mask = mask;
    Plane filled = values.copy().add(mask.copy().transform(v -> v > 0 ? Double.NaN : 0), 1);
    Gaps.fill(filled);
    excess = values.copy().add(filled, -1).transform(v -> Double.isNaN(v) ? 0 : v);
    height = excess.max() > -excess.min() ? excess.max() : excess.min();
    this.hardness = hardness;
    clipped = height > 0 && Resampling.erode(values, 1).max() == values.max();
  }

  /** The image around the feature, and what the feature adds to it, both in units of the image's contrast. */
  public Plane[] inContext(int margin) {
    Rectangle wider = layer.around(area, margin);
    Plane image = layer.read(wider);
    Gaps.fill(image);
    return new Plane[] {image, excess.cropWithZeros(wider.x - area.x, wider.y - area.y, wider.width, wider.height)};
  }
}
