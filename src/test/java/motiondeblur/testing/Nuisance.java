package motiondeblur.testing;

import java.awt.Shape;
import java.awt.geom.Area;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.Random;
import java.util.function.Consumer;
import motiondeblur.numeric.Morphology;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Resampling;
import motiondeblur.numeric.Rows;

/** Content that did not move with the scene. Each kind is drawn in many forms. */
public enum Nuisance {

  PADDING(Painter::pad),
  FIELD_STOP(Painter::stop),
  OVERLAY(Painter::overlay),
  SPIKES(Painter::spikes),
  DUST(Painter::dust),
  STRIPES(Painter::stripes),
  MOSAIC(Painter::mosaic);

  private final Consumer<Painter> painter;

  Nuisance(Consumer<Painter> painter) {
    this.painter = painter;
  }

  /**
   * Puts the same nuisance on both planes, in place. They are square, of 64 to 600 px, with values of about 0 to 1.
   *
   * @return 1 where the scene is to be scored, and 0 elsewhere
   */
  public Plane spoil(Plane blurred, Plane sharp, Random random) {
    Painter canvas = new Painter(blurred, sharp, random);
    painter.accept(canvas);
    return Morphology.erode(canvas.scene, 2);
  }

  private static final class Painter {
    private final Plane blurred;
    private final Plane sharp;
    private final Plane scene;
    private final Random random;
    private final int size;

    Painter(Plane blurred, Plane sharp, Random random) {
      this.blurred = blurred;
      this.sharp = sharp;
      this.random = random;
      size = blurred.width;
      scene = new Plane(size, size).rescale(0, 1);
    }

    void pad() {
      double a = Math.rint(size * between(0.01, 0.13));
      double b = Math.rint(size * between(0.01, 0.13));
      Shape[] kept = {new Rectangle2D.Double(a, 0, size, size - b), new Rectangle2D.Double(0, a, size, size - 2 * a),
        new Rectangle2D.Double(a, b, size - 2 * a, size - 2 * b), aperture(),
        Stencil.polygon(size / 2.0, size / 2.0, size * between(0.6, 0.75), 4, between(0, Math.PI))};
      Area padding = new Area(new Rectangle2D.Double(0, 0, size, size));
      padding.subtract(new Area(kept[random.nextInt(kept.length)]));
      paint(padding, random.nextBoolean() ? 0 : ink(), random.nextBoolean());
    }

    void stop() {
      Plane open = Resampling.smooth(Stencil.cover(aperture(), size, true), between(0.5, 3));
      Plane dark = new Plane(size, size).rescale(0, (float) between(0.01, 0.06));
      shade(new Plane(size, size).rescale(0, 0.7f), new Plane(size, size).rescale(0, 0.2f));
      shade(open, dark);
      double noise = between(0.002, 0.008);
      blurred.add(open.copy().transform(v -> (1 - v) * noise * random.nextGaussian()), 1);
      scene.paste(open.transform(v -> v > 0.5 ? 1 : 0), 0, 0);
    }

    void overlay() {
      boolean smooth = random.nextBoolean();
      int height = 6 + random.nextInt(Math.max(2, size / 25));
      double width = 1 + random.nextInt(1 + height / 6);
      double ink = ink();
      int form = random.nextInt(5);
      double left = 4.5 + random.nextInt(size / 2);
      double top = form == 0 ? size - height - 5.5 : random.nextBoolean() ? 4.5 : size - height - 16.5;
      int count = (int) Math.min(4 + random.nextInt(12), (size - left) / height);
      Path2D letters = Stencil.letters(left, top, height, count, random);
      double ground = ink > 0.5 ? 0 : 1;
      if (form == 0) {
        paint(new Rectangle2D.Double(0, top - 5.5, size, size), ground, false);
      } else if (form == 1) {
        paint(Stencil.outline(letters, width + 2), ground, smooth);
      } else if (form == 2) {
        paint(new Rectangle2D.Double(left - 3.5, top - 3.5, count * height + 4, height + 7), ground, false);
      } else if (form == 3) {
        paint(new Rectangle2D.Double(left - 0.5, top + height + 4.5, size / 5, 2 + random.nextInt(6)), ink, false);
      } else {
        double x = size * between(0.2, 0.8);
        double y = size * between(0.2, 0.8);
        paint(Stencil.outline(Stencil.fibre(x, y, size / 8.0, 0, random), width + 1), ink, smooth);
        paint(Stencil.polygon(x, y, 3 + 2 * width, 3, between(0, 2)), ink, smooth);
      }
      paint(Stencil.outline(letters, width), ink, smooth);
    }

