package motiondeblur.search.regions;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.Lazy;
import motiondeblur.numeric.Mask;
import motiondeblur.numeric.Moments;
import motiondeblur.numeric.Morphology;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Resampling;
import motiondeblur.numeric.kernel.Kernels;
import motiondeblur.numeric.kernel.MovingRegion;
import motiondeblur.scene.pixels.MaskedChannels;
import motiondeblur.search.candidates.Assessment;
import motiondeblur.search.candidates.SearchPlan;
import motiondeblur.search.evidence.Evidence;
import motiondeblur.search.evidence.LocalEvidence;
import motiondeblur.search.field.FieldOfView;
import motiondeblur.search.map.GainMap;
import motiondeblur.search.map.GainSummary;
import motiondeblur.search.map.MotionCells;
import motiondeblur.search.model.RegionFeatures;
import motiondeblur.search.model.ScoreModel;

/**
 * Finds the regions in rounds. The motion map gives the first outlines, and the places of each label are searched as if
 * they were a whole image. The gain maps and the ripples of the kernels that this finds then show where each really
 * holds, and what is left to search.
 */
public final class RegionSearch {

  private static final int ROUNDS = 2;
  private static final int MOST_REGIONS = 12;
  /** The merits of a region's cells sum to at least this much, and its box has this side. */
  private static final double LEAST_MERIT = 15;
  private static final int SMALLEST = 32;
  /** The further schedules are dear. They run only in the last round, and from this many pixels. */
  private static final int THOROUGH_FROM = 30_000;
  /** Two kernels are one motion from these similarities: the lower, if one's place has this share in the other's. */
  private static final double ALIKE_NEARBY = 0.85;
  private static final double NEAR_PLACE = 0.3;
  private static final double ALIKE = 0.985;
  /** A kernel is not searched for again if its old and new places share this much of what they cover. */
  private static final double SAME_PLACE = 0.7;
  /** A region with this share of the image is all of it. For less, the uniform kernel may be a blend of two motions. */
  public static final double WHOLE = 0.9;
  /** The rest is searched too, unless this share of it is surely still or it has fewer cells. */
  private static final double STILL = 0.3;
  private static final double LEAST_REST = 100;
  /** It starts this many pixels from the regions, whose smear may reach into it. */
  private static final int SMEAR = 10;

  private final FieldOfView field;
  private final MotionCells map;
  private final SearchPlan plan;
  private final Context context;
  private final CellLabels labels;
  private final Lazy<Evidence> whole;
  private final Proposal uniform;

  /** The kernel of the search of the whole image may be that of a region. It comes with its gains. */
  public RegionSearch(FieldOfView field, CellLabels labels, Assessment uniform, GainMap gains, SearchPlan plan,
      Context context) {
    this.field = field;
    this.labels = labels;
    this.plan = plan;
    this.context = context.withoutProgress();
    map = field.cells.get();
    whole = new Lazy<>(() -> new Evidence(field.observation));
    Plane kernel = uniform.kernelAt(field.conditions.binning);
    Plane all = field.observation.image.copy().rescale(0, 1);
    this.uniform = new Proposal(kernel, uniform, all, Plane.point(1), () -> gains, () -> ripples(all, kernel));
  }

  /** The largest comes first. */
  public List<FoundRegion> find() {
    List<Proposal> tried = new ArrayList<>(Collections.singleton(uniform));
    List<Proposal> known = uniform.found.helps >= ScoreModel.SURE ? promising(tried) : Collections.emptyList();
    for (int round = 1; round <= ROUNDS && (round == 1 || mayImprove(known)); round++) {
      boolean last = round == ROUNDS;
      List<Proposal> found = context.workers.map(groups(labels.with(known, true)),
          group -> searched(group, tried, last)).stream().filter(Optional::isPresent).map(Optional::get)
          .collect(Collectors.toList());
      tried.addAll(found);
      // It may be a blend of two motions, which would claim the places of both.
      if (!found.contains(uniform) && found.stream().anyMatch(each -> each.found.isLikely())) {
        tried.remove(uniform);
      }
      if (!last) {
        rest(found).flatMap(rest -> searched(rest, tried, true)).ifPresent(tried::add);
      }
      known = promising(tried);
    }
    return known.isEmpty() ? Collections.emptyList() : regions(known);
  }

  /** If the first round found nothing likely beside a sure uniform kernel, only its outline is left to draw. */
  private boolean mayImprove(List<Proposal> known) {
    return uniform.found.helps >= ScoreModel.SURE && known.contains(uniform)
        ? known.stream().anyMatch(each -> each != uniform && each.found.isLikely()) : !known.isEmpty();
  }

  private List<FoundRegion> regions(List<Proposal> known) {
    return groups(labels.with(known, false)).stream().flatMap(group -> known.stream()
        .filter(each -> each.kernel == group.kernel).flatMap(proposal -> group.pieces.stream()
            .filter(piece -> new MaskedChannels(field.image, piece).isUsable(Kernels.trimmed(proposal.kernel).width))
            .map(piece -> measured(piece, group, proposal))))
        .sorted(Comparator.comparingDouble(found -> -found.region.mask.area())).limit(MOST_REGIONS)
        .collect(Collectors.toList());
  }

