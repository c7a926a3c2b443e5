package motiondeblur.tuning;

import java.awt.Rectangle;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import motiondeblur.numeric.Morphology;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Resampling;
import motiondeblur.numeric.Rows;
import motiondeblur.numeric.Sorting;
import motiondeblur.numeric.Statistics;
import motiondeblur.numeric.kernel.Kernels;
import motiondeblur.numeric.kernel.Trails;
import motiondeblur.search.timelapse.Reference;
import motiondeblur.testing.Blurs;
import motiondeblur.testing.Colony;
import motiondeblur.testing.Images;
import motiondeblur.testing.Jpeg;
import motiondeblur.testing.Nuisance;
import motiondeblur.testing.Scenes;
import motiondeblur.testing.Specimen;

/** Makes trials. The seed decides each one's kind, size, scene, motion, optics, noise and flaws. */
final class Trials {

  private final SceneLibrary library;
  final Dice dice;
  private final Random random;

  Trials(SceneLibrary library, long seed) {
    this.library = library;
    dice = new Dice(seed);
    random = dice.random;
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
    List<Plane[]> frames = library.recording(1, random);
    int index = random.nextInt(frames.size());
    Plane first = frames.get(0)[0];
    double share = dice.chance(0.5) ? 1 : dice.between(0.5, 1);
    int width = Math.min(384, Math.max(Math.min(first.width, 76), (int) (share * first.width)));
    int height = Math.min(384, Math.max(Math.min(first.height, 76), (int) (share * first.height)));
    Rectangle area = new Rectangle(random.nextInt(first.width - width + 1), random.nextInt(first.height - height + 1),
        width, height);
    boolean transposed = random.nextBoolean();
    IntFunction<Plane[]> read = frame -> Arrays.stream(frames.get(frame)).map(plane -> plane.crop(area))
        .map(plane -> transposed ? plane.transposed() : plane).toArray(Plane[]::new);
    Trial trial = new Trial(read.apply(index));
    for (int other : dice.chance(0.7) ? neighbours(index, frames.size()) : new int[0]) {
      trial.references.add(new Reference(Images.channels(read.apply(other)), trial.isPhoto(), Plane.point(1)));
    }
    return trial;
  }

  /** A grid, an array of spots or a patch of bars. Their own ripples resemble a motion's, and hide a real one's. */
  Trial repeating() {
    int side = (int) dice.between(200, 340);
    Plane path = dice.chance(0.6) ? dice.motion(7, 28) : Plane.point(1);
    Plane scene = Scenes.withPattern(library.draw(side + path.width - 1, random), random);
    scene = dice.chance(path.width > 1 ? 0.15 : 0.4) ? optics(scene, path.width > 1) : scene;
    Plane picture = noisy(Blurs.convolve(scene, path), Math.pow(10, dice.between(2.5, 4.5)), 0.002);
    return new Trial(picture, middle(scene, side), path);
  }

  /** A slice that is far from the focus, and so may be dim too, or that moved. Half have crisper slices beside them. */
  Trial throughFocus() {
    int side = (int) dice.between(110, 260);
    Plane path = dice.chance(0.2) ? dice.motion(7, side / 7.0) : Plane.point(1);
    double depth = path.width > 1 ? dice.between(0, 1.5) : dice.between(2, 12);
    Plane lens = dice.chance(0.5) ? Trails.disc(depth)
        : Trails.oval(0.3 + depth * dice.between(0.6, 0.75), 0.3 + 0.6 * depth, dice.between(0, Math.PI));
    int width = side + lens.width + path.width - 2;
    Plane scene = dice.chance(0.5) ? library.draw(width, random) : beads(width);
    double photons = Math.pow(10, dice.between(1.4, 3.6));
    Plane own = Blurs.convolve(scene, lens).rescale((float) Math.pow(1 + depth, -dice.between(0, 1)), 0);
    Trial trial = new Trial(noisy(Blurs.convolve(own, path), photons, 0.3 / photons), middle(own, side), path);
    for (int count = dice.chance(0.5) ? 0 : 1 + random.nextInt(3); count > 0; count--) {
      Plane nearer = middle(Resampling.smooth(scene, 0.3 + depth * dice.between(0, 0.25)), side);
      trial.references.add(new Reference(Images.channels(noisy(nearer, photons, 0.3 / photons)), false,
          Plane.point(1)));
    }
    return trial;
  }

