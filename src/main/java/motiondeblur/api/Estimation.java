package motiondeblur.api;

import java.awt.Rectangle;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import motiondeblur.numeric.Context;
import motiondeblur.scene.Gamma;
import motiondeblur.scene.GreyImage;
import motiondeblur.search.BlurSearch;
import motiondeblur.search.SearchResult;
import net.imglib2.Interval;
import net.imglib2.util.Intervals;

/** One call of estimate: checks the request, and turns the search's result into the public types. */
final class Estimation {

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
    if (Math.min(area.width, area.height) < needed) {
      throw new DeblurException((settings.region().isPresent() ? "The region" : "The image") + " is " + area.width
          + "x" + area.height + "; " + givenWindow.map(window -> "a kernel of size " + window)
          .orElse("finding a kernel") + " needs at least " + needed + "x" + needed + ".");
    }
  }

  Estimate run(Context context) {
    context.report(0);
    GreyImage grey = new GreyImage(channels, area, new Gamma(settings.get(Parameters.GAMMA)),
        channels.areRgb(settings), context);
    SearchResult found = new BlurSearch(grey, area, settings.find(Parameters.KERNEL_SIZE),
        SolverSettings.searchFor(settings), settings.get(Parameters.PRESET) == Preset.STANDARD).run(context);
    List<ScaleTrace> scales = found.scales.stream()
        .map(scale -> new ScaleTrace(scale.zoom, Kernel.of(scale.kernel), scale.imageEnergies, scale.kernelEnergies))
        .collect(Collectors.toList());
    context.report(1);
    return new Estimate(Kernel.of(found.kernel), Status.valueOf(found.verdict.kind.name()), found.verdict.message,
        coordinates(found.region), found.intermediate, scales);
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
}
