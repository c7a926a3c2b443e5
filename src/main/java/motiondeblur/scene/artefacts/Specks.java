package motiondeblur.scene.artefacts;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.Morphology;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Rows;
import motiondeblur.numeric.Thresholds;
import motiondeblur.scene.pixels.Layer;

/**
 * Finds cosmic rays, hot clusters, dust and antialiased lettering. Motion blunts everything that it moves in at least
 * one direction, and these are far sharper than the scene in all of them.
 */
public final class Specks {

  private static final int MARGIN = 32;
  /** In multiples of the scene's usual curvature: what a speck reaches in every direction, and its outline in any. */
  private static final double PROMINENT = 1.4;
  private static final double OUTLINE = 1.3;
  /** A speck ends where its curvature falls below this share of its greatest. */
  private static final double SKIRT = 0.15;
  private static final int BORDER = 3;
  /** The least hardness of a shadow, which has soft edges, and of a bright speck, which must be harder than a star. */
  private static final double HARD_IF_DARK = 0.26;
  private static final double HARD_IF_BRIGHT = 0.55;
  /** What is taller than a line of text may be many lit windows or glints, with as many chances of one hard step. */
  private static final int TALLEST_LINE = 36;
  private static final double HARD_IF_BULKY = 0.7;
  /** A feature with this share of that hardness is a near miss. */
  private static final double NEARLY = 0.75;
  /** A speck is this many times as hard as the scene, or less if a kernel can confirm it. */
  private static final double OVER_SCENE = 1.9;
  private static final double OVER_SCENE_IF_TESTED = 1.2;
  /** The least height of a speck, as a share of the contrast. */
  private static final double FAINTEST = 0.2;
  /** A longer or harder feature than these is lettering. */
  private static final int LONGEST_RAY = 48;
  private static final double HARDEST_DUST = 0.8;

  private final Layer layer;
  private final Sharpness sharpness;
  private final double noise;
  private final double sceneHardness;

  private Specks(Layer layer, double noise, Context context) {
    this.layer = layer;
    sharpness = new Sharpness(layer, context);
    this.noise = noise;
    sceneHardness = sharpness.hardness(layer, noise);
  }

  /** The layer is in units of its contrast. Only specks that pass the test, if there is one, are left out. */
  public static void find(Layer layer, double noise, Optional<Predicate<Speck>> test, LeftOut found, Context context) {
    Specks search = new Specks(layer, noise, context);
    double harder = search.sceneHardness * (test.isPresent() ? OVER_SCENE_IF_TESTED : OVER_SCENE);
    Population dark = new Population(Math.max(HARD_IF_DARK, harder));
    Population bright = new Population(Math.max(HARD_IF_BRIGHT, harder));
    layer.mapBlocks(context, block -> {
      for (Speck speck : search.in(block)) {
        context.poll();
        (speck.height < 0 ? dark : bright).offer(speck, test.orElse(any -> true));
      }
      return block;
    });
    for (Population specks : Arrays.asList(dark, bright)) {
      // Among as many near misses, the specks are only the sharpest of the scene's own features.
      int lead = specks.count.get() - (test.isPresent() ? 0 : specks.nearMisses.get());
      if (lead > 0) {
        found.addAll(specks.found);
      }
      // A line may be a trail that the motion left, so it counts only in the company of specks.
      if (lead > 1) {
        found.addAll(specks.lines);
      }
    }
  }