  private Plane beads(int side) {
    Plane scene = new Plane(side, side);
    double width = dice.between(1, 3.5);
    for (int count = (int) Math.pow(10, dice.between(0.5, 1.7)); count > 0; count--) {
      Specimen.addSpot(scene, side * dice.between(0.15, 0.85), side * dice.between(0.15, 0.85), width,
          dice.between(0.3, 1));
    }
    return scene.normalise(0, scene.max()).rescale(0.9f, (float) Math.pow(10, dice.between(-4, -1.5)));
  }

  /** A noisy image after a median or a Gaussian filter, whose noise is no longer white. */
  private Trial denoised() {
    int side = (int) dice.between(240, 340);
    Plane path = dice.chance(0.62) ? dice.motion(7, 34) : Plane.point(1);
    Plane scene = scene(side + path.width - 1, path.width > 1);
    Plane raw = noisy(Blurs.convolve(scene, path), Math.pow(10, dice.between(1.9, 3.3)), 0.002);
    Plane picture = dice.chance(0.65) ? Blurs.median(raw) : Resampling.smooth(raw, dice.between(0.5, 1));
    return new Trial(picture, middle(scene, side), path);
  }

  /** A frame among others, in which the sample has changed. Those may have another focus, or a blur of their own. */
  private Trial frame() {
    int side = (int) dice.between(200, 320);
    Plane path = dice.chance(0.52) ? dice.motion(7, 32) : Plane.point(1);
    List<Plane> scenes = changing(side + 44);
    double photons = Math.pow(10, dice.chance(0.3) ? dice.between(1.3, 2.2) : dice.between(2.3, 4));
    BiFunction<Plane, Plane, Plane> exposure = (scene, kernel) -> noisy(Blurs.convolve(middle(scene,
        side + kernel.width - 1), kernel), photons, 0.002);
    Plane own = dice.chance(path.width > 1 ? 0.1 : 0.4) ? optics(scenes.get(0), path.width > 1) : scenes.get(0);
    Trial trial = new Trial(exposure.apply(own, path), middle(own, side), path);
    double blur = random.nextDouble();
    for (Plane scene : scenes.subList(1, scenes.size())) {
      Plane kernel = blur < 0.25 ? dice.motion(7, 28) : Plane.point(1);
      trial.references.add(new Reference(Images.channels(exposure.apply(scene, kernel)), false, blur > 0.17
          ? Plane.point(1) : Kernels.trimmed(Kernels.blurred(kernel, dice.between(0.2, 0.7)))));
    }
    return trial;
  }

  /** Two to four frames: of a real recording, of cells that wander, or of a scene that deforms. */
  private List<Plane> changing(int side) {
    double kind = random.nextDouble();
    int count = 2 + random.nextInt(3);
    if (kind < 0.3) {
      List<Plane[]> frames = library.recording(3, random);
      int index = random.nextInt(frames.size());
      Plane first = Resampling.smooth(SceneLibrary.grey(frames.get(index)), 0.6);
      return IntStream.concat(IntStream.of(index), Arrays.stream(neighbours(index, frames.size()))).mapToObj(frame ->
          middle(SceneLibrary.mirrored(Resampling.smooth(SceneLibrary.grey(frames.get(frame)), 0.6), side), side)
              .normalise(first.min(), first.max() - first.min() + 1e-9).rescale(0.85f, 0.05f))
          .collect(Collectors.toList());
    }
    Colony colony = new Colony(side, random.nextLong());
    Plane scene = library.draw(side + 40, random);
    double pace = dice.chance(0.75) ? dice.between(0.2, 1.5) : dice.between(1.5, 5);
    return IntStream.range(0, count).mapToObj(frame -> (kind < 0.6 ? colony.nextFrame()
        : middle(deformed(scene, pace * Math.sqrt(frame)), side)).rescale((float) dice.between(0.75, 0.9), 0.05f))
        .collect(Collectors.toList());
  }

