package motiondeblur.tuning;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import motiondeblur.numeric.Network;
import motiondeblur.search.candidates.Ranking;
import motiondeblur.search.model.Feature;
import motiondeblur.search.model.RivalFeatures;
import motiondeblur.search.model.Rivalry;
import motiondeblur.search.model.ScoreModel;
import motiondeblur.search.model.Scores;

/** Turns records into the examples that each part of the {@link ScoreModel} is fitted to. */
final class Lessons {

  /** A later round matters if it would gain this many decibels more. */
  private static final double MATTERS = 0.4;
  /** Of two results, one is the better with odds of e for each of these decibels that it leads by. */
  private static final double CLEARLY = 0.2;
  /** Where the blur varies, one kernel spoils some part. Its mean gain hides that, so it counts this much less. */
  private static final double SPOILED_PART = 1;
  /** Most of what users give did not move, but few still trials get as far as a rival. So each counts this often. */
  private static final int STILL_WEIGHT = 4;
  /** Far fewer frames of a real recording are shaken than of the trials, so a still one counts this often. */
  private static final int STILL_FRAME_WEIGHT = 4;
  /** A false region in a still image is worse than this many missed ones. */
  private static final int FALSE_REGION_WEIGHT = 10;
  /** Most of what moved has one kernel, so those trials count this often. */
  private static final int EVEN_WEIGHT = 2;

  private final List<TrialRecord> records;

  Lessons(List<TrialRecord> records) {
    this.records = records;
  }

  List<Trainer.Group> score() {
    return each(record -> record.searches.stream().map(search -> Trainer.ranking(search.features,
        search.gains.stream().mapToDouble(gain -> gain).toArray(), 3)));
  }

  List<Trainer.Group> outlook(ScoreModel model) {
    return each(record -> record.searches.stream().flatMap(search -> IntStream.range(0, search.entered.size())
        .mapToObj(round -> outcomes(record, search, round, model))
        .flatMap(group -> Collections.nCopies(isStillFrame(record, search) ? STILL_FRAME_WEIGHT : 1, group).stream())));
  }

  List<Trainer.Group> given() {
    return each(record -> Stream.concat(record.mistakes.stream().map(row -> Trainer.answers(row,
        record.helps(row[row.length - 1]) ? 1 : 0)), record.searches.stream().filter(search -> search.truth != null)
        .map(search -> Trainer.answers(search.truth, record.helps(search.truthGain) ? 1 : 0))));
  }

  /** The leaders of two searches that differ in one condition; and for the gamma also the true kernel. */
  List<Trainer.Group> rivalry(ScoreModel.Part part, ScoreModel model) {
    List<Trainer.Group> groups = new ArrayList<>();
    records.stream().filter(record -> record.moved).forEach(record -> record.searches.forEach(first ->
        record.searches.stream().filter(second -> differ(part, first, second)).forEach(second -> {
          Scores one = first.scores(first.lastRound(model), model);
          Scores two = second.scores(second.lastRound(model), model);
          if (Math.min(one.helps, two.helps) >= ScoreModel.EVEN_ODDS) {
            groups.add(Trainer.answers(Rivalry.of(one.summary, one.helps, two.summary, two.helps,
                Integer.compare(record.searches.indexOf(first), record.searches.indexOf(second)), model),
                better(first.gainOf(one), second.gainOf(two))));
          }
          if (part == ScoreModel.Part.GAMMA) {
            groups.add(Trainer.answers(Rivalry.of(first.truth, second.truth, model),
                better(first.truthGain, second.truthGain)));
          }
        })));
    return groups;
  }

  static List<Trainer.Group> screen(List<ScreenRecord> records) {
    return records.stream().flatMap(record -> record.inputs.stream()
        .map(row -> Trainer.answers(row, record.moved ? 0 : 1))).collect(Collectors.toList());
  }

  /** The examples of a part that judges a varying blur. */
  static List<Trainer.Group> varying(ScoreModel.Part part, List<VaryingRecord> records) {
    return records.stream().filter(record -> record.prospect.length > 0)
        .flatMap(record -> Collections.nCopies(record.even ? EVEN_WEIGHT : 1, record).stream())
        .flatMap(record -> varying(part, record)).collect(Collectors.toList());
  }

