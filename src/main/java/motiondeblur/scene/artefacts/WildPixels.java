package motiondeblur.scene.artefacts;

import java.awt.Rectangle;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.Morphology;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Sorting;
import motiondeblur.numeric.Statistics;
import motiondeblur.scene.pixels.Layer;

/**
 * Finds the pixels that are no measurement: infinities, no-data markers, and small groups that jump far out of the
 * image's range. One of them would outweigh all the others in any sum, so they are found before all else.
 */
public final class WildPixels {

  private static final int SAMPLES = 12_000;
  /** The range leaves out this share of the pixels at each end. */
  private static final double TAIL = 0.002;
  /** In ranges beyond its ends: where a group starts, what all its pixels reach, and what only a marker does. */
  private static final double OUTSIDE = 1;
  private static final double FAR = 4;
  private static final double MARKER = 1e6;
  /** Light that came through a lens fades out, so its faintest pixel there has less than this share of its peak. */
  private static final double ABRUPT = 0.1;
  private static final int MOST_PIXELS = 30;
  private static final int MARGIN = 8;

  private final double middle;
  private final double range;
  private final double markerLimit;

  private WildPixels(double[] sorted) {
    int last = sorted.length - 1;
    double bulk = sorted[last - last / 50] - sorted[last / 50];
    markerLimit = bulk > 0 ? MARKER * bulk : Double.MAX_VALUE;
    double[] sound = Arrays.stream(sorted).filter(v -> Math.abs(v - sorted[last / 2]) < markerLimit).toArray();
    int tail = (int) Math.ceil(TAIL * (sound.length - 1));
    range = sound[sound.length - 1 - tail] - sound[tail];
    middle = sound[tail] + range / 2;
  }

  /** The layer holds stored values. */
  public static void find(Layer layer, LeftOut found, Context context) {
    int step = (int) ((long) layer.width * layer.height / SAMPLES);
    double[] sorted = Sorting.sorted(layer.mapBlocks(context, block -> Statistics.sample(layer.read(block), step))
        .stream());
    if (sorted.length > 2) {
      WildPixels search = new WildPixels(sorted);
      layer.mapBlocks(context, block -> search.mark(layer, layer.around(block, MARGIN), found));
    }
  }

  private boolean mark(Layer layer, Rectangle area, LeftOut found) {
    Plane plane = layer.read(area);
    if (!plane.hasGaps() && !isOutside(plane.max()) && !isOutside(plane.min())) {
      return false;
    }
    BitSet taken = new BitSet();
    for (int i = 0; i < plane.width * plane.height; i++) {
      if (isOutside(plane.rows[i / plane.width][i % plane.width]) && !taken.get(i)) {
        int[] group = Morphology.part(plane, i % plane.width, i / plane.width, this::isOutside, taken);
        DoubleSummaryStatistics heights = Arrays.stream(group)
            .mapToDouble(pixel -> excess(plane.rows[pixel / plane.width][pixel % plane.width])).summaryStatistics();
        boolean jumps = range > 0 && group.length <= MOST_PIXELS
            && heights.getMin() >= Math.max(FAR * range, ABRUPT * heights.getMax());
        for (int pixel : group) {
          boolean marker = excess(plane.rows[pixel / plane.width][pixel % plane.width]) >= markerLimit;
          if (marker || jumps) {
            found.addWild(area.x + pixel % plane.width, area.y + pixel / plane.width,
                marker ? Content.MISSING : Content.SPIKES);
          }
        }
      }
    }
    return true;
  }

  private double excess(double value) {
    return Math.abs(value - middle) - range / 2;
  }

  private boolean isOutside(double value) {
    return range > 0 ? excess(value) > OUTSIDE * range : Double.isInfinite(value);
  }
}
