package motiondeblur.api;

import java.awt.Rectangle;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.Plane;
import motiondeblur.scene.Gamma;
import motiondeblur.scene.pixels.Channels;
import motiondeblur.search.KernelCheck;
import motiondeblur.search.SearchInput;
import motiondeblur.search.SearchResult;
import motiondeblur.search.candidates.Motion;
import motiondeblur.search.model.ScoreModel;
import net.imglib2.Interval;
import net.imglib2.img.Img;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.util.Intervals;

/** Converts between the public types and those of the search, for one image. */
final class Estimation {

  /** The image must be this much larger than the window, and no smaller than this with an automatic one. */
  private static final int SPARE_PIXELS = 8;
  private static final int SMALLEST_AUTOMATIC = 24;

  private final ImgChannels channels;
  private final Settings settings;

  Estimation(ImgChannels channels, Settings settings) {
    this.channels = channels;
    this.settings = settings;
  }

  /** What to search in this image, or in another frame like it. Refuses what cannot be done. */
  SearchInput input(Channels frame) {
    Rectangle area = settings.region().map(this::inside).orElse(channels.bounds());
    Optional<Integer> givenWindow = settings.find(Parameters.KERNEL_SIZE);
    int needed = givenWindow.map(window -> window + SPARE_PIXELS).orElse(SMALLEST_AUTOMATIC);
    if (!GivenMotion.isIn(settings) && Math.min(area.width, area.height) < needed) {
      throw new DeblurException((settings.region().isPresent() ? "The region" : "The image") + " is " + area.width
          + "x" + area.height + "; " + givenWindow.map(window -> "a kernel of size " + window)
          .orElse("finding a kernel") + " needs at least " + needed + "x" + needed + ".");
    }
    return inputOf(frame, area, Gammas.toSearch(channels, settings),
        givenWindow.filter(any -> !GivenMotion.isIn(settings)));
  }

  /** The estimate if the settings say what the motion is. */
  Estimate steered(SearchInput input, Context context) {
    return GivenMotion.straight(settings)
        .map(given -> judged(Kernel.of(given), checkOf(input, given, context).asGiven()))
        .orElseGet(() -> estimateOf(checkOf(input, drawing(input, context), context).refined(), ""));
  }

  /** The remark ends the message. */
  Estimate estimateOf(SearchResult found, String remark) {
    Kernel kernel = Kernel.of(found.kernel).withGamma(found.assessment.conditions.gamma.exponent);
    Kernel whole = found.poses.map(poses -> kernel.withPoses(poses.list().toArray(new double[0][]), poses.pitch))
        .orElseGet(() -> kernel.withRegions(found.regions.stream().map(region -> new Region(region.about(
            channels.bounds().getCenterX(), channels.bounds().getCenterY()))).collect(Collectors.toList())));
    return new Estimate(whole, found, channels.coordinates(found.region), remark);
  }

  /** The kernel will restore the whole image, so the settings' region plays no part. */
  Estimate check(Channels image, Kernel kernel, Context context) {
    return judged(kernel, new KernelCheck(inputOf(image, channels.bounds(), Gammas.toApply(kernel, channels,
        settings), Optional.empty()), kernel.motionIn(channels.bounds()), context).asGiven());
  }

  /** An estimate that has the kernel if the image supports it, and otherwise a point. */
  Estimate share(Kernel kernel, Context context) {
    SearchResult checked = new KernelCheck(inputOf(channels, settings.region().map(this::inside)
        .orElse(channels.bounds()),
        Gammas.toApply(kernel, channels, settings), Optional.empty()), kernel.motionIn(channels.bounds()), context)
        .asShared();
    return checked.verdict.applies ? judged(kernel, checked) : estimateOf(checked, "");
  }

  /** See {@link MotionDeblur#motionMap}. */
  Img<FloatType> motionMap(Context context) {
    Plane[] moves = inputOf(channels, channels.bounds(), Gammas.toSearch(channels, settings), Optional.empty())
        .seenMoves(context);
    Plane both = new Plane(moves[0].width, 2 * moves[0].height);
    both.paste(moves[0], 0, 0);
    both.paste(moves[1], 0, moves[0].height);
    return ArrayImgs.floats(both.toArray(), both.width, moves[0].height, 2);
  }

  /** For a motion that the settings give. */
  private KernelCheck checkOf(SearchInput input, Plane kernel, Context context) {
    Rectangle bounds = channels.bounds();
    if (Math.min(bounds.width, bounds.height) < SPARE_PIXELS) {
      throw new DeblurException("The image is " + bounds.width + "x" + bounds.height + "; a motion needs at least "
          + SPARE_PIXELS + "x" + SPARE_PIXELS + ".");
    }
    return new KernelCheck(input, new Motion(kernel), context);
  }

  private SearchInput inputOf(Channels frame, Rectangle area, List<Gamma> gammas, Optional<Integer> window) {
    return new SearchInput(frame, area, channels.areRgb(settings), gammas, window, SolverSettings.planFor(settings),
        ScoreModel.fitted(), settings.find(Parameters.MIN_CONFIDENCE).orElseGet(this::usualLeastConfidence));
  }

  /** Whoever asks for the printed algorithm wants its own result. */
  private double usualLeastConfidence() {
    return settings.get(Parameters.PRESET) == Preset.PAPER ? 0
        : ScoreModel.usualLeastConfidence(channels.isPhoto(settings));
  }

  private Estimate judged(Kernel kernel, SearchResult checked) {
    return new Estimate(kernel.withGamma(checked.assessment.conditions.gamma.exponent), checked,
        channels.coordinates(checked.region), "");
  }

  private Plane drawing(SearchInput input, Context context) {
    return settings.trail().map(this::inside).map(part -> {
      if (Math.max(part.width, part.height) > Limits.MAX_KERNEL_SIZE - SPARE_PIXELS) {
        throw new DeblurException("The area around the trail is " + part.width + "x" + part.height + "; the limit is "
            + (Limits.MAX_KERNEL_SIZE - SPARE_PIXELS) + " px a side. Mark the trail of one point only.");
      }
      return KernelCheck.trailIn(input, part, context);
    }).orElseGet(() -> settings.path().get());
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
