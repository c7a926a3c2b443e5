package motiondeblur.search.regions;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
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
import motiondeblur.search.map.MotionCells;
import motiondeblur.search.model.RegionFeatures;
import motiondeblur.search.model.ScoreModel;

/**
 * Finds the regions in two rounds. The map gives the first outlines, and the places of each label are searched as if
 * they were a whole image. The ripples of the kernels that this finds then show where each really holds, and what is
 * left to search.
 */
public final class RegionSearch {

  private static final int MOST_REGIONS = 12;
  /** The merits of a region's cells sum to at least this much, and its box has this side. */
  private static final double LEAST_MERIT = 15;
  private static final int SMALLEST = 32;
  /** The further schedules are dear. They run only in the second round, and from this many pixels. */
  private static final int THOROUGH_FROM = 30_000;
  /** Two kernels are one motion from this similarity. */
  private static final double ALIKE = 0.9;
  /** A kernel is not searched for again if its old and new places share this much of what they cover. */
  private static final double SAME_PLACE = 0.7;
  /** The rest is searched too, unless this share of it is surely still or it has fewer cells. */
  private static final double STILL = 0.3;
  private static final double LEAST_REST = 100;
  /** It starts this many pixels from the regions, whose smear may reach into it. */
  private static final int SMEAR = 10;

  private final FieldOfView field;
  private final MotionCells map;
  private final SearchPlan plan;
  private final Context context;
  private final Lazy<Evidence> whole;

  public RegionSearch(FieldOfView field, SearchPlan plan, Context context) {
    this.field = field;
    this.plan = plan;
    this.context = context.withoutProgress();
    map = field.cells.get();
    whole = new Lazy<>(() -> new Evidence(field.observation));
  }

  /** Whether a kernel's ripples and the map leave hardly any of the image to stillness or to another motion. */
  public boolean holdsEverywhere(CellLabels labels, Plane kernel) {
    CellLabels claimed = labels.with(Collections.singletonList(kernel),
        Collections.singletonList(ripples(field.observation.image.copy().rescale(0, 1), kernel)));
    double still = claimed.cells.get(0).dot(map.surelyStill().multiply(field.maps.get().full.cellDetail));
    return claimed.kernels.size() == 2 && claimed.kernels.get(1) == kernel && still < LEAST_REST / 2;
  }

  /** The largest comes first. A kernel that has some evidence in the whole image may be that of a region. */
  public List<FoundRegion> find(CellLabels labels, Optional<Plane> uniform) {
    List<Group> first = groups(labels, Collections.emptyList());
    rest(first).ifPresent(first::add);
    first.sort(Comparator.comparingDouble(group -> -group.found.helps));
    List<Plane> kernels = new ArrayList<>();
    List<Plane> nats = new ArrayList<>();
    BiConsumer<Plane, Supplier<Plane>> propose = (kernel, ripples) -> {
      if (kernels.stream().allMatch(other -> Kernels.similarity(kernel, other) < ALIKE)) {
        kernels.add(kernel);
        nats.add(ripples.get());
      }
    };
    first.stream().filter(group -> group.found.isLikely())
        .forEach(group -> propose.accept(group.found.motion.kernel, group.nats::get));
    // It may be a blend of two motions, which would claim the places of both.
    uniform.filter(any -> kernels.isEmpty()).ifPresent(kernel -> propose.accept(kernel,
        () -> ripples(field.observation.image.copy().rescale(0, 1), kernel)));
    return kernels.isEmpty() ? Collections.emptyList() : groups(labels.with(kernels, nats), first).stream()
        .flatMap(group -> group.pieces.stream().filter(piece -> new MaskedChannels(field.image, piece)
            .isUsable(Kernels.trimmed(group.found.motion.kernel).width)).map(group::measured))
        .sorted(Comparator.comparingDouble(found -> -found.region.mask.area())).limit(MOST_REGIONS)
        .collect(Collectors.toList());
  }

