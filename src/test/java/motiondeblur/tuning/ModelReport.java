package motiondeblur.tuning;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import motiondeblur.search.model.Feature;
import motiondeblur.search.model.ScoreModel;
import motiondeblur.search.model.Scores;

/** How a {@link ScoreModel} does on recorded searches, when they stop as the product's do. */
final class ModelReport {

  private static final double[] BOUNDS = {0, 0.2, 0.5, 0.8, 0.9, 0.97, 1.01};
  private static final double HARM = -0.5;

  private final Map<String, Double> sums = new TreeMap<>();
  /** For each band of confidence: the cases, their confidence, and those whose best motion gains. */
  private final double[][] bands = new double[BOUNDS.length - 1][3];

  ModelReport(List<TrialRecord> records, ScoreModel model) {
    for (TrialRecord record : records) {
      addSearch(record, record.searches.get(0), model);
      record.mistakes.forEach(row -> addGiven(row, row[row.length - 1], model));
      record.searches.stream().limit(record.moved ? 1 : 0).forEach(each -> addGiven(each.truth, each.truthGain, model));
    }
  }

  private void addGiven(double[] features, double gain, ScoreModel model) {
    count(gain < HARM ? "given, harms" : gain > 1 ? "given, helps" : "given, neither", "warned",
        model.helpsIfGiven(features) < ScoreModel.EVEN_ODDS);
  }

  private void addSearch(TrialRecord record, SearchRecord search, ScoreModel model) {
    int round = search.lastRound(model);
    Scores scores = search.scores(round, model);
    double confidence = scores.helps;
    double gain = confidence >= ScoreModel.TRUSTED ? search.gainOf(scores) : 0;
    String group = (record.moved ? "moved" : "still")
        + (scores.summary[Feature.HAS_REFERENCES.ordinal()] > 0 ? " frame" : "");
    sums.merge(group + ": " + (confidence >= ScoreModel.TRUSTED ? "trusted" : confidence >= ScoreModel.EVEN_ODDS
        ? "weak"
        : scores.still >= ScoreModel.EVEN_ODDS ? "sharp" : "unsolved"), 1.0, Double::sum);
    sums.merge(group + ": rounds", round + 1.0, Double::sum);
    sums.merge(group + ": harmed", gain < HARM ? 1.0 : 0, Double::sum);
    if (record.moved) {
      sums.merge(group + ": dB gained", gain, Double::sum);
      sums.merge(group + ": dB of the best candidate", Collections.max(search.gains), Double::sum);
      sums.merge(group + ": dB of the true kernel", Math.max(0, search.truthGain), Double::sum);
    }
    double[] band = bands[(int) Arrays.stream(BOUNDS).filter(bound -> bound <= confidence).count() - 1];
    band[0]++;
    band[1] += confidence;
    band[2] += search.gainOf(scores) > 0 ? 1 : 0;
  }

  private void count(String group, String part, boolean isPart) {
    sums.merge(group, 1.0, Double::sum);
    sums.merge(group + ": " + part, isPart ? 1.0 : 0, Double::sum);
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    sums.forEach((name, sum) -> text.append(String.format(Locale.ROOT, "%n  %-40s %5.0f", name, sum)));
    for (int i = 0; i < bands.length; i++) {
      text.append(String.format(Locale.ROOT, "%n  confidence from %.2f: %4.0f cases, mean %.2f, %4.0f gain", BOUNDS[i],
          bands[i][0], bands[i][1] / bands[i][0], bands[i][2]));
    }
    return text.toString();
  }
}