  private Plane deformed(Plane scene, double pace) {
    Plane right = dice.field(scene.width, 24).rescale((float) pace, (float) (2 * pace * random.nextGaussian()));
    Plane down = dice.field(scene.width, 24).rescale((float) pace, (float) (2 * pace * random.nextGaussian()));
    // Sampling an enlarged copy softens the frames less.
    Plane large = Resampling.unbin(scene, 2);
    Plane moved = new Plane(scene.width, scene.height);
    for (int y = 0; y < scene.height; y++) {
      for (int x = 0; x < scene.width; x++) {
        moved.rows[y][x] = Resampling.sample(large, 2 * (x + right.rows[y][x]) + 0.5, 2 * (y + down.rows[y][x]) + 0.5);
      }
    }
    return moved;
  }

  private int[] neighbours(int index, int count) {
    return IntStream.of(1, -1, 2, -2, 3, -3, 4, -4).map(step -> index + step)
        .filter(other -> other >= 0 && other < count && (dice.chance(0.7) || Math.abs(other - index) == 2))
        .limit(1 + random.nextInt(3)).toArray();
  }

  /** A photo that is searched binned first. */
  private Trial large() {
    Plane path = dice.motion(12, 80);
    int side = (int) dice.between(TrialRecord.BINNED_FROM, 720) + path.width - 1;
    double zoom = dice.between(1, 2.4);
    Plane scene = Resampling.enlarge(scene((int) (side / zoom) + 1, true), zoom, side, side);
    return shot(scene, path, true, light -> Blurs.convolve(light, path));
  }

  /** A photo under a long shake, which is searched at full size. */
  private Trial longExposure() {
    int side = (int) dice.between(340, 520);
    Plane path = dice.chance(0.85) ? dice.motion(18, side / 6.5) : Plane.point(1);
    return shot(scene(side + path.width - 1, path.width > 1), path, true, light -> smeared(light, path));
  }

  /** Beads, stars or molecules on an even ground, whose light may span three decades. */
  private Trial spots() {
    int side = (int) dice.between(240, 400);
    Plane path = !dice.chance(0.7) ? Plane.point(1) : dice.chance(0.25) ? dice.shortDrift() : dice.motion(7, 26);
    Plane lens = path.width == 1 && dice.chance(0.4) ? oval() : path;
    Plane scene = new Plane(side + lens.width - 1, side + lens.width - 1);
    double width = dice.between(0.9, 2.2);
    double decades = dice.between(1, 3.4);
    for (int count = (int) Math.pow(10, dice.between(1.2, 2.4)); count > 0; count--) {
      Specimen.addSpot(scene, dice.between(0, scene.width), dice.between(0, scene.width), width,
          Math.pow(10, -dice.between(0, decades)));
    }
    double photons = Math.pow(10, decades + dice.between(0.8, 2.2));
    scene.normalise(0, scene.max()).rescale(0.9f, (float) (dice.between(3, 60) / photons));
    return new Trial(noisy(Blurs.convolve(scene, lens), photons, 2 / photons), middle(scene, side), path);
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
    Trial trial = new Trial(noisy(Blurs.convolve(scenes.get(0), path), photons, 0.002), middle(scenes.get(0), side),
        path);
    scenes.stream().skip(1).forEach(scene -> trial.references.add(new Reference(
        Images.channels(noisy(middle(scene, side), photons, 0.002)), false, Plane.point(1))));
    return trial;
  }

  private Trial single() {
    double size = random.nextDouble();
    int side = (int) (size < 0.12 ? dice.between(64, 200) : size < 0.95 ? dice.between(220, 330)
        : dice.between(400, 500));
    Plane path = dice.chance(0.62) ? dice.motion(7, Math.min(side / 5.0, side > 380 ? 75 : 34)) : Plane.point(1);
    return shot(scene(side + path.width - 1, path.width > 1), path, dice.chance(0.27), light -> smeared(light, path));
  }

