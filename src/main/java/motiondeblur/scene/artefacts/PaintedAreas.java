package motiondeblur.scene.artefacts;

import java.awt.Rectangle;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.Morphology;
import motiondeblur.numeric.Plane;
import motiondeblur.scene.pixels.Layer;

/**
 * Finds padding, bars and lettering: areas of exactly one value that end in a step. A background that was subtracted
 * to zero, a white page and a clipped highlight have one value too, but the blurred scene slopes into them.
 */
public final class PaintedAreas {

  private static final int MARGIN = 32;
  private static final int[][] SIDES = {{1, 0}, {-1, 0}, {0, 1}, {0, -1}};
  private static final int FEWEST_PIXELS = 12;
  /** JPEG leaves small flat areas by chance, so a smaller one needs steps this tall, with no pixel half way up. */
  private static final int LARGE = 400;
  private static final double TALL = 0.1;
  /** A step is higher than this many times the noise, and than this share of the contrast. */
  private static final double STEP_OVER_NOISE = 4;
  private static final double LEAST_STEP = 0.025;
  /** The share of an outline that must be steps. A very bright light has steep slopes, so white needs more. */
  private static final double HARD = 0.7;
  private static final double HARD_IF_WHITE = 0.92;
  /** What ends within this distance is a mark on the area, and not the scene beyond it. */
  private static final int MARK = 12;
  /** With fewer steps than this share of its whole outline, an area is the page that the scene is printed on. */
  private static final double PAGE = 0.15;

  private final Plane plane;
  private final Rectangle area;
  private final Layer layer;
  private final float leastStep;
  private final float white;

  private PaintedAreas(Layer layer, Rectangle area, double noise) {
    this.layer = layer;
    this.area = area;
    plane = layer.read(area);
    leastStep = (float) Math.max(STEP_OVER_NOISE * noise, LEAST_STEP);
    white = plane.max();
  }

  /** The layer is in units of its contrast. */
  public static void find(Layer layer, double noise, LeftOut found, Context context) {
    List<Rectangle> blank = layer.mapBlocks(context, block -> {
      PaintedAreas search = new PaintedAreas(layer, layer.around(block, MARGIN), noise);
      search.mark(block, found);
      return search.isBlank(layer.around(block, 4)) ? block : null;
    });
    blank.removeIf(Objects::isNull);
    // A block deep inside padding sees no outline, and follows its neighbours.
    while (blank.removeIf(block -> joins(block, found))) {
      context.poll();
    }
  }

  private static boolean joins(Rectangle block, LeftOut found) {
    boolean joins = Arrays.stream(SIDES).anyMatch(side -> found.kept.contains(
        (int) (block.getCenterX() + side[0] * (block.width + 1) / 2.0),
        (int) (block.getCenterY() + side[1] * (block.height + 1) / 2.0)));
    for (int y = block.y; joins && y < block.y + block.height; y++) {
      found.keepRun(y, block.x, block.x + block.width);
    }
    return joins;
  }

  private boolean isBlank(Rectangle part) {
    float first = plane.rows[part.y - area.y][part.x - area.x];
    return IntStream.range(0, part.width * part.height)
        .allMatch(i -> plane.rows[part.y - area.y + i / part.width][part.x - area.x + i % part.width] == first);
  }

  private void mark(Rectangle block, LeftOut found) {
    Plane mask = null;
    Set<Float> inks = new HashSet<>();
    BitSet taken = new BitSet();
    for (int y = 1; y < plane.height - 1; y++) {
      float[] row = plane.rows[y];
      for (int x = 1; x < plane.width - 1; x++) {
        if ((row[x] == row[x + 1] || row[x] == plane.rows[y + 1][x]) && startsArea(x, y)
            && !taken.get(y * plane.width + x)) {
          int[] pixels = Morphology.part(plane, x, y, taken);
          if (pixels.length >= FEWEST_PIXELS && isPainted(pixels, row[x])) {
            mask = mask == null ? new Plane(plane.width, plane.height) : mask;
            for (int pixel : pixels) {
              mask.rows[pixel / plane.width][pixel % plane.width] = 1;
            }
            inks.add(row[x]);
            found.kinds.add(linesFrame(pixels) ? Content.PADDING : Content.OVERLAY);
          }
        }
      }
    }
    if (mask != null) {
      addStrokes(mask, inks);
      // The closing takes in the lettering on a strip, and the further pixel an interpolated edge.
      mask = Morphology.dilate(Morphology.close(mask, MARK / 4), 1);
      found.kept.add(mask, area, block);
      found.hidden.add(mask, area, block);
    }
  }

