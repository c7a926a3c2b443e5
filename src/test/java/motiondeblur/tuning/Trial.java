package motiondeblur.tuning;

import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import motiondeblur.api.Kernel;
import motiondeblur.api.MotionDeblur;
import motiondeblur.api.Parameters;
import motiondeblur.api.Settings;
import motiondeblur.numeric.Morphology;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Resampling;
import motiondeblur.numeric.Rows;
import motiondeblur.numeric.kernel.Kernels;
import motiondeblur.numeric.kernel.Trails;
import motiondeblur.testing.Blurs;
import motiondeblur.testing.Images;
import motiondeblur.testing.Jpeg;
import motiondeblur.testing.Nuisance;
import motiondeblur.testing.Scenes;

/** One generated image with its ground truth. The seed decides its size, scene, motion, optics, noise and flaws. */
public final class Trial {

  private static final int BORDER = 10;

  public final boolean moved;
  public final Plane kernel;
  public final Plane blurred;
  /** The gamma that the search would settle on. */
  public final double gamma;

  private final Random random;
  private Plane sharp;
  /** 1 at the pixels that are scored. */
  private Plane scored;
  private final double inputError;

  /** A held-out trial uses only the library's held-out pictures. */
  public Trial(SceneLibrary library, long seed, boolean heldOut) {
    random = new Random(new SplittableRandom(seed).nextLong());
    double size = random.nextDouble();
    int side = (int) (size < 0.12 ? between(64, 200) : size < 0.93 ? between(220, 316) : between(400, 500));
    moved = chance(0.74);
    Plane path = moved ? motion(Math.min(side / 5.0, side > 380 ? 75 : 32)) : Plane.point(1);
    Plane scene = scene(library, side + path.width - 1, heldOut);
    Camera camera = chance(0.26) ? new Camera(random) : null;
    gamma = camera == null ? 1 : camera.undoneBy();
    scene = camera == null ? scene : camera.lit(scene);
    sharp = scene.cropWithZeros(path.width / 2, path.width / 2, side, side);
    scored = new Plane(side, side);
    scored.paste(new Plane(side - 2 * BORDER, side - 2 * BORDER).rescale(0, 1), BORDER, BORDER);
    Plane light = smeared(scene, path);
    Plane picture = camera == null ? exposed(light) : camera.developed(camera.exposed(light));
    sharp = camera == null ? sharp : camera.developed(sharp);
    scored.multiply(Morphology.erode(picture.copy().transform(v -> v < 0.98 ? 1 : 0), 2))
        .multiply(Morphology.erode(sharp.copy().transform(v -> v < 0.98 ? 1 : 0), 2));
    picture.transform(v -> Math.min(v, 1));
    sharp.transform(v -> Math.min(v, 1));
    if (chance(camera == null ? 0.27 : 0.04)) {
      scored.multiply(Nuisance.values()[random.nextInt(Nuisance.values().length)].spoil(picture, sharp, random));
    }
    picture = camera != null ? Jpeg.compressed(picture, chance(0.25) ? between(0.5, 0.85) : between(0.85, 0.98))
        : chance(0.15) ? Jpeg.compressed(picture, between(0.15, 0.95))
        : chance(0.4) ? inEightBits(picture) : picture;
    Random afterwards = new Random(new SplittableRandom(~seed).nextLong());
    double zoom = afterwards.nextDouble() < (moved ? 0.04 : 0.2)
        ? 1.3 + (moved ? 0.9 : 3) * afterwards.nextDouble() : 1;
    kernel = zoom == 1 || !moved ? path
        : Kernels.trimmed(Kernels.resized(path, zoom, (int) (zoom * path.width) + 4 | 1));
    blurred = zoom == 1 ? picture : exported(picture, zoom, afterwards);
    inputError = error(blurred);
  }

  /** Enlarged after the exposure, as by a digital zoom or for a video, which leaves a cross in the spectrum. */
  private Plane exported(Plane picture, double zoom, Random choices) {
    int side = picture.width;
    double softening = choices.nextBoolean() ? 0 : 0.6 * choices.nextDouble();
    UnaryOperator<Plane> enlarged = plane -> Resampling.smooth(Resampling.enlarge(plane, zoom, side, side), softening);
    sharp = enlarged.apply(sharp);
    scored = enlarged.apply(scored);
    return choices.nextBoolean() ? inEightBits(enlarged.apply(picture))
        : Jpeg.compressed(enlarged.apply(picture), 0.7 + 0.28 * choices.nextDouble());
  }

  private static Plane inEightBits(Plane picture) {
    return picture.transform(v -> Math.max(0, Math.rint(255 * v)) / 255);
  }

  /** In decibels, when the product restores the image with a kernel. */
  public double gain(Plane with) {
    return gainOf(restored(blurred, with));
  }

  /** In decibels over the blurred image. */
  public double gainOf(Plane result) {
    return 10 * Math.log10(inputError / error(result));
  }

  public Plane restored(Plane image, Plane with) {
    return Images.plane(MotionDeblur.restore(Images.of(image), Kernel.of(with.width, with.height, with.toArray()),
        Settings.defaults().with(Parameters.THREADS, 1).with(Parameters.GAMMA, gamma)), 0);
  }

  /** Another motion, such as a user might wrongly supply. */
  public Plane otherKernel() {
    return motion(Math.min(blurred.width / 5.0, 32));
  }

