package motiondeblur.tuning;

import java.io.Serializable;
import java.util.ArrayList;
import motiondeblur.search.candidates.Conditions;
import motiondeblur.search.candidates.Ranking;
import motiondeblur.search.model.ScoreModel;
import motiondeblur.search.model.Scores;

/** What one search found under one set of conditions, and how much each candidate really gained. */
final class SearchRecord implements Serializable {

  private static final long serialVersionUID = 1L;

  final int binning;
  final double gamma;
  final boolean grain;
  final ArrayList<double[]> features = new ArrayList<>();
  /** In decibels for each candidate; 0 for those that leave the image alone. */
  final ArrayList<Double> gains = new ArrayList<>();
  /** After each round that was held, {@link Ranking#similarities} for each candidate that had entered. */
  final ArrayList<double[][]> entered = new ArrayList<>();
  /** The features of the true kernel and its gain; null if nothing moved. */
  double[] truth;
  double truthGain;

  SearchRecord(Conditions conditions) {
    binning = conditions.binning;
    gamma = conditions.gamma.exponent;
    grain = conditions.grainAsNoise;
  }

  Scores scores(int round, ScoreModel model) {
    return new Scores(features.subList(0, entered.get(round).length), i -> entered.get(round)[i], round, model);
  }

  /** After the round at which the product would end the search. */
  int lastRound(ScoreModel model) {
    int round = 0;
    while (round < entered.size() - 1 && !Ranking.isSettled(scores(round, model), round)) {
      round++;
    }
    return round;
  }

  double gainOf(Scores scores) {
    return gains.get(Math.max(0, scores.leader));
  }
}