  /** Those that help somewhere, the best first, and one of each motion. */
  private List<Proposal> promising(List<Proposal> tried) {
    List<Proposal> distinct = tried.stream().distinct().collect(Collectors.toList());
    List<Double> merits = context.workers.map(distinct, each -> labels.meritOf(each, false)
        .combine(each.merits(), (all, gained) -> gained > 0 ? Math.max(0, all) : 0).sum());
    List<Proposal> kept = new ArrayList<>();
    IntStream.range(0, distinct.size()).filter(i -> merits.get(i) >= LEAST_MERIT).boxed()
        .sorted(Comparator.comparingDouble(i -> -merits.get(i) * distinct.get(i).found.helps)).map(distinct::get)
        .forEachOrdered(each -> {
          if (kept.stream().allMatch(other -> Kernels.similarity(each.kernel, other.kernel)
              < (each.nesting(other.place) >= NEAR_PLACE ? ALIKE_NEARBY : ALIKE))) {
            kept.add(each);
          }
        });
    return kept;
  }

  /** Those of the labels that have places. */
  private List<Group> groups(CellLabels given) {
    if (given.kernels.size() == 1) {
      return Collections.emptyList();
    }
    List<Plane> outlines = Outlines.of(field.observation, given, context);
    return IntStream.range(1, outlines.size()).mapToObj(label -> new Group(piecesOf(outlines.get(label))
        .filter(piece -> sum(given.merits.get(label), piece) >= LEAST_MERIT)
        .sorted(Comparator.comparingDouble(piece -> -piece.area())).collect(Collectors.toList()),
        given.merits.get(label), given.kernels.get(label))).filter(group -> !group.pieces.isEmpty())
        .collect(Collectors.toList());
  }

  /** The map cuts up a curved motion by the directions of the scene's edges, and may take it for softness. */
  private Optional<Group> rest(List<Proposal> found) {
    Plane image = field.observation.image;
    return found.stream().filter(each -> each.found.helps >= ScoreModel.SURE)
        .map(each -> Resampling.enlarge(Resampling.smooth(each.ripples.get(), 2).combine(each.merits(), Math::min),
            MotionCells.SIDE, image.width, image.height).transform(v -> v > 0 ? 1 : 0)).reduce(Plane::raise)
        .map(taken -> Morphology.erode(taken.rescale(-1, 1), SMEAR)).filter(free -> !free.isZero())
        .map(Mask::of).filter(free -> sum(map.surelyStill(), free) < STILL * (sum(map.weights, free) - LEAST_REST))
        .map(free -> new Group(Collections.singletonList(free), map.weights, Plane.point(1)));
  }

  /** Pieces that lie far apart would leave their box nearly empty, so then the largest stands for all. */
  private Optional<Proposal> searched(Group group, List<Proposal> earlier, boolean thorough) {
    Plane place = group.pieces.stream().map(piece -> piece.in(field.image.bounds())).reduce(Plane::raise).get();
    for (Proposal each : earlier) {
      boolean settled = each.kernel == group.kernel ? each.found.helps >= ScoreModel.SURE
          : !each.found.isLikely() && each.start.width == group.kernel.width;
      if (settled && each.overlap(place) >= (each == uniform ? WHOLE : SAME_PLACE)) {
        return Optional.of(each);
      }
    }
    return Stream.of(Mask.of(place), group.pieces.get(0)).map(mask -> new MaskedChannels(field.image, mask))
        .filter(part -> part.isUsable(SMALLEST)).findFirst()
        .flatMap(part -> field.search(part, Optional.of(group.kernel).filter(kernel -> kernel.width > 1), plan,
            !thorough || place.sum() < THOROUGH_FROM, context))
        .filter(found -> found.motion.kernel.width > 1)
        .map(found -> new Proposal(found.motion.kernel, found, place, group.kernel,
            () -> field.gainsOf(found.motion.kernel, context),
            () -> ripples(place, found.motion.kernel)));
  }

  private FoundRegion measured(Mask piece, Group group, Proposal proposal) {
    Plane moving = map.surelyMoving();
    GainMap gains = proposal.gains.get();
    double[] features = RegionFeatures.of(proposal.found.motion.features,
        new double[] {proposal.found.helps, proposal.found.still},
        piece.area() / group.pieces.stream().mapToDouble(Mask::area).sum(),
        Stream.of(map.weights, moving, map.surelyStill(), group.merits,
            map.support(new Moments(proposal.kernel).streak()), proposal.ripples.get().copy().multiply(map.weights))
            .mapToDouble(cells -> sum(cells, piece)).toArray(),
        new GainSummary(gains, map.weights.copy().multiply(map.within(piece))), labels.lead);
    return new FoundRegion(new MovingRegion(piece, proposal.kernel), gains, features,
        RegionFeatures.helps(features, field.model), sum(moving, piece) / (moving.sum() + 1e-9));
  }

  /** The nats of each cell. */
  private Plane ripples(Plane sample, Plane kernel) {
    return Resampling.bin(LocalEvidence.of(whole.get(), sample, kernel), MotionCells.SIDE)
        .cropWithZeros(0, 0, map.weights.width, map.weights.height).rescale(MotionCells.SIDE * MotionCells.SIDE, 0);
  }

  /** The connected parts. */
  private static Stream<Mask> piecesOf(Plane inside) {
    BitSet taken = new BitSet();
    List<Mask> masks = new ArrayList<>();
    for (int i = 0; i < inside.width * inside.height; i++) {
      if (inside.rows[i / inside.width][i % inside.width] > 0 && !taken.get(i)) {
        masks.add(Mask.of(Morphology.part(inside, i % inside.width, i / inside.width, taken), inside, Outlines.PITCH));
      }
    }
    return masks.stream();
  }

  private double sum(Plane cells, Mask mask) {
    return cells.dot(map.within(mask));
  }

  /** The places of one label, the largest first, with its merits and the kernel that it stands for. */
  private static final class Group {

    private final List<Mask> pieces;
    private final Plane merits;
    private final Plane kernel;

    Group(List<Mask> pieces, Plane merits, Plane kernel) {
      this.pieces = pieces;
      this.merits = merits;
      this.kernel = kernel;
    }
  }
}
