package motiondeblur.scene.artefacts;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Rows;
import motiondeblur.scene.pixels.Bands;
import motiondeblur.scene.pixels.Layer;

/**
 * The straight cuts across a stitched image. Each side is an exposure of its own, so the step between them did not
 * move, and no trail crosses it.
 */
public final class Seams {
  /** A seam is compared with this many columns on each side, over groups of this many rows. */
  private static final int REACH = 3;
  private static final int GROUP = 4;
  /** Its step is this many times theirs in over half of the groups. */
  private static final float OVER_NEIGHBOURS = 3;
  /** Its usual height is this share of the contrast, and this many times that of all but a few other columns. */
  private static final double LEAST_STEP = 0.01;
  private static final double OVER_OTHERS = 3;
  private static final double FEW = 0.05;
  /** Steps that are closer together are the two sides of a drawn line. */
  private static final int NARROWEST = 8;

  /** Where the pieces start, and the last one ends. */
  private final int[] columns;
  private final int[] rows;

  /** An image in one piece. */
  public Seams(Layer layer) {
    columns = new int[] {0, layer.width};
    rows = new int[] {0, layer.height};
  }

  /** Takes the bands of a layer and of its transpose. The pixels beside a seam are hidden. */
  public Seams(Bands bands, Bands transposed, LeftOut found) {
    columns = cuts(bands);
    rows = cuts(transposed);
    for (int i = 1; i < columns.length - 1; i++) {
      for (int y = 0; y < transposed.width; y++) {
        found.hidden.addRun(y, columns[i] - 1, columns[i] + 1);
      }
    }
    for (int i = 1; i < rows.length - 1; i++) {
      found.hidden.addRun(rows[i] - 1, 0, bands.width);
      found.hidden.addRun(rows[i], 0, bands.width);
    }
    if (any()) {
      found.kinds.add(Content.SEAMS);
    }
  }

  public boolean any() {
    return columns.length + rows.length > 4;
  }

  /** The exposures, which cover the image without overlap. */
  public List<Rectangle> pieces() {
    List<Rectangle> pieces = new ArrayList<>();
    for (int y = 1; y < rows.length; y++) {
      for (int x = 1; x < columns.length; x++) {
        pieces.add(new Rectangle(columns[x - 1], rows[y - 1], columns[x] - columns[x - 1], rows[y] - rows[y - 1]));
      }
    }
    return pieces;
  }

  private static int[] cuts(Bands bands) {
    List<float[]> steps = Arrays.stream(bands.planes).flatMap(band -> steps(band).stream())
        .collect(Collectors.toList());
    int[] hard = IntStream.range(REACH + 1, bands.width - REACH).filter(x -> isHard(steps, x)).toArray();
    double least = hard.length == 0 ? 0 : Math.max(LEAST_STEP, OVER_OTHERS * IntStream.range(0, bands.width)
        .mapToDouble(x -> height(steps, x)).sorted().toArray()[(int) ((1 - FEW) * bands.width)]);
    int[] tall = Arrays.stream(hard).filter(x -> height(steps, x) > least).toArray();
    return IntStream.concat(IntStream.of(0, bands.width), Arrays.stream(tall)
        .filter(x -> Arrays.stream(tall).noneMatch(other -> other != x && Math.abs(other - x) < NARROWEST)))
        .sorted().toArray();
  }

  /** For each group of rows, the size of the step into each column; 0 where pixels are missing. */
  private static List<float[]> steps(Plane band) {
    List<float[]> groups = new ArrayList<>();
    for (int top = 0; top + GROUP <= band.height; top += GROUP) {
      float[] mean = new float[band.width];
      for (int y = top; y < top + GROUP; y++) {
        Rows.add(mean, band.rows[y], 1f / GROUP);
      }
      float[] sizes = new float[band.width];
      for (int x = 1; x < band.width; x++) {
        float size = Math.abs(mean[x] - mean[x - 1]);
        sizes[x] = size > 0 ? size : 0;
      }
      groups.add(sizes);
    }
    return groups;
  }

  private static boolean isHard(List<float[]> steps, int x) {
    int count = 0;
    for (float[] sizes : steps) {
      float beside = 0;
      for (int distance = 1; distance <= REACH; distance++) {
        beside += sizes[x - distance] + sizes[x + distance];
      }
      count += 2 * REACH * sizes[x] > OVER_NEIGHBOURS * beside ? 1 : 0;
    }
    return 2 * count > steps.size();
  }

  private static double height(List<float[]> steps, int x) {
    return steps.stream().mapToDouble(sizes -> sizes[x]).sorted().toArray()[steps.size() / 2];
  }
}
