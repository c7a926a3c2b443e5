package motiondeblur.testing;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.util.Random;
import motiondeblur.numeric.Plane;

/** Shapes that nuisances are made of, and how much of each pixel they cover. */
final class Stencil {

  private Stencil() {
  }

  /** From 0 outside the shape to 1 inside; only those two unless it is antialiased. */
  static Plane cover(Shape shape, int size, boolean antialiased) {
    BufferedImage image = new BufferedImage(size, size, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING,
        antialiased ? RenderingHints.VALUE_ANTIALIAS_ON : RenderingHints.VALUE_ANTIALIAS_OFF);
    graphics.fill(shape);
    graphics.dispose();
    return Plane.of(size, size, image.getRaster().getSamples(0, 0, size, size, 0, (float[]) null)).normalise(0, 255);
  }

  static Shape outline(Shape path, double width) {
    return new BasicStroke((float) width, BasicStroke.CAP_SQUARE, BasicStroke.JOIN_ROUND).createStrokedShape(path);
  }

  static Shape ellipse(double x, double y, double across, double down) {
    return new Ellipse2D.Double(x - across, y - down, 2 * across, 2 * down);
  }

  static Shape polygon(double x, double y, double radius, int corners, double turn) {
    Path2D path = new Path2D.Double();
    path.moveTo(x + radius * Math.cos(turn), y + radius * Math.sin(turn));
    for (int i = 1; i < corners; i++) {
      double angle = turn + 2 * Math.PI * i / corners;
      path.lineTo(x + radius * Math.cos(angle), y + radius * Math.sin(angle));
    }
    path.closePath();
    return path;
  }

  /** The centre lines of a row of made-up letters. */
  static Path2D letters(double left, double top, int height, int count, Random random) {
    Path2D path = new Path2D.Double();
    for (int i = 0; i < count; i++) {
      double x = left + Math.rint(0.9 * height) * i;
      if (random.nextInt(4) == 0) {
        path.append(new Ellipse2D.Double(x, top, 0.6 * height, height), false);
        continue;
      }
      path.moveTo(x, top + height * random.nextInt(2));
      for (int stroke = 0; stroke < 3; stroke++) {
        path.lineTo(x + Math.rint(0.6 * height) * random.nextInt(2), top + height / 2 * random.nextInt(3));
      }
    }
    return path;
  }

  /** A gently bending line of about this length. */
  static Path2D fibre(double x, double y, double length, double bend, Random random) {
    double angle = 2 * Math.PI * random.nextDouble();
    double turned = angle + bend * random.nextGaussian();
    double middleX = x + length / 2 * Math.cos(angle);
    double middleY = y + length / 2 * Math.sin(angle);
    Path2D path = new Path2D.Double();
    path.moveTo(x, y);
    path.quadTo(middleX, middleY, middleX + length / 2 * Math.cos(turned), middleY + length / 2 * Math.sin(turned));
    return path;
  }
}
