package motiondeblur.tuning;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import motiondeblur.api.Kernel;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.kernel.Kernels;
import motiondeblur.scene.Gamma;
import motiondeblur.scene.GreyImage;
import motiondeblur.scene.pixels.BinnedChannels;
import motiondeblur.scene.pixels.Channels;
import motiondeblur.search.candidates.Assessment;
import motiondeblur.search.candidates.Conditions;
import motiondeblur.search.candidates.Ranking;
import motiondeblur.search.candidates.SearchPlan;
import motiondeblur.search.candidates.UniformSearch;
import motiondeblur.search.model.Measurements;
import motiondeblur.search.model.ScoreModel;
import motiondeblur.testing.Images;

/** The searches of one trial, and the kernels that a user might give for it. */
final class TrialRecord implements Serializable {

  /** What changing a still image counts as, beside a motion's gain in decibels. */
  static final double FALSE_MOTION = -2;

  private static final long serialVersionUID = 1L;
  private static final SearchPlan PLAN = SearchPlan.standard(SearchPlan.Variation.UNIFORM, schedule -> { });
  /** The share of the searches that go on although they seem settled, and so show whether they were. */
  private static final double THOROUGH_SHARE = 0.2;
  /** Below this similarity to the true one, a long kernel is false, and is not worth a restoration. */
  private static final double UNLIKE = 0.35;
  private static final double MISTAKE_SHARE = 0.6;

  final boolean moved;
  final ArrayList<SearchRecord> searches = new ArrayList<>();
  /** The features of wrong kernels, each followed by its gain. */
  final ArrayList<double[]> mistakes = new ArrayList<>();

  TrialRecord(Trial trial, Trials source, long seed) {
    Dice dice = new Dice(~seed);
    moved = trial.moved;
    int binning = trial.binning;
    Gamma gamma = new Gamma(trial.isPhoto() && dice.chance(0.7) ? 2.2 : 1);
    UniformSearch search = searchOf(trial, trial.image, binning, gamma);
    Assessment first = add(trial, search, new Conditions(binning, gamma, false, Optional.empty()),
        binning == 1 && dice.chance(THOROUGH_SHARE));
    if (searches.isEmpty()) {
      return;
    }
    Assessment best = first;
    if (trial.isPhoto() && (moved || first.still < ScoreModel.SURE)) {
      Gamma other = new Gamma(gamma.exponent == 1 ? 2.2 : 1);
      Assessment second = add(trial, search.under(other), new Conditions(binning, other, false,
          Optional.of(first.motion.kernel)), false);
      best = searches.size() > 1 && searches.get(1).truthGain > searches.get(0).truthGain ? second : first;
    }
    Gamma kept = best.conditions.gamma;
    search.under(kept).underGrain().filter(any -> moved || first.still < ScoreModel.SURE)
        .ifPresent(grainy -> add(trial, grainy, new Conditions(binning, kept, true, Optional.empty()), false));
    if (binning > 1) {
      add(trial, searchOf(trial, trial.image, 1, kept), new Conditions(1, kept, false,
          Optional.of(Kernels.trimmed(best.kernelAt(1)))), false);
    } else if (!search.isBlank() && dice.chance(MISTAKE_SHARE)) {
      addMistake(trial, kept, source.otherKernel(Math.min(trial.image[0].width, trial.image[0].height)), dice);
    }
  }

  /** The gain with the true kernel. */
  double reach() {
    return searches.stream().mapToDouble(search -> search.truthGain).max().orElse(0);
  }

  /** Whether a gain is the undoing of the motion, and not just less noise. */
  boolean helps(double gain) {
    return moved && gain > Math.max(0, 0.2 * reach());
  }

  static UniformSearch searchOf(Trial trial, Plane[] planes, int binning, Gamma gamma) {
    Channels whole = Images.channels(planes);
    Channels image = BinnedChannels.of(whole, whole.bounds(), binning);
    return new UniformSearch(new GreyImage(image, image.bounds(), gamma, trial.isPhoto(), Context.PLAIN),
        Optional.empty(), ScoreModel.fitted(), Context.PLAIN);
  }

  private Assessment add(Trial trial, UniformSearch search, Conditions conditions, boolean thorough) {
    SearchRecord record = new SearchRecord(conditions);
    List<Ranking> rankings = new ArrayList<>();
    Assessment found = search.run(conditions, trial.references, PLAN, ranking -> {
      record.entered.add(IntStream.range(0, ranking.features.size()).mapToObj(ranking::similarities)
          .toArray(double[][]::new));
      rankings.add(ranking);
      return !thorough && ranking.isSettled();
    }, Context.PLAIN);
    if (rankings.isEmpty()) {
      return found;
    }
    record.features.addAll(rankings.get(0).features);
    for (Measurements each : rankings.get(0).measurements) {
      Plane kernel = Kernels.unbinned(each.candidate.kernel, record.binning);
      boolean unlike = Kernels.extent(kernel) > Kernels.extent(trial.kernel) / 2
          && Kernels.similarity(kernel, trial.kernel) < UNLIKE;
      record.gains.add(!each.candidate.kind.moves() ? 0 : !moved || unlike ? FALSE_MOTION
          : trial.gain(kernel, record.gamma));
    }
    if (moved) {
      record.truth = search.featuresOf(record.binning == 1 ? trial.kernel : Kernels.binned(trial.kernel,
          record.binning));
      record.truthGain = trial.gain(trial.kernel, record.gamma);
    }
    searches.add(record);
    return found;
  }

  /** Another motion; or the true one flipped, resized or applied twice. */
  private void addMistake(Trial trial, Gamma gamma, Plane other, Dice dice) {
    int mistake = moved ? dice.random.nextInt(5) : 0;
    Plane kernel = mistake < 2 ? other : mistake == 2 ? Kernels.flipped(trial.kernel)
        : mistake == 3 ? Kernels.resized(trial.kernel, dice.between(0.7, 1.3), trial.kernel.width + 8) : trial.kernel;
    Kernel given = Kernel.of(Images.of(kernel));
    Plane plane = trial.image[trial.image.length / 2];
    Plane once = mistake < 4 ? plane : trial.restored(plane, given, gamma.exponent);
    double gain = !moved ? FALSE_MOTION : trial.gainOf(trial.restored(once, given, gamma.exponent))
        - trial.gainOf(once);
    UniformSearch search = searchOf(trial, Arrays.stream(trial.image).map(each -> mistake < 4 ? each : once)
        .toArray(Plane[]::new), 1, gamma);
    if (!search.isBlank()) {
      mistakes.add(DoubleStream.concat(Arrays.stream(search.underGrain().orElse(search).featuresOf(kernel)),
          DoubleStream.of(gain)).toArray());
    }
  }
}