  private Trial shot(Plane scene, Plane path, boolean photo, UnaryOperator<Plane> blur) {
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

  Plane scene(int side, boolean moved) {
    Plane scene = dice.chance(moved ? 0.04 : 0.09) ? magnified(side) : library.draw(side, random);
    scene = dice.chance(0.09) ? textured(scene) : scene;
    if (dice.chance(moved ? 0.08 : 0.14)) {
      Scenes.withPattern(scene, random);
    }
    scene = dice.chance(moved ? 0.15 : 0.33) ? optics(scene, moved) : scene;
    if (dice.chance(0.06)) {
      Plane inside = dice.outline(side);
      scene.multiply(inside).add(optics(library.draw(side, random), false).multiply(inside.rescale(-1, 1)), 1);
    }
    if (dice.chance(0.06)) {
      scene.rescale(-1, 1);
    }
    scene.rescale((float) dice.between(0.6, 0.9), (float) dice.between(0, 0.08));
    for (int lights = dice.chance(0.07) ? 1 + random.nextInt(10) : 0; lights > 0; lights--) {
      Plane light = Trails.disc(dice.between(1, side / 30.0));
      light.rescale((float) dice.between(1.5, 9) / light.max(), 0);
      scene.add(light.cropWithZeros(-random.nextInt(side), -random.nextInt(side), side, side), 1);
    }
    return scene;
  }

  /** Mostly a random texture, as in an electron micrograph. It has no edges to show which way round a kernel is. */
  private Plane textured(Plane scene) {
    double slope = dice.between(0, 0.7);
    Plane texture = Scenes.texture(scene.width, scene.height, dice.between(0.6, 1.5), slope, random);
    float share = (float) Math.min(1, dice.between(0.5, 1.2));
    return texture.rescale(share, 0).add(scene, 1 - share);
  }

  /** Magnified far beyond its detail. Any kernel sharpens such a scene, although it never moved. */
  private Plane magnified(int side) {
    int factor = 3 + random.nextInt(4);
    Plane small = Resampling.smooth(library.draw(side / factor + 2, random), dice.between(0.5, 1.2));
    return middle(Resampling.unbin(small.normalise(small.min(), small.max() - small.min() + 1e-9), factor), side)
        .transform(v -> Math.max(0, v));
  }

  /** A defocus, a softness, or one that is longer along an axis, as in a side view or under astigmatism. */
  private Plane optics(Plane scene, boolean moved) {
    double form = random.nextDouble();
    Plane lens = form < 0.3 ? Kernels.blurred(Plane.point(1), dice.between(0.7, 2.5))
        : form < 0.5 && !moved ? oval() : Trails.disc(moved ? dice.between(1.2, 3.5) : dice.between(1.5, 10));
    Plane soft = scene.copy();
    int side = scene.width + lens.width - 1;
    soft.paste(Blurs.convolve(Resampling.enlarge(scene, (double) side / scene.width, side, side), lens), 0, 0);
    return soft;
  }

  private Plane oval() {
    double across = dice.between(0.7, 1.4);
    double along = across * dice.between(1.4, 4);
    double angle = dice.chance(0.7) ? Math.PI / 2 * random.nextInt(2) : dice.between(0, Math.PI);
    return Trails.oval(along, across, angle);
  }

  /** Now and then the blur changes across the image, or a subject in it stands still. */
  private Plane smeared(Plane scene, Plane path) {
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
      light.add(middle(scene, light.width).add(light, -1).multiply(dice.outline(light.width)), 1);
    }
    return light;
  }

  /** From a few photons to no noise beyond the scene's own. */
  private Plane exposed(Plane light, boolean moved) {
    double level = random.nextDouble();
    return noisy(light, Math.pow(10, level < 0.14 ? dice.between(1.3, 2.4) : level < 0.85 ? dice.between(2.4, 4.4)
        : dice.between(4.4, 6)), level < 0.85 ? dice.between(0.0005, 0.004) : moved ? 0.0005 : 0);
  }

  private Plane noisy(Plane light, double photons, double read) {
    return light.transform(v -> v + random.nextGaussian() * Math.sqrt(Math.max(v, 0) / photons + read * read));
  }

  static Plane middle(Plane plane, int side) {
    return plane.cropWithZeros((plane.width - side) / 2, (plane.height - side) / 2, side, side);
  }
}
