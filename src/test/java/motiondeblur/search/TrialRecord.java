package motiondeblur.search;

import java.awt.Rectangle;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.Network;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.kernel.Kernels;
import motiondeblur.scene.Gamma;
import motiondeblur.testing.Images;
import motiondeblur.tuning.Trial;

/** What a full search found on one generated image, and how much each explanation really gained. */
final class TrialRecord implements Serializable {

  private static final long serialVersionUID = 1L;

  /** What changing a still image, or leaving it, counts as beside a motion's gain in decibels. */
  private static final double FALSE_MOTION = -2;

  final boolean moved;
  final boolean heldOut;
  /** With the true kernel. */
  final double reach;
  private final double gamma;
  final ArrayList<double[]> signs = new ArrayList<>();
  /** For each explanation; 0 for those that leave the image alone. */
  final double[] gains;
  /** The number of explanations after each round. */
  final int[] entered = new int[Contest.ROUNDS];
  /** The signs of kernels that a user might give, each followed by its gain. */
  final ArrayList<double[]> given = new ArrayList<>();

  /** The gain of restoring with a kernel is measured by the function. */
  TrialRecord(Plane blurred, double gamma, boolean moved, boolean heldOut, double reach, ToDoubleFunction<Plane> gain) {
    this.gamma = gamma;
    this.moved = moved;
    this.heldOut = heldOut;
    this.reach = reach;
    BlurSearch search = searchOf(blurred);
    List<Contest> rounds = new ArrayList<>();
    if (!search.isBlank()) {
      search.exhaust(SearchPlan.standard(SearchPlan.Turning.NEVER, schedule -> { }), contest -> {
        entered[rounds.size()] = contest.signs.size();
        rounds.add(contest);
      }, Context.PLAIN);
      signs.addAll(rounds.get(0).signs);
    }
    gains = rounds.stream().limit(1).flatMap(contest -> contest.entries.stream()).map(entry -> entry.explanation)
        .mapToDouble(each -> !each.kind.moves() ? 0 : moved ? gain.applyAsDouble(each.kernel) : FALSE_MOTION).toArray();
  }

  static TrialRecord of(Trial trial, boolean heldOut, long seed) {
    Plane once = trial.moved ? trial.restored(trial.blurred, trial.kernel) : trial.blurred;
    double reach = trial.gainOf(once);
    TrialRecord record = new TrialRecord(trial.blurred, trial.gamma, trial.moved, heldOut, reach, trial::gain);
    if (trial.moved) {
      record.addGiven(trial.blurred, trial.kernel, reach);
    }
    int mistake = trial.moved ? (int) (seed % 4) : 0;
    Plane kernel = mistake == 0 ? trial.otherKernel() : mistake == 1 ? Kernels.halfTurned(trial.kernel)
        : mistake == 2 ? Kernels.resized(trial.kernel, 0.7 + seed % 7 / 10.0, trial.kernel.width + 8) : trial.kernel;
    Plane image = mistake == 3 ? once : trial.blurred;
    record.addGiven(image, kernel, trial.gainOf(trial.restored(image, kernel)) - (mistake == 3 ? reach : 0));
    return record;
  }

  /** Whether a gain is the undoing of the motion, and not just less noise. */
  boolean helps(double gain) {
    return moved && gain > Math.max(0, 0.2 * reach);
  }

  Standing standing(int round, Network score) {
    return new Standing(signs.subList(0, entered[round]), round, score);
  }

  private void addGiven(Plane image, Plane kernel, double gain) {
    BlurSearch search = searchOf(image);
    if (!search.isBlank()) {
      given.add(DoubleStream.concat(Arrays.stream(search.signsOf(kernel)), DoubleStream.of(gain)).toArray());
    }
  }

  private BlurSearch searchOf(Plane image) {
    return new BlurSearch(Images.grey(image).withGamma(new Gamma(gamma)), new Rectangle(image.width, image.height),
        Optional.empty(), Collections.emptyList(),
        Context.PLAIN);
  }
}
