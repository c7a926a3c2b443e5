package motiondeblur.search.varying;

import java.awt.Rectangle;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.Moments;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.kernel.Poses;
import motiondeblur.search.candidates.Motion;
import motiondeblur.search.evidence.Parts;
import motiondeblur.search.field.FieldOfView;
import motiondeblur.search.field.PooledFeatures;
import motiondeblur.search.field.PoseFit;
import motiondeblur.search.flow.MapFlow;
import motiondeblur.search.map.GainMap;
import motiondeblur.search.map.GainSummary;
import motiondeblur.search.map.MotionCells;
import motiondeblur.search.model.Feature;
import motiondeblur.search.model.RivalFeatures;
import motiondeblur.search.model.RivalFeatures.Kind;
import motiondeblur.search.model.ScoreModel;
import motiondeblur.search.regions.FoundRegion;

/** One account of a whole field of view, with what it is ranked by. */
public final class Rival {

  /** A part's share of each region is found at this many places along each side. */
  private static final int PLACES = 4;
  /** A motion is contradicted if this share of the image looks still, or would likely be harmed. */
  private static final double DISSENT = 0.15;
  private static final Plane POINT = Plane.point(1);

  public final Motion motion;
  final RivalFeatures features;

  private Rival(Motion motion, Kind kind) {
    this.motion = motion;
    features = new RivalFeatures(kind);
  }

  /** A uniform kernel, with the probability that its own search gave it. */
  static Rival uniform(FieldOfView field, MapFlow map, PoseFit fit, Motion motion, double helps, GainMap gains,
      Context context) {
    Rival rival = new Rival(motion, Kind.UNIFORM).measured(field, map, fit, gains, context);
    rival.features.ownHelps = helps;
    return rival;
  }

  static Rival smooth(FieldOfView field, MapFlow map, Poses poses, Kind kind, Context context) {
    return new Rival(new Motion(poses), kind).measured(field, map, field.fit(poses, context),
        field.gainsOf(poses, context), context);
  }

  /** There is at least one. */
  static Rival ofRegions(FieldOfView field, MapFlow map, List<FoundRegion> found, Context context) {
    Rival rival = new Rival(new Motion(found.stream().map(each -> each.region).collect(Collectors.toList())),
        Kind.REGIONS);
    Parts parts = field.parts.get();
    RivalFeatures own = rival.features;
    own.nats = context.workers.map(parts.areas.size(), p -> {
      Rectangle area = parts.areas.get(p);
      List<Plane> kernels = IntStream.range(0, PLACES * PLACES).mapToObj(i -> rival.kernelAt(area.x + (i % PLACES + 0.5)
          * area.width / PLACES, area.y + (i / PLACES + 0.5) * area.height / PLACES)).collect(Collectors.toList());
      return kernels.stream().allMatch(kernel -> kernel == POINT) ? 0
          : parts.evidence.get(p).nats(parts.fit(p, kernels, Optional.empty()));
    }).stream().mapToDouble(nats -> nats).sum();
    own.localNats = own.nats;
    Rectangle bounds = field.image.bounds();
    Map<Plane, double[]> streaks = new HashMap<>();
    own.support = map.support((right, down) -> streaks.computeIfAbsent(rival.kernelAt(bounds.getCenterX() + right,
        bounds.getCenterY() + down), kernel -> new Moments(kernel).streak()));
    MotionCells cells = field.cells.get();
    own.gains = found.stream().map(each -> new GainSummary(each.gains, cells.within(each.region.mask)
        .multiply(cells.weights))).reduce(GainSummary::plus).get();
    own.stillShare = rival.stillShare(field);
    own.ownHelps = found.stream().mapToDouble(each -> each.helps).min().getAsDouble();
    own.partsHelp = found.stream().mapToDouble(each -> each.share * each.helps).sum();
    return rival;
  }

  /** The inputs of the score model. The first of all the rivals is the uniform search's. */
  public double[] inputs(List<Rival> all) {
    return features.among(all.stream().map(rival -> rival.features).collect(Collectors.toList()));
  }

  double score(List<Rival> all, ScoreModel model) {
    return model.chance(ScoreModel.Part.RIVAL_SCORE, inputs(all), 0);
  }

  /** Regions have their own confidence. So has a uniform kernel, unless it is unlikely to help all parts together. */
  double helps(List<Rival> all, ScoreModel model) {
    double overall = model.chance(ScoreModel.Part.RIVAL_HELPS, inputs(all), 0);
    boolean uneven = motion.isUniform() && overall < ScoreModel.EVEN_ODDS && isContradictedBy(features.stillShare);
    return motion.poses.isPresent() ? overall : Math.min(features.ownHelps, uneven ? overall : 1);
  }

  /** Whether it would likely harm a large part of the image. Regions are drawn around such parts. */
  boolean harmsPart() {
    return motion.regions.isEmpty() && isContradictedBy(0);
  }

  /** Whether another kind of blur has a higher score, however low its own confidence is. */
  boolean isOutscored(List<Rival> all, ScoreModel model) {
    double own = score(all, model);
    return partsCanJudge() && all.stream()
        .anyMatch(other -> other.features.disputes(features, all.get(0).features) && other.score(all, model) > own);
  }

  private boolean isContradictedBy(double stillShare) {
    return partsCanJudge() && stillShare + features.gains.harmed / features.gains.weight >= DISSENT;
  }

  /** Parts cannot speak against a kernel that other frames vouch for, nor tell a repeating scene's ripples from it. */
  private boolean partsCanJudge() {
    boolean repeats = motion.features.length > 0 && motion.features[Feature.REPEATS.ordinal()] > 0;
    return !motion.compared && !repeats;
  }

  private Rival measured(FieldOfView field, MapFlow map, PoseFit fit, GainMap gains, Context context) {
    features.gains = new GainSummary(gains, field.cells.get().weights);
    PooledFeatures pooled = field.featuresOf(fit, context);
    features.nats = fit.nats();
    features.localNats = motion.isUniform() ? features.nats : field.withoutChange(fit, context).nats();
    double[] even = new Moments(fit.poses.kernelAt(0, 0)).streak();
    features.support = map.support((right, down) -> motion.isUniform() ? even
        : new Moments(fit.poses.kernelAt(right, down)).streak());
    features.stillShare = stillShare(field);
    features.partsHelp = pooled.helps();
    features.partsHarmed = pooled.harmedShare();
    features.partsScore = field.model.score(pooled.features);
    features.change = fit.poses.change() * field.parts.get().reach();
    return this;
  }

  private double stillShare(FieldOfView field) {
    MotionCells cells = field.cells.get();
    Plane still = cells.surelyStill();
    return IntStream.range(0, still.width * still.height).filter(i -> motion.regions.isEmpty()
        || kernelAt((i % still.width + 0.5) * MotionCells.SIDE, (i / still.width + 0.5) * MotionCells.SIDE) != POINT)
        .mapToDouble(i -> still.rows[i / still.width][i % still.width]).sum() / cells.weights.sum();
  }

  /** Among the regions. */
  private Plane kernelAt(double x, double y) {
    return motion.regions.stream().filter(region -> region.mask.contains(x, y)).map(region -> region.kernel).findFirst()
        .orElse(POINT);
  }
}
