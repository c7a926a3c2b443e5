package motiondeblur.tuning;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import motiondeblur.numeric.Context;
import motiondeblur.scene.Gamma;
import motiondeblur.search.candidates.UniformSearch;
import motiondeblur.search.model.ScoreModel;
import motiondeblur.tuning.VaryingTrial.Kind;

/** What the screening saw in one trial, with each noise that a search would try. */
final class ScreenRecord implements Serializable {

  private static final long serialVersionUID = 1L;
  /** The screening also stands for the search for a blur that varies, so this share of the trials has one. */
  private static final double VARYING_SHARE = 0.14;
  private static final List<Kind> VARYING_KINDS = Arrays.asList(Kind.LAYERS, Kind.LAYERS, Kind.LAYERS, Kind.GLOW,
      Kind.TILES, Kind.FLOW, Kind.ROTATION, Kind.SHUTTER);

  final boolean moved;
  final ArrayList<double[]> inputs = new ArrayList<>();

  /** A wide trial fills the region that is judged. */
  ScreenRecord(Trials source, boolean wide) {
    Dice dice = source.dice;
    Trial trial = wide ? source.wide() : !dice.chance(VARYING_SHARE) ? source.any()
        : new VaryingTrial(source, VARYING_KINDS.get(dice.random.nextInt(VARYING_KINDS.size())), false).trial;
    moved = trial.moved;
    UniformSearch search = TrialRecord.searchOf(trial, trial.image, trial.binning,
        new Gamma(trial.isPhoto() && dice.chance(0.7) ? 2.2 : 1));
    if (!search.isBlank()) {
      inputs.add(search.screening(Context.PLAIN).inputs);
      search.underGrain().filter(any -> trial.isPhoto())
          .ifPresent(grainy -> inputs.add(grainy.screening(Context.PLAIN).inputs));
    }
  }

  /** For some levels of the probability that nothing moved, how many trials of each kind would not be searched. */
  static String report(List<ScreenRecord> records, ScoreModel model) {
    return DoubleStream.of(0.8, 0.9, 0.95, 0.99).mapToObj(level -> String.format(Locale.ROOT,
        "%n  from %.3f: %s still, %s moved", level, spared(records, false, level, model),
        spared(records, true, level, model))).collect(Collectors.joining());
  }

  private static String spared(List<ScreenRecord> records, boolean moved, double level, ScoreModel model) {
    double[] chances = records.stream().filter(record -> record.moved == moved && !record.inputs.isEmpty())
        .mapToDouble(record -> record.inputs.stream().mapToDouble(row -> model.chance(ScoreModel.Part.SCREEN, row, 0))
            .min().getAsDouble()).toArray();
    return Arrays.stream(chances).filter(chance -> chance >= level).count() + " of " + chances.length;
  }
}
