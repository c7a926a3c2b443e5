package motiondeblur.search.regions;

import java.util.Arrays;
import java.util.List;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.Morphology;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Resampling;
import motiondeblur.numeric.Statistics;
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
  private static final float MAP_SAY = 0.25f;
  /**
   * One sharp edge inside a region rings far more than a blurred one outside it loses. So a motion also pays for each
   * error beyond the best label's, in units of those that this share of its own squares stay below, and so do the
   * squares around.
   */
  private static final double OUTLIER_SAY = 2.5;
  private static final double USUAL_SHARE = 0.9;
  private static final double WORST_OUTLIER = 30;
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
    List<Plane> errors = context.workers.map(labels.cells, cells -> {
      context.poll();
      Plane inner = Resampling.enlarge(Morphology.erode(cells, 1).add(cells, 0.02f), MotionCells.SIDE, image.width,
          image.height);
      // Noise hides less of a blur at strong edges, so they have a predictor of their own. It is fitted again without
      // what it failed at, since a sharp edge among the cells would teach it.
      Plane plain = inner.copy().multiply(sound);
      Plane kept = Resampling.enlarge(errors(image, plain).transform(v -> 1 / (v + quiet)), PITCH, image.width,
          image.height);
      return errors(image, inner.multiply(says)).combine(errors(image, kept.multiply(plain)), Math::min)
          .combine(flat, (own, none) -> Math.min(own, none) + LEAST_ERROR * LEAST_ERROR);
    });
    Plane least = errors.stream().map(Plane::copy).reduce((a, b) -> a.combine(b, Math::min)).get();
    return Labelling.of(context.workers.map(errors.size(), label -> {
      Plane cells = labels.cells.get(label);
      Plane merits = errors.get(label).copy()
          .combine(least, (own, best) -> -ERROR_SAY * Math.min(WORST, Math.log(own / best)))
          .add(inSquares(labels.merits.get(label).copy().add(cells, 1), flat), MAP_SAY);
      return label == 0 ? merits : merits.add(outliers(errors.get(label), least, inSquares(cells, flat)), -1);
    }), AGREEMENT, REACH);
  }

  private static Plane errors(Plane image, Plane weights) {
    return Resampling.shrink(Predictor.fitted(image, weights).errors(image), PITCH, WINDOW);
  }

  private static Plane outliers(Plane errors, Plane least, Plane own) {
    double usual = Statistics.quantile(Arrays.stream(Statistics.sample(errors.copy()
        .combine(own, (error, share) -> share > 0.9 ? error : Double.NaN), 1)), USUAL_SHARE)
        + LEAST_ERROR * LEAST_ERROR;
    return Morphology.dilate(errors.copy()
        .combine(least, (error, best) -> Math.min(WORST_OUTLIER, OUTLIER_SAY * (error - best) / usual)), 1);
  }

  private static Plane inSquares(Plane cells, Plane squares) {
    return Resampling.enlarge(cells, MotionCells.SIDE / PITCH, squares.width, squares.height);
  }
}
