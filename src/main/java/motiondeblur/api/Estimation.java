package motiondeblur.api;

import java.awt.Rectangle;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import motiondeblur.numeric.Plane;
import motiondeblur.solver.Cartoon;
import motiondeblur.solver.Context;
import motiondeblur.solver.Finding;
import motiondeblur.solver.Observation;
import motiondeblur.solver.WindowSearch;
import net.imglib2.Interval;
import net.imglib2.util.Intervals;

/** One call of estimate: checks the request, chooses the window and the region, searches, and gives the verdict. */
final class Estimation {

  /** The image must be this much larger than the window, and no smaller than this with an automatic one. */
  private static final int SPARE_PIXELS = 8;
  private static final int SMALLEST_AUTOMATIC = 24;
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

  private final Channels channels;
  private final Settings settings;
  private final Rectangle area;
  private final Optional<Integer> givenWindow;
  private GreyImage grey;
  private Regions regions;

  /** Refuses at once what cannot be done. */
  Estimation(Channels channels, Settings settings) {
    this.channels = channels;
    this.settings = settings;
    area = settings.region().map(this::inside).orElse(channels.bounds());
    givenWindow = settings.find(Parameters.KERNEL_SIZE);
    int needed = givenWindow.map(window -> window + SPARE_PIXELS).orElse(SMALLEST_AUTOMATIC);
    if (Math.min(area.width, area.height) < needed) {
      throw new DeblurException((settings.region().isPresent() ? "The region" : "The image") + " is " + area.width + "x"
          + area.height + "; " + givenWindow.map(window -> "a kernel of size " + window).orElse("finding a kernel")
          + " needs at least " + needed + "x" + needed + ".");
    }
  }

  /** The largest window that is tried without being asked for. */
  static int largestAutomaticWindow(int width, int height) {
    return Math.min(Limits.MAX_AUTOMATIC_SIZE, Math.max(15, Math.min(width, height) / 3 | 1));
  }

  Estimate run(Context context) {
    context.report(0);
    grey = new GreyImage(channels, area, settings, context);
    regions = new Regions(grey, area, context);
    int largest = givenWindow.orElse(largestAutomaticWindow(area.width, area.height));
    boolean fitted = !givenWindow.isPresent() || settings.get(Parameters.PRESET) == Preset.STANDARD
        && largest > Math.max(NARROW_WINDOW, Math.min(area.width, area.height) / SAFE_WINDOWS_ACROSS);
    Attempt attempt = fitted ? withFittedWindow(largest, context) : new Attempt(largest, null, context.part(0, 0.95));
    Estimate estimate = attempt.conclude(context);
    context.report(1);
    return estimate;
  }

  /** Starts from the window that a quick search suggests, and fits it to what the real search finds. */
  private Attempt withFittedWindow(int largest, Context context) {
    Plane guess = WindowSearch.run(window -> observe(grey.read(regions.choose(window))), largest,
        settings.get(Parameters.PRESET) == Preset.STANDARD, context.part(0, 0.5));
    Attempt best = new Attempt(guess.width, guess, context.part(0.5, 0.9));
    Context retrying = context.part(0.9, 0.9);
    Attempt last = best;
    for (int growths = 0; growths < GROWTHS && last.window < largest && last.wantsRoom(); growths++) {
      last = new Attempt(Math.min(largest, (int) (GROWTH * last.window) | 1), last.finding.kernel, retrying);
      best = last.verdict.status == Status.OK ? last : best;
    }
    if (best.finding != null && best.verdict.status != Status.SHARP && best.snugWindow() < ROOMY * best.window) {
      last = new Attempt(best.snugWindow(), best.finding.kernel, retrying);
      best = last.verdict.status == Status.OK || best.verdict.status != Status.OK ? last : best;
    }
    if (best.finding != null && best.verdict.status == Status.UNRELIABLE && best.window > NARROW_WINDOW
        && best.finding.crispness() > PROBABLY_SHARP) {
      // On a sharp image, all that a wide window can find is the scene's own pattern.
      last = new Attempt(SHARPNESS_WINDOW, null, retrying);
      best = last.verdict.status == Status.SHARP ? last : best;
    }
    return best;
  }

  private static Observation observe(GreyImage.Part part) {
    return Observation.normalised(part.values, part.trust);
  }

  private Rectangle inside(Interval region) {
    Interval image = coordinates(channels.bounds());
    Interval overlap = Intervals.intersect(region, image);
    if (Intervals.isEmpty(overlap)) {
      throw new DeblurException("The region at " + region.min(0) + "," + region.min(1) + " lies outside the "
          + image.dimension(0) + "x" + image.dimension(1) + " image.");
    }
    return new Rectangle((int) (overlap.min(0) - image.min(0)), (int) (overlap.min(1) - image.min(1)),
        (int) overlap.dimension(0), (int) overlap.dimension(1));
  }

  private Interval coordinates(Rectangle region) {
    return Intervals.createMinSize(channels.origin(0) + region.x, channels.origin(1) + region.y, region.width,
        region.height);
  }

  /** A search in one window, with its verdict. */
  private final class Attempt {
    private final int window;
    private final Rectangle region;
    private final Observation observation;
    /** Null if the image has nothing to estimate from. */
    private final Finding finding;
    private final Verdict verdict;

    Attempt(int window, Plane guess, Context context) {
      this.window = window;
      region = regions.choose(window);
      observation = observe(grey.read(region));
      Verdict blank = Verdict.onImage(observation);
      finding = blank == null ? Tuning.searchFor(settings).run(observation, window, guess, context) : null;
      verdict = blank == null ? Verdict.onKernel(finding) : blank;
    }

    /** Whether the kernel reaches the window's edge, or is doubtful in a way that a larger one may mend. */
    boolean wantsRoom() {
      return finding != null && !finding.coarse && (verdict.status == Status.UNRELIABLE
          || verdict.status == Status.OK && finding.edgeShare > CROWDED && finding.extent() >= window - 2);
    }

    int snugWindow() {
      return WindowSearch.windowFor(finding.extent());
    }

    Estimate conclude(Context context) {
      boolean point = finding == null || verdict.status == Status.SHARP;
      int size = givenWindow.orElse(point ? WindowSearch.windowFor(1) : window);
      Kernel kernel = Kernel.of(point ? Plane.point(size)
          : finding.kernel.cropWithZeros((window - size) / 2, (window - size) / 2, size, size));
      List<ScaleTrace> scales = finding == null ? Collections.emptyList()
          : finding.scales.stream().map(scale -> new ScaleTrace(scale.zoom, Kernel.of(scale.kernel),
              scale.imageEnergies, scale.kernelEnergies)).collect(Collectors.toList());
      Plane intermediate = grey.toInputScale(new Cartoon(observation, kernel.trimmed(), context).image());
      return new Estimate(kernel, verdict, coordinates(region), intermediate, scales);
    }
  }
}
