package motiondeblur.tuning;

import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import motiondeblur.numeric.Morphology;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Resampling;
import motiondeblur.numeric.Rows;
import motiondeblur.numeric.Sorting;
import motiondeblur.numeric.Statistics;
import motiondeblur.numeric.kernel.Kernels;
import motiondeblur.testing.Blurs;
import motiondeblur.testing.Jpeg;
import motiondeblur.testing.Nuisance;

/** Records the scenes of trials, with their noise, their flaws and what was done to them afterwards. */
final class Exposures {

  private final Dice dice;
  private final Random random;

  Exposures(Dice dice) {
    this.dice = dice;
    random = dice.random;
  }

  Trial shot(Plane scene, Plane path, boolean photo, UnaryOperator<Plane> blur) {
    return shot(scene, path, photo, blur, path.width / 2);
  }

  /** The blurred image starts this far into the scene. A quarter of the photos have no tone curve. */
  Trial shot(Plane scene, Plane path, boolean photo, UnaryOperator<Plane> blur, int offset) {
    Camera camera = photo && dice.chance(0.75) ? new Camera(random) : null;
    Plane lit = camera == null ? scene : camera.lit(scene);
    Plane light = blur.apply(lit);
    int side = light.width;
    Plane truth = SceneLibrary.mirrored(lit, side + offset).cropWithZeros(offset, offset, side, side);
    Plane picture = camera == null ? exposed(light, path.width > 1) : camera.developed(camera.exposed(light));
    Plane sharp = camera == null ? truth : camera.developed(truth);
    Plane scored = Morphology.erode(picture.copy().raise(sharp).transform(v -> v < 0.98 ? 1 : 0), 2);
    picture.transform(v -> Math.min(v, 1));
    sharp.transform(v -> Math.min(v, 1));
    if (side <= 600 && dice.chance(camera == null ? 0.22 : 0.04)) {
      scored.multiply(Nuisance.values()[random.nextInt(Nuisance.values().length)].spoil(picture, sharp, random));
    }
    if (camera == null) {
      process(picture, sharp, path.width > 1);
    }
    picture = camera != null ? Jpeg.compressed(picture, dice.chance(0.25) ? dice.between(0.5, 0.85)
        : dice.between(0.85, 0.98)) : dice.chance(0.13) ? Jpeg.compressed(picture, dice.between(0.15, 0.95))
        : photo || dice.chance(0.3) ? picture.transform(v -> Math.max(0, Math.rint(255 * v)) / 255) : picture;
    return new Trial(photo ? new Plane[] {picture, picture, picture} : new Plane[] {picture}, sharp, path, scored);
  }

  /** Sharpens, stretches, denoises or resamples both in place, now and then. */
  private void process(Plane picture, Plane sharp, boolean moved) {
    double form = random.nextDouble();
    float amount = (float) dice.between(0.5, 1.6);
    double size = dice.between(0.8, 2);
    int side = picture.width;
    if (form > 0.95) {
      stretch(picture, sharp);
    }
    UnaryOperator<Plane> change = form < 0.07 ? plane -> Resampling.smooth(plane, size).rescale(-amount, 0)
        .add(plane, 1 + amount) : form < 0.13 ? Blurs::median : moved || form > 0.28 ? plane -> plane
        : form < 0.21 ? plane -> Resampling.enlarge(plane, 2 * size, side, side)
        : plane -> fewerRows(plane, 2 + (int) size);
    picture.paste(change.apply(picture), 0, 0);
    sharp.paste(form < 0.07 ? change.apply(sharp) : sharp, 0, 0);
  }

  /** Until much of the picture clips, which gives even blurred shapes hard edges. */
  private void stretch(Plane picture, Plane sharp) {
    double[] sorted = Sorting.sorted(Statistics.sample(picture, 7));
    double low = sorted[(int) (dice.between(0, 0.3) * sorted.length)];
    double span = sorted[(int) (dice.between(0.7, 0.97) * sorted.length)] - low + 1e-6;
    Stream.of(picture, sharp).forEach(each -> each.normalise(low, span).transform(v -> Math.max(0, Math.min(1, v))));
  }

  /** As in a side view of a stack. */
  private static Plane fewerRows(Plane plane, int step) {
    Plane view = plane.copy();
    for (int y = 0; y < plane.height - step; y++) {
      float share = (float) (y % step) / step;
      Rows.combine(plane.rows[y - y % step], 1 - share, plane.rows[y - y % step + step], share, view.rows[y]);
    }
    return view;
  }

  /** Now and then the blur changes across the image, or a subject in it stands still. */
  Plane smeared(Plane scene, Plane path) {
    Plane light = Blurs.convolve(scene, path);
    double form = path.width > 1 ? random.nextDouble() : 1;
    if (form < 0.07) {
      Plane other = Blurs.convolve(scene, Kernels.resized(dice.chance(0.3) ? path.transposed() : path,
          dice.between(0.25, 0.9), path.width));
      for (int y = 0; y < light.height; y++) {
        float share = (float) y / light.height;
        Rows.combine(light.rows[y], 1 - share, other.rows[y], share, light.rows[y]);
      }
    } else if (form < 0.12) {
      light.add(Trials.middle(scene, light.width).add(light, -1).multiply(dice.outline(light.width)), 1);
    }
    return light;
  }

  /** From a few photons to no noise beyond the scene's own. */
  private Plane exposed(Plane light, boolean moved) {
    double level = random.nextDouble();
    return noisy(light, Math.pow(10, level < 0.14 ? dice.between(1.3, 2.4) : level < 0.85 ? dice.between(2.4, 4.4)
        : dice.between(4.4, 6)), level < 0.85 ? dice.between(0.0005, 0.004) : moved ? 0.0005 : 0);
  }

  Plane noisy(Plane light, double photons, double read) {
    return light.transform(v -> v + random.nextGaussian() * Math.sqrt(Math.max(v, 0) / photons + read * read));
  }
}
