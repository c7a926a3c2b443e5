package motiondeblur.search.timelapse;

import java.awt.Rectangle;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Rows;
import motiondeblur.numeric.fourier.Grid;
import motiondeblur.numeric.fourier.Peak;
import motiondeblur.numeric.fourier.Spectrum;
import motiondeblur.scene.Observation;
import motiondeblur.search.evidence.Detail;

/**
 * A frame beside what one other frame says its scene is. The frame is taken as the kernel times that scene, after a
 * shift, a gain and a round softening. The last stands for all that has moved or changed within the sample.
 */
final class FramePair {
  /** A mean over a cell leans on that of its ring as on this many frequencies. */
  private static final double BORROWED = 8;
  /** The share of a reference's power that its own kernel may fail to explain. */
  private static final double KERNEL_ERROR = 0.03;
  /** The drift is found below this frequency, and within this share of the frame. */
  private static final double DRIFT_BAND = 0.07;
  private static final double FARTHEST_DRIFT = 0.3;
  /** In pixels, as a deviation. */
  private static final double MOST_SOFTENING = 3;
  /** However many frequencies a ring has, the sample changes its power by about this share. */
  private static final double CHANGE = 0.1;

  private final Grid grid;
  private final Cells cells;
  private final Spectrum frame;
  /** The mean of the scene, given the reference, and its expected power. */
  private final Spectrum scene;
  private final float[][] scenePower;
  private final double noise;
  /** The frame's power, summed in each cell. */
  private final double[] seen;
  /** For each cell, the power of what the model leaves unexplained. */
  private double[] errors;
  private double gain = 1;
  /** As a variance. */
  private double softening;

  /** The reference has the frame's size, and was blurred by its kernel. */
  FramePair(Observation own, Observation reference, Plane kernel, Grid grid, Cells cells) {
    this.grid = grid;
    this.cells = cells;
    Plane detail = Detail.laplacian(own.image);
    Plane other = Detail.laplacian(reference.image);
    Plane sound = Detail.soundness(own.image, own.trust);
    Plane otherSound = Detail.soundness(reference.image, reference.trust);
    Peak drift = drift(spectrumOf(detail, sound), spectrumOf(other, otherSound));
    Rectangle moved = new Rectangle((int) -Math.round(drift.x), (int) -Math.round(drift.y), sound.width, sound.height);
    sound.combine(otherSound.crop(moved), Math::min);
    frame = spectrumOf(detail, sound);
    scene = spectrumOf(other.crop(moved), sound);
    scenePower = unblur(kernel, Math.pow(reference.noise, 2));
    noise = Math.pow(own.noise, 2) + 1e-9;
    seen = cells.sums(powerOf(frame));
    errors = cells.means(powerOf(frame), BORROWED);
  }

  /** Adds this pair's terms of the log-likelihood {@code 2 Re(conj(K) matches) - |K|^2 curvature}. */
  void addTo(Spectrum matches, float[][] curvature) {
    float[][] passed = passed();
    float[][] weights = cells.spread(cell -> 1 / (errors[cell] + 1e-12));
    float[][] power = powerOf(scene);
    for (int u = 0; u < grid.width; u++) {
      Rows.multiply(weights[u], passed[u]);
      Rows.multiply(power[u], weights[u]);
      Rows.multiply(power[u], passed[u]);
      Rows.add(curvature[u], power[u], 1);
    }
    Spectrum product = grid.spectrum();
    product.setConjugateProduct(scene, frame, grid.workers);
    product.filter(weights, grid.workers);
    matches.combine(1, product, 1, grid.workers);
  }

  /** Fits the shift, the gain, the errors and the softening to a kernel with this transform and width. */
  void adapt(Spectrum transfer, int width) {
    Spectrum matches = grid.spectrum();
    float[][] curvature = grid.gains();
    addTo(matches, curvature);
    Peak shift = Peak.ofCorrelation(transfer, matches, grid, width / 2 + 4);
    scene.shift(shift.x, shift.y);
    gain *= Math.max(0.05, shift.height / (transfer.energy(curvature) + 1e-30));
    Spectrum residual = grid.spectrum();
    residual.setProduct(transfer, scene, grid.workers);
    residual.filter(passed(), grid.workers);
    residual.combine(-1, frame, 1, grid.workers);
    errors = cells.means(powerOf(residual), BORROWED);
    softening = Math.max(0, Math.min(MOST_SOFTENING * MOST_SOFTENING, softening + missingSoftening(transfer)));
  }

  PowerLoss powerLoss() {
    return new PowerLoss(cells, seen, scenePower, noise);
  }

  /** The share of the frame's detail that the last fit explains, noise apart. */
  double explained() {
    double left = 0;
    double all = 0;
    for (int cell = 0; cell < errors.length; cell++) {
      double power = seen[cell] / Math.max(1, cells.counts[cell]) + 1e-12;
      double weight = Math.min(cells.counts[cell], 1 / (CHANGE * CHANGE)) * Math.max(0, 1 - noise / power) / power;
      left += weight * Math.max(0, errors[cell] - noise);
      all += weight * Math.max(0, power - noise);
    }
    return all > 0 ? 1 - left / all : 0;
  }

