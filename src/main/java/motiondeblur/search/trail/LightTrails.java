package motiondeblur.search.trail;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import motiondeblur.numeric.Lazy;
import motiondeblur.numeric.Morphology;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Resampling;
import motiondeblur.numeric.Sorting;
import motiondeblur.numeric.Statistics;
import motiondeblur.numeric.kernel.Kernels;

/**
 * Reads the kernel off the trails of point lights, after Hu, Cho, Wang and Yang, <i>Deblurring Low-Light Images with
 * Light Streaks</i>, CVPR 2014. One thin bright feature may be anything. Several of one shape are the motion, or show
 * that there was none if they are round.
 */
public final class LightTrails {

  /** A trail is thinner than a square of this radius. */
  private static final int THIN = 6;
  /** It rises this many times its ground, to which this share of the contrast and this much noise are added. */
  private static final double PROMINENT = 0.5;
  private static final double DARKNESS = 0.02;
  private static final double NOISE = 6;
  /** It ends at this share of its peak, and has this share of the light within this distance of it. */
  private static final double END = 0.11;
  private static final double ALONE = 0.75;
  private static final int SURROUND = 5;
  /** A lens spills at least this share of a light onto the pixels beside it. */
  private static final double SPILL = 0.1;
  private static final int MOST_SEEDS = 150;
  private static final int MOST_TRAILS = 40;
  /** Two trails count as one shape from this similarity. */
  private static final double ALIKE = 0.8;
  private static final double[] LIGHT_SIZES = {0.4, 0.6, 0.8, 1, 1.25, 1.5, 1.8, 2.2, 2.7, 3.3};
  /** Clipping makes trails broader than their lights. */
  private static final double THINNING = 1.15;
  private static final int THINNING_STEPS = 24;
  /** Two trails stand in one row or column if they are within this many pixels of it. */
  private static final double IN_LINE = 4;
  private static final int FEWEST_BEADS = 3;
  private static final int MOST_BEADS = 11;

  /** The number of trails that agree with the best one, each counted by how well. */
  public final double agreement;
  /** The share of all the trails' prominence that those have. */
  public final double majority;
  /** The share of their pairs that stand in a column, or in a row. A gel's bands do; lights are mostly scattered. */
  public final double alignment;
  /** See {@link BeadKernel}; empty unless several of them are not clipped. */
  public final Lazy<Optional<Plane>> exact;
  /** The mean of those trails. */
  private final Plane shape;
  /** The standard deviation of a light, in pixels. */
  private final double lightSize;

  private LightTrails(Plane image, List<LightTrail> trails, LightTrail best) {
    List<double[]> beads = trails.stream().filter(each -> each.clipped == 0 && vote(each, best) > 0.5)
        .sorted(Comparator.comparingDouble(each -> -each.prominence)).limit(MOST_BEADS).map(each -> each.place)
        .collect(Collectors.toList());
    exact = new Lazy<>(() -> Optional.of(beads).filter(any -> beads.size() >= FEWEST_BEADS)
        .map(places -> BeadKernel.of(image, places, best.light)));
    agreement = votes(trails, best);
    List<LightTrail> alike = trails.stream().filter(each -> vote(each, best) > 0).collect(Collectors.toList());
    alignment = Math.max(shareInLine(alike, 0), shareInLine(alike, 1));
    majority = trails.stream().mapToDouble(each -> vote(each, best) * Math.sqrt(each.prominence)).sum()
        / trails.stream().mapToDouble(each -> Math.sqrt(each.prominence)).sum();
    Plane guide = best.light.cropWithZeros(-3, -3, best.light.width + 6, best.light.width + 6);
    Plane sum = new Plane(guide.width, guide.width);
    alike.forEach(each -> sum.add(each.laidOn(guide),
        (float) (Math.pow(vote(each, best), 2) * Math.min(each.prominence, 4) / Math.pow(each.clipped + 0.1, 2))));
    shape = Kernels.trimmed(Kernels.project(sum));
    Plane course = Skeleton.of(shape).kernel();
    lightSize = Arrays.stream(LIGHT_SIZES).boxed()
        .max(Comparator.comparingDouble(size -> correlation(Kernels.blurred(course, size)))).get();
  }

