package motiondeblur.tuning;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import motiondeblur.numeric.Network;
import motiondeblur.numeric.Workers;
import motiondeblur.search.model.RegionFeatures;
import motiondeblur.search.model.ScoreModel;
import motiondeblur.search.model.ScoreModel.Part;
import motiondeblur.search.model.Scores;
import motiondeblur.tuning.VaryingTrial.Kind;

/**
 * Fits the {@link ScoreModel} again, and prints how it does on the pictures that are held out. Run it from the
 * project's root after any change to the search, the network or the restoration. The searches are kept in a folder of
 * records, so that a run resumes and the fit alone can be repeated; empty it after such a change.
 */
public final class ModelFitting {

  private static final Path RESOURCES = Paths.get("src", "main", "resources", "motiondeblur", "search", "model");
  private static final int MEMBERS = 16;
  private static final int UNITS_EACH = 5;
  /** The weight decay of the functions of all features, and of the choices, which have few inputs. */
  private static final double DECAY = 20;
  private static final double CHOICE_DECAY = 3;
  private static final double SCREEN_DECAY = 5;
  /** The screening has trials of its own, from this seed on. */
  private static final long SCREEN_SEEDS = 1_000_000;
  /** One trial in this many is drawn from the pictures that are held out. */
  private static final int HELD_OUT_STEP = 8;
  /** Few main trials are of these kinds, so one of each follows for this many. */
  private static final int TRIALS_TO_A_RARE = 12;
  private static final List<Function<Trials, Trial>> RARE_KINDS = Arrays.asList(Trials::repeating,
      Trials::throughFocus, Trials::wide, Trials::astigmatic, Trials::edgeless, Trials::gel);
  private static final int SCREENED_TO_A_WIDE = 4;
  /** Few trials of the usual mixture have a blur that varies, so extra ones follow, of these kinds in turn. */
  private static final int TRIALS_TO_AN_EXTRA = 8;
  private static final List<Kind> EXTRA_KINDS =
      Arrays.asList(Kind.ROTATION, Kind.FLOW, Kind.LAYERS, Kind.ROTATION, Kind.FLOW, Kind.LAYERS, Kind.TILES);
  /** Large trials are dear, so only a few follow those. */
  private static final int TRIALS_TO_A_LARGE = 12;
  private static final List<Kind> LARGE_KINDS =
      Arrays.asList(Kind.UNIFORM, Kind.ROTATION, Kind.UNIFORM, Kind.LAYERS, Kind.UNIFORM, Kind.FLOW, Kind.UNIFORM);

  private final SceneLibrary fitted;
  private final SceneLibrary heldOut;
  private final Path folder;
  private ScoreModel model = ScoreModel.fitted();

  private ModelFitting(Path pictures, Path drawings, Path folder) throws IOException {
    fitted = new SceneLibrary(pictures, drawings, "fit");
    heldOut = new SceneLibrary(pictures, drawings, "test");
    this.folder = Files.createDirectories(folder);
  }

  public static void main(String[] arguments) throws IOException {
    if (arguments.length != 6) {
      throw new IllegalArgumentException(
          "Usage: ModelFitting PICTURES DRAWN_SCENES RECORDS TRIALS VARYING_TRIALS SCREENED_TRIALS");
    }
    try (Workers workers = new Workers(Runtime.getRuntime().availableProcessors())) {
      ModelFitting fitting =
          new ModelFitting(Paths.get(arguments[0]), Paths.get(arguments[1]), Paths.get(arguments[2]));
      if (Integer.parseInt(arguments[3]) > 0) {
        fitting.fitUniform(Integer.parseInt(arguments[3]), workers);
      }
      // These inputs come from the other parts.
      fitting.fitVarying(Integer.parseInt(arguments[4]), workers);
      fitting.fitScreen(Integer.parseInt(arguments[5]), workers);
    }
  }

