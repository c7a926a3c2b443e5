package motiondeblur.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Resampling;
import motiondeblur.numeric.kernel.Kernels;

/** Objects at known places, in photons above a background, for what a scientist measures. */
public final class Specimen {

  public static final int SIDE = 320;
  /** The photons of the spots, from the faintest to the brightest. */
  public static final double[] SPOT_LIGHTS = {600, 3000, 15_000, 75_000, 375_000};
  public static final float BACKGROUND = 15;

  private static final double SPOT_WIDTH = 1.4;
  private static final double READ_NOISE = 2;
  /** Each object lies within a square cell of this side. */
  private static final int CELL = 40;

  public final Plane sharp = new Plane(SIDE, SIDE);
  /** For each object: x, y and its photons. */
  public final List<double[]> objects = new ArrayList<>();
  private final Random random;

  private Specimen(long seed, double jitter) {
    random = new Random(seed);
    for (int y = CELL; y < SIDE; y += CELL) {
      for (int x = CELL; x < SIDE; x += CELL) {
        objects.add(new double[] {x + jitter * (random.nextDouble() - 0.5), y + jitter * (random.nextDouble() - 0.5),
          SPOT_LIGHTS[objects.size() % SPOT_LIGHTS.length]});
      }
    }
  }

  public static Specimen spots(long seed) {
    Specimen field = new Specimen(seed, 18);
    field.objects.forEach(spot -> addSpot(field.sharp, spot[0], spot[1], SPOT_WIDTH, spot[2]));
    return field;
  }

  /** Ellipses of about 400 photons a pixel, with a texture of 15%. */
  public static Specimen nuclei(long seed) {
    Specimen field = new Specimen(seed, 6);
    for (double[] nucleus : field.objects) {
      double length = 10 + 4 * field.random.nextDouble();
      double width = 7 + 3 * field.random.nextDouble();
      double angle = Math.PI * field.random.nextDouble();
      for (int y = (int) nucleus[1] - 16; y < nucleus[1] + 16; y++) {
        for (int x = (int) nucleus[0] - 16; x < nucleus[0] + 16; x++) {
          double along = (x - nucleus[0]) * Math.cos(angle) + (y - nucleus[1]) * Math.sin(angle);
          double across = (y - nucleus[1]) * Math.cos(angle) - (x - nucleus[0]) * Math.sin(angle);
          field.sharp.rows[y][x] += Math.hypot(along / length, across / width) < 1 ? 400 : 0;
        }
      }
    }
    Plane texture = Resampling.smooth(Blurs.noisy(new Plane(SIDE, SIDE), 0.8, seed), 1.5).rescale(1, 1);
    field.sharp.paste(Resampling.smooth(field.sharp, 1).multiply(texture), 0, 0);
    return field;
  }

  /** Adds a Gaussian with this deviation and sum. */
  public static void addSpot(Plane plane, double column, double row, double width, double light) {
    for (int y = (int) Math.max(0, row - 6 * width); y < Math.min(plane.height, row + 6 * width); y++) {
      for (int x = (int) Math.max(0, column - 6 * width); x < Math.min(plane.width, column + 6 * width); x++) {
        plane.rows[y][x] += (float) (light / (2 * Math.PI * width * width)
            * Math.exp(-((x - column) * (x - column) + (y - row) * (y - row)) / (2 * width * width)));
      }
    }
  }

  public static Plane centred(Plane motion) {
    return Kernels.resized(motion, 1, motion.width + 2);
  }

  /** The image that a camera records under a motion, whose centroid is where the objects are. */
  public Plane exposed(Plane motion) {
    Plane kernel = centred(motion);
    int side = SIDE + kernel.width - 1;
    return Blurs.convolve(sharp.cropWithZeros(-kernel.width / 2, -kernel.width / 2, side, side), kernel).transform(v ->
        v + BACKGROUND + random.nextGaussian() * Math.sqrt(Math.max(v, 0) + BACKGROUND + READ_NOISE * READ_NOISE));
  }
}
