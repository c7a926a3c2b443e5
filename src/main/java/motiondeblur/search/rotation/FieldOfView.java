package motiondeblur.search.rotation;

import java.awt.Rectangle;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.fourier.Fft;
import motiondeblur.numeric.kernel.Poses;
import motiondeblur.scene.Gamma;
import motiondeblur.scene.GreyImage;
import motiondeblur.scene.Observation;
import motiondeblur.search.candidates.Assessment;
import motiondeblur.search.candidates.Conditions;
import motiondeblur.search.candidates.Motion;
import motiondeblur.search.candidates.SearchedRegion;
import motiondeblur.search.evidence.Parts;
import motiondeblur.search.model.ScoreModel;
import motiondeblur.solver.Schedule;

/** A whole image under one gamma, with the evidence of its parts. For one caller at a time. */
public final class FieldOfView {

  /** Binning leaves an image at least this wide and high. One narrower than the second has no room for parts. */
  public static final int SMALLEST_BINNED = 540;
  public static final int SMALLEST = 200;
  private static final int MOST_PIXELS = 1_800_000;
  /** The memory of its parts under two gammas and of the solver on them, in planes of its size. */
  private static final int PLANES = 50;

  private static final double PARTS_ACROSS = 3.15;
  private static final int SMALLEST_PART = 96;
  private static final int LARGEST_PART = 256;
  private static final int MOST_ACROSS = 4;

  final Conditions conditions;
  final ScoreModel model;
  final Observation observation;
  final Parts parts;
  private final GreyImage grey;
  /** Those of no motion, once they are needed. */
  private PooledFeatures still;

  /** The grey image is binned as the conditions say. */
  public FieldOfView(GreyImage grey, Conditions conditions, ScoreModel model, Context context) {
    this.grey = grey;
    this.conditions = conditions;
    this.model = model;
    observation = grey.observe(grey.bounds, conditions.grainAsNoise);
    int shorter = Math.min(grey.bounds.width, grey.bounds.height);
    int side = Fft.fastSize((int) Math.max(SMALLEST_PART, Math.min(LARGEST_PART, shorter / PARTS_ACROSS)));
    parts = new Parts(observation, Math.min(shorter, side), MOST_ACROSS, context);
  }

  /** The binning at which an area can be held at once. */
  public static int binningFor(Rectangle area) {
    return Math.max(Math.min(area.width, area.height) / SMALLEST_BINNED,
        (int) Math.ceil(Math.sqrt((double) area.width * area.height / MOST_PIXELS)));
  }

  /** The heap that looking for a rotation takes in an area. */
  public static long bytesFor(Rectangle area) {
    int binning = binningFor(area);
    return Math.min(area.width, area.height) / binning < SMALLEST ? 0
        : (long) PLANES * Float.BYTES * (area.width / binning) * (area.height / binning);
  }

  FieldOfView under(Gamma gamma, Context context) {
    return new FieldOfView(grey.withGamma(gamma),
        new Conditions(conditions.binning, gamma, observation.grainy, Optional.empty()), model, context);
  }

  PoseFit fit(Poses poses, Context context) {
    return new PoseFit(parts, poses, context);
  }

  PooledFeatures featuresOf(PoseFit fit, Context context) {
    if (still == null) {
      still = new PooledFeatures(parts, model, context);
    }
    return still.of(parts, fit, context);
  }

  /** The local kernel of a fit that has the most evidence, as if the whole image had it. */
  PoseFit withoutRotation(PoseFit fit, Context context) {
    int best = IntStream.range(0, fit.fits.size()).boxed().max(Comparator.comparingDouble(fit::natsIn)).get();
    return fit(Poses.of(parts.kernelIn(best, fit.poses)), context);
  }

  /** Judges poses that the user gave, at full size. */
  public Assessment check(Poses given, Context context) {
    Poses poses = given.resampled(1.0 / conditions.binning);
    return assess(poses, featuresOf(fit(poses, context), context).helps(), Optional.empty());
  }

  Assessment assess(Poses poses, double helps, Optional<Schedule> schedule) {
    Motion motion = new Motion(poses);
    return new Assessment(motion, conditions, helps, 0,
        new SearchedRegion(grey, grey.bounds, observation, motion.kernel, schedule));
  }
}
