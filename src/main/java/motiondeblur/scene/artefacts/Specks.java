package motiondeblur.scene.artefacts;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.stream.Collectors;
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
  private final List<Speck> candidates = new ArrayList<>();
  private final AtomicInteger darkMisses = new AtomicInteger();
  private final AtomicInteger brightMisses = new AtomicInteger();

  /** The layer is in units of its contrast. */
  public Specks(Layer layer, double noise, Context context) {
    this.layer = layer;
    sharpness = new Sharpness(layer, context);
    this.noise = noise;
    sceneHardness = sharpness.hardness(layer, noise);
    layer.mapBlocks(context, block -> in(block).stream().filter(this::isCandidate).collect(Collectors.toList()))
        .forEach(candidates::addAll);
  }

  /** Only specks that pass the test, if there is one, are left out. */
  public void addTo(LeftOut found, Optional<Predicate<Speck>> test, Context context) {
    List<Speck> passing = context.workers.map(candidates, speck -> {
      context.poll();
      return speck.hardnessAsLine >= leastFor(speck, test.isPresent()) && test.orElse(any -> true).test(speck) ? speck
          : null;
    });
    for (boolean dark : new boolean[] {true, false}) {
      Map<Boolean, List<Speck>> byHardness = passing.stream().filter(speck -> speck != null && speck.height < 0 == dark)
          .collect(Collectors.partitioningBy(speck -> speck.hardness >= leastFor(speck, test.isPresent())));
      // Among as many near misses, the specks are only the sharpest of the scene's own features.
      int lead = byHardness.get(true).size() - (test.isPresent() ? 0 : (dark ? darkMisses : brightMisses).get());
      if (lead > 0) {
        byHardness.get(true).forEach(speck -> speck.addTo(found,
            Math.max(speck.area.width, speck.area.height) > LONGEST_RAY ? Content.OVERLAY : kindOf(speck)));
      }
      // A line may be a trail that the motion left, so it counts only in the company of specks.
      if (lead > 1) {
        byHardness.get(false).forEach(speck -> speck.addTo(found, kindOf(speck)));
      }
    }
  }

  /** Whether a test could confirm it. This also counts the near misses. */
  private boolean isCandidate(Speck speck) {
    if (speck.hardness < leastFor(speck, false) && speck.hardness > NEARLY * leastOfItsSign(speck, false)) {
      (speck.height < 0 ? darkMisses : brightMisses).incrementAndGet();
    }
    return speck.hardnessAsLine >= leastFor(speck, true);
  }

  private double leastFor(Speck speck, boolean tested) {
    boolean bulky = speck.height > 0 && Math.min(speck.area.width, speck.area.height) > TALLEST_LINE;
    return Math.max(leastOfItsSign(speck, tested), bulky ? HARD_IF_BULKY : 0);
  }

  private double leastOfItsSign(Speck speck, boolean tested) {
    return Math.max(speck.height < 0 ? HARD_IF_DARK : HARD_IF_BRIGHT,
        sceneHardness * (tested ? OVER_SCENE_IF_TESTED : OVER_SCENE));
  }

  private static Content kindOf(Speck speck) {
    return speck.height > 0 ? Content.SPIKES : speck.hardness < HARDEST_DUST ? Content.DUST : Content.OVERLAY;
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
}
