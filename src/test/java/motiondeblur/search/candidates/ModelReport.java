package motiondeblur.search.candidates;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import motiondeblur.numeric.Network;
import motiondeblur.search.model.ScoreModel;
import motiondeblur.search.model.Scores;

/** How a {@link ScoreModel} does on recorded searches, when they stop and give verdicts as the product does. */
final class ModelReport {

  private static final double[] BOUNDS = {0, 0.2, 0.5, 0.8, 0.9, 0.97, 1.01};
  private static final double HARM = -0.5;

  private final Map<String, Double> sums = new TreeMap<>();
  /** For each band of confidence: the cases, their confidence, and those whose best motion gains. */
  private final double[][] bands = new double[BOUNDS.length - 1][3];

  ModelReport(List<TrialRecord> records, ScoreModel model) {
    for (TrialRecord record : records) {
      addSearch(record, model);
      for (double[] row : record.given) {
        boolean warned = Network.probability(model.given.apply(Arrays.copyOf(row, row.length - 1))[0])
            < ScoreModel.EVEN_ODDS;
        double gain = row[row.length - 1];
        count(gain < HARM ? "given, harms" : gain > 1 && record.moved ? "given, helps" : "given, neither", "warned",
            warned);
      }
    }
  }

  private void addSearch(TrialRecord record, ScoreModel model) {
    int round = 0;
    while (round < Ranking.ROUNDS - 1
        && !Ranking.isSettled(record.scores(round, model.score), round, model)) {
      round++;
    }
    Scores scores = record.scores(round, model.score);
    double confidence = scores.chance(Scores.HELPS, model);
    boolean applies = confidence >= ScoreModel.EVEN_ODDS;
    String status = confidence >= ScoreModel.TRUSTED ? "ok" : applies ? "unreliable"
        : scores.chance(Scores.STILL, model) >= ScoreModel.SURELY_STILL ? "sharp" : "unreliable, unchanged";
    double possible = record.gains[Math.max(0, scores.leader)];
    double gain = applies ? possible : 0;
    String group = record.moved ? "moved" : "still";
    sums.merge(group + ": " + status, 1.0, Double::sum);
    sums.merge(group + ": ends in round " + round, 1.0, Double::sum);
    if (gain < HARM) {
      count("harmed", "ok", status.equals("ok"));
    }
    if (record.moved) {
      sums.merge("dB gained", gain, Double::sum);
      sums.merge("dB with the best explanation", Arrays.stream(record.gains).max().getAsDouble(), Double::sum);
      sums.merge("dB with the true kernel", Math.max(0, record.reach), Double::sum);
    }
    double[] band = bands[(int) Arrays.stream(BOUNDS).filter(bound -> bound <= confidence).count() - 1];
    band[0]++;
    band[1] += confidence;
    band[2] += possible > 0 ? 1 : 0;
  }

  private void count(String group, String part, boolean isPart) {
    sums.merge(group, 1.0, Double::sum);
    sums.merge(group + ": " + part, isPart ? 1.0 : 0, Double::sum);
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    sums.forEach((name, sum) -> text.append(String.format(Locale.ROOT, "%n  %-32s %5.0f", name, sum)));
    for (int i = 0; i < bands.length; i++) {
      text.append(String.format(Locale.ROOT, "%n  confidence from %.2f: %4.0f cases, mean %.2f, %4.0f gain", BOUNDS[i],
          bands[i][0], bands[i][1] / bands[i][0], bands[i][2]));
    }
    return text.toString();
  }
}