  /**
   * What moves within the sample leaves the frame's power as it is. So a kernel that passes less of the fine detail
   * than the frame has is wider than the motion, by this variance.
   */
  private double missingSoftening(Spectrum transfer) {
    float[][] predicted = powerOf(transfer);
    for (int u = 0; u < grid.width; u++) {
      Rows.multiply(predicted[u], scenePower[u]);
    }
    double[] sums = cells.sums(predicted);
    double[] moments = {1e-9, 0, 0, 0, 0};
    for (int ring = 0; ring < cells.rings; ring++) {
      double power = cells.ringMean(seen, ring);
      if (power > 1.1 * noise) {
        double weight = 1 / (CHANGE * CHANGE + 2 * Math.pow(power / (power - noise), 2) / cells.countIn(ring)
            + Math.pow(CHANGE * noise / (power - noise), 2));
        double square = Math.pow(2 * Math.PI * cells.radius(ring), 2);
        double lack = Math.log((power - noise) / (cells.ringMean(sums, ring) + 1e-12));
        // The power falls away beyond the sample's coherence, and says no more there.
        weight *= Math.exp(-softening * square / 2);
        double[] terms = {1, square, lack, square * square, square * lack};
        for (int i = 0; i < terms.length; i++) {
          moments[i] += weight * terms[i];
        }
      }
    }
    return (moments[4] - moments[1] * moments[2] / moments[0])
        / (moments[3] - moments[1] * moments[1] / moments[0] + 1);
  }

  private float[][] passed() {
    float[] down = new float[grid.height / 2 + 1];
    for (int v = 0; v < down.length; v++) {
      down[v] = softened((double) v / grid.height);
    }
    float[][] passed = grid.gains();
    for (int u = 0; u < grid.width; u++) {
      Rows.add(passed[u], down, (float) gain * softened((double) Math.min(u, grid.width - u) / grid.width));
    }
    return passed;
  }

  private float softened(double frequency) {
    return (float) Math.exp(-Math.min(12, 2 * softening * Math.pow(Math.PI * frequency, 2)));
  }

  /** Turns the reference into its scene by Wiener's filter, and returns the scene's expected power. */
  private float[][] unblur(Plane kernel, double ownNoise) {
    Spectrum transfer = grid.transferFunction(kernel);
    float[][] passed = powerOf(transfer);
    double[] held = cells.means(powerOf(scene), BORROWED);
    double[] usual = cells.means(passed, BORROWED);
    float[][] prior = cells.spread(cell -> Math.max(0, held[cell] - ownNoise) / (usual[cell] + 1e-4));
    float[][] gains = cells.spread(cell -> ownNoise + KERNEL_ERROR * held[cell]);
    for (int u = 0; u < grid.width; u++) {
      for (int v = 0; v < gains[u].length; v++) {
        gains[u][v] = prior[u][v] / (passed[u][v] * prior[u][v] + gains[u][v] + 1e-20f);
        prior[u][v] *= 1 - gains[u][v] * passed[u][v];
      }
    }
    scene.setConjugateProduct(transfer, scene, grid.workers);
    scene.filter(gains, grid.workers);
    float[][] power = powerOf(scene);
    for (int u = 0; u < grid.width; u++) {
      Rows.add(power[u], prior[u], 1);
    }
    return power;
  }

  /** How far the scene has moved from the reference to the frame. The frame's is used up. */
  private Peak drift(Spectrum own, Spectrum reference) {
    double[] first = cells.means(powerOf(own), BORROWED);
    double[] second = cells.means(powerOf(reference), BORROWED);
    own.filter(cells.spread(cell -> cells.radius(cell / Cells.SECTORS) > DRIFT_BAND ? 0
        : 1 / Math.sqrt(first[cell] * second[cell] + 1e-24)), grid.workers);
    return Peak.ofCorrelation(reference, own, grid, (int) (FARTHEST_DRIFT * Math.min(grid.width, grid.height)));
  }

  /** The transform of the image that has this Laplacian, scaled so that unit noise has unit power. */
  private Spectrum spectrumOf(Plane laplacian, Plane weights) {
    Spectrum spectrum = grid.spectrum();
    grid.fft.forward(laplacian.copy().multiply(weights).cropWithZeros(0, 0, grid.width, grid.height), spectrum);
    float unit = (float) Math.sqrt(weights.dot(weights) + 1e-9);
    float[][] gains = cells.spread(cell -> 1);
    for (int u = 0; u < grid.width; u++) {
      for (int v = 0; v < gains[u].length; v++) {
        gains[u][v] /= unit * grid.gradientPower[u][v] + 1e-20f;
      }
    }
    spectrum.filter(gains, grid.workers);
    return spectrum;
  }

  private float[][] powerOf(Spectrum spectrum) {
    float[][] power = grid.gains();
    spectrum.power(power);
    return power;
  }
}
