package motiondeblur.tuning;

import java.awt.image.Raster;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Resampling;
import motiondeblur.numeric.kernel.Kernels;
import motiondeblur.testing.Scenes;

/** Sharp scenes to blur: parts of the pictures in a folder, and drawn ones. Every third picture is held out. */
public final class SceneLibrary {

  private final List<Plane> pictures = new ArrayList<>();

  /** Reads the folder's PNG files. */
  public SceneLibrary(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.filter(each -> each.toString().endsWith(".png")).sorted().toArray(Path[]::new)) {
        pictures.add(grey(ImageIO.read(file.toFile()).getRaster()));
      }
    }
    if (pictures.size() < 3) {
      throw new IOException(folder + " must hold at least three PNG pictures.");
    }
  }

  /** A square scene with values from 0 to 1. */
  Plane draw(int side, boolean heldOut, Random random) {
    if (random.nextDouble() < 0.14) {
      long seed = random.nextLong();
      int form = random.nextInt(5);
      return form == 0 ? Scenes.shapes(side, side, seed) : form == 1 ? Scenes.cells(side, side, seed)
          : form == 2 ? Scenes.text(side, side, seed) : Scenes.stars(side, side, seed);
    }
    int[] allowed = IntStream.range(0, pictures.size()).filter(i -> i % 3 == 2 == heldOut).toArray();
    Plane picture = pictures.get(allowed[random.nextInt(allowed.length)]);
    picture = random.nextBoolean() ? picture.transposed() : picture;
    double zoom = Math.max(random.nextDouble() < 0.3 ? 0.6 + 1.2 * random.nextDouble() : 1,
        (side + 2.0) / Math.min(picture.width, picture.height));
    Plane whole = zoom == 1 ? picture : zoom < 1 ? Resampling.shrink(picture, 1 / zoom, 0.4 / zoom)
        : Resampling.smooth(Resampling.enlarge(picture, zoom, (int) (zoom * picture.width),
            (int) (zoom * picture.height)), 0.3 * zoom);
    Plane part = Stream.generate(() -> whole.cropWithZeros(random.nextInt(whole.width - side + 1),
        random.nextInt(whole.height - side + 1), side, side)).limit(2)
        .max(Comparator.comparingDouble(each -> each.dot(each) - Math.pow(each.sum() / side, 2))).get();
    return random.nextBoolean() ? Kernels.flipped(part) : part;
  }

  private static Plane grey(Raster raster) {
    Plane grey = new Plane(raster.getWidth(), raster.getHeight());
    for (int band = 0; band < Math.min(3, raster.getNumBands()); band++) {
      grey.add(Plane.of(grey.width, grey.height, raster.getSamples(0, 0, grey.width, grey.height, band,
          (float[]) null)), band == 1 ? 2 : 1);
    }
    return grey.rescale(1 / grey.max(), 0);
  }
}
