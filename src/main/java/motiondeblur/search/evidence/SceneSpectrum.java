package motiondeblur.search.evidence;

import static motiondeblur.search.evidence.Frequencies.CELLS;
import static motiondeblur.search.evidence.Frequencies.DIRECTIONS;
import static motiondeblur.search.evidence.Frequencies.RINGS;
import static motiondeblur.search.evidence.Frequencies.RING_STEPS;
import static motiondeblur.search.evidence.Frequencies.SECTORS;
import static motiondeblur.search.evidence.Frequencies.SECTOR_STEPS;

import java.util.Arrays;
import java.util.stream.IntStream;
import motiondeblur.numeric.Cholesky;

/**
 * The power spectrum that a sharp scene may have: any smooth one. Its logarithm is a spline in the radius, plus one in
 * the direction, plus two waves around the circle that change with the radius. Two more parameters are the logarithm
 * of the fill at the lowest and highest frequencies; see {@link SpectrumFit}.
 */
final class SceneSpectrum {

  static final int RADIAL = 8;
  private static final int ANGULAR = SECTORS;
  private static final int WAVES = 4;
  static final int FILL = RADIAL + ANGULAR + WAVES;
  static final int PARAMETERS = FILL + 2;

  /** Of the parameters that act on a cell, this many come first and are the scene's. */
  private static final int SCENE_TERMS = 3 + WAVES;
  /** Factors within these bounds have a product that a float can hold. */
  private static final double LEAST = Math.exp(-35);
  private static final double MOST = Math.exp(20);

  /** The waves at each step of the direction. */
  private static final double[][] WAVE_VALUES = IntStream.range(0, DIRECTIONS)
      .mapToObj(step -> wavesAt((step + 0.5) / DIRECTIONS)).toArray(double[][]::new);
  /** For each cell, the parameters that act on it and how much. */
  private static final int[][] CELL_TERMS = new int[CELLS][];
  private static final double[][] CELL_WEIGHTS = new double[CELLS][];

  static {
    for (int cell = 0; cell < CELLS; cell++) {
      double t = (cell / SECTORS + 0.5) / RINGS;
      int knot = (int) (t * (RADIAL - 1));
      double outer = t * (RADIAL - 1) - knot;
      int sector = cell % SECTORS;
      double[] waves = wavesAt((sector + 0.5) / SECTORS);
      CELL_TERMS[cell] = new int[] {knot, knot + 1, RADIAL + sector, FILL - 4, FILL - 3, FILL - 2, FILL - 1, FILL,
        FILL + 1};
      CELL_WEIGHTS[cell] = new double[] {1 - outer, outer, 1, waves[0] * (t - 0.5), waves[1] * (t - 0.5),
        waves[2] * (t - 0.5), waves[3] * (t - 0.5), 1 - t, t};
    }
  }

  private final double[][] curvature = new double[PARAMETERS][PARAMETERS];
  private final double[] slope = new double[PARAMETERS];

  /** The power at each frequency. */
  static void render(double[] parameters, Frequencies frequencies, float[] power) {
    float[] radial = new float[RINGS * RING_STEPS];
    double stride = (RADIAL - 1.0) / radial.length;
    for (int step = 0, knot = 0; knot < RADIAL - 1; knot++) {
      double rise = parameters[knot + 1] - parameters[knot];
      double value = Math.exp(parameters[knot] + ((step + 0.5) * stride - knot) * rise);
      double growth = Math.exp(stride * rise);
      for (; step < radial.length && (step + 0.5) * stride < knot + 1; step++, value *= growth) {
        radial[step] = (float) (value > MOST ? MOST : value > LEAST ? value : LEAST);
      }
    }
    float[] angular = new float[RINGS * DIRECTIONS];
    for (int step = 0; step < DIRECTIONS; step++) {
      double at = (step + 0.5) / SECTOR_STEPS - 0.5 + ANGULAR;
      int knot = (int) at;
      double level = (knot + 1 - at) * parameters[RADIAL + knot % ANGULAR]
          + (at - knot) * parameters[RADIAL + (knot + 1) % ANGULAR];
      double tilt = 0;
      for (int wave = 0; wave < WAVES; wave++) {
        tilt += WAVE_VALUES[step][wave] * parameters[FILL - WAVES + wave];
      }
      float value = exp(level + tilt * (0.5 / RINGS - 0.5));
      float growth = exp(tilt / RINGS);
      for (int ring = 0; ring < RINGS; ring++, value *= growth) {
        angular[ring * DIRECTIONS + step] = value;
      }
    }
    for (int i = 0; i < power.length; i++) {
      power[i] = radial[frequencies.radius[i]] * angular[frequencies.bearing[i]];
    }
  }

  static float fillIn(int ring, double[] parameters) {
    double t = (ring + 0.5) / RINGS;
    return exp(Math.min(0, (1 - t) * parameters[FILL] + t * parameters[FILL + 1]));
  }

  /** Adds a cell's slopes and curvatures in the logarithms of its scene's power and of its fill. */
  void add(int cell, double sceneSlope, double fillSlope, double sceneScene, double sceneFill, double fillFill) {
    int[] terms = CELL_TERMS[cell];
    double[] weights = CELL_WEIGHTS[cell];
    for (int i = 0; i < terms.length; i++) {
      boolean isFill = terms[i] >= FILL;
      slope[terms[i]] += weights[i] * (isFill ? fillSlope : sceneSlope);
      double[] row = curvature[terms[i]];
      double withScene = weights[i] * (isFill ? sceneFill : sceneScene);
      for (int j = 0; j <= Math.min(i, SCENE_TERMS - 1); j++) {
        row[terms[j]] += weights[j] * withScene;
      }
      for (int j = SCENE_TERMS; j <= i; j++) {
        row[terms[j]] += weights[j] * weights[i] * fillFill;
      }
    }
  }

  /** The parameters after a Newton step on what was added, with no change larger than the limit. */
  double[] step(double[] parameters, ScenePrior prior, double limit) {
    prior.addTo(slope, curvature, parameters);
    double[] moved = Cholesky.solve(curvature, slope);
    Arrays.setAll(moved, i -> parameters[i] + Math.max(-limit, Math.min(limit, moved[i])));
    return moved;
  }

  /** The root mean square of the parameters that depend on the direction. */
  static double anisotropy(double[] parameters) {
    return Math.sqrt(Arrays.stream(parameters, RADIAL, FILL).map(value -> value * value).average().getAsDouble());
  }

  private static double[] wavesAt(double flips) {
    double angle = 2 * Math.PI * flips;
    return new double[] {Math.cos(angle), Math.sin(angle), Math.cos(2 * angle), Math.sin(2 * angle)};
  }

  private static float exp(double value) {
    return (float) Math.max(LEAST, Math.min(MOST, Math.exp(value)));
  }
}
