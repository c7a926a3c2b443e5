package motiondeblur.search;

import java.awt.Rectangle;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.kernel.Kernels;
import motiondeblur.numeric.kernel.Poses;
import motiondeblur.scene.BinnedChannels;
import motiondeblur.scene.Channels;
import motiondeblur.scene.Gamma;
import motiondeblur.scene.GreyImage;
import motiondeblur.scene.UnusableImageException;
import motiondeblur.search.trail.LightTrails;

/**
 * Finds the blur of an area on the scale at which it shows. A large photo has soft pixels, and a blur that no region
 * of it would hold. So it is searched binned first, and finer only while that gives a kernel that is as well supported.
 * Measured images are sampled as finely as they need, so they are binned only when their own scale tells nothing.
 */
public final class BlurFinder {

  /** Binning leaves an image at least this wide and high, and a given window this wide. */
  private static final int SMALLEST_BINNED = 540;
  private static final int NARROWEST_BINNED = 25;
  /** A kernel is best found where it spans about this many pixels. */
  private static final double CLEAREST_EXTENT = 45;
  /** The step to a finer scale while no kernel is known, and the least step that is worth another search. */
  private static final double BLIND_STEP = 2.5;
  private static final double LEAST_STEP = 1.4;
  /** A finer kernel is preferred if it has this confidence, or more than the coarser one. */
  private static final double SURE = 0.9;
  /** It must also have this share of its evidence. With less, that scale adds more grain and softness than detail. */
  private static final double DETAILED = 0.6;

  private final Channels image;
  private final Rectangle area;
  private final boolean rgb;
  private final List<Gamma> gammas;
  private final List<Reference> references;

  /** Of one or two gammas, the usual one comes first. */
  public BlurFinder(Channels image, Rectangle area, boolean rgb, List<Gamma> gammas) {
    this(image, area, rgb, gammas, Collections.emptyList());
  }

  /** The references have the image's size, and the nearest comes first. */
  BlurFinder(Channels image, Rectangle area, boolean rgb, List<Gamma> gammas, List<Reference> references) {
    this.references = references;
    this.image = image;
    this.area = area;
    this.rgb = rgb;
    this.gammas = gammas;
  }

  /** The heap that looking for a motion that turns takes, in an area of this size. */
  public static long bytesToTurn(int width, int height) {
    int factor = frameFactor(width, height);
    return Math.min(width, height) / factor < Frame.SMALLEST ? 0
        : (long) Frame.PLANES * Float.BYTES * (width / factor) * (height / factor);
  }

  /** Finds the blur, within the window if one is given. */
  public SearchResult find(Optional<Integer> window, SearchPlan plan, Context whole) {
    int coarsest = plan.sole.isPresent() ? 1 : coarsest(window);
    int factor = rgb ? coarsest : 1;
    GammaChoice first = choiceAt(factor, gammas, window, whole);
    boolean firstIsFrame = factor == frameFactor();
    Context context = whole.part(0, plan.turning == SearchPlan.Turning.NEVER ? 1 : 0.8);
    FoundBlur best =
        first.find(binned(window, factor), Optional.empty(), plan, context.part(0, coarsest > 1 ? 0.5 : 1));
    int bestFactor = factor;
    double done = 0.5;
    for (int next = following(best, factor, factor, coarsest); next > 0; done = (1 + done) / 2) {
      boolean known = best.verdict.applies;
      double zoom = (double) bestFactor / next;
      Optional<Plane> hint = Optional.of(best.kernel).filter(any -> known)
          .map(kernel -> Kernels.trimmed(Kernels.resized(kernel, zoom, (int) (zoom * kernel.width) + 4 | 1)));
      FoundBlur found = choiceAt(next, known ? Collections.singletonList(best.gamma) : gammas, window, context)
          .find(binned(window, next), hint, plan, context.part(done, (1 + done) / 2));
      if (replaces(found, best)) {
        best = found;
        bestFactor = next;
      }
      factor = next;
      next = rgb && !known ? following(best, bestFactor, factor, coarsest) : 0;
    }
    Rectangle bounds = frame().bounds();
    if (plan.turning != SearchPlan.Turning.NEVER && Math.min(bounds.width, bounds.height) >= Frame.SMALLEST
        && best.kernel.width > 1) {
      Context last = whole.part(0.8, 1);
      Frame frame = new Frame(firstIsFrame ? first.grey(best.gamma) : frame(best.gamma, last), bounds,
          best.isUnderGrain(), last);
      best = new TurningSearch(frame, best, (double) bestFactor / frameFactor(), plan, last).reconsider(gammas);
    }
    return new SearchResult(best, best.poses.isPresent() ? frameFactor() : bestFactor, area, image.bounds(), window);
  }