  private Plane motion(double longest) {
    double span = between(Math.min(7, longest), longest);
    double angle = chance(0.35) ? Math.PI / 2 * random.nextInt(2) : between(0, Math.PI);
    double form = random.nextDouble();
    if (form < 0.3) {
      return Blurs.drift(chance(0.2) ? between(3.5, 8) : span, Math.toDegrees(angle));
    }
    if (form < 0.38) {
      double pause = between(0.2, 0.5);
      double phase = between(0, 1.5);
      DoubleUnaryOperator course = chance(0.5) ? time -> time < pause ? 1 : 0
          : time -> Math.cos((Math.PI + phase * phase) * time) / 2;
      return Trails.straight(0.7 * span * Math.cos(angle), 0.7 * span * Math.sin(angle), course);
    }
    if (form < 0.45) {
      // A hand that dithers on the spot.
      return Kernels.trimmed(Kernels.blurred(Blurs.tangle(Math.min(span, between(6, 16)), random.nextLong()),
          between(0.3, 0.8)));
    }
    Plane path = chance(0.4) ? Blurs.shake(span, random.nextLong()) : Blurs.wander(span, random.nextLong());
    // Measured shakes are thicker than a pixel.
    return chance(0.2) ? Kernels.trimmed(Kernels.blurred(path, between(0.35, 0.5 + span / 80))) : path;
  }

  private Plane scene(SceneLibrary library, int side, boolean heldOut) {
    Plane scene = library.draw(side, heldOut, random);
    if (chance(moved ? 0.11 : 0.27)) {
      Scenes.withPattern(scene, random);
    }
    if (chance(moved ? 0.15 : 0.3)) {
      Plane optics = chance(0.3) ? Kernels.blurred(Plane.point(1), between(0.7, 2.5))
          : Trails.disc(moved ? between(1.2, 3.5) : between(1.5, 10));
      int margin = optics.width / 2;
      scene = Blurs.convolve(Resampling.enlarge(scene, (side + 2.0 * margin) / side, side + 2 * margin,
          side + 2 * margin), optics);
    }
    if (chance(0.05)) {
      scene.rescale(-1, 1);
    }
    scene.rescale((float) between(0.6, 0.9), (float) between(0, 0.08));
    for (int lights = chance(0.08) ? 1 + random.nextInt(10) : 0; lights > 0; lights--) {
      Plane light = Trails.disc(between(1, side / 30.0));
      light.rescale((float) between(1.5, 9) / light.max(), 0);
      scene.add(light.cropWithZeros(-random.nextInt(side), -random.nextInt(side), side, side), 1);
    }
    return scene;
  }

  /** Now and then the blur grows or swings round across the frame, as when the camera turns. */
  private Plane smeared(Plane scene, Plane path) {
    Plane light = Blurs.convolve(scene, path);
    if (moved && chance(0.08)) {
      Plane other = Blurs.convolve(scene, Kernels.resized(chance(0.3) ? path.transposed() : path,
          between(0.25, 0.9), path.width));
      for (int y = 0; y < light.height; y++) {
        float share = (float) y / light.height;
        Rows.combine(light.rows[y], 1 - share, other.rows[y], share, light.rows[y]);
      }
    }
    return light;
  }

  /** From a few photons to no noise beyond the scene's own. */
  private Plane exposed(Plane light) {
    double level = random.nextDouble();
    double photons = Math.pow(10, level < 0.1 ? between(1.3, 2.4) : level < 0.75 ? between(2.6, 4.4) : between(4.4, 6));
    double read = level < 0.75 ? between(0.0005, 0.004) : moved ? 0.0005 : 0;
    return light.transform(v -> v + random.nextGaussian() * Math.sqrt(Math.max(v, 0) / photons + read * read));
  }

  /** The mean square over every other scored row, at the best shift of up to 4 px. */
  private double error(Plane image) {
    double[] best = {0, 0, error(image, 0, 0)};
    for (double step : new double[] {2, 1, 0.5, 0.25}) {
      double[] centre = best;
      for (int i = 0; i < 9; i++) {
        double right = centre[0] + (i % 3 - 1) * step;
        double down = centre[1] + (i / 3 - 1) * step;
        double error = i == 4 ? centre[2] : error(image, right, down);
        best = error < best[2] ? new double[] {right, down, error} : best;
      }
    }
    return best[2] + 1e-12;
  }

  private double error(Plane image, double right, double down) {
    int left = (int) Math.floor(right);
    int top = (int) Math.floor(down);
    float[] mixed = new float[image.width];
    float share = (float) (right - left);
    double sum = 0;
    for (int y = BORDER; y < image.height - BORDER; y += 2) {
      Rows.combine(image.rows[y + top], (float) (1 - down + top), image.rows[y + top + 1], (float) (down - top), mixed);
      for (int x = BORDER; x < image.width - BORDER; x++) {
        float error = (1 - share) * mixed[x + left] + share * mixed[x + left + 1] - sharp.rows[y][x];
        sum += scored.rows[y][x] * error * error;
      }
    }
    return sum;
  }

  private boolean chance(double probability) {
    return random.nextDouble() < probability;
  }

  private double between(double least, double most) {
    return least + (most - least) * random.nextDouble();
  }
}
