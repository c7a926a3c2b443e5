package motiondeblur.tuning;

import java.awt.Rectangle;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Resampling;
import motiondeblur.numeric.kernel.Kernels;
import motiondeblur.numeric.kernel.Trails;
import motiondeblur.search.candidates.Regions;
import motiondeblur.search.timelapse.Reference;
import motiondeblur.testing.Blurs;
import motiondeblur.testing.Images;
import motiondeblur.testing.Scenes;
import motiondeblur.testing.Specimen;

/** Makes trials. The seed decides each one's kind, size, scene, motion, optics, noise and flaws. */
final class Trials {

  private final SceneLibrary library;
  final Dice dice;
  final Subjects subjects;
  final Exposures exposures;
  private final Random random;

  Trials(SceneLibrary library, long seed) {
    this.library = library;
    dice = new Dice(seed);
    random = dice.random;
    subjects = new Subjects(library, dice);
    exposures = new Exposures(dice);
  }

  Trial any() {
    double kind = random.nextDouble();
    return kind < 0.33 ? untouched() : kind < 0.45 ? frame() : kind < 0.51 ? denoised() : kind < 0.55 ? blinking()
        : kind < 0.59 ? spots() : kind < 0.622 ? longExposure() : kind < 0.635 ? large() : single();
  }

  /** Another motion, such as a user or another channel might wrongly supply. */
  Plane otherKernel(int side) {
    return dice.motion(7, Math.min(side / 5.0, dice.chance(0.7) ? 32 : 60));
  }

  /** A real plane as it was stored, with its real neighbours. */
  Trial untouched() {
    return untouched(384);
  }

  private Trial untouched(int widest) {
    List<Plane[]> frames = library.recording(1, random);
    int index = random.nextInt(frames.size());
    Plane first = frames.get(0)[0];
    double share = dice.chance(0.5) ? 1 : dice.between(0.5, 1);
    int width = Math.min(widest, Math.max(Math.min(first.width, 76), (int) (share * first.width)));
    int height = Math.min(widest, Math.max(Math.min(first.height, 76), (int) (share * first.height)));
    Rectangle area = new Rectangle(random.nextInt(first.width - width + 1), random.nextInt(first.height - height + 1),
        width, height);
    boolean transposed = random.nextBoolean();
    IntFunction<Plane[]> read = frame -> Arrays.stream(frames.get(frame)).map(plane -> plane.crop(area))
        .map(plane -> transposed ? plane.transposed() : plane).toArray(Plane[]::new);
    Trial trial = new Trial(read.apply(index));
    for (int other : dice.chance(0.7) ? dice.neighbours(index, frames.size()) : new int[0]) {
      trial.references.add(new Reference(Images.channels(read.apply(other)), trial.isPhoto(), Plane.point(1)));
    }
    return trial;
  }

  /** A grid, an array of spots or a patch of bars. Their own ripples resemble a motion's, and hide a real one's. */
  Trial repeating() {
    int side = (int) dice.between(200, 340);
    Plane path = dice.chance(0.6) ? dice.motion(7, 28) : Plane.point(1);
    Plane scene = Scenes.withPattern(library.draw(side + path.width - 1, random), random);
    scene = dice.chance(path.width > 1 ? 0.15 : 0.4) ? subjects.optics(scene, path.width > 1) : scene;
    return plain(scene, path, path, dice.between(2.5, 4.5));
  }

  /** A slice that is far from the focus, and so may be dim too, or that moved. Half have crisper slices beside them. */
  Trial throughFocus() {
    int side = (int) dice.between(110, 260);
    Plane path = dice.chance(0.2) ? dice.motion(7, side / 7.0) : Plane.point(1);
    double depth = path.width > 1 ? dice.between(0, 1.5) : dice.between(2, 12);
    Plane lens = dice.chance(0.5) ? Trails.disc(depth)
        : Trails.oval(0.3 + depth * dice.between(0.6, 0.75), 0.3 + 0.6 * depth, dice.between(0, Math.PI));
    int width = side + lens.width + path.width - 2;
    Plane scene = dice.chance(0.5) ? library.draw(width, random) : subjects.beads(width);
    double photons = Math.pow(10, dice.between(1.4, 3.6));
    Plane own = Blurs.convolve(scene, lens).rescale((float) Math.pow(1 + depth, -dice.between(0, 1)), 0);
    Trial trial = new Trial(exposures.noisy(Blurs.convolve(own, path), photons, 0.3 / photons), middle(own, side),
        path);
    for (int count = dice.chance(0.5) ? 0 : 1 + random.nextInt(3); count > 0; count--) {
      Plane nearer = middle(Resampling.smooth(scene, 0.3 + depth * dice.between(0, 0.25)), side);
      trial.references.add(new Reference(Images.channels(exposures.noisy(nearer, photons, 0.3 / photons)), false,
          Plane.point(1)));
    }
    return trial;
  }

