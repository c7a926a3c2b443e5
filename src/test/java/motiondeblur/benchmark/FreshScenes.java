package motiondeblur.benchmark;

import java.util.Arrays;
import java.util.Locale;
import java.util.Random;
import motiondeblur.api.Estimate;
import motiondeblur.api.Kernel;
import motiondeblur.api.MotionDeblur;
import motiondeblur.api.Settings;
import motiondeblur.api.Status;
import motiondeblur.numeric.Plane;
import motiondeblur.testing.Blurs;
import motiondeblur.testing.Errors;
import motiondeblur.testing.Images;
import motiondeblur.testing.Scenes;
import motiondeblur.testing.Shot;

/** Checks the defaults on scenes and trajectories that a seed generates, so that no tuning can have seen them. */
public final class FreshScenes {

  private static final int SIDE = 320;
  private static final int BORDER = 20;
  private static final int CASES = 12;

  private FreshScenes() {
  }

  public static void main(String[] arguments) {
    Random random = new Random(Long.parseLong(arguments[0]));
    for (double noise : new double[] {0.005, 0.015, 0.03}) {
      double[] gains = new double[CASES];
      double trueGain = 0;
      int ok = 0;
      for (int i = 0; i < CASES; i++) {
        Shot shot = shot(i, noise, random);
        Estimate estimate = MotionDeblur.estimate(Images.of(shot.blurred), Settings.defaults());
        gains[i] = gain(shot, estimate.kernel());
        trueGain += gain(shot, shot.trueKernel()) / CASES;
        ok += estimate.status() == Status.OK ? 1 : 0;
      }
      System.out.printf(Locale.ROOT, "noise %.1f%%  gain %.1f dB (true kernel %.1f)  least %.1f  ok %d of %d%n",
          100 * noise, Arrays.stream(gains).sum() / CASES, trueGain, Arrays.stream(gains).min().getAsDouble(), ok,
          CASES);
    }
  }

  /** Cycles through shapes, fluorescence, bright field and text; every third blur is a drift. */
  private static Shot shot(int index, double noise, Random random) {
    long seed = random.nextLong();
    double span = 9 + 20 * random.nextDouble();
    Plane kernel = index % 3 == 0 ? Blurs.drift(span, 180 * random.nextDouble()) : Blurs.shake(span, seed);
    return new Shot((w, h) -> index % 4 == 0 ? Scenes.shapes(w, h, seed) : index % 4 == 1 ? Scenes.cells(w, h, seed)
        : index % 4 == 2 ? Scenes.cells(w, h, seed).rescale(-1, 1)
        : Scenes.text(w, h, seed), SIDE, SIDE, kernel, noise);
  }

  private static double gain(Shot shot, Kernel kernel) {
    Plane restored = Images.plane(MotionDeblur.restore(Images.of(shot.blurred), kernel, Settings.defaults()), 0);
    return Errors.decibels(Errors.alignedMse(restored, shot.sharp, BORDER)
        / Errors.alignedMse(shot.blurred, shot.sharp, BORDER));
  }
}
