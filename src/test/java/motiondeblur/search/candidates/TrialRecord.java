package motiondeblur.search.candidates;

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
import motiondeblur.search.model.ScoreModel;
import motiondeblur.search.model.Scores;
import motiondeblur.testing.Images;
import motiondeblur.tuning.Trial;

/** What a full search found on one generated image, and how much each candidate really gained. */
final class TrialRecord implements Serializable {

  private static final long serialVersionUID = 1L;

  /** What changing a still image, or leaving it, counts as beside a motion's gain in decibels. */
  private static final double FALSE_MOTION = -2;

  final boolean moved;
  final boolean heldOut;
  /** With the true kernel. */
  final double reach;
  private final double gamma;
  final ArrayList<double[]> features = new ArrayList<>();
  /** For each candidate; 0 for those that leave the image alone. */
  final double[] gains;
  /** The number of candidates after each round. */
  final int[] entered = new int[Ranking.ROUNDS];
  /** The features of kernels that a user might give, each followed by its gain. */
  final ArrayList<double[]> given = new ArrayList<>();

  /** The gain of restoring with a kernel is measured by the function. */
  TrialRecord(Plane blurred, double gamma, boolean moved, boolean heldOut, double reach, ToDoubleFunction<Plane> gain) {
    this.gamma = gamma;
    this.moved = moved;
    this.heldOut = heldOut;
    this.reach = reach;
    UniformSearch search = searchOf(blurred);
    List<Ranking> rounds = new ArrayList<>();
    if (!search.isBlank()) {
      search.exhaust(SearchPlan.standard(SearchPlan.Rotation.NEVER, schedule -> { }), ranking -> {
        entered[rounds.size()] = ranking.features.size();
        rounds.add(ranking);
      }, Context.PLAIN);
      features.addAll(rounds.get(0).features);
    }
    gains = rounds.stream().limit(1).flatMap(ranking -> ranking.measurements.stream()).map(measured ->
        measured.candidate)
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
    Plane kernel = mistake == 0 ? trial.otherKernel() : mistake == 1 ? Kernels.flipped(trial.kernel)
        : mistake == 2 ? Kernels.resized(trial.kernel, 0.7 + seed % 7 / 10.0, trial.kernel.width + 8) : trial.kernel;
    Plane image = mistake == 3 ? once : trial.blurred;
    record.addGiven(image, kernel, trial.gainOf(trial.restored(image, kernel)) - (mistake == 3 ? reach : 0));
    return record;
  }

  /** Whether a gain is the undoing of the motion, and not just less noise. */
  boolean helps(double gain) {
    return moved && gain > Math.max(0, 0.2 * reach);
  }

  Scores scores(int round, Network score) {
    return new Scores(features.subList(0, entered[round]), round, score, candidate -> 0);
  }

  private void addGiven(Plane image, Plane kernel, double gain) {
    UniformSearch search = searchOf(image);
    if (!search.isBlank()) {
      given.add(DoubleStream.concat(Arrays.stream(search.featuresOf(kernel)), DoubleStream.of(gain)).toArray());
    }
  }

  private UniformSearch searchOf(Plane image) {
    return new UniformSearch(Images.grey(image).withGamma(new Gamma(gamma)), Optional.empty(), Collections.emptyList(),
        ScoreModel.fitted(), Context.PLAIN);
  }
}
