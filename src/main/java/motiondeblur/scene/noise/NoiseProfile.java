package motiondeblur.scene.noise;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Resampling;
import motiondeblur.numeric.Rows;

/**
 * The noise of an image by brightness and by scale. Demosaicing, denoising and JPEG leave little of it at the finest
 * scale, where it is usually measured. Each figure is the deviation of the white noise that would show as much.
 */
public final class NoiseProfile {

  private static final int CELL = 16;
  /** The pixels are binned by 1, 2 and 4. */
  private static final int SCALES = 3;
  private static final int MOST_LEVELS = 6;
  private static final int CELLS_A_LEVEL = 30;
  /** The share of the cells that count as flat, and what pure noise shows there on each scale. */
  private static final double FLAT = 0.2;
  private static final double[] FLAT_SHARE = {0.93, 0.86, 0.71};
  /** The mean size of the second difference of unit noise along both axes. */
  private static final double UNIT_CURVATURE = 6 * Math.sqrt(2 / Math.PI);

  /** Rising brightnesses that each stand for an equal part of the image, and the noise there on each scale. */
  private final double[] levels;
  private final double[][] noise;

  /** Measures some parts of one grey image. They are NaN where pixels are missing. */
  public NoiseProfile(List<Plane> parts) {
    List<double[]> cells = parts.stream().flatMap(part -> cells(part).stream())
        .sorted(Comparator.comparingDouble(cell -> cell[SCALES])).collect(Collectors.toList());
    int count = Math.max(1, Math.min(MOST_LEVELS, cells.size() / CELLS_A_LEVEL));
    levels = new double[count];
    noise = new double[SCALES][count];
    for (int i = 0; i < count && !cells.isEmpty(); i++) {
      List<double[]> alike = cells.subList(i * cells.size() / count, (i + 1) * cells.size() / count);
      levels[i] = alike.get(alike.size() / 2)[SCALES];
      for (int scale = 0; scale < SCALES; scale++) {
        int index = scale;
        noise[scale][i] = alike.stream().mapToDouble(cell -> cell[index]).sorted().skip((int) (FLAT * alike.size()))
            .findFirst().getAsDouble() / FLAT_SHARE[scale];
      }
    }
  }

  /** Brightnesses that each stand for an equal part of the image. */
  public DoubleStream levels() {
    return Arrays.stream(levels);
  }

  /** At the finest scale. */
  public double fine(double level) {
    return at(noise[0], level);
  }

  /** The most on any scale. Where no part of this brightness is flat, it includes some of the scene. */
  public double coarse(double level) {
    return Arrays.stream(noise).mapToDouble(each -> at(each, level)).max().getAsDouble();
  }

  /** With the pixels binned by 2 to this power, or on the coarsest scale that was measured. */
  public double at(int scale, double level) {
    return at(noise[Math.min(scale, SCALES - 1)], level);
  }

  private double at(double[] values, double level) {
    int above = 0;
    while (above < levels.length && levels[above] <= level) {
      above++;
    }
    if (above == 0 || above == levels.length) {
      return values[Math.max(0, above - 1)];
    }
    double share = (level - levels[above - 1]) / (levels[above] - levels[above - 1]);
    return values[above - 1] + share * (values[above] - values[above - 1]);
  }

  /** For each cell, its noise on each scale and then its brightness. Cells that are clipped or have gaps have none. */
  private static List<double[]> cells(Plane part) {
    Plane[] sizes = new Plane[SCALES + 1];
    Plane binned = part;
    for (int scale = 0; scale < SCALES; scale++) {
      sizes[scale] = Resampling.bin(curvatures(binned), CELL >> scale)
          .rescale((float) ((1 << scale) / UNIT_CURVATURE), 0);
      binned = Resampling.bin(binned, 2);
    }
    sizes[SCALES] = Resampling.bin(part, CELL);
    int across = part.width / CELL;
    return IntStream.range(0, across * (part.height / CELL))
        .mapToObj(i -> Arrays.stream(sizes).mapToDouble(each -> each.rows[i / across][i % across]).toArray())
        .filter(cell -> cell[0] > 1e-6 && Arrays.stream(cell).allMatch(Double::isFinite)).collect(Collectors.toList());
  }

  /** The size of the second difference along both axes, which blurred detail hardly passes. */
  private static Plane curvatures(Plane image) {
    Plane sizes = new Plane(image.width, image.height);
    float[] bends = new float[image.width];
    for (int y = 0; y < image.height && Math.min(image.width, image.height) > 2; y++) {
      int middle = Math.max(1, Math.min(image.height - 2, y));
      Rows.combine(image.rows[middle - 1], 1, image.rows[middle + 1], 1, bends);
      Rows.add(bends, image.rows[middle], -2);
      for (int x = 0; x < image.width; x++) {
        int at = Math.max(1, Math.min(image.width - 2, x));
        sizes.rows[y][x] = Math.abs(bends[at - 1] - 2 * bends[at] + bends[at + 1]);
      }
    }
    return sizes;
  }
}