    void spikes() {
      shade(new Plane(size, size).rescale(0, 0.5f), new Plane(size, size));
      for (int hits = 2 + random.nextInt(size * size / 3000 + 1); hits > 0; hits--) {
        double x = between(3, size - 3);
        double y = between(3, size - 3);
        boolean ray = random.nextBoolean();
        paint(ray ? Stencil.outline(Stencil.fibre(x, y, between(1, 12), 0.2, random), 1)
            : Stencil.ellipse(x, y, between(0.6, 1.5), between(0.6, 1.5)), between(0.65, 1), ray && hits % 2 == 0);
      }
    }

    void dust() {
      Area specks = new Area();
      for (int count = 2 + random.nextInt(size * size / 6000 + 1); count > 0; count--) {
        double x = between(0, size);
        double y = between(0, size);
        double radius = between(1.2, 4.5);
        specks.add(new Area(random.nextInt(5) > 0 ? Stencil.ellipse(x, y, radius, radius * between(0.7, 1.3))
            : Stencil.outline(Stencil.fibre(x, y, between(8, 40), 0.8, random), between(1, 2.5))));
      }
      shade(new Plane(size, size).rescale(0, 0.7f), new Plane(size, size).rescale(0, 0.25f));
      shade(Resampling.smooth(Stencil.cover(specks, size, true), between(0.4, 1))
          .rescale((float) -between(0.35, 0.85), 1), new Plane(size, size));
    }

    void stripes() {
      int axes = random.nextInt(5);
      for (int axis = 0; axis < 2; axis++) {
        if (axes == 4 || axes % 2 == axis) {
          int form = random.nextInt(4);
          double depth = between(0.004, 0.02);
          double period = between(2, 16);
          Plane lines = new Plane(size, size);
          for (int y = 0; y < size; y++) {
            Arrays.fill(lines.rows[y], (float) (depth * (form == 0 ? Math.cos(2 * Math.PI * y / period)
                : form == 1 && random.nextInt(10) > 0 ? 0 : (form == 1 ? 3 : 1) * random.nextGaussian())));
          }
          lines = axis == 0 ? lines : lines.transposed();
          shade(lines.copy().rescale(form == 2 ? 2 : 0, 1), lines.rescale(form == 2 ? 0 : 1, 0));
        }
      }
    }

    void mosaic() {
      float[] filters = {(float) between(0.45, 0.95), 1, 1, (float) between(0.45, 0.95)};
      int phase = random.nextInt(4);
      Plane gain = new Plane(size, size);
      for (int i = 0; i < size * size; i++) {
        gain.rows[i / size][i % size] = filters[(i / size % 2 * 2 + i % size % 2) ^ phase];
      }
      shade(gain, new Plane(size, size));
    }

    private Shape aperture() {
      double x = size * between(0.44, 0.56);
      double y = size * between(0.44, 0.56);
      double radius = size * between(0.44, 0.58);
      return random.nextInt(3) > 0 ? Stencil.ellipse(x, y, radius, radius * between(0.95, 1.05))
          : Stencil.polygon(x, y, 1.05 * radius, 6 + random.nextInt(5), between(0, 1));
    }

    private double ink() {
      return random.nextInt(3) == 0 ? random.nextDouble() : random.nextInt(3) == 0 ? 0 : 1;
    }

    private double between(double least, double most) {
      return least + (most - least) * random.nextDouble();
    }

    private void paint(Shape shape, double value, boolean antialiased) {
      Plane cover = Stencil.cover(shape, size, antialiased);
      shade(cover.copy().transform(v -> 1 - v), cover.copy().rescale((float) value, 0));
      scene.add(cover.transform(Math::signum), -1).transform(v -> Math.max(v, 0));
    }

    private void shade(Plane gain, Plane offset) {
      for (Plane plane : new Plane[] {blurred, sharp}) {
        for (int y = 0; y < size; y++) {
          Rows.multiply(plane.rows[y], gain.rows[y]);
        }
        plane.add(offset, 1);
      }
    }
  }
}
