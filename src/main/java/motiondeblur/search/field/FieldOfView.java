package motiondeblur.search.field;

import java.awt.Rectangle;
import java.util.Collections;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.Lazy;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.fourier.Fft;
import motiondeblur.numeric.kernel.KernelField;
import motiondeblur.numeric.kernel.Poses;
import motiondeblur.scene.Gamma;
import motiondeblur.scene.GreyImage;
import motiondeblur.scene.Observation;
import motiondeblur.scene.pixels.Channels;
import motiondeblur.scene.pixels.UnusableImageException;
import motiondeblur.search.candidates.Assessment;
import motiondeblur.search.candidates.Conditions;
import motiondeblur.search.candidates.Motion;
import motiondeblur.search.candidates.SearchPlan;
import motiondeblur.search.candidates.SearchedRegion;
import motiondeblur.search.candidates.UniformSearch;
import motiondeblur.search.evidence.Parts;
import motiondeblur.search.map.GainMap;
import motiondeblur.search.map.MotionCells;
import motiondeblur.search.map.MotionMaps;
import motiondeblur.search.model.ScoreModel;
import motiondeblur.solver.Schedule;

/** A whole image under one gamma, with the evidence of its parts. For one caller at a time. */
public final class FieldOfView {

  /** Binning leaves an image at least this wide and high. One narrower than the second has no room for parts. */
  public static final int SMALLEST_BINNED = 540;
  public static final int SMALLEST = 200;
  private static final int MOST_PIXELS = 1_800_000;
  /** The memory of its parts under two gammas, and of the search of them or of its regions, in planes of its size. */
  private static final int PLANES = 50;

  private static final double PARTS_ACROSS = 3.15;
  private static final int SMALLEST_PART = 96;
  private static final int LARGEST_PART = 256;
  private static final int MOST_ACROSS = 4;

  public final Channels image;
  public final Conditions conditions;
  public final ScoreModel model;
  public final Observation observation;
  /** A check of given poses needs only the parts, and a still image only the maps and their cells. */
  public final Lazy<MotionMaps> maps;
  public final Lazy<MotionCells> cells;
  public final Lazy<Parts> parts;
  private final GreyImage grey;
  /** Those of no motion, once they are needed. */
  private PooledFeatures still;

  /** The image and its grey are binned as the conditions say. Its motion maps may have been made already. */
  public FieldOfView(Channels image, GreyImage grey, Optional<MotionMaps> known, Conditions conditions,
      ScoreModel model, Context context) {
    this.image = image;
    this.grey = grey;
    this.conditions = conditions;
    this.model = model;
    observation = grey.observe(grey.bounds, conditions.grainAsNoise);
    maps = new Lazy<>(() -> known.orElseGet(() -> new MotionMaps(observation, context)));
    cells = new Lazy<>(() -> maps.get().cells());
    int shorter = Math.min(grey.bounds.width, grey.bounds.height);
    int side = Fft.fastSize((int) Math.max(SMALLEST_PART, Math.min(LARGEST_PART, shorter / PARTS_ACROSS)));
    parts = new Lazy<>(() -> new Parts(observation, Math.min(shorter, side), MOST_ACROSS, context));
  }

  /** The binning at which an area can be held at once. */
  public static int binningFor(Rectangle area) {
    return Math.max(Math.min(area.width, area.height) / SMALLEST_BINNED,
        (int) Math.ceil(Math.sqrt((double) area.width * area.height / MOST_PIXELS)));
  }

  /** The heap that looking for a varying blur takes in an area. */
  public static long bytesFor(Rectangle area) {
    int binning = binningFor(area);
    return Math.min(area.width, area.height) / binning < SMALLEST ? 0
        : (long) PLANES * Float.BYTES * (area.width / binning) * (area.height / binning);
  }

  public FieldOfView under(Gamma gamma, Context context) {
    return new FieldOfView(image, grey.withGamma(gamma), Optional.of(maps.get()),
        new Conditions(conditions.binning, gamma, observation.grainy, Optional.empty()), model, context);
  }

  /**
   * Searches a part as if it were a whole image; empty if too little of it is there. A quick search ends after
   * the solver's first round.
   */
  public Optional<Assessment> search(Channels part, Optional<Plane> start, SearchPlan plan, boolean quick,
      Context context) {
    try {
      UniformSearch search = new UniformSearch(new GreyImage(part, part.bounds(), conditions.gamma, grey.isPhoto(),
          context), Optional.empty(), model, context);
      return Optional.of((observation.grainy ? search.underGrain().orElse(search) : search).run(
          new Conditions(conditions.binning, conditions.gamma, observation.grainy, start),
          Collections.emptyList(), plan, ranking -> quick && ranking.hasSolved() || ranking.isSettled(), context));
    } catch (UnusableImageException e) {
      return Optional.empty();
    }
  }

  public GainMap gainsOf(Plane kernel, Context context) {
    return new GainMap(observation, maps.get(), KernelField.of(kernel), context);
  }

  public GainMap gainsOf(Poses poses, Context context) {
    return new GainMap(observation, maps.get(), KernelField.of(poses, grey.bounds.width, grey.bounds.height), context);
  }

  public PoseFit fit(Poses poses, Context context) {
    return new PoseFit(parts.get(), poses, context);
  }

  public PooledFeatures featuresOf(PoseFit fit, Context context) {
    if (still == null) {
      still = new PooledFeatures(parts.get(), model, context);
    }
    return still.of(parts.get(), fit, context);
  }

  /** The local kernel of a fit that has the most evidence, as if the whole image had it. */
  public PoseFit withoutChange(PoseFit fit, Context context) {
    int best = IntStream.range(0, fit.fits.size()).boxed().max(Comparator.comparingDouble(fit::natsIn)).get();
    return fit(Poses.of(parts.get().kernelIn(best, fit.poses)), context);
  }

  /** Judges poses that the user gave, at full size. */
  public Assessment check(Poses given, Context context) {
    Poses poses = given.resampled(1.0 / conditions.binning);
    return assess(new Motion(poses), featuresOf(fit(poses, context), context).helps(), Optional.empty());
  }

  public Assessment assess(Motion motion, double helps, Optional<Schedule> schedule) {
    return new Assessment(motion, conditions, helps, 0,
        new SearchedRegion(grey, grey.bounds, observation, motion.kernel, schedule));
  }
}
