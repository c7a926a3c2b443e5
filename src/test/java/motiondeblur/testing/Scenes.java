package motiondeblur.testing;

import java.util.Random;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Resampling;

/** Generated sharp scenes with values from 0 to 1. */
public final class Scenes {

  private Scenes() {
  }

  /**
   * Gaussian noise in octaves from the finest scale on, which looks the same when it is rotated by 180 degrees. The
   * slope is 0 if all octaves have about the same power, and larger if the coarse ones have more.
   */
  public static Plane texture(int width, int height, double finest, double slope, Random random) {
    Plane texture = new Plane(width, height);
    for (double scale = finest; scale < 14; scale *= 2) {
      texture.add(Resampling.smooth(new Plane(width, height).transform(v -> random.nextGaussian()), scale),
          (float) Math.pow(scale, 1 + slope));
    }
    return texture.normalise(texture.min(), texture.max() - texture.min());
  }

  /** Overlapping shaded discs and boxes of all sizes, which share many statistics with photos. */
  public static Plane shapes(int width, int height, long seed) {
    Random random = new Random(seed);
    Plane scene = new Plane(width, height).rescale(0, 0.5f);
    int count = width * height / 110;
    for (int i = 0; i < count; i++) {
      double radius = Math.max(1.5, 55 * Math.pow(i + 1.0, -0.55) * Math.pow(count / 600.0, 0.55));
      Blob blob = new Blob(random, scene, Math.min(radius, 90));
      blob.paint(scene, 0.12 + 0.76 * random.nextDouble(), random.nextBoolean(), 0.08);
    }
    return scene;
  }

  /** Bright nuclei and spots on a dark field, as in fluorescence. */
  public static Plane cells(int width, int height, long seed) {
    Random random = new Random(seed);
    Plane scene = new Plane(width, height).rescale(0, 0.04f);
    for (int i = 0; i < width * height / 4000; i++) {
      new Blob(random, scene, 7 + 9 * random.nextDouble()).paint(scene, 0.25 + 0.4 * random.nextDouble(), false, 0.1);
    }
    for (int i = 0; i < width * height / 1200; i++) {
      new Blob(random, scene, 1 + 1.5 * random.nextDouble()).paint(scene, 0.5 + 0.5 * random.nextDouble(), false, 0);
    }
    return scene;
  }

  /** Points of very different brightness under a narrow optical blur. */
  public static Plane stars(int width, int height, long seed) {
    Random random = new Random(seed);
    Plane sky = new Plane(width, height);
    for (int left = 3 + width * height / (300 + random.nextInt(3000)); left > 0; left--) {
      sky.rows[random.nextInt(height)][random.nextInt(width)] += (float) Math.exp(4 * random.nextDouble());
    }
    Plane seen = Resampling.smooth(sky, 0.7 + 1.2 * random.nextDouble());
    return seen.rescale(0.85f / seen.max(), 0.04f);
  }

  /** Adds in place a pattern that repeats, at some angle: a patch of bars, a grid, or an array of spots. */
  public static Plane withPattern(Plane scene, Random random) {
    int form = random.nextInt(3);
    double angle = random.nextBoolean() ? 0 : Math.PI * random.nextDouble();
    double pitch = 7 + 35 * random.nextDouble();
    double thickness = 0.15 + 0.25 * random.nextDouble();
    double module = 1.5 + 3 * random.nextDouble();
    int[] bars = random.ints(2 * scene.width, 0, 2).toArray();
    Plane pattern = new Plane(scene.width, scene.height);
    for (int y = 0; y < scene.height; y++) {
      for (int x = 0; x < scene.width; x++) {
        double along = (x - scene.width / 2.0) * Math.cos(angle) + (y - scene.height / 2.0) * Math.sin(angle);
        double across = (y - scene.height / 2.0) * Math.cos(angle) - (x - scene.width / 2.0) * Math.sin(angle);
        double a = Math.abs(Math.IEEEremainder(along, pitch)) / pitch;
        double b = Math.abs(Math.IEEEremainder(across, pitch)) / pitch;
        double under = scene.rows[y][x];
        boolean onLabel = Math.abs(along) < 0.35 * scene.width && Math.abs(across) < 0.18 * scene.height;
        pattern.rows[y][x] = (float) (form == 0 ? onLabel ? 0.85 - 0.75 * bars[(int) (along / module) + scene.width]
            : under : form == 1 ? (Math.min(a, b) < thickness / 2 ? 0.25 : 1) * (0.45 + 0.5 * under)
            : (Math.hypot(a, b) < thickness ? 0.4 : 0) + 0.5 * under);
      }
    }
    scene.paste(Resampling.smooth(pattern, 0.7), 0, 0);
    return scene;
  }

  /** Lines of dark glyphs on a bright page. */
  public static Plane text(int width, int height, long seed) {
    Random random = new Random(seed);
    Plane scene = new Plane(width, height).rescale(0, 0.9f);
    for (int top = 4; top + 16 < height; top += 24) {
      for (int left = 4; left + 12 < width; left += 11 + random.nextInt(5)) {
        for (int strokes = random.nextInt(7) == 0 ? 0 : 3; strokes > 0; strokes--) {
          stroke(scene, left + 4 * random.nextInt(3), top + 7 * random.nextInt(3),
              left + 4 * random.nextInt(3), top + 7 * random.nextInt(3));
        }
      }
    }
    return scene;
  }

  private static void stroke(Plane scene, int fromX, int fromY, int toX, int toY) {
    Plane ink = new Plane(2, 2).rescale(0, 0.1f);
    for (int step = 0; step <= 16; step++) {
      scene.paste(ink, fromX + (toX - fromX) * step / 16, fromY + (toY - fromY) * step / 16);
    }
  }

  /** A turned ellipse or box with a soft edge one pixel wide. */
  private static final class Blob {
    private final double centreX;
    private final double centreY;
    private final double radius;
    private final double aspect;
    private final double angle;

    Blob(Random random, Plane scene, double radius) {
      this.centreX = random.nextDouble() * scene.width;
      this.centreY = random.nextDouble() * scene.height;
      this.radius = radius;
      this.aspect = 0.5 + 0.5 * random.nextDouble();
      this.angle = random.nextDouble() * 2 * Math.PI;
    }

    void paint(Plane scene, double level, boolean box, double shading) {
      double reach = 1.5 * radius + 1;
      double cos = Math.cos(angle);
      double sin = Math.sin(angle);
      for (int y = (int) Math.max(0, centreY - reach); y < Math.min(scene.height, centreY + reach); y++) {
        for (int x = (int) Math.max(0, centreX - reach); x < Math.min(scene.width, centreX + reach); x++) {
          double along = (x - centreX) * cos + (y - centreY) * sin;
          double across = (y - centreY) * cos - (x - centreX) * sin;
          double inside = box ? Math.min(radius - Math.abs(along), radius * aspect - Math.abs(across))
              : (radius - Math.sqrt(along * along + across * across / (aspect * aspect))) * aspect;
          double cover = Math.max(0, Math.min(1, inside + 0.5));
          scene.rows[y][x] += (float) (cover * (level + shading * along / radius - scene.rows[y][x]));
        }
      }
    }
  }
}
