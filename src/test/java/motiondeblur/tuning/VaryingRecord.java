package motiondeblur.tuning;

import java.awt.Rectangle;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import motiondeblur.api.Kernel;
import motiondeblur.api.Region;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.kernel.MovingRegion;
import motiondeblur.scene.Gamma;
import motiondeblur.scene.GreyImage;
import motiondeblur.scene.pixels.Channels;
import motiondeblur.search.candidates.Assessment;
import motiondeblur.search.candidates.Conditions;
import motiondeblur.search.candidates.Motion;
import motiondeblur.search.candidates.Ranking;
import motiondeblur.search.candidates.SearchPlan;
import motiondeblur.search.candidates.UniformSearch;
import motiondeblur.search.field.FieldOfView;
import motiondeblur.search.model.Prospect;
import motiondeblur.search.model.ScoreModel;
import motiondeblur.search.regions.FoundRegion;
import motiondeblur.search.varying.Rival;
import motiondeblur.search.varying.RivalFinder;
import motiondeblur.search.varying.VaryingSearch;
import motiondeblur.testing.Images;
import motiondeblur.testing.RotatingShot;

/** What the rivals of the uniform kernel, and the regions among them, really gained on one trial. */
final class VaryingRecord implements Serializable {

  private static final long serialVersionUID = 1L;
  private static final SearchPlan PLAN = SearchPlan.standard(SearchPlan.Variation.AUTO, schedule -> { });
  /** The share of the trials in which a kind of rival is looked for although the blur is of another kind. */
  private static final double IN_VAIN = 0.35;

  /** Whether one kernel blurred it all. */
  final boolean even;
  final boolean moved;
  /** The inputs of a {@link Prospect}, which are empty if the search did not get so far, and its right output. */
  final double[] prospect;
  final double smooth;
  /** Whether regions were looked for. */
  boolean parted;
  /** The features of each, followed by its gain in decibels. The first rival is the uniform kernel. */
  final ArrayList<double[]> rivals = new ArrayList<>();
  final ArrayList<double[]> regions = new ArrayList<>();

  VaryingRecord(VaryingTrial drawn, ScoreModel model) {
    Trial trial = drawn.trial;
    even = drawn.kind == VaryingTrial.Kind.UNIFORM;
    moved = trial.moved;
    Gamma gamma = new Gamma(trial.isPhoto() && drawn.dice.chance(0.8) ? 2.2 : 1);
    Channels image = Images.channels(trial.image);
    GreyImage grey = new GreyImage(image, image.bounds(), gamma, trial.isPhoto(), Context.PLAIN);
    Conditions conditions = new Conditions(1, gamma, false, Optional.empty());
    FieldOfView field = new FieldOfView(image, grey, Optional.empty(), conditions, model, Context.PLAIN);
    Optional<Assessment> uniform = Optional.of(grey)
        .filter(any -> moved || VaryingSearch.seesMotion(field))
        .map(any -> new UniformSearch(grey, Optional.empty(), model, Context.PLAIN)
            .run(conditions, Collections.emptyList(), PLAN, Ranking::isSettled, Context.PLAIN))
        .filter(found -> found.motion.kernel.width > 1);
    Optional<RivalFinder> search = uniform.filter(found -> VaryingSearch.isOpen(field, found))
        .map(found -> new RivalFinder(field, found, PLAN, Context.PLAIN));
    prospect = search.map(RivalFinder::prospect).orElse(new double[0]);
    smooth = drawn.smooth();
    search.ifPresent(each -> add(trial, each, uniform.get().helps >= ScoreModel.SURE,
        model.chance(ScoreModel.Part.PROSPECT, prospect, Prospect.SMOOTH), drawn.dice, gamma.exponent));
  }

  static double gainOf(double[] row) {
    return row[row.length - 1];
  }

  private void add(Trial trial, RivalFinder search, boolean sure, double chance, Dice dice, double gamma) {
    boolean changes = smooth != 0 || dice.chance(IN_VAIN);
    parted = smooth != 1 && !(even && sure) || dice.chance(IN_VAIN);
    if (!changes && !parted) {
      return;
    }
    List<Rival> found = search.cheapRivals(changes);
    if (changes && (!parted || smooth != 0 || dice.chance(IN_VAIN))) {
      search.addRotation(found, chance);
    }
    if (parted) {
      search.addRegions(found, ScoreModel.usualLeastConfidence(trial.isPhoto()));
    }
    found.forEach(rival -> rivals.add(row(rival.inputs(found),
        () -> trial.gain(kernelOf(rival.motion, trial), gamma))));
    for (FoundRegion each : parted ? search.regions(0) : Collections.<FoundRegion>emptyList()) {
      regions.add(row(each.features, () -> trial.gainWithin(trial.restored(trial.blurred,
          kernelOf(new Motion(Collections.singletonList(each.region)), trial), gamma), maskOf(each.region, trial))));
    }
  }

  private double[] row(double[] features, DoubleSupplier gain) {
    return DoubleStream.concat(Arrays.stream(features),
        DoubleStream.of(moved ? gain.getAsDouble() : TrialRecord.FALSE_MOTION)).toArray();
  }

  private static Kernel kernelOf(Motion motion, Trial trial) {
    return motion.poses.map(RotatingShot::kernelOf).orElseGet(() -> Kernel.of(Images.of(motion.kernel))
        .withRegions(motion.regions.stream().map(region -> Region.of(Images.of(maskOf(region, trial)),
            Kernel.of(Images.of(region.kernel)))).collect(Collectors.toList())));
  }

  private static Plane maskOf(MovingRegion region, Trial trial) {
    return region.mask.in(new Rectangle(trial.blurred.width, trial.blurred.height));
  }
}
