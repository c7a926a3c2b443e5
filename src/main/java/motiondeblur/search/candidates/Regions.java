package motiondeblur.search.candidates;

import java.awt.Rectangle;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.Morphology;
import motiondeblur.numeric.Plane;
import motiondeblur.scene.Edges;
import motiondeblur.scene.Gamma;
import motiondeblur.scene.GreyImage;

/**
 * Chooses where to estimate on an image that is larger than a window needs: the place with the most edges in its
 * weakest direction, not counting clipped lights.
 */
public final class Regions {

  /** The side of the region on which candidates are judged, unless the window needs more. */
  public static final int EVIDENCE_SIDE = 640;

  /** A coarse kernel's region is this many windows wide, within these bounds. */
  private static final int WINDOWS_ACROSS = 10;
  private static final int SMALLEST = 320;
  private static final int LARGEST = 1280;
  /** Edges are summed in cells of this size, and measured after shrinking by this factor, which hides noise. */
  private static final int CELL = 32;
  private static final int SHRINK = 4;
  private static final int BLOCK = 16 * CELL;
  private static final int DIRECTIONS = 4;

  private final GreyImage grey;
  private final Rectangle area;
  private final Context context;
  /** For each direction, the edge strength in each cell; measured when first needed. */
  private Plane[] strength;

  Regions(GreyImage grey, Rectangle area, Context context) {
    this.grey = grey;
    this.area = area;
    this.context = context;
  }

  /** The size of the largest region that a search up to this window reads, within an area of this size. */
  public static Rectangle size(int window, int width, int height) {
    return fitted(Math.max(EVIDENCE_SIDE, coarseSide(window)), width, height);
  }

  /** Where candidates would be judged in an area, by a copy of it that is binned by a further factor. */
  public static Rectangle forEvidence(Rectangle area, GreyImage binned, int factor, Context context) {
    Rectangle size = fitted(EVIDENCE_SIDE, area.width, area.height);
    Rectangle small = new Regions(binned.withGamma(Gamma.LINEAR), binned.bounds, context)
        .place(new Rectangle(Math.min(binned.bounds.width, Math.max(CELL, size.width / factor)),
            Math.min(binned.bounds.height, Math.max(CELL, size.height / factor))));
    return new Rectangle(Math.min(factor * small.x, area.width - size.width),
        Math.min(factor * small.y, area.height - size.height), size.width, size.height);
  }

  Rectangle forEvidence(int window) {
    return place(fitted(Math.max(EVIDENCE_SIDE, 3 * window), area.width, area.height));
  }

  /** As much as is quickly searched for lights, around a region. */
  Rectangle forLights(Rectangle region) {
    Rectangle size = fitted(LARGEST, area.width, area.height);
    return new Rectangle(Math.max(area.x, Math.min((int) region.getCenterX() - size.width / 2,
        area.x + area.width - size.width)), Math.max(area.y, Math.min((int) region.getCenterY() - size.height / 2,
        area.y + area.height - size.height)), size.width, size.height);
  }

  Rectangle forCoarse(int window) {
    return place(fitted(coarseSide(window), area.width, area.height));
  }

  private static int coarseSide(int window) {
    return Math.max(3 * window, Math.max(SMALLEST, Math.min(LARGEST, WINDOWS_ACROSS * window)));
  }

  private static Rectangle fitted(int side, int width, int height) {
    // A narrow area gives its due in length instead.
    int longest = (int) Math.min(4L * side, (long) side * side / Math.min(side, Math.min(width, height)));
    return new Rectangle(Math.min(width, longest), Math.min(height, longest));
  }

  /** The best place for a rectangle of this size. */
  private synchronized Rectangle place(Rectangle size) {
    if (size.width == area.width && size.height == area.height) {
      return area;
    }
    if (strength == null) {
      measure();
    }
    int columns = size.width / CELL;
    int rows = size.height / CELL;
    Rectangle best = null;
    double bestMerit = -1;
    for (int y = 0; y + rows < strength[0].height; y++) {
      for (int x = 0; x + columns < strength[0].width; x++) {
        double merit = Double.POSITIVE_INFINITY;
        for (Plane sums : strength) {
          merit = Math.min(merit, sums.rows[y + rows][x + columns] - sums.rows[y][x + columns]
              - sums.rows[y + rows][x] + sums.rows[y][x]);
        }
        if (best == null || merit > bestMerit) {
          bestMerit = merit;
          best = new Rectangle(area.x + Math.min(x * CELL, area.width - size.width),
              area.y + Math.min(y * CELL, area.height - size.height), size.width, size.height);
        }
      }
    }
    return best;
  }

  /** Fills the tables with running sums, so that any rectangle's sum takes four look-ups. */
  private void measure() {
    int across = (area.width + BLOCK - 1) / BLOCK;
    strength = new Plane[DIRECTIONS];
    for (int d = 0; d < strength.length; d++) {
      strength[d] = new Plane((area.width + CELL - 1) / CELL + 1, (area.height + CELL - 1) / CELL + 1);
    }
    context.workers.forEach(across * ((area.height + BLOCK - 1) / BLOCK), i -> {
      context.poll();
      measureBlock(i % across * BLOCK, i / across * BLOCK);
    });
    for (Plane sums : strength) {
      for (int y = 1; y < sums.height; y++) {
        float rowSum = 0;
        for (int x = 1; x < sums.width; x++) {
          rowSum += sums.rows[y][x];
          sums.rows[y][x] = rowSum + sums.rows[y - 1][x];
        }
      }
    }
  }

  private void measureBlock(int left, int top) {
    GreyImage.Part part = grey.overview(new Rectangle(area.x + left, area.y + top, BLOCK, BLOCK).intersection(area),
        SHRINK);
    Plane small = part.values;
    Plane sound = part.trust == null ? null : Morphology.erode(part.trust, 4);
    Plane[] slopes = Edges.slopes(small);
    for (int d = 0; d < slopes.length; d++) {
      for (int y = 0; y < small.height; y++) {
        float[] cells = strength[d].rows[(top + y * SHRINK) / CELL + 1];
        for (int x = 0; x < small.width; x++) {
          // The power 1.5 favours real edges over texture, without letting one bright edge decide.
          float slope = slopes[d].rows[y][x];
          float weight = sound == null ? 1 : sound.rows[y][x];
          cells[(left + x * SHRINK) / CELL + 1] += weight * slope * (float) Math.sqrt(slope);
        }
      }
    }
  }
}