  /** An oval softness, or a drift of about its spread. Only the drift has ripples. */
  Trial astigmatic() {
    int side = (int) dice.between(200, 340);
    boolean moved = dice.chance(0.3);
    double along = dice.between(1.3, 2.8);
    double angle = dice.angle();
    Plane lens = moved ? Blurs.drift(Math.sqrt(12) * along, Math.toDegrees(angle))
        : Trails.oval(along, dice.between(0.4, 0.6 * along), angle);
    Plane scene = library.draw(side + lens.width - 1, random).rescale(0.8f, 0.05f);
    return plain(scene, lens, moved ? lens : Plane.point(1), dice.between(2.8, 5));
  }

  /** A shaken texture that has few edges or none, so that a kernel's flipped copy fits about as well. */
  Trial edgeless() {
    int side = (int) dice.between(200, 320);
    Plane path = dice.chance(0.85) ? dice.motion(10, 28) : Plane.point(1);
    Plane scene = subjects.textured(library.draw(side + path.width - 1, random)).rescale(0.8f, 0.05f);
    return plain(scene, path, path, dice.between(3, 5));
  }

  /** A gel, which is often dim. Its bands resemble a row of spots that drifted by the width of a lane. */
  Trial gel() {
    int side = (int) dice.between(240, 360);
    Plane path = dice.chance(0.35) ? dice.motion(7, 28) : Plane.point(1);
    return plain(subjects.gel(side + path.width - 1), path, path, dice.between(1.4, 3.8));
  }

  /** With no flaw but the noise of so many decades of photons. The path is the part of the blur that is a motion. */
  private Trial plain(Plane scene, Plane blur, Plane path, double decades) {
    Plane picture = exposures.noisy(Blurs.convolve(scene, blur), Math.pow(10, decades), 0.002);
    return new Trial(picture, middle(scene, picture.width), path);
  }

  /** A noisy image after a median or a Gaussian filter, whose noise is no longer white. */
  private Trial denoised() {
    int side = (int) dice.between(240, 340);
    Plane path = dice.chance(0.62) ? dice.motion(7, 34) : Plane.point(1);
    Plane scene = subjects.scene(side + path.width - 1, path.width > 1);
    Plane raw = exposures.noisy(Blurs.convolve(scene, path), Math.pow(10, dice.between(1.9, 3.3)), 0.002);
    Plane picture = dice.chance(0.65) ? Blurs.median(raw) : Resampling.smooth(raw, dice.between(0.5, 1));
    return new Trial(picture, middle(scene, side), path);
  }

  /** A frame among others, in which the sample has changed. Those may have another focus, or a blur of their own. */
  private Trial frame() {
    int side = (int) dice.between(200, 320);
    Plane path = dice.chance(0.52) ? dice.motion(7, 32) : Plane.point(1);
    List<Plane> scenes = subjects.changing(side + 44);
    double photons = Math.pow(10, dice.chance(0.3) ? dice.between(1.3, 2.2) : dice.between(2.3, 4));
    BiFunction<Plane, Plane, Plane> exposure = (scene, kernel) -> exposures.noisy(Blurs.convolve(middle(scene,
        side + kernel.width - 1), kernel), photons, 0.002);
    Plane own = dice.chance(path.width > 1 ? 0.1 : 0.4) ? subjects.optics(scenes.get(0), path.width > 1)
        : scenes.get(0);
    Trial trial = new Trial(exposure.apply(own, path), middle(own, side), path);
    double blur = random.nextDouble();
    for (Plane scene : scenes.subList(1, scenes.size())) {
      Plane kernel = blur < 0.25 ? dice.motion(7, 28) : Plane.point(1);
      trial.references.add(new Reference(Images.channels(exposure.apply(scene, kernel)), false, blur > 0.17
          ? Plane.point(1) : Kernels.trimmed(Kernels.blurred(kernel, dice.between(0.2, 0.7)))));
    }
    return trial;
  }

  /** A photo that is searched binned first. */
  private Trial large() {
    Plane path = dice.motion(12, 80);
    int side = (int) dice.between(560, 720) + path.width - 1;
    double zoom = dice.between(1, 2.4);
    Plane scene = Resampling.enlarge(subjects.scene((int) (side / zoom) + 1, true), zoom, side, side);
    Trial trial = exposures.shot(scene, path, true, light -> Blurs.convolve(light, path));
    trial.binning = 2;
    return trial;
  }

