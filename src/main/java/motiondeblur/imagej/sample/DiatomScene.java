package motiondeblur.imagej.sample;

import ij.process.ColorProcessor;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RadialGradientPaint;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.util.Random;

/** Draws a rosette of diatoms on a dark field, as on an arranged microscope slide. It needs no fonts or display. */
final class DiatomScene {

  private static final long SEED = 7;
  private static final Color GOLD = new Color(0xe0b050);
  private static final Color TEAL = new Color(0x48c0c0);
  private static final Color CORAL = new Color(0xe07860);
  private static final Color BLUE = new Color(0x68a0e0);
  private static final Color GREEN = new Color(0x90c870);
  private static final Color SILICA = new Color(0xe4e4d8);
  private static final Color FIELD_CENTRE = new Color(0x243858);
  private static final Color FIELD_EDGE = new Color(0x141c30);

  private final Graphics2D canvas;

  private DiatomScene(Graphics2D canvas) {
    this.canvas = canvas;
  }

  static ColorProcessor draw(int width, int height) {
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    Graphics2D canvas = image.createGraphics();
    canvas.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    canvas.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    canvas.setPaint(new RadialGradientPaint(width / 2f, height / 2f, 0.6f * width, new float[] {0, 1},
        new Color[] {FIELD_CENTRE, FIELD_EDGE}));
    canvas.fillRect(0, 0, width, height);
    canvas.translate(width / 2.0, height / 2.0);
    new DiatomScene(canvas).arrange();
    canvas.dispose();
    return new ColorProcessor(width, height, image.getRGB(0, 0, width, height, null, 0, width));
  }

  private void arrange() {
    wheel(56, 14, GOLD);
    for (int i = 0; i < 10; i++) {
      double angle = 2 * Math.PI * i / 10;
      Color colour = i % 2 == 0 ? TEAL : BLUE;
      place(angle, 118, () -> boat(56, 17, colour));
      place(angle + Math.PI / 10, 156, () -> triangle(24, CORAL));
      place(angle + Math.PI / 10, 118, () -> shell(disc(8), GREEN));
    }
    Random random = new Random(SEED);
    for (int side = 0; side < 2; side++) {
      for (int sign = -1; sign <= 1; sign += 2) {
        double angle = side * Math.PI;
        Color colour = sign > 0 ? GREEN : GOLD;
        place(angle + sign * 0.61, 248, () -> wheel(30 + random.nextInt(8), 6 + random.nextInt(4), colour));
        place(angle + sign * 0.29, 222, () -> triangle(19, BLUE));
      }
      place(side * Math.PI, 216, () -> {
        canvas.rotate(Math.PI / 2);
        boat(42, 19, CORAL);
      });
    }
  }

  private void place(double angle, double distance, Runnable diatom) {
    AffineTransform saved = canvas.getTransform();
    canvas.rotate(angle);
    canvas.translate(distance, 0);
    diatom.run();
    canvas.setTransform(saved);
  }

  private void wheel(double radius, int sectors, Color colour) {
    shell(disc(radius), colour);
    for (int i = 0; i < sectors; i++) {
      double angle = 2 * Math.PI * i / sectors;
      place(angle, 0, () -> line(new Line2D.Double(0.3 * radius, 0, radius, 0), SILICA, 2));
      place(angle + Math.PI / sectors, 0.8 * radius, () -> fill(disc(4.5), FIELD_EDGE));
      place(angle + Math.PI / sectors, 0.55 * radius, () -> fill(disc(2.8), colour));
    }
    shell(disc(0.3 * radius), CORAL);
    fill(disc(0.1 * radius), SILICA);
  }

  private void boat(double length, double beam, Color colour) {
    Path2D hull = new Path2D.Double();
    hull.moveTo(-length, 0);
    hull.quadTo(0, 2 * beam, length, 0);
    hull.quadTo(0, -2 * beam, -length, 0);
    hull.closePath();
    shell(hull, colour);
    for (int rib = -4; rib <= 4; rib++) {
      double along = rib / 5.5;
      double half = beam * (1 - along * along) - 4;
      line(new Line2D.Double(along * length, -half, along * length, half), colour, 3);
    }
    line(new Line2D.Double(-length, 0, length, 0), SILICA, 2);
    fill(disc(4), SILICA);
  }

  private void triangle(double radius, Color colour) {
    Path2D outline = new Path2D.Double();
    outline.moveTo(-radius, 0);
    outline.lineTo(radius / 2, radius * Math.sin(Math.PI / 3));
    outline.lineTo(radius / 2, -radius * Math.sin(Math.PI / 3));
    outline.closePath();
    shell(outline, colour);
    for (int corner = 0; corner < 3; corner++) {
      place(2 * Math.PI * corner / 3, -0.36 * radius, () -> fill(disc(radius / 8), SILICA));
    }
  }

  private void shell(Shape outline, Color colour) {
    fill(outline, colour.darker().darker());
    line(outline, colour, 3.5f);
  }

  private void fill(Shape shape, Color colour) {
    canvas.setColor(colour);
    canvas.fill(shape);
  }

  private void line(Shape shape, Color colour, float width) {
    canvas.setColor(colour);
    canvas.setStroke(new BasicStroke(width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    canvas.draw(shape);
  }

  private static Shape disc(double radius) {
    return new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius);
  }
}
