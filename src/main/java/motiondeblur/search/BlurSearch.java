package motiondeblur.search;

import java.awt.Rectangle;
import java.util.Collections;
import java.util.Optional;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.Kernels;
import motiondeblur.numeric.Plane;
import motiondeblur.scene.GreyImage;
import motiondeblur.scene.Observation;
import motiondeblur.search.Verdict.Kind;
import motiondeblur.solver.Cartoon;

/** Chooses the window and the region, searches, and gives the verdict. */
public final class BlurSearch {

  /** The widest kernel that is found without being asked for. */
  private static final int MAX_AUTOMATIC_SIZE = 251;
  /** An automatic window grows when this share of the kernel lies on its edge: by how much, and how often. */
  private static final double CROWDED = 0.005;
  private static final double GROWTH = 1.55;
  private static final int GROWTHS = 2;
  /** It shrinks when this share of it would do. */
  private static final double ROOMY = 0.6;
  /**
   * A wide window that fits into the image fewer times than this can take the scene itself for the blur. Given such a
   * one, the standard preset searches within it as it does for an automatic size.
   */
  private static final int SAFE_WINDOWS_ACROSS = 7;
  private static final int NARROW_WINDOW = 35;
  /** A doubtful result on an image this crisp is checked for sharpness in a window of this size. */
  private static final double PROBABLY_SHARP = 0.68;
  private static final int SHARPNESS_WINDOW = 21;

  private final GreyImage grey;
  private final Rectangle area;
  private final Optional<Integer> givenWindow;
  private final KernelSearch search;
  private final boolean thorough;
  private Regions regions;

  public BlurSearch(GreyImage grey, Rectangle area, Optional<Integer> givenWindow, KernelSearch search,
      boolean thorough) {
    this.grey = grey;
    this.area = area;
    this.givenWindow = givenWindow;
    this.search = search;
    this.thorough = thorough;
  }

  /** The largest window that is tried without being asked for. */
  public static int largestAutomaticWindow(int width, int height) {
    return Math.min(MAX_AUTOMATIC_SIZE, Math.max(15, Math.min(width, height) / 3 | 1));
  }

  public SearchResult run(Context context) {
    regions = new Regions(grey, area, context);
    int largest = givenWindow.orElse(largestAutomaticWindow(area.width, area.height));
    boolean fitted = !givenWindow.isPresent() || thorough
        && largest > Math.max(NARROW_WINDOW, Math.min(area.width, area.height) / SAFE_WINDOWS_ACROSS);
    Attempt attempt = fitted ? withFittedWindow(largest, context) : new Attempt(largest, null, context.part(0, 0.95));
    return attempt.conclude(context);
  }

  /** Starts from the window that a quick search suggests, and fits it to what the real search finds. */
  private Attempt withFittedWindow(int largest, Context context) {
    Plane guess = WindowSearch.run(window -> observe(grey.read(regions.choose(window))), largest,
        thorough, context.part(0, 0.5));
    Attempt best = new Attempt(guess.width, guess, context.part(0.5, 0.9));
    Context retrying = context.part(0.9, 0.9);
    Attempt last = best;
    for (int growths = 0; growths < GROWTHS && last.window < largest && last.wantsRoom(); growths++) {
      last = new Attempt(Math.min(largest, (int) (GROWTH * last.window) | 1), last.finding.kernel, retrying);
      best = last.verdict.kind == Kind.OK ? last : best;
    }
    if (best.finding != null && best.verdict.kind != Kind.SHARP && best.snugWindow() < ROOMY * best.window) {
      last = new Attempt(best.snugWindow(), best.finding.kernel, retrying);
      best = last.verdict.kind == Kind.OK || best.verdict.kind != Kind.OK ? last : best;
    }
    if (best.finding != null && best.verdict.kind == Kind.UNRELIABLE && best.window > NARROW_WINDOW
        && best.finding.crispness() > PROBABLY_SHARP) {
      // On a sharp image, all that a wide window can find is the scene's own pattern.
      last = new Attempt(SHARPNESS_WINDOW, null, retrying);
      best = last.verdict.kind == Kind.SHARP ? last : best;
    }
    return best;
  }

  private static Observation observe(GreyImage.Part part) {
    return Observation.normalised(part.values, part.trust);
  }

  /** A search in one window, with its verdict. */
  private final class Attempt {
    private final int window;
    private final Rectangle region;
    private final Observation observation;
    /** Null if the image has nothing to estimate from. */
    private final MeasuredKernel finding;
    private final Verdict verdict;

    Attempt(int window, Plane guess, Context context) {
      this.window = window;
      region = regions.choose(window);
      observation = observe(grey.read(region));
      Verdict blank = Verdict.onImage(observation);
      finding = blank == null ? search.run(observation, window, guess, context) : null;
      verdict = blank == null ? Verdict.onKernel(finding) : blank;
    }

    /** Whether the kernel reaches the window's edge, or is doubtful in a way that a larger one may mend. */
    boolean wantsRoom() {
      return finding != null && !finding.coarse && (verdict.kind == Kind.UNRELIABLE
          || verdict.kind == Kind.OK && finding.edgeShare > CROWDED && finding.extent() >= window - 2);
    }

    int snugWindow() {
      return WindowSearch.windowFor(finding.extent());
    }

    SearchResult conclude(Context context) {
      boolean point = finding == null || verdict.kind == Kind.SHARP;
      int size = givenWindow.orElse(point ? WindowSearch.windowFor(1) : window);
      Plane kernel = point ? Plane.point(size)
          : finding.kernel.cropWithZeros((window - size) / 2, (window - size) / 2, size, size);
      Plane weights = Kernels.trimmed(Kernels.normalised(kernel));
      return new SearchResult(kernel, verdict, region,
          grey.toInputScale(new Cartoon(observation, weights, context).image()),
          finding == null ? Collections.emptyList() : finding.scales);
    }
  }
}
