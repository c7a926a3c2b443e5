package motiondeblur.tuning;

import ij.ImagePlus;
import ij.process.ImageProcessor;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import motiondeblur.format.ImageFormat;
import motiondeblur.format.PagedStack;
import motiondeblur.format.image.ImageFile;
import motiondeblur.format.io.TextFile;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Resampling;
import motiondeblur.numeric.Sorting;
import motiondeblur.numeric.Statistics;
import motiondeblur.numeric.kernel.Kernels;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** The sharp pictures that {@code src/train/pictures.csv} lists for one use, and the scenes that were drawn. */
final class SceneLibrary {

  private static final Path MANIFEST = Paths.get("src", "train", "pictures.csv");
  private static final double DRAWN_SHARE = 0.3;
  private static final double CALMED_SHARE = 0.7;

  /** For each file, its recordings: one for each channel. Each frame of one has one plane, or a photo's three. */
  private final List<List<List<Plane[]>>> files = new ArrayList<>();
  private final List<Path> drawn;

  /** The use is "fit" or "test". The second folder holds the scenes that {@code export_scenes.py} drew for it. */
  SceneLibrary(Path pictures, Path drawings, String use) throws IOException {
    try (CSVParser manifest = CSVParser.parse(TextFile.readUnicode(MANIFEST),
        CSVFormat.DEFAULT.builder().setHeader().build())) {
      for (CSVRecord row : manifest) {
        if (row.get("use").equals(use)) {
          files.add(read(pictures.resolve(row.get("file"))));
        }
      }
    }
    try (Stream<Path> found = Files.list(drawings.resolve(use))) {
      drawn = found.sorted().collect(Collectors.toList());
    }
  }

  /** The frames of some channel of some file, as they were stored. Each file counts by the root of its frames. */
  List<Plane[]> recording(int leastFrames, Random random) {
    while (true) {
      List<List<Plane[]>> file = files.get(random.nextInt(files.size()));
      int frames = file.get(0).size();
      if (frames >= leastFrames && random.nextDouble() < Math.sqrt(frames / 8.0)) {
        return file.get(random.nextInt(file.size()));
      }
    }
  }

  /** A square scene with values from 0 to about 1. */
  Plane draw(int side, Random random) {
    return draw(side, 1.6, random);
  }

  /** A picture that is too small is enlarged up to this factor, and then reflected. */
  Plane draw(int side, double mostEnlarged, Random random) {
    boolean real = random.nextDouble() > DRAWN_SHARE;
    List<List<Plane[]>> file = files.get(random.nextInt(files.size()));
    List<Plane[]> frames = file.get(random.nextInt(file.size()));
    Plane picture = real ? stretched(grey(frames.get(random.nextInt(frames.size()))))
        : stretched(read(drawn.get(random.nextInt(drawn.size()))).get(0).get(0)[0]);
    picture = random.nextBoolean() ? picture.transposed() : picture;
    double zoom = Math.max(random.nextDouble() < 0.3 ? 0.6 + 1.2 * random.nextDouble() : 1,
        Math.min(mostEnlarged, (side + 2.0) / Math.min(picture.width, picture.height)));
    // A motion would streak a picture's own noise, which no real one does. Left in, it stands for a fine texture.
    double calming = real && random.nextDouble() < CALMED_SHARE ? Math.min(0.8, 25 * Statistics.noise(picture)) : 0;
    Plane whole = mirrored(zoom < 1 ? Resampling.shrink(picture, 1 / zoom, Math.max(calming, 0.4 / zoom))
        : Resampling.smooth(Resampling.enlarge(picture, zoom, (int) (zoom * picture.width),
            (int) (zoom * picture.height)), zoom * Math.max(calming, zoom == 1 ? 0.01 : 0.3)), side);
    Plane part = Stream.generate(() -> whole.cropWithZeros(random.nextInt(whole.width - side + 1),
        random.nextInt(whole.height - side + 1), side, side)).limit(2)
        .max(Comparator.comparingDouble(each -> each.dot(each) - Math.pow(each.sum() / side, 2))).get();
    return random.nextBoolean() ? Kernels.flipped(part) : part;
  }

  /** Grown by reflection to at least this side. */
  static Plane mirrored(Plane plane, int side) {
    Plane grown = new Plane(Math.max(side, plane.width), Math.max(side, plane.height));
    for (int y = 0; y < grown.height; y++) {
      for (int x = 0; x < grown.width; x++) {
        grown.rows[y][x] = plane.rows[reflected(y, plane.height)][reflected(x, plane.width)];
      }
    }
    return grown;
  }

  static Plane grey(Plane[] colours) {
    return colours.length == 1 ? colours[0].copy()
        : colours[0].copy().rescale(0.3f, 0).add(colours[1], 0.59f).add(colours[2], 0.11f);
  }

  private static int reflected(int place, int length) {
    return Math.min(place % (2 * length), 2 * length - 1 - place % (2 * length));
  }

  private static Plane stretched(Plane plane) {
    double[] sorted = Sorting.sorted(Statistics.sample(plane, 7));
    return plane.normalise(sorted[0], sorted[sorted.length - 1 - sorted.length / 5000] - sorted[0] + 1e-9)
        .transform(v -> Math.max(0, Math.min(1, v)));
  }

  private static List<List<Plane[]>> read(Path path) {
    try (ImageFile file = ImageFormat.open(path)) {
      ImagePlus image = PagedStack.imageOf(file);
      List<List<Plane[]>> channels = new ArrayList<>();
      for (int i = 0; i < image.getStackSize(); i++) {
        ImageProcessor plane = image.getStack().getProcessor(i + 1);
        if (i < image.getNChannels()) {
          channels.add(new ArrayList<>());
        }
        channels.get(i % image.getNChannels()).add(IntStream.range(0, plane.getNChannels()).mapToObj(colour ->
            Plane.of(plane.getWidth(), plane.getHeight(), (float[]) plane.toFloat(colour, null).getPixels()))
            .toArray(Plane[]::new));
      }
      return channels;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
