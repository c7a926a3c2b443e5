package motiondeblur.tuning;

import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Resampling;
import motiondeblur.numeric.kernel.Kernels;
import motiondeblur.numeric.kernel.Trails;
import motiondeblur.testing.Blurs;

/** The random choices of one trial. */
final class Dice {

  final Random random;

  Dice(long seed) {
    random = new Random(new SplittableRandom(seed).nextLong());
  }

  boolean chance(double probability) {
    return random.nextDouble() < probability;
  }

  double between(double least, double most) {
    return least + (most - least) * random.nextDouble();
  }

  /** A drift, a jolt or a shake that spans between these many pixels. */
  Plane motion(double shortest, double longest) {
    double span = between(Math.min(shortest, longest), longest);
    double angle = angle();
    double form = random.nextDouble();
    if (form < 0.33) {
      return chance(0.27) && shortest < 10 ? shortDrift() : Blurs.drift(span, Math.toDegrees(angle));
    }
    if (form < 0.4) {
      double pause = between(0.2, 0.5);
      double phase = between(0, 1.5);
      DoubleUnaryOperator course = chance(0.5) ? time -> time < pause ? 1 : 0
          : time -> Math.cos((Math.PI + phase * phase) * time) / 2;
      return Trails.straight(0.7 * span * Math.cos(angle), 0.7 * span * Math.sin(angle), course);
    }
    if (form < 0.46) {
      // A hand that dithers on the spot.
      return Kernels.trimmed(Kernels.blurred(Blurs.tangle(Math.min(span, between(6, 16)), random.nextLong()),
          between(0.3, 0.8)));
    }
    Plane path = chance(0.4) ? Blurs.shake(span, random.nextLong()) : Blurs.wander(span, random.nextLong());
    // Measured shakes are thicker than a pixel.
    return chance(0.2) ? Kernels.trimmed(Kernels.blurred(path, between(0.35, 0.5 + span / 80))) : path;
  }

  /** One that is hard to tell from a lens's softness. */
  Plane shortDrift() {
    return Blurs.drift(between(3.5, 8), Math.toDegrees(angle()));
  }

  /** Up to three frames near one of a recording. */
  int[] neighbours(int index, int count) {
    return IntStream.of(1, -1, 2, -2, 3, -3, 4, -4).map(step -> index + step)
        .filter(other -> other >= 0 && other < count && (chance(0.7) || Math.abs(other - index) == 2))
        .limit(1 + random.nextInt(3)).toArray();
  }

  /** A stage often moves along an axis. */
  double angle() {
    return chance(0.35) ? Math.PI / 2 * random.nextInt(2) : between(0, Math.PI);
  }

  /** Smooth noise with a deviation of 1. */
  Plane field(int side, double scale) {
    int small = (int) (side / scale) + 2;
    Plane field = Resampling.enlarge(Resampling.smooth(new Plane(small, small).transform(v -> random.nextGaussian()),
        0.8), scale, side, side);
    return field.rescale((float) (side / Math.sqrt(field.dot(field))), 0);
  }

  /** 1 on a subject, and 0 on its ground. */
  Plane outline(int side) {
    double level = between(-0.5, 0.7);
    return Resampling.smooth(field(side, side / 4.0).transform(v -> v > level ? 1 : 0), 0.7);
  }
}
