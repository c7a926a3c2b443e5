package motiondeblur.api;

import java.awt.Rectangle;
import java.util.Optional;
import java.util.function.IntFunction;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.Plane;
import motiondeblur.scene.Channels;
import motiondeblur.search.BlurFinder;
import motiondeblur.search.RecordingSearch;
import motiondeblur.search.SearchPlan;
import motiondeblur.search.SearchResult;
import net.imglib2.Interval;
import net.imglib2.util.Intervals;

/** One call of estimate: checks the request, and turns the search's result into the public types. */
final class Estimation {

  static final String STAGE = "Estimating the kernel";

  /** The image must be this much larger than the window, and no smaller than this with an automatic one. */
  private static final int SPARE_PIXELS = 8;
  private static final int SMALLEST_AUTOMATIC = 24;

  private final ImgChannels channels;
  private final Settings settings;
  private final Rectangle area;

  /** Refuses at once what cannot be done. */
  Estimation(ImgChannels channels, Settings settings) {
    this.channels = channels;
    this.settings = settings;
    area = settings.region().map(this::inside).orElse(channels.bounds());
    Optional<Integer> givenWindow = settings.find(Parameters.KERNEL_SIZE);
    int needed = givenWindow.map(window -> window + SPARE_PIXELS).orElse(SMALLEST_AUTOMATIC);
    if (!GivenMotion.isIn(settings) && Math.min(area.width, area.height) < needed) {
      throw new DeblurException((settings.region().isPresent() ? "The region" : "The image") + " is " + area.width
          + "x" + area.height + "; " + givenWindow.map(window -> "a kernel of size " + window)
          .orElse("finding a kernel") + " needs at least " + needed + "x" + needed + ".");
    }
  }

  Estimate run(Context context) {
    context.report(0);
    BlurFinder finder = new BlurFinder(channels, area, channels.areRgb(settings), Gammas.toSearch(channels, settings));
    SearchPlan plan = SolverSettings.planFor(settings);
    Estimate estimate = GivenMotion.straight(settings)
        .map(given -> judged(Kernel.of(given), finder.check(given, Optional.empty(), context), channels))
        .orElseGet(() -> estimateOf(drawing(finder, context).map(drawn -> finder.refine(drawn, plan, context))
            .orElseGet(() -> finder.find(settings.find(Parameters.KERNEL_SIZE), plan, context)), ""));
    context.report(1);
    return estimate;
  }

  /** The same search for each frame of a recording whose frames are like this one. */
  RecordingSearch along(int count, IntFunction<Optional<Channels>> frames) {
    return new RecordingSearch(count, frames, area, channels.areRgb(settings), Gammas.toSearch(channels, settings),
        settings.find(Parameters.KERNEL_SIZE), SolverSettings.planFor(settings));
  }

  /** The remark ends the message. */
  Estimate estimateOf(SearchResult found, String remark) {
    Kernel kernel = Kernel.of(found.kernel).withGamma(found.gamma.exponent);
    return new Estimate(found.poses.map(poses -> kernel.withPoses(poses.list().toArray(new double[0][]), poses.pitch))
        .orElse(kernel), found, channels.coordinates(found.region), remark);
  }

  /** The kernel will restore the whole image, so the settings' region plays no part. */
  static Estimate check(ImgChannels channels, Kernel kernel, Settings settings, Context context) {
    SearchResult checked = new BlurFinder(channels, channels.bounds(), channels.areRgb(settings),
        Gammas.toApply(kernel, channels, settings)).check(kernel.trimmed(), kernel.turning(), context);
    return judged(kernel, checked, channels);
  }

  private static Estimate judged(Kernel kernel, SearchResult checked, ImgChannels channels) {
    return new Estimate(kernel.withGamma(checked.gamma.exponent), checked, channels.coordinates(checked.region), "");
  }

  private Optional<Plane> drawing(BlurFinder finder, Context context) {
    return !settings.trail().isPresent() ? settings.path() : settings.trail().map(this::inside).map(part -> {
      if (Math.max(part.width, part.height) > Limits.MAX_KERNEL_SIZE - SPARE_PIXELS) {
        throw new DeblurException("The area around the trail is " + part.width + "x" + part.height + "; the limit is "
            + (Limits.MAX_KERNEL_SIZE - SPARE_PIXELS) + " px a side. Mark the trail of one point only.");
      }
      return finder.trailIn(part, context);
    });
  }

  private Rectangle inside(Interval region) {
    Interval image = channels.coordinates(channels.bounds());
    Interval overlap = Intervals.intersect(region, image);
    if (Intervals.isEmpty(overlap)) {
      throw new DeblurException("The region at " + region.min(0) + "," + region.min(1) + " lies outside the "
          + image.dimension(0) + "x" + image.dimension(1) + " image.");
    }
    return new Rectangle((int) (overlap.min(0) - image.min(0)), (int) (overlap.min(1) - image.min(1)),
        (int) overlap.dimension(0), (int) overlap.dimension(1));
  }
}
