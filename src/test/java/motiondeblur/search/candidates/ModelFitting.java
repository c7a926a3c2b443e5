package motiondeblur.search.candidates;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import motiondeblur.numeric.Network;
import motiondeblur.numeric.Workers;
import motiondeblur.search.model.ScoreModel;
import motiondeblur.search.model.Scores;
import motiondeblur.tuning.SceneLibrary;
import motiondeblur.tuning.Trainer;
import motiondeblur.tuning.Trial;

/**
 * Fits the {@link ScoreModel} again, and prints how it does on the scenes that were held out. Run it from the project's
 * root after any change to the search or the restoration. The searches are kept in a folder of records, so that
 * the fit alone can be repeated; empty it after such a change.
 */
public final class ModelFitting {

  private static final Path RESOURCES = Paths.get("src", "main", "resources", "motiondeblur", "search", "model");
  private static final int MEMBERS = 4;
  private static final int UNITS_EACH = 4;
  /** The weight decay of the score, and of the two functions that give odds. */
  private static final double SCORE_DECAY = 20;
  private static final double ODDS_DECAY = 6;
  /** A later round matters if it would gain this many decibels more. */
  private static final double MATTERS = 0.4;
  private static final int LAST = Ranking.ROUNDS - 1;

  private ModelFitting() {
  }

  public static void main(String[] arguments) throws IOException {
    if (arguments.length != 3) {
      throw new IllegalArgumentException("Usage: ModelFitting SCENE_FOLDER NUMBER_OF_CASES RECORD_FOLDER");
    }
    SceneLibrary library = new SceneLibrary(Paths.get(arguments[0]));
    Path folder = Files.createDirectories(Paths.get(arguments[2]));
    List<TrialRecord> records;
    try (Workers workers = new Workers(Runtime.getRuntime().availableProcessors())) {
      records = workers.map(Integer.parseInt(arguments[1]), seed -> record(library, seed, folder));
    }
    records.removeIf(record -> record.features.isEmpty());
    Map<Boolean, List<TrialRecord>> parts = records.stream().collect(Collectors.partitioningBy(each -> each.heldOut));
    ScoreModel model = fit(parts.get(false));
    write(ScoreModel.SCORE, model.score);
    write(ScoreModel.OUTLOOK, model.outlook);
    write(ScoreModel.GIVEN, model.given);
    System.out.println("Fitted on: " + new ModelReport(parts.get(false), model));
    System.out.println("Held out: " + new ModelReport(parts.get(true), model));
  }

  static ScoreModel fit(List<TrialRecord> records) {
    Network score = Trainer.fit(each(records, record -> Stream.of(Trainer.ranking(record.features, record.gains, 3))),
        MEMBERS, UNITS_EACH, 1, SCORE_DECAY);
    Network outlook = Trainer.fit(each(records, record -> IntStream.range(0, Ranking.ROUNDS)
        .mapToObj(round -> outcomes(record, round, score))), MEMBERS, UNITS_EACH, 3, ODDS_DECAY);
    Network given = Trainer.fit(each(records, record -> record.given.stream().map(row -> Trainer
        .answers(Arrays.copyOf(row, row.length - 1), record.moved && row[row.length - 1] > 0 ? 1 : 0))),
        MEMBERS, UNITS_EACH, 1, ODDS_DECAY);
    return new ScoreModel(score, outlook, given);
  }

  /** In the order of {@link Scores#HELPS}, {@link Scores#STILL} and {@link Scores#SETTLED}. */
  private static Trainer.Group outcomes(TrialRecord record, int round, Network score) {
    Scores now = record.scores(round, score);
    double gain = record.gains[Math.max(0, now.leader)];
    double last = record.gains[Math.max(0, record.scores(LAST, score).leader)];
    boolean settled = !record.moved || record.helps(gain) && last < gain + MATTERS;
    return Trainer.answers(now.summary, record.helps(gain) ? 1 : 0, record.moved ? 0 : 1,
        round == LAST ? Double.NaN : settled ? 1 : 0);
  }

  private static List<Trainer.Group> each(List<TrialRecord> records,
      Function<TrialRecord, Stream<Trainer.Group>> groups) {
    return records.stream().flatMap(groups).collect(Collectors.toList());
  }

  /** Every fifth case is drawn from the held-out pictures. */
  private static TrialRecord record(SceneLibrary library, int seed, Path folder) {
    Path file = folder.resolve(seed + ".ser");
    try {
      if (!Files.exists(file)) {
        TrialRecord record = TrialRecord.of(new Trial(library, seed, seed % 5 == 0), seed % 5 == 0, seed);
        try (ObjectOutputStream out = new ObjectOutputStream(Files.newOutputStream(file))) {
          out.writeObject(record);
        }
      }
      try (ObjectInputStream in = new ObjectInputStream(Files.newInputStream(file))) {
        return (TrialRecord) in.readObject();
      }
    } catch (IOException | ClassNotFoundException e) {
      throw new IllegalStateException("Cannot use " + file, e);
    }
  }

  private static void write(String name, Network network) throws IOException {
    Files.write(Files.createDirectories(RESOURCES).resolve(name),
        ("# Written by ModelFitting; see docs/method.md.\n" + network).getBytes(StandardCharsets.UTF_8));
  }
}
