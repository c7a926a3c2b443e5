package motiondeblur.scene.artefacts;

import java.awt.Rectangle;
import motiondeblur.numeric.Morphology;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Workers;
import motiondeblur.numeric.kernel.Convolution;
import motiondeblur.numeric.kernel.KernelField;
import motiondeblur.numeric.kernel.Kernels;
import motiondeblur.scene.pixels.Gaps;
import motiondeblur.scene.pixels.Layer;

/** A small feature that is far sharper than the scene, with its surroundings. */
public final class Speck {

  /** The feature's own pixels have this share of its height. */
  private static final double BODY = 0.12;
  /** A feature that is less hard than this fades out over a further pixel. */
  private static final double CRISP = 0.85;
  /** A trail holds this share of the kernel at each light. Their trails cover this share of it, and they this share. */
  private static final double HELD = 0.75;
  private static final double COVERED = 0.6;
  private static final double POINTS = 0.6;
  private static final int SHORTEST_TRAIL = 7;

  /** In the coordinates of the layer. */
  public final Rectangle area;
  /** What the feature adds to a smooth fill. */
  private final Plane excess;
  /** The excess furthest from zero, with its sign. */
  final double height;
  /** See {@link Sharpness#hardnesses}: in every direction, and in all but one, as a ray or a fibre has it. */
  final double hardness;
  final double hardnessAsLine;
  /** Whether it holds a square of 5x5 equal pixels at its top. */
  final boolean clipped;
  private final Layer layer;

  Speck(Layer layer, Rectangle area, Plane values, Plane mask, double hardness, double hardnessAsLine) {
    this.layer = layer;
    this.area = area;
    Plane filled = values.copy().add(mask.copy().transform(v -> v > 0 ? Double.NaN : 0), 1);
    Gaps.fill(filled);
    excess = values.copy().add(filled, -1).transform(v -> Double.isNaN(v) ? 0 : v);
    height = excess.max() > -excess.min() ? excess.max() : excess.min();
    this.hardness = hardness;
    this.hardnessAsLine = hardnessAsLine;
    clipped = Morphology.erode(values, 2).max() == values.max();
  }

  void addTo(LeftOut found, Content kind) {
    Plane body = body();
    found.specks.put(this, kind);
    found.kept.add(body, area, area);
    found.hidden.add(Morphology.dilate(body, hardness < CRISP ? 1 : 0), area, area);
  }

  /**
   * Whether it is what a kernel makes of a few points of light. Clipping and sharpening leave such a trail as hard as a
   * ray, so only its shape tells.
   */
  public boolean isTrailOf(Plane kernel) {
    int margin = kernel.width / 2;
    Plane body = body().cropWithZeros(-margin, -margin, area.width + 2 * margin, area.height + 2 * margin);
    if (height < 0 || Kernels.extent(kernel) < SHORTEST_TRAIL || body.sum() < 0.5 / kernel.dot(kernel)) {
      return false;
    }
    Convolution motion = KernelField.of(kernel).convolution(body.width, body.height, Workers.SERIAL);
    Plane lights = motion.gather(Morphology.close(body, 1)).transform(v -> v > HELD ? 1 : 0);
    Plane drawn = motion.smear(lights);
    float faint = (float) (0.1 * kernel.dot(kernel));
    Plane covered = Morphology.dilate(drawn.transform(v -> v > faint ? 1 : 0), 1);
    return covered.dot(body) > COVERED * body.sum() && lights.sum() < POINTS * body.sum();
  }

  private Plane body() {
    return excess.copy().transform(v -> Math.abs(v) > BODY * Math.abs(height) ? 1 : 0);
  }

  /** The image around the feature, and what the feature adds to it, both in units of the image's contrast. */
  public Plane[] inContext(int margin) {
    Rectangle wider = layer.around(area, margin);
    Plane image = layer.read(wider);
    Gaps.fill(image);
    return new Plane[] {image, excess.cropWithZeros(wider.x - area.x, wider.y - area.y, wider.width, wider.height)};
  }
}
