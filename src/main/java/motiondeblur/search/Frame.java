package motiondeblur.search;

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
import motiondeblur.search.evidence.Parts;
import motiondeblur.search.trail.PoseFit;
import motiondeblur.solver.Schedule;

/** A whole frame under one gamma, with the evidence of its parts. For one caller at a time. */
final class Frame {

  /** A larger frame is binned, and a narrower one has no room for parts. */
  static final int MOST_PIXELS = 1_800_000;
  static final int SMALLEST = 200;
  /** The memory of its parts under two gammas and of the solver on them, in planes of its size. */
  static final int PLANES = 50;

  private static final double PARTS_ACROSS = 3.15;
  private static final int SMALLEST_PART = 96;
  private static final int LARGEST_PART = 256;
  private static final int MOST_ACROSS = 4;

  final GreyImage grey;
  final Observation observation;
  final Parts parts;
  private final Rectangle bounds;
  /** Those of no motion, once they are needed. */
  private PooledSigns still;

  Frame(GreyImage grey, Rectangle bounds, boolean withGrain, Context context) {
    this.grey = grey;
    this.bounds = bounds;
    observation = grey.observe(bounds, withGrain);
    int shorter = Math.min(bounds.width, bounds.height);
    int side = Fft.fastSize((int) Math.max(SMALLEST_PART, Math.min(LARGEST_PART, shorter / PARTS_ACROSS)));
    parts = new Parts(observation, Math.min(shorter, side), MOST_ACROSS, context);
  }

  Frame under(Gamma gamma, Context context) {
    return new Frame(grey.withGamma(gamma), bounds, observation.grainy, context);
  }

  PoseFit fit(Poses poses, Context context) {
    return new PoseFit(parts, poses, context);
  }

  PooledSigns signsOf(PoseFit fit, Context context) {
    if (still == null) {
      still = new PooledSigns(parts, context);
    }
    return still.of(parts, fit, context);
  }

  /** The local kernel of a fit that has the most evidence, as if the whole frame had it. */
  PoseFit withoutTurn(PoseFit fit, Context context) {
    int best = IntStream.range(0, fit.fits.size()).boxed().max(Comparator.comparingDouble(fit::natsIn)).get();
    return fit(Poses.of(parts.kernelIn(best, fit.poses)), context);
  }

  /** Judges poses that the user gave. */
  FoundBlur check(Poses poses, Context context) {
    return finding(poses, Verdict.onGivenKernel(signsOf(fit(poses, context), context).helps()), Optional.empty());
  }

  FoundBlur finding(Poses poses, Verdict verdict, Optional<Schedule> schedule) {
    return new FoundBlur(new FoundBlur.Account(poses), verdict, grey, bounds, observation, schedule);
  }
}
