package motiondeblur.search.trail;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Resampling;
import motiondeblur.numeric.Rows;
import motiondeblur.numeric.kernel.Kernels;
import motiondeblur.search.evidence.Evidence;
import motiondeblur.search.evidence.KernelQuadratic;
import motiondeblur.search.evidence.SpectrumFit;

/**
 * Moves a kernel's pixels up the evidence. The prior wants few of them lit, and each like its neighbours along its
 * ridge, so the solver's speckle joins up into a trail of any shape.
 */
public final class PixelFit {

  /** The curvature between this many takes 16 MB. Beyond them, the faintest go dark. */
  public static final int MOST_PIXELS = 2000;

  /** What a pixel costs, in nats for each factor of e above the faint level. */
  private static final double PRICE = 0.4;
  /** Shares of the typical lit pixel: what is faint, and what is dark. */
  private static final double FAINT = 0.1;
  private static final double DARK = 0.02;
  /** The usual change from pixel to pixel, as a share of the ridge's height and of its slope. */
  private static final double ROUGHNESS = 0.4;
  private static final double FLANK = 3;
  /** The curvature ignores that the scene's spectrum will follow, so steps are made this much longer. */
  private static final float OVERSHOOT = 1.6f;
  private static final int SWEEPS = 12;
  /**
   * The evidence cannot tell a thick kernel from a soft scene. So all but the last steps are followed by an unsharp
   * mask of this strength and radius, and the next step puts back only the thickness that the ripples ask for.
   */
  private static final float THINNING = 0.35f;
  private static final double THINNING_RADIUS = 1.5;
  private static final int SETTLING_STEPS = 2;
  private static final int[][] NEIGHBOURS = {{1, 0}, {-1, 1}, {0, 1}, {1, 1}};

  public final Plane kernel;
  public final SpectrumFit fit;

  private final Evidence evidence;
  /** The kernel smoothed, and the height of its typical lit pixel. */
  private final Plane near;
  private final double typical;
  /** The indices of the pixels that may change, sorted. */
  private final int[] pixels;

  public PixelFit(Evidence evidence, Plane kernel) {
    this(evidence, kernel, null);
  }

  private PixelFit(Evidence evidence, Plane start, SpectrumFit earlier) {
    this.evidence = evidence;
    int size = Kernels.trimmed(start).width + 4;
    Plane centred = Kernels.centred(start, size);
    typical = centred.dot(centred);
    near = Resampling.smooth(centred, 0.8);
    float[] heights = near.toArray();
    pixels = IntStream.range(0, size * size).filter(i -> heights[i] > 0.75 * DARK * typical).boxed()
        .sorted(Comparator.comparingDouble(i -> -heights[i])).limit(MOST_PIXELS).mapToInt(i -> i).sorted().toArray();
    Plane kept = new Plane(size, size);
    Arrays.stream(pixels).forEach(i -> kept.rows[i / size][i % size] = centred.rows[i / size][i % size]);
    kernel = Kernels.project(kept);
    fit = earlier == null ? evidence.fit(kernel, 3) : evidence.refit(kernel, earlier, 1);
  }

  public PixelFit improved(int steps, Context context) {
    PixelFit current = this;
    for (int step = 0; step < steps; step++) {
      context.poll();
      current = current.stepped(step < steps - SETTLING_STEPS);
    }
    return current;
  }

  private PixelFit stepped(boolean thins) {
    Plane plain = moved();
    Plane moved = !thins ? plain
        : Kernels.project(Resampling.smooth(plain, THINNING_RADIUS).rescale(-THINNING, 0).add(plain, 1 + THINNING));
    return LineSearch.from(this, share -> new PixelFit(evidence, share == 1 ? moved
        : Kernels.extrapolated(kernel, moved, share - 1), fit), each -> evidence.nats(each.fit));
  }

  /** Minimises the quadratic over non-negative pixels, one at a time. */
  private Plane moved() {
    int[] xs = Arrays.stream(pixels).map(i -> i % kernel.width).toArray();
    int[] ys = Arrays.stream(pixels).map(i -> i / kernel.width).toArray();
    KernelQuadratic quadratic = new KernelQuadratic(evidence, kernel, fit);
    float[] slopes = quadratic.slopes(xs, ys);
    float[][] curvatures = quadratic.curvatures(xs, ys);
    Arrays.stream(curvatures).forEach(row -> Rows.combine(row, 1 / OVERSHOOT, row, 0, row));
    addPrice(xs, ys, slopes, curvatures);
    addRoughness(xs, ys, slopes, curvatures);
    Plane moved = kernel.copy();
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      for (int p = 0; p < pixels.length; p++) {
        float change = Math.max(-moved.rows[ys[p]][xs[p]], -slopes[p] / curvatures[p][p]);
        if (Math.abs(change) > 0) {
          moved.rows[ys[p]][xs[p]] += change;
          Rows.add(slopes, curvatures[p], change);
        }
      }
    }
    return Kernels.withoutSmallPieces(Kernels.cutBelow(moved, (float) (DARK * typical)), DARK);
  }

  /** Also keeps each step within about the pixel's own height. */
  private void addPrice(int[] xs, int[] ys, float[] slopes, float[][] curvatures) {
    double[] prices = IntStream.range(0, xs.length)
        .mapToDouble(p -> PRICE / ((kernel.rows[ys[p]][xs[p]] + near.rows[ys[p]][xs[p]]) / 2 + FAINT * typical))
        .toArray();
    double mean = IntStream.range(0, xs.length).mapToDouble(p -> prices[p] * kernel.rows[ys[p]][xs[p]]).sum();
    for (int p = 0; p < xs.length; p++) {
      slopes[p] += (float) (prices[p] - mean);
      curvatures[p][p] += (float) Math.pow(near.rows[ys[p]][xs[p]] + 2 * FAINT * typical, -2);
    }
  }

  private void addRoughness(int[] xs, int[] ys, float[] slopes, float[][] curvatures) {
    for (int p = 0; p < xs.length; p++) {
      for (int[] step : NEIGHBOURS) {
        int q = Arrays.binarySearch(pixels, pixels[p] + step[1] * kernel.width + step[0]);
        if (q >= 0 && xs[q] == xs[p] + step[0]) {
          double here = near.rows[ys[p]][xs[p]];
          double there = near.rows[ys[q]][xs[q]];
          double usual = ROUGHNESS * ((here + there) / 2 + FAINT * typical) + FLANK * Math.abs(here - there);
          float stiffness = (float) (1 / (usual * usual * (step[0] * step[0] + step[1] * step[1])));
          float pull = stiffness * (kernel.rows[ys[p]][xs[p]] - kernel.rows[ys[q]][xs[q]]);
          slopes[p] += pull;
          slopes[q] -= pull;
          curvatures[p][p] += stiffness;
          curvatures[q][q] += stiffness;
          curvatures[p][q] -= stiffness;
          curvatures[q][p] -= stiffness;
        }
      }
    }
  }
}