  /** Detail all over the largest region that is judged. It gives many times the evidence of the other trials. */
  Trial wide() {
    if (dice.chance(0.2)) {
      return untouched(Regions.EVIDENCE_SIDE);
    }
    int side = (int) dice.between(500, Regions.EVIDENCE_SIDE);
    Plane path = dice.chance(0.7) ? dice.motion(7, dice.chance(0.7) ? 36 : 70) : Plane.point(1);
    Plane scene = subjects.detailed(side + path.width - 1, path.width > 1);
    return exposures.shot(scene, path, dice.chance(0.5), light -> exposures.smeared(light, path));
  }

  /** A photo under a long shake, which is searched at full size. */
  private Trial longExposure() {
    int side = (int) dice.between(340, 520);
    Plane path = dice.chance(0.85) ? dice.motion(18, side / 6.5) : Plane.point(1);
    return exposures.shot(subjects.scene(side + path.width - 1, path.width > 1), path, true,
        light -> exposures.smeared(light, path));
  }

  /** Beads, stars or molecules on an even ground, whose light may span three decades. */
  private Trial spots() {
    int side = (int) dice.between(240, 400);
    Plane path = !dice.chance(0.7) ? Plane.point(1) : dice.chance(0.25) ? dice.shortDrift() : dice.motion(7, 26);
    Plane lens = path.width == 1 && dice.chance(0.4) ? subjects.oval() : path;
    Plane scene = new Plane(side + lens.width - 1, side + lens.width - 1);
    double width = dice.between(0.9, 2.2);
    double decades = dice.between(1, 3.4);
    for (int count = (int) Math.pow(10, dice.between(1.2, 2.4)); count > 0; count--) {
      Specimen.addSpot(scene, dice.between(0, scene.width), dice.between(0, scene.width), width,
          Math.pow(10, -dice.between(0, decades)));
    }
    double photons = Math.pow(10, decades + dice.between(0.8, 2.2));
    scene.normalise(0, scene.max()).rescale(0.9f, (float) (dice.between(3, 60) / photons));
    return new Trial(exposures.noisy(Blurs.convolve(scene, lens), photons, 2 / photons), middle(scene, side), path);
  }

  /** A small field of a few spots, which come and go from frame to frame. A new one looks like an echo of another. */
  private Trial blinking() {
    int side = (int) dice.between(72, 170);
    Plane path = dice.chance(0.25) ? dice.motion(7, side / 5.0) : Plane.point(1);
    double[][] spots = Stream.generate(() -> new double[] {dice.between(0, side), dice.between(0, side),
      Math.pow(10, dice.between(0, 1.3))}).limit(2 + random.nextInt(7)).toArray(double[][]::new);
    double width = dice.between(1, 3);
    double photons = Math.pow(10, dice.between(1.5, 3.2));
    float ground = (float) Math.pow(10, dice.between(-2.5, -1));
    List<Plane> scenes = Stream.generate(() -> {
      Plane scene = new Plane(side + path.width - 1, side + path.width - 1).rescale(0, ground);
      Arrays.stream(spots).filter(spot -> spot == spots[0] || dice.chance(0.6)).forEach(spot -> Specimen.addSpot(scene,
          spot[0] + path.width / 2, spot[1] + path.width / 2, width * dice.between(0.8, 1.4),
          spot[2] * width * width * dice.between(0.1, 0.3)));
      return scene;
    }).limit(2 + random.nextInt(3)).collect(Collectors.toList());
    Trial trial = new Trial(exposures.noisy(Blurs.convolve(scenes.get(0), path), photons, 0.002),
        middle(scenes.get(0), side), path);
    scenes.stream().skip(1).forEach(scene -> trial.references.add(new Reference(
        Images.channels(exposures.noisy(middle(scene, side), photons, 0.002)), false, Plane.point(1))));
    return trial;
  }

  private Trial single() {
    double size = random.nextDouble();
    int side = (int) (size < 0.12 ? dice.between(64, 200) : size < 0.95 ? dice.between(220, 330)
        : dice.between(400, 500));
    Plane path = dice.chance(0.62) ? dice.motion(7, Math.min(side / 5.0, side > 380 ? 75 : 34)) : Plane.point(1);
    return exposures.shot(subjects.scene(side + path.width - 1, path.width > 1), path, dice.chance(0.27),
        light -> exposures.smeared(light, path));
  }

  static Plane middle(Plane plane, int side) {
    return plane.cropWithZeros((plane.width - side) / 2, (plane.height - side) / 2, side, side);
  }
}