  /** Judges a kernel that the user gave. Only its gamma, verdict and diagnostics are of use in the result. */
  public SearchResult check(Plane kernel, Optional<Poses> poses, Context context) {
    if (poses.isPresent()) {
      Gamma gamma = gammas.size() == 1 ? gammas.get(0) : check(kernel, Optional.empty(), context).gamma;
      return new SearchResult(new Frame(frame(gamma, context), frame().bounds(), false, context)
          .check(poses.get().resampled(1.0 / frameFactor()), context), frameFactor(), area, image.bounds(),
          Optional.empty());
    }
    int factor = clearestFor(kernel);
    Plane binned = factor == 1 ? kernel : Kernels.binned(kernel, factor);
    return new SearchResult(choiceAt(factor, gammas, Optional.of(kernel.width), context).check(binned, context),
        factor, area, image.bounds(), Optional.empty());
  }

  /** Finds the blur near a drawing of it. */
  public SearchResult refine(Plane drawn, SearchPlan plan, Context context) {
    int factor = clearestFor(drawn);
    return new SearchResult(choiceAt(factor, gammas, Optional.of(drawn.width), context)
        .refine(factor == 1 ? drawn : Kernels.binned(drawn, factor), plan, context), factor, area, image.bounds(),
        Optional.empty());
  }

  /** The drawing that one point has left in a part of the image. */
  public Plane trailIn(Rectangle part, Context context) {
    Channels around = new BinnedChannels(image, part, 1);
    return LightTrails.kernelOfOne(new GreyImage(around, around.bounds(), gammas.get(0), rgb, context)
        .readWhole(around.bounds())).orElseThrow(() -> new UnusableImageException("No trail stands out of the marked "
            + "area. Mark the whole trail of one bead, star or light, with some ground around it."));
  }

  private int clearestFor(Plane kernel) {
    return (int) Math.max(1, Math.min(coarsest(Optional.empty()), Kernels.extent(kernel) / CLEAREST_EXTENT));
  }

  /** The whole area, small enough to be held at once. */
  private Channels frame() {
    return new BinnedChannels(image, area, frameFactor());
  }

  private GreyImage frame(Gamma gamma, Context context) {
    return new GreyImage(frame(), frame().bounds(), gamma, rgb, context);
  }

  private int frameFactor() {
    return frameFactor(area.width, area.height);
  }

  private static int frameFactor(int width, int height) {
    return Math.max(Math.min(width, height) / SMALLEST_BINNED,
        (int) Math.ceil(Math.sqrt((double) width * height / Frame.MOST_PIXELS)));
  }

  private int coarsest(Optional<Integer> window) {
    return Math.max(1, Math.min(Math.min(area.width, area.height) / SMALLEST_BINNED,
        window.orElse(Integer.MAX_VALUE) / NARROWEST_BINNED));
  }

  /** The factor to search at after the last one; 0 if none is worth it. */
  private int following(FoundBlur best, int bestFactor, int last, int coarsest) {
    if (!rgb) {
      return coarsest > 1 && !best.verdict.applies && best.verdict.kind != Verdict.Kind.SHARP ? coarsest : 0;
    }
    int next = (int) Math.max(1, Math.round(best.verdict.applies
        ? bestFactor * Kernels.extent(best.kernel) / CLEAREST_EXTENT : last / BLIND_STEP));
    return LEAST_STEP * next < last ? next : 0;
  }

  /** An image is sharp only if it is so on every scale. */
  private static boolean replaces(FoundBlur later, FoundBlur earlier) {
    if (!later.verdict.applies) {
      return earlier.verdict.kind == Verdict.Kind.SHARP;
    }
    return !earlier.verdict.applies || later.verdict.confidence >= Math.min(SURE, earlier.verdict.confidence)
        && later.nats >= DETAILED * earlier.nats;
  }

  private GammaChoice choiceAt(int factor, List<Gamma> open, Optional<Integer> window, Context context) {
    return new GammaChoice(new BinnedChannels(image, area, factor), rgb, open, binned(window, factor),
        references.stream().map(each -> each.binned(area, factor)).collect(Collectors.toList()), context);
  }

  private static Optional<Integer> binned(Optional<Integer> window, int factor) {
    return window.map(size -> size / factor | 1);
  }
}
