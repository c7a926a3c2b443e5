package motiondeblur.testing;

import java.util.Arrays;
import java.util.Random;
import motiondeblur.api.Kernel;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Resampling;
import motiondeblur.numeric.Rows;

/** Generated kernels, and blurring by the definition of convolution. */
public final class Blurs {

  private Blurs() {
  }

  /** A lopsided L that spans 15 px. */
  public static Plane lopsidedL() {
    Plane path = new Plane(15, 15);
    for (int x = 0; x < 15; x++) {
      path.rows[8][x] = 1.5f - x / 14f;
    }
    for (int y = 0; y < 8; y++) {
      path.rows[y][0] = 1;
    }
    return centred(path);
  }

  /** A straight, even streak at an angle in degrees, anticlockwise as displayed. */
  public static Plane drift(double length, double degrees) {
    double[][] points = new double[400][];
    for (int i = 0; i < points.length; i++) {
      double along = length * i / (points.length - 1);
      points[i] = new double[] {along * Math.cos(Math.toRadians(degrees)), -along * Math.sin(Math.toRadians(degrees))};
    }
    return trace(points, 1);
  }

  /** A smooth random trajectory of changing speed whose longer side spans this many pixels. */
  public static Plane shake(double span, long seed) {
    return waves(span, 1.3, 4, seed);
  }

  private static Plane waves(double span, double decay, int count, long seed) {
    Random random = new Random(seed);
    double[][] points = new double[2000][2];
    for (int axis = 0; axis < 2; axis++) {
      for (int wave = 1; wave <= count; wave++) {
        double amplitude = random.nextGaussian() / Math.pow(wave, decay);
        double phase = 2 * Math.PI * random.nextDouble();
        for (int i = 0; i < points.length; i++) {
          points[i][axis] += amplitude * Math.sin(Math.PI * wave * i / points.length + phase);
        }
      }
    }
    return trace(points, span / Math.max(extent(points, 0), extent(points, 1)));
  }

  /** A hand's random walk, with some inertia, whose longer side spans this many pixels. */
  public static Plane wander(double span, long seed) {
    Random random = new Random(seed);
    double[][] points = new double[1000][2];
    double memory = 1 - 1 / (25 + 120 * random.nextDouble());
    for (int axis = 0; axis < 2; axis++) {
      double push = 0;
      double speed = 0;
      for (int i = -500; i < points.length; i++) {
        push = memory * push + random.nextGaussian();
        speed = memory * speed + push;
        points[Math.max(i, 0)][axis] = i > 0 ? points[i - 1][axis] + speed : 0;
      }
    }
    return trace(points, span / Math.max(extent(points, 0), extent(points, 1)));
  }

  /** A path that loops several times within this many pixels. */
  public static Plane tangle(double span, long seed) {
    return waves(span, 0.3, 6, seed);
  }

  /** The part of {@code scene * kernel} that needs no pixel outside the scene. */
  public static Plane convolve(Plane scene, Plane kernel) {
    int last = kernel.width - 1;
    Plane blurred = new Plane(scene.width - last, scene.height - last);
    float[] row = new float[blurred.width];
    for (int v = 0; v <= last; v++) {
      for (int u = 0; u <= last; u++) {
        if (kernel.rows[v][u] != 0) {
          for (int y = 0; y < blurred.height; y++) {
            System.arraycopy(scene.rows[y + last - v], last - u, row, 0, row.length);
            Rows.add(blurred.rows[y], row, kernel.rows[v][u]);
          }
        }
      }
    }
    return blurred;
  }

  /** A copy with Gaussian noise. */
  public static Plane noisy(Plane image, double sigma, long seed) {
    Random random = new Random(seed);
    return image.copy().transform(v -> v + sigma * random.nextGaussian());
  }

  private static double lowest(double[][] points, int axis) {
    return Arrays.stream(points).mapToDouble(point -> point[axis]).min().orElse(0);
  }

  private static double extent(double[][] points, int axis) {
    return Arrays.stream(points).mapToDouble(point -> point[axis]).max().orElse(0) - lowest(points, axis);
  }

  private static Plane trace(double[][] points, double scale) {
    int size = (int) (scale * Math.max(extent(points, 0), extent(points, 1))) + 3;
    double left = lowest(points, 0);
    double top = lowest(points, 1);
    Plane path = new Plane(size, size);
    for (double[] point : points) {
      double x = (point[0] - left) * scale;
      double y = (point[1] - top) * scale;
      for (int corner = 0; corner < 4; corner++) {
        int column = (int) x + corner % 2;
        int row = (int) y + corner / 2;
        path.rows[row][column] += (float) ((1 - Math.abs(x - column)) * (1 - Math.abs(y - row)));
      }
    }
    return centred(path);
  }

  private static Plane centred(Plane path) {
    Kernel kernel = Kernel.of(path.width, path.height, path.toArray());
    return Plane.of(kernel.size(), kernel.size(), kernel.values());
  }

  /** Of each 3x3 pixels. */
  public static Plane median(Plane plane) {
    Plane calm = plane.copy();
    float[] near = new float[9];
    for (int y = 1; y < plane.height - 1; y++) {
      for (int x = 1; x < plane.width - 1; x++) {
        for (int row = 0; row < 3; row++) {
          System.arraycopy(plane.rows[y - 1 + row], x - 1, near, 3 * row, 3);
        }
        Arrays.sort(near);
        calm.rows[y][x] = near[4];
      }
    }
    return calm;
  }

  /** A scene that optics smear downwards, measured with noise in rows this far apart, and interpolated between them. */
  public static Plane sideView(Plane scene, double spacing, long seed) {
    int planes = (int) (scene.height / spacing) + 2;
    Plane measured = new Plane(scene.width, planes);
    for (int z = 0; z < planes; z++) {
      for (int dy = -10; dy <= 10; dy++) {
        Rows.add(measured.rows[z], scene.rows[Math.max(0, Math.min(scene.height - 1, (int) (z * spacing) + dy))],
            (float) (Math.exp(-dy * dy / 32.0) / 10));
      }
    }
    Plane stack = noisy(measured, 0.005, seed);
    Plane view = new Plane(scene.width, scene.height);
    for (int y = 0; y < view.height; y++) {
      for (int x = 0; x < view.width; x++) {
        view.rows[y][x] = Resampling.sample(stack, x, y / spacing);
      }
    }
    return view;
  }
}