  /** Adds the dots and thin strokes that stand near painted areas, and are in the same ink. */
  private void addStrokes(Plane mask, Set<Float> inks) {
    Plane near = Morphology.dilate(mask, MARGIN);
    for (int y = 0; y < plane.height; y++) {
      for (int x = 0; x < plane.width; x++) {
        float value = plane.rows[y][x];
        if (near.rows[y][x] > mask.rows[y][x] && inks.contains(value)) {
          for (int[] side : SIDES) {
            mask.rows[y][x] = Math.abs(at(x, y, side, 1) - value) > TALL ? 1 : mask.rows[y][x];
          }
        }
      }
    }
  }

  /** Whether a pixel is the middle of three equal ones, and has a step beside it. */
  private boolean startsArea(int x, int y) {
    float[] row = plane.rows[y];
    float above = plane.rows[y - 1][x] - row[x];
    float below = plane.rows[y + 1][x] - row[x];
    float left = row[x - 1] - row[x];
    float right = row[x + 1] - row[x];
    return left == 0 && right == 0 && Math.abs(above) + Math.abs(below) > leastStep
        || above == 0 && below == 0 && Math.abs(left) + Math.abs(right) > leastStep;
  }

  private boolean isPainted(int[] pixels, float level) {
    int steps = 0;
    int cliffs = 0;
    int tall = 0;
    int slopes = 0;
    int marks = 0;
    for (int pixel : pixels) {
      int x = pixel % plane.width;
      int y = pixel / plane.width;
      for (int[] side : SIDES) {
        float first = at(x, y, side, 1) - level;
        if (first == 0) {
          continue;
        }
        float second = at(x, y, side, 2) - level;
        float fourth = at(x, y, side, 4) - level;
        if (Float.isNaN(first + second + fourth)) {
          continue;
        }
        float height = Math.abs(second);
        if (Math.max(height, Math.abs(first)) <= leastStep) {
          slopes++;
        } else if (returns(x, y, side, level)) {
          marks++;
        } else if (height <= leastStep || Math.abs(fourth) > 1.5 * height) {
          slopes++;
        } else if (first == second && second == fourth && height < 4 * leastStep) {
          // The next of JPEG's flat blocks.
          slopes++;
        } else {
          steps++;
          boolean cliff = Math.abs(second - first) < 0.25 * height;
          cliffs += cliff ? 1 : 0;
          tall += cliff && height > TALL ? 1 : 0;
        }
      }
    }
    int outline = steps + slopes;
    if (level == white && steps <= HARD_IF_WHITE * outline && !(linesFrame(pixels) && cliffs > HARD * outline)) {
      return false;
    }
    boolean small = pixels.length < LARGE;
    return (small ? tall : steps) > HARD * outline
        && (small ? cliffs : steps) > Math.max(FEWEST_PIXELS - 1, PAGE * (outline + marks));
  }

  private boolean returns(int x, int y, int[] side, float level) {
    for (int distance = 2; distance <= MARK; distance++) {
      if (at(x, y, side, distance) == level) {
        return true;
      }
    }
    return false;
  }

  private float at(int x, int y, int[] side, int distance) {
    int u = x + distance * side[0];
    int v = y + distance * side[1];
    return u < 0 || v < 0 || u >= plane.width || v >= plane.height ? Float.NaN : plane.rows[v][u];
  }

  private boolean linesFrame(int[] pixels) {
    return Arrays.stream(pixels).filter(pixel -> (area.x + pixel % plane.width) % (layer.width - 1) == 0
        || (area.y + pixel / plane.width) % (layer.height - 1) == 0).count() >= FEWEST_PIXELS;
  }
}