  private List<Speck> in(Rectangle block) {
    List<Speck> specks = new ArrayList<>();
    if (sharpness.prominences(block)[0] < PROMINENT) {
      return specks;
    }
    Rectangle area = layer.around(block, MARGIN);
    Plane plane = layer.read(area);
    Curvatures curvatures = new Curvatures(plane);
    Plane[] bends = new Plane[Curvatures.DIRECTIONS];
    Plane sharp = new Plane(area.width, area.height);
    float[] row = new float[area.width];
    for (int d = 0; d < bends.length; d++) {
      bends[d] = new Plane(area.width, area.height);
      for (int y = 0; y < area.height; y++) {
        curvatures.row(y, d, bends[d].rows[y]);
        Rows.combine(bends[d].rows[y], 1 / sharpness.usual[d], row, 0, row);
        Rows.raise(sharp.rows[y], row);
      }
    }
    Arrays.stream(sharp.rows).forEach(each -> Thresholds.mark(each, (float) OUTLINE));
    sharp = Morphology.close(sharp, 2);
    BitSet taken = new BitSet();
    for (int y = block.y - area.y; y < block.y - area.y + block.height; y++) {
      for (int x = block.x - area.x; x < block.x - area.x + block.width; x++) {
        if (sharp.rows[y][x] == 1 && !taken.get(y * area.width + x)) {
          examine(Morphology.part(sharp, x, y, taken), plane, bends, area).ifPresent(specks::add);
        }
      }
    }
    return specks;
  }

  private Optional<Speck> examine(int[] pixels, Plane plane, Plane[] bends, Rectangle area) {
    float[] peaks = new float[bends.length];
    for (int pixel : pixels) {
      for (int d = 0; d < bends.length; d++) {
        peaks[d] = Math.max(peaks[d], bends[d].rows[pixel / area.width][pixel % area.width]);
      }
    }
    double[] prominences = sharpness.prominences(peaks);
    if (prominences[1] < PROMINENT) {
      return Optional.empty();
    }
    // A strong speck may touch a feature of the scene, which is no part of it.
    int[] own = Arrays.stream(pixels).filter(pixel -> standsOut(pixel % area.width, pixel / area.width, bends, peaks))
        .toArray();
    Rectangle box = Morphology.around(own, plane, BORDER);
    Plane mask = new Plane(box.width, box.height);
    for (int pixel : own) {
      mask.rows[pixel / area.width - box.y][pixel % area.width - box.x] = 1;
    }
    Plane values = plane.cropWithZeros(box.x, box.y, box.width, box.height);
    double[] hardnesses = Sharpness.hardnesses(values, mask, noise);
    if (hardnesses[1] < NEARLY * HARD_IF_DARK) {
      return Optional.empty();
    }
    box.translate(area.x, area.y);
    Speck speck = new Speck(layer, box, values, Morphology.close(mask, 3),
        prominences[0] < PROMINENT ? 0 : hardnesses[0], hardnesses[1]);
    return Math.abs(speck.height) > FAINTEST && !speck.clipped ? Optional.of(speck) : Optional.empty();
  }

  private static boolean standsOut(int x, int y, Plane[] bends, float[] peaks) {
    for (int d = 0; d < bends.length; d++) {
      if (bends[d].rows[y][x] > SKIRT * peaks[d]) {
        return true;
      }
    }
    return false;
  }

  /** The dark specks, or the bright ones. */
  private static final class Population {
    private final LeftOut found = new LeftOut();
    private final LeftOut lines = new LeftOut();
    private final AtomicInteger count = new AtomicInteger();
    private final AtomicInteger nearMisses = new AtomicInteger();
    private final double leastHardness;

    Population(double leastHardness) {
      this.leastHardness = leastHardness;
    }

    void offer(Speck speck, Predicate<Speck> test) {
      boolean bulky = speck.height > 0 && Math.min(speck.area.width, speck.area.height) > TALLEST_LINE;
      double least = bulky ? Math.max(leastHardness, HARD_IF_BULKY) : leastHardness;
      boolean hard = speck.hardness >= least;
      if (!hard && speck.hardness > NEARLY * leastHardness) {
        nearMisses.incrementAndGet();
      }
      if (speck.hardnessAsLine >= least && test.test(speck)) {
        count.addAndGet(hard ? 1 : 0);
        boolean lengthy = Math.max(speck.area.width, speck.area.height) > LONGEST_RAY;
        speck.addTo(hard ? found : lines, lengthy && hard ? Content.OVERLAY : speck.height > 0 ? Content.SPIKES
            : speck.hardness < HARDEST_DUST ? Content.DUST : Content.OVERLAY);
      }
    }
  }
}
