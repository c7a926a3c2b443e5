package motiondeblur.search.varying;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.Lazy;
import motiondeblur.numeric.Moments;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.kernel.Poses;
import motiondeblur.search.candidates.Assessment;
import motiondeblur.search.candidates.Motion;
import motiondeblur.search.candidates.SearchPlan;
import motiondeblur.search.field.FieldOfView;
import motiondeblur.search.field.PoseFit;
import motiondeblur.search.flow.Flow;
import motiondeblur.search.flow.FlowFit;
import motiondeblur.search.flow.MapFlow;
import motiondeblur.search.map.GainMap;
import motiondeblur.search.map.GainSummary;
import motiondeblur.search.model.Prospect;
import motiondeblur.search.model.RivalFeatures.Kind;
import motiondeblur.search.model.ScoreModel;
import motiondeblur.search.regions.CellLabels;
import motiondeblur.search.regions.FoundRegion;
import motiondeblur.search.regions.RegionSearch;

/** Finds the rivals of a uniform kernel. The motion map says where and how to start. For one caller at a time. */
public final class RivalFinder {

  private final FieldOfView field;
  private final Assessment uniform;
  /** The uniform one, on the field's scale. */
  private final Plane kernel;
  private final SearchPlan plan;
  private final Context context;
  private final MapFlow map;
  private final Lazy<Flow> flow;
  private final Lazy<Flow> rigidFlow;
  private final Lazy<CellLabels> labels;
  private final Lazy<PoseFit> straight;
  private final Lazy<RotationCandidates> paths;
  private final Lazy<GainMap> gains;
  private final Lazy<List<FoundRegion>> regions;

  public RivalFinder(FieldOfView field, Assessment uniform, SearchPlan plan, Context context) {
    this.field = field;
    this.uniform = uniform;
    this.plan = plan;
    this.context = context;
    kernel = uniform.kernelAt(field.conditions.binning);
    map = new MapFlow(field.cells.get(), field.image.bounds().width, field.image.bounds().height);
    flow = new Lazy<>(() -> map.best(false));
    rigidFlow = new Lazy<>(() -> map.best(true));
    labels = new Lazy<>(() -> new CellLabels(field.cells.get()));
    straight = new Lazy<>(() -> field.fit(Poses.of(kernel), context));
    paths = new Lazy<>(() -> new RotationCandidates(field, uniform.helps >= ScoreModel.TRUSTED, plan, context));
    gains = new Lazy<>(() -> field.gainsOf(kernel, context));
    regions = new Lazy<>(() -> new RegionSearch(field, labels.get(), uniform, gains.get(), plan, context).find());
  }

  /** The inputs of a {@link Prospect}. */
  public double[] prospect() {
    double[] streak = new Moments(kernel).streak();
    double even = map.support((right, down) -> streak);
    double flowing = map.support(flow.get()::moveAt);
    return Prospect.of(uniform.motion.features, new double[] {uniform.helps, uniform.still},
        new double[] {flowing - even, map.support(rigidFlow.get()::moveAt) - even, labels.get().lead, flowing},
        field.cells.get(), field.parts.get(), straight.get().fits,
        new GainSummary(gains.get(), field.cells.get().weights));
  }

  /** The uniform kernel; and, if a smooth change is wanted, the best flow as it is and free to bend. */
  public List<Rival> cheapRivals(boolean smooth) {
    List<Rival> rivals = new ArrayList<>();
    rivals.add(Rival.uniform(field, map, straight.get(), uniform.motion, uniform.helps, gains.get(), context));
    rivals.get(0).features.still = uniform.still;
    rivals.get(0).features.labelsLead = labels.get().lead;
    if (smooth) {
      Poses steady = FlowFit.refine(field.observation, map, flow.get(), context).poses();
      rivals.add(Rival.smooth(field, map, steady, Kind.FLOW, context));
      rivals.add(Rival.smooth(field, map, paths.get().freed(steady, context), Kind.PATH, context));
    }
    return rivals;
  }

  /**
   * Adds a path that rotates. Its coarse scales can show little of a true one, so they end the search only if the
   * chance that the blur changes smoothly is less than even.
   */
  public void addRotation(List<Rival> rivals, double chance) {
    paths.get().find(straight.get().poses, rigidFlow.get().poses(),
        rivals.stream().mapToDouble(each -> each.features.nats).toArray(), chance >= ScoreModel.EVEN_ODDS, context)
        .ifPresent(poses -> rivals.add(Rival.smooth(field, map, poses, Kind.PATH, context)));
  }

  /** Adds the {@link #regions(double)}, if there are any. */
  public void addRegions(List<Rival> rivals, double least) {
    List<FoundRegion> kept = regions(least);
    if (kept.size() == 1 && kept.get(0).region.mask.area() >= RegionSearch.WHOLE * field.observation.pixels()) {
      Plane second = kept.get(0).region.kernel;
      rivals.add(Rival.uniform(field, map, field.fit(Poses.of(second), context), new Motion(second), kept.get(0).helps,
          kept.get(0).gains, context));
    } else if (!kept.isEmpty()) {
      rivals.add(Rival.ofRegions(field, map, kept, context));
    }
  }

  /** Those that have the least confidence; or else the surest, so that the verdict can say what is in doubt. */
  public List<FoundRegion> regions(double least) {
    double surest = regions.get().stream().mapToDouble(found -> found.helps).max().orElse(0);
    return regions.get().stream().filter(found -> found.helps >= Math.min(least, surest)).collect(Collectors.toList());
  }
}