  private static Stream<Trainer.Group> varying(ScoreModel.Part part, VaryingRecord record) {
    if (part == ScoreModel.Part.PROSPECT) {
      return Stream.of(Trainer.answers(record.prospect, record.smooth, regionsWin(record)));
    }
    if (part == ScoreModel.Part.RIVAL_SCORE) {
      return Stream.of(Trainer.ranking(record.rivals, IntStream.range(0, record.rivals.size())
          .mapToDouble(i -> worth(record, i)).toArray(), 3)).filter(any -> record.moved && record.rivals.size() > 1);
    }
    if (part == ScoreModel.Part.REGION) {
      return record.regions.stream().flatMap(row -> Collections.nCopies(record.moved ? 1 : FALSE_REGION_WEIGHT,
          Trainer.answers(row, record.moved ? 1 : 0, record.moved ? better(VaryingRecord.gainOf(row), 0) : Double.NaN))
          .stream());
    }
    return record.rivals.stream().filter(row -> row[RivalFeatures.Kind.REGIONS.ordinal()] == 0)
        .flatMap(row -> Collections.nCopies(record.moved ? 1 : STILL_WEIGHT,
            Trainer.answers(row, better(VaryingRecord.gainOf(row), 0))).stream());
  }

  /** Whether the search for regions gave a better image than the input and all else; NaN if there is no telling. */
  private static double regionsWin(VaryingRecord record) {
    if (!record.parted) {
      return record.even ? 0 : Double.NaN;
    }
    int last = record.rivals.size() - 1;
    double[] row = record.rivals.get(last);
    boolean found = last > 0 && row[RivalFeatures.Kind.FLOW.ordinal()] + row[RivalFeatures.Kind.PATH.ordinal()] == 0;
    return found && worth(record, last) > MATTERS + IntStream.range(0, last).mapToDouble(i -> worth(record, i))
        .reduce(0, Math::max) ? 1 : 0;
  }

  /** A blur that varies must earn its cost. */
  private static double worth(VaryingRecord record, int rival) {
    double[] row = record.rivals.get(rival);
    return VaryingRecord.gainOf(row) - Math.min(rival, 1) * CLEARLY
        - (record.even ? 0 : SPOILED_PART * row[RivalFeatures.Kind.UNIFORM.ordinal()]);
  }

  private static boolean isStillFrame(TrialRecord record, SearchRecord search) {
    return !record.moved && search.features.get(0)[Feature.HAS_REFERENCES.ordinal()] > 0;
  }

  private static boolean differ(ScoreModel.Part part, SearchRecord first, SearchRecord second) {
    boolean sameScale = first.binning == second.binning;
    return !second.grain && (part == ScoreModel.Part.GAMMA ? sameScale && !first.grain && first.gamma > second.gamma
        : first.gamma == second.gamma && (part == ScoreModel.Part.GRAIN ? sameScale && first.grain
        : first.binning < second.binning));
  }

  private static double better(double gain, double rivalsGain) {
    return Network.probability((gain - rivalsGain) / CLEARLY);
  }

  private static Trainer.Group outcomes(TrialRecord record, SearchRecord search, int round, ScoreModel model) {
    Scores now = search.scores(round, model);
    double gain = search.gainOf(now);
    int last = search.entered.size() - 1;
    boolean settled = !record.moved || record.helps(gain) && search.gainOf(search.scores(last, model)) < gain + MATTERS;
    // Whether a kernel that helps could be bettered shows only in a search that went to its end.
    boolean known = round < Ranking.ROUNDS - 1 && (last == Ranking.ROUNDS - 1 || !record.moved || !record.helps(gain));
    double[] answers = new double[Scores.OUTPUTS];
    answers[Scores.HELPS] = record.helps(gain) ? 1 : 0;
    answers[Scores.STILL] = record.moved ? 0 : 1;
    answers[Scores.SETTLED] = !known ? Double.NaN : settled ? 1 : 0;
    return Trainer.answers(now.summary, answers);
  }

  private List<Trainer.Group> each(Function<TrialRecord, Stream<Trainer.Group>> groups) {
    return records.stream().flatMap(groups).collect(Collectors.toList());
  }
}