  /**
   * Empty unless two trails agree.
   *
   * @param image in linear light and in units of its contrast from its dark end, with nothing left out
   * @param clipped the value from which a pixel is clipped
   */
  public static Optional<LightTrails> find(Plane image, float clipped, int longest) {
    List<LightTrail> trails = trailsIn(image, clipped, longest);
    return trails.stream().filter(each -> votes(trails, each) > 0)
        .max(Comparator.comparingDouble(each -> votes(trails, each) * Math.log(2 + each.prominence)
            * Math.sqrt(each.light.width)))
        .map(best -> new LightTrails(image, trails, best));
  }

  /** The {@link #kernel} of the one trail, bright or dark, that a small image shows; empty if none stands out. */
  public static Optional<Plane> kernelOfOne(Plane image) {
    Plane smooth = Resampling.smooth(image, 0.6);
    double[] sorted = Sorting.sorted(Statistics.sample(smooth, 1));
    smooth.rescale(smooth.max() + smooth.min() < 2 * sorted[sorted.length / 2] ? -1 : 1, 0);
    Plane rise = smooth.add(Morphology.open(smooth, Math.max(THIN, Math.min(image.width, image.height) / 4)), -1);
    // The opening follows the noise's lowest values, and so leaves the ground raised.
    sorted = Sorting.sorted(Statistics.sample(rise, 1));
    rise.rescale(1, (float) -sorted[sorted.length / 2]);
    double noise = Statistics.noise(image);
    if (!(rise.max() > NOISE / 2 * noise + 1e-6)) {
      return Optional.empty();
    }
    int side = Math.max(image.width, image.height) | 1;
    Plane lit = Kernels.cutBelow(rise, (float) Math.max(END * rise.max(), 1.5 * noise)).cropWithZeros(0, 0, side, side);
    LightTrail trail = new LightTrail(Kernels.withoutSmallPieces(lit, 0.04));
    return Optional.of(new LightTrails(image, Collections.singletonList(trail), trail).kernel());
  }

  /** The trails' shape without the lights' own size, by Richardson-Lucy steps. */
  public Plane kernel() {
    Plane seen = shape.cropWithZeros(-4, -4, shape.width + 8, shape.width + 8);
    Plane thin = seen.copy();
    double sigma = THINNING * lightSize;
    for (int step = 0; step < THINNING_STEPS; step++) {
      thin.multiply(Resampling.smooth(Resampling.smooth(thin, sigma)
          .combine(seen, (drawn, wanted) -> wanted / (drawn + 1e-9)), sigma));
    }
    return Kernels.trimmed(Kernels.withoutSmallPieces(Kernels.cutBelow(thin, (float) (0.04 * thin.dot(thin))), 0.02));
  }

  /** From 0 to 1: how like these trails are those that a kernel would draw with such lights. */
  public double similarity(Plane kernel) {
    return correlation(Kernels.blurred(Kernels.trimmed(kernel), lightSize));
  }

  private double correlation(Plane drawn) {
    Plane laid = new LightTrail(drawn).laidOn(shape);
    return laid.dot(shape) / Math.sqrt(shape.dot(shape) * Math.max(drawn.dot(drawn), laid.dot(laid)));
  }

  private static double shareInLine(List<LightTrail> trails, int axis) {
    return trails.stream().flatMapToDouble(one -> trails.stream().filter(other -> other != one)
        .mapToDouble(other -> Math.abs(one.place[axis] - other.place[axis]) < IN_LINE ? 1 : 0)).average().orElse(0);
  }

  private static double votes(List<LightTrail> trails, LightTrail candidate) {
    return trails.stream().filter(each -> each != candidate).mapToDouble(each -> vote(each, candidate)).sum();
  }

