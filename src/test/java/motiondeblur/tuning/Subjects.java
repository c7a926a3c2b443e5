package motiondeblur.tuning;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Resampling;
import motiondeblur.numeric.kernel.Kernels;
import motiondeblur.numeric.kernel.Trails;
import motiondeblur.testing.Blurs;
import motiondeblur.testing.Colony;
import motiondeblur.testing.Scenes;
import motiondeblur.testing.Specimen;

/** Draws the scenes of trials, as their optics show them before any motion or noise. */
final class Subjects {

  private static final int BAND_STEPS = 128;
  private static final int BAND_MARGIN = 22;

  private final SceneLibrary library;
  private final Dice dice;
  private final Random random;

  Subjects(SceneLibrary library, Dice dice) {
    this.library = library;
    this.dice = dice;
    random = dice.random;
  }

  Plane scene(int side, boolean moved) {
    return varied(dice.chance(moved ? 0.04 : 0.09) ? magnified(side) : library.draw(side, random), moved);
  }

  /** One that has not been enlarged to fill its side, and so has detail everywhere. */
  Plane detailed(int side, boolean moved) {
    return varied(library.draw(side, 1, random), moved);
  }

  private Plane varied(Plane picture, boolean moved) {
    int side = picture.width;
    Plane scene = dice.chance(0.09) ? textured(picture) : picture;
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
  Plane textured(Plane scene) {
    double slope = dice.between(0, 0.7);
    Plane texture = Scenes.texture(scene.width, scene.height, dice.between(0.6, 1.5), slope, random);
    float share = (float) Math.min(1, dice.between(0.5, 1.2));
    return texture.rescale(share, 0).add(scene, 1 - share);
  }

  /** Magnified far beyond its detail. Any kernel sharpens such a scene, although it never moved. */
  private Plane magnified(int side) {
    int factor = 3 + random.nextInt(4);
    Plane small = Resampling.smooth(library.draw(side / factor + 2, random), dice.between(0.5, 1.2));
    return Trials.middle(Resampling.unbin(small.normalise(small.min(), small.max() - small.min() + 1e-9), factor), side)
        .transform(v -> Math.max(0, v));
  }

  /** A defocus, a softness, or one that is longer along an axis, as in a side view or under astigmatism. */
  Plane optics(Plane scene, boolean moved) {
    double form = random.nextDouble();
    Plane lens = form < 0.3 ? Kernels.blurred(Plane.point(1), dice.between(0.7, 2.5))
        : form < 0.5 && !moved ? oval() : Trails.disc(moved ? dice.between(1.2, 3.5) : dice.between(1.5, 10));
    Plane soft = scene.copy();
    int side = scene.width + lens.width - 1;
    soft.paste(Blurs.convolve(Resampling.enlarge(scene, (double) side / scene.width, side, side), lens), 0, 0);
    return soft;
  }

  Plane oval() {
    double across = dice.between(0.7, 1.4);
    double along = across * dice.between(1.4, 4);
    double angle = dice.chance(0.7) ? Math.PI / 2 * random.nextInt(2) : dice.between(0, Math.PI);
    return Trails.oval(along, across, angle);
  }

  /** Two to four frames: of a real recording, of cells that wander, or of a scene that deforms. */
  List<Plane> changing(int side) {
    double kind = random.nextDouble();
    int count = 2 + random.nextInt(3);
    if (kind < 0.3) {
      List<Plane[]> frames = library.recording(3, random);
      int index = random.nextInt(frames.size());
      Plane first = Resampling.smooth(SceneLibrary.grey(frames.get(index)), 0.6);
      return IntStream.concat(IntStream.of(index), Arrays.stream(dice.neighbours(index, frames.size())))
          .mapToObj(frame -> Resampling.smooth(SceneLibrary.grey(frames.get(frame)), 0.6))
          .map(plane -> Trials.middle(SceneLibrary.mirrored(plane, side), side)
              .normalise(first.min(), first.max() - first.min() + 1e-9).rescale(0.85f, 0.05f))
          .collect(Collectors.toList());
    }
    Colony colony = new Colony(side, random.nextLong());
    Plane scene = library.draw(side + 40, random);
    double pace = dice.chance(0.75) ? dice.between(0.2, 1.5) : dice.between(1.5, 5);
    return IntStream.range(0, count).mapToObj(frame -> (kind < 0.6 ? colony.nextFrame()
        : Trials.middle(deformed(scene, pace * Math.sqrt(frame)), side))
        .rescale((float) dice.between(0.75, 0.9), 0.05f)).collect(Collectors.toList());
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

  /** A few wide lanes of a gel or a blot. The bands of a lane share one shape, as the trails of lights do. */
  Plane gel(int side) {
    Plane scene = new Plane(side, side);
    double width = dice.between(20, 120);
    double pitch = width * dice.between(1.2, 3);
    double thickness = dice.between(1, 4.5);
    double slant = dice.chance(0.5) ? 0 : dice.between(-0.3, 0.3);
    for (double left = dice.between(-0.5, 0.5) * width; left < side; left += pitch) {
      Plane band = band(width, slant + dice.between(-0.03, 0.03), dice.between(-0.1, 0.1));
      for (int count = 2 + random.nextInt(13); count > 0; count--) {
        scene.add(Resampling.smooth(band, thickness * dice.between(0.7, 1.6)).cropWithZeros(
            (band.width - (int) width) / 2 - (int) left, band.height / 2 - random.nextInt(side), side, side),
            (float) Math.pow(10, -dice.between(0, 0.9)));
      }
    }
    scene.add(Resampling.smooth(scene, 20), (float) dice.between(0, 1)).normalise(0, scene.max());
    scene = dice.chance(0.2) ? scene.rescale(-0.7f, 0.9f) : scene.rescale(0.7f, (float) dice.between(0.01, 0.2));
    return dice.chance(0.25) ? scene.transposed() : scene;
  }

  /** A thin arc in the middle of its plane. It sags by a share of its width, and may be brighter at its ends. */
  private Plane band(double width, double slant, double sag) {
    double ends = dice.between(-0.3, 1);
    Plane arc = Trails.of(IntStream.rangeClosed(-BAND_STEPS, BAND_STEPS).mapToDouble(i -> 0.5 * i / BAND_STEPS)
        .mapToObj(t -> new double[] {width * t, width * t * (slant + 4 * sag * t), 1 + 4 * ends * t * t})
        .collect(Collectors.toList()));
    return Trials.middle(arc, arc.width + 2 * BAND_MARGIN);
  }

  Plane beads(int side) {
    Plane scene = new Plane(side, side);
    double width = dice.between(1, 3.5);
    for (int count = (int) Math.pow(10, dice.between(0.5, 1.7)); count > 0; count--) {
      Specimen.addSpot(scene, side * dice.between(0.15, 0.85), side * dice.between(0.15, 0.85), width,
          dice.between(0.3, 1));
    }
    return scene.normalise(0, scene.max()).rescale(0.9f, (float) Math.pow(10, dice.between(-4, -1.5)));
  }
}