  private void fitUniform(int trials, Workers workers) throws IOException {
    int rare = trials / TRIALS_TO_A_RARE;
    List<TrialRecord> all = workers.map(trials + RARE_KINDS.size() * rare, seed -> stored("trial_" + seed,
        TrialRecord.class, () -> {
          Trials source = new Trials(seed % HELD_OUT_STEP == 0 ? heldOut : fitted, seed);
          return new TrialRecord(seed < trials ? source.any() : RARE_KINDS.get((seed - trials) / rare).apply(source),
              source, seed);
        }));
    Map<Boolean, List<TrialRecord>> parts = IntStream.range(0, all.size())
        .filter(seed -> !all.get(seed).searches.isEmpty()).boxed()
        .collect(Collectors.partitioningBy(seed -> seed % HELD_OUT_STEP == 0,
            Collectors.mapping(all::get, Collectors.toList())));
    Lessons lessons = new Lessons(parts.get(false));
    fit(Part.SCORE, lessons.score(), UNITS_EACH, 1, DECAY);
    fit(Part.OUTLOOK, lessons.outlook(model), UNITS_EACH, Scores.OUTPUTS, DECAY);
    fit(Part.GIVEN, lessons.given(), UNITS_EACH, 1, DECAY);
    for (Part part : Arrays.asList(Part.GAMMA, Part.GRAIN, Part.SCALE)) {
      fit(part, lessons.rivalry(part, model), 0, 1, CHOICE_DECAY);
    }
    System.out.println("Fitted on: " + new ModelReport(parts.get(false), model));
    System.out.println("Held out: " + new ModelReport(parts.get(true), model));
  }

  private void fitVarying(int trials, Workers workers) throws IOException {
    int small = trials + trials / TRIALS_TO_AN_EXTRA;
    List<VaryingRecord> all = workers.map(small + trials / TRIALS_TO_A_LARGE, seed -> stored("varying_" + seed,
        VaryingRecord.class, () -> {
          Trials source = new Trials(fitted, -1L - seed);
          List<Kind> kinds = seed < small ? EXTRA_KINDS : LARGE_KINDS;
          return new VaryingRecord(seed < trials ? new VaryingTrial(source)
              : new VaryingTrial(source, kinds.get(seed % kinds.size()), seed >= small), model);
        }));
    fit(Part.PROSPECT, Lessons.varying(Part.PROSPECT, all), UNITS_EACH, 2, 2 * CHOICE_DECAY);
    fit(Part.RIVAL_SCORE, Lessons.varying(Part.RIVAL_SCORE, all), 0, 1, CHOICE_DECAY);
    fit(Part.RIVAL_HELPS, Lessons.varying(Part.RIVAL_HELPS, all), 0, 1, CHOICE_DECAY);
    fit(Part.REGION, Lessons.varying(Part.REGION, all), 0, RegionFeatures.OUTPUTS, 2 * CHOICE_DECAY);
  }

  private void fitScreen(int trials, Workers workers) throws IOException {
    List<ScreenRecord> all = workers.map(trials + trials / SCREENED_TO_A_WIDE, seed -> stored("screen_" + seed,
        ScreenRecord.class, () -> new ScreenRecord(
            new Trials(seed % HELD_OUT_STEP == 0 ? heldOut : fitted, SCREEN_SEEDS + seed), seed >= trials)));
    Map<Boolean, List<ScreenRecord>> parts = IntStream.range(0, all.size()).boxed().collect(Collectors.partitioningBy(
        seed -> seed % HELD_OUT_STEP == 0, Collectors.mapping(all::get, Collectors.toList())));
    fit(Part.SCREEN, Lessons.screen(parts.get(false)), UNITS_EACH, 1, SCREEN_DECAY);
    System.out.println("Screened, fitted on:" + ScreenRecord.report(parts.get(false), model));
    System.out.println("Screened, held out:" + ScreenRecord.report(parts.get(true), model));
  }

  /** A part that has no examples stays as it is. */
  private void fit(Part part, List<Trainer.Group> groups, int unitsEach, int outputs, double decay) throws IOException {
    if (!groups.isEmpty()) {
      Network function = Trainer.fit(groups, part.inputs, unitsEach == 0 ? 1 : MEMBERS, unitsEach, outputs, decay);
      model = model.with(part, function);
      Files.write(RESOURCES.resolve(part.fileName()), ("# Fitted by ModelFitting to " + groups.size()
          + " examples, from the pictures in src/train/pictures.csv; see docs/training.md.\n" + function)
          .getBytes(StandardCharsets.UTF_8));
    }
  }

  private <T extends Serializable> T stored(String name, Class<T> type, Supplier<T> source) {
    Path file = folder.resolve(name + ".ser");
    try {
      if (!Files.exists(file)) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
          out.writeObject(source.get());
        }
        Files.move(Files.write(folder.resolve(name + ".part"), bytes.toByteArray()), file);
      }
      try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(Files.readAllBytes(file)))) {
        return type.cast(in.readObject());
      }
    } catch (IOException | ClassNotFoundException e) {
      throw new IllegalStateException("Cannot use " + file, e);
    }
  }
}