  /** Those of the labels that have places and a kernel. */
  private List<Group> groups(CellLabels labels, List<Group> earlier) {
    if (labels.kernels.size() == 1) {
      return new ArrayList<>();
    }
    List<Plane> outlines = Outlines.of(field.observation, labels, context);
    return context.workers.map(outlines.size() - 1, i -> {
      Plane merits = labels.merits.get(i + 1);
      List<Mask> pieces = piecesOf(outlines.get(i + 1)).filter(piece -> sum(merits, piece) >= LEAST_MERIT)
          .sorted(Comparator.comparingDouble(piece -> -piece.area())).collect(Collectors.toList());
      return Optional.of(pieces).filter(any -> !pieces.isEmpty())
          .flatMap(any -> searched(pieces, merits, labels.kernels.get(i + 1), earlier));
    }).stream().filter(Optional::isPresent).map(Optional::get).collect(Collectors.toList());
  }

  /** The map cuts up a curved motion by the directions of the scene's edges, and may take it for softness. */
  private Optional<Group> rest(List<Group> groups) {
    return groups.stream().filter(group -> group.found.helps >= ScoreModel.SURE)
        .map(group -> group.place.copy()).reduce(Plane::raise)
        .map(taken -> Morphology.erode(taken.rescale(-1, 1), SMEAR)).filter(free -> !free.isZero())
        .map(Mask::of).filter(free -> sum(map.surelyStill(), free) < STILL * (sum(map.weights, free) - LEAST_REST))
        .flatMap(free -> searched(Collections.singletonList(free), map.weights, Plane.point(1), groups));
  }

  /** Pieces that lie far apart would leave their box nearly empty, so then the largest stands for all. */
  private Optional<Group> searched(List<Mask> pieces, Plane merits, Plane start, List<Group> earlier) {
    Rectangle bounds = field.image.bounds();
    Plane place = pieces.stream().map(piece -> piece.in(bounds)).reduce(Plane::raise).get();
    for (Group group : earlier) {
      double shared = place.dot(group.place);
      boolean settled = group.found.motion.kernel == start ? group.found.helps >= ScoreModel.SURE
          : !group.found.isLikely() && group.start.width == start.width;
      if (settled && shared >= SAME_PLACE * (place.sum() + group.place.sum() - shared)) {
        return Optional.of(new Group(pieces, place, merits, start, group.found, group.nats));
      }
    }
    return Stream.of(Mask.of(place), pieces.get(0)).map(mask -> new MaskedChannels(field.image, mask))
        .filter(part -> part.isUsable(SMALLEST)).findFirst()
        .flatMap(part -> field.search(part, Optional.of(start).filter(kernel -> kernel.width > 1), plan,
            earlier.isEmpty() || place.sum() < THOROUGH_FROM, context))
        .filter(found -> found.motion.kernel.width > 1)
        .map(found -> new Group(pieces, place, merits, start, found,
            new Lazy<>(() -> ripples(place, found.motion.kernel))));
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

  /** Over the cells whose middles a mask holds. */
  private static double sum(Plane cells, Mask mask) {
    return IntStream.range(0, cells.width * cells.height).filter(i -> mask.contains(
        (i % cells.width + 0.5) * MotionCells.SIDE, (i / cells.width + 0.5) * MotionCells.SIDE))
        .mapToDouble(i -> cells.rows[i / cells.width][i % cells.width]).sum();
  }

  /** The places of one label, with their kernel. */
  private final class Group {
    private final List<Mask> pieces;
    /** 1 at their pixels. */
    private final Plane place;
    private final Plane merits;
    private final Plane start;
    private final Assessment found;
    /** Those of the kernel's ripples, in each cell of the whole image. */
    private final Lazy<Plane> nats;

    Group(List<Mask> pieces, Plane place, Plane merits, Plane start, Assessment found, Lazy<Plane> nats) {
      this.pieces = pieces;
      this.place = place;
      this.merits = merits;
      this.start = start;
      this.found = found;
      this.nats = nats;
    }

    FoundRegion measured(Mask piece) {
      Plane moving = map.surelyMoving();
      double[] features = RegionFeatures.of(found.motion.features, new double[] {found.helps, found.still},
          piece.area() / place.sum(), Stream.of(map.weights, moving, map.surelyStill(), merits,
              map.support(new Moments(found.motion.kernel).streak()), nats.get().copy().multiply(map.weights))
              .mapToDouble(cells -> sum(cells, piece)).toArray());
      return new FoundRegion(new MovingRegion(piece, found.motion.kernel), features,
          field.model.chance(ScoreModel.Part.REGION, features, 0), sum(moving, piece) / (moving.sum() + 1e-9));
    }
  }
}