  private static double vote(LightTrail trail, LightTrail candidate) {
    return Math.max(0, (trail.similarity(candidate) - ALIKE) / (1 - ALIKE));
  }

  private static List<LightTrail> trailsIn(Plane image, float clipped, int longest) {
    Plane smooth = Resampling.smooth(image, 0.6);
    Plane ground = Morphology.open(smooth, THIN);
    Plane rise = smooth.add(ground, -1);
    double floor = DARKNESS + NOISE * Statistics.noise(image);
    Plane prominence = rise.copy().divide(Kernels.cutBelow(ground, 0).rescale(1, (float) floor));
    int width = image.width;
    int[] seeds = peaks(rise, prominence);
    List<LightTrail> trails = new ArrayList<>();
    BitSet taken = new BitSet();
    for (int i = 0, tried = 0; i < seeds.length && tried < MOST_SEEDS && trails.size() < MOST_TRAILS; i++) {
      int x = seeds[i] % width;
      int y = seeds[i] / width;
      if (!taken.get(seeds[i]) && cameThroughLens(image, x, y)) {
        tried++;
        float end = (float) END * rise.rows[y][x];
        int[] pixels = Morphology.part(rise, x, y, value -> value > end, taken);
        double share = Arrays.stream(pixels).filter(p -> image.rows[p / width][p % width] >= clipped).count()
            / (double) pixels.length;
        alone(rise, pixels, end, longest).ifPresent(light -> trails.add(new LightTrail(light,
            Morphology.around(pixels, rise, SURROUND).getLocation(), prominence.rows[y][x], share)));
      }
    }
    return trails;
  }

  /** Those that are prominent enough, the most so first, each as {@code y * width + x}. */
  private static int[] peaks(Plane rise, Plane prominence) {
    Plane highest = Morphology.dilate(rise, 2);
    int width = rise.width;
    List<Integer> peaks = new ArrayList<>();
    for (int y = 0; y < rise.height; y++) {
      for (int x = 0; x < width; x++) {
        if (rise.rows[y][x] == highest.rows[y][x] && prominence.rows[y][x] > PROMINENT) {
          peaks.add(y * width + x);
        }
      }
    }
    peaks.sort(Comparator.comparingDouble(i -> -prominence.rows[i / width][i % width]));
    return peaks.stream().mapToInt(i -> i).toArray();
  }

  /** A hot pixel or a cosmic ray lights fewer than four neighbours, and says nothing on the motion. */
  private static boolean cameThroughLens(Plane image, int x, int y) {
    float[] near = image.crop(new Rectangle(x - 1, y - 1, 3, 3).intersection(new Rectangle(image.width, image.height)))
        .toArray();
    float ground = image.crop(new Rectangle(x - THIN, y - THIN, 2 * THIN + 1, 2 * THIN + 1)
        .intersection(new Rectangle(image.width, image.height))).min();
    Arrays.sort(near);
    return near[near.length / 2] - ground > SPILL * (near[near.length - 1] - ground);
  }

  /** The light of some pixels and their rim, if they are whole and little else is near. */
  private static Optional<Plane> alone(Plane rise, int[] pixels, float end, int longest) {
    Rectangle box = Morphology.around(pixels, rise, SURROUND);
    Rectangle own = Morphology.around(pixels, rise, 0);
    if (Math.max(own.width, own.height) > longest
        || !new Rectangle(1, 1, rise.width - 2, rise.height - 2).contains(own)) {
      return Optional.empty();
    }
    Plane mask = new Plane(box.width, box.height);
    Arrays.stream(pixels).forEach(p -> mask.rows[p / rise.width - box.y][p % rise.width - box.x] = 1);
    Plane near = Kernels.cutBelow(rise.crop(box).rescale(1, -end / 3), 0).multiply(Morphology.dilate(mask, SURROUND));
    Plane light = Morphology.dilate(mask, 1).multiply(near);
    return light.sum() > ALONE * near.sum() ? Optional.of(light) : Optional.empty();
  }
}
