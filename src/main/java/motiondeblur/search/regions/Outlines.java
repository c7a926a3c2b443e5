package motiondeblur.search.regions;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.Morphology;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Resampling;
import motiondeblur.scene.Observation;
import motiondeblur.search.evidence.Detail;
import motiondeblur.search.map.MotionCells;

/**
 * Refines the map's labels against the image. Each label learns a {@link Predictor} from the middle of its cells, and
 * then gains the places that it predicts best. So a sharp edge ends up outside a blurred region, where it cannot ring.
 */
final class Outlines {

  /** The side of the squares that are labelled. */
  static final int PITCH = 2;

  /** Errors are averaged over this many pixels. */
  private static final double WINDOW = 1.5;
  /** The say of the logarithm of the errors, up to a limit, and that of the map. */
  private static final double ERROR_SAY = 4;
  private static final double WORST = 2.5;
  private static final float MAP_SAY = 0.5f;
  private static final double AGREEMENT = 6;
  private static final double REACH = 2.5;
  /** No prediction is better than this share of the contrast. */
  private static final double LEAST_ERROR = 0.001;

  private Outlines() {
  }

  /** For each label, 1 at its squares. */
  static List<Plane> of(Observation observation, CellLabels labels, Context context) {
    Plane image = observation.image;
    Plane flat = Resampling.shrink(Predictor.FLAT.errors(image), PITCH, WINDOW);
    double quiet = 8 * observation.noise * observation.noise + LEAST_ERROR * LEAST_ERROR;
    Plane sound = Detail.soundness(image, observation.trust);
    // Strong edges count no more than faint ones, and noise less.
    Plane says = Resampling.enlarge(Resampling.smooth(flat, 1).transform(v -> v / Math.pow(v + quiet, 2)), PITCH,
        image.width, image.height).multiply(sound);
    List<Plane> costs = context.workers.map(labels.cells, cells -> {
      context.poll();
      Plane inner = Resampling.enlarge(Morphology.erode(cells, 1).add(cells, 0.02f), MotionCells.SIDE, image.width,
          image.height);
      // Noise hides less of a blur at strong edges, so they have a predictor of their own.
      return Stream.of(says, sound).map(weights -> Resampling.shrink(
          Predictor.fitted(image, inner.copy().multiply(weights)).errors(image), PITCH, WINDOW))
          .reduce((a, b) -> a.combine(b, Math::min)).get()
          .combine(flat, (own, plain) -> -Math.log(Math.min(own, plain) + LEAST_ERROR * LEAST_ERROR));
    });
    Plane best = Labelling.best(costs);
    return Labelling.of(IntStream.range(0, costs.size()).mapToObj(label -> costs.get(label)
        .combine(best, (own, most) -> ERROR_SAY * Math.max(-WORST, own - most))
        .add(Resampling.enlarge(labels.merits.get(label).copy().add(labels.cells.get(label), 1),
            MotionCells.SIDE / PITCH, flat.width, flat.height), MAP_SAY))
        .collect(Collectors.toList()), AGREEMENT, REACH);
  }
}
