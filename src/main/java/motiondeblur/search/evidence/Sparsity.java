package motiondeblur.search.evidence;

import java.util.List;
import motiondeblur.numeric.Curve;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Rows;

/**
 * How well a kernel's phase lines up the image's frequencies into edges and spots. A spectrum cannot tell a kernel from
 * its flipped copy, or from others of its magnitude; this can. The image is deconvolved and whitened, so that neither
 * the kernel's thickness nor the scene's softness matters, and the measure is how unevenly its energy is then spread.
 */
public final class Sparsity {

  /** Energy below this share of the mean counts as none. */
  private static final float QUIET = 0.1f;
  /** The deconvolution allows for this many times more noise than there is, which would fill the quiet places. */
  private static final float EXTRA_NOISE = 3;
  /** The weight of the whitened scene itself, beside its slopes. */
  private static final float LEVEL_WEIGHT = 0.5f;
  private static final int PARTS = 3;
  private static final Curve LOGARITHM = new Curve(Math::log);

  /** The logarithm of the mean energy less the mean of the logarithm; 0 if the energy is even. */
  public final double value;

  private final Transforms transforms;
  /** The whitened scene's slopes across and down, which show edges, and its level, which shows spots and lines. */
  private final Plane[] parts = new Plane[PARTS];
  /** Their transforms. */
  private final float[][] re;
  private final float[][] im;
  private final Plane weights;
  /** In units of its mean, above the quiet level. */
  private final Plane energy;

  /** The transfer is the kernel's transform, as real and imaginary parts. */
  public Sparsity(Evidence evidence, SpectrumFit fit, float[][] transfer) {
    transforms = evidence.transforms;
    Frequencies frequencies = transforms.frequencies;
    Periodogram data = evidence.periodogram;
    re = new float[PARTS][frequencies.count];
    im = new float[PARTS][frequencies.count];
    float[] gains = gains(fit, EXTRA_NOISE * data.noise);
    Rows.multiplyConjugate(transfer[0], transfer[1], data.re, data.im, re[2], im[2]);
    for (int part = 0; part < 2; part++) {
      float[] along = part == 0 ? frequencies.horizontal : frequencies.vertical;
      Rows.product(gains, frequencies.wavelength, along, im[part]);
      Rows.combine(im[part], -1, im[part], 0, re[part]);
      Rows.multiply(re[part], im[2]);
      Rows.multiply(im[part], re[2]);
    }
    Rows.combine(gains, LEVEL_WEIGHT, gains, 0, gains);
    Rows.multiply(re[2], gains);
    Rows.multiply(im[2], gains);
    weights = data.core;
    energy = new Plane(weights.width, weights.height);
    transforms.workers.forEach(PARTS, part -> parts[part] = transforms.inverse(re[part], im[part]));
    for (int part = 0; part < PARTS; part++) {
      for (int y = 0; y < energy.height; y++) {
        Rows.addSquares(parts[part].rows[y], 1, energy.rows[y]);
      }
    }
    energy.rescale((float) (data.coreArea / (energy.dot(weights) + 1e-20)), QUIET);
    value = Math.log(1 + QUIET) - LOGARITHM.apply(energy.copy()).dot(weights) / data.coreArea;
  }

  /** Those that deconvolve and whiten, after the kernel's transpose. */
  private static float[] gains(SpectrumFit fit, float extraNoise) {
    float[] scene = fit.scene;
    float[] mean = fit.mean;
    float[] gains = new float[scene.length];
    for (int i = 0; i < gains.length; i++) {
      gains[i] = (float) Math.sqrt(scene[i]) / (mean[i] + extraNoise);
    }
    return gains;
  }

  /** The response of the misfit to the kernel's phase. It uses up this object. */
  PhaseResponse phaseResponse() {
    Plane pulls = weights.copy().divide(energy);
    float[] slopes = new float[re[0].length];
    double power = 1e-30;
    double[] powers = new double[PARTS];
    List<float[]> responses = transforms.workers.map(PARTS, part -> {
      float[][] pulled = transforms.forward(parts[part].multiply(pulls));
      Rows.multiplyConjugate(pulled[0], pulled[1], re[part], im[part], pulled[0], pulled[1]);
      powers[part] = Rows.dot(re[part], re[part]) + Rows.dot(im[part], im[part]);
      return pulled[1];
    });
    for (int part = 0; part < PARTS; part++) {
      Rows.add(slopes, responses.get(part), 1);
      power += powers[part];
    }
    Rows.combine(slopes, (float) (slopes.length / power), slopes, 0, slopes);
    return new PhaseResponse(slopes, (1 + QUIET) * pulls.sum() / pulls.width / pulls.height - 1);
  }

  /** In units of the whitened scene's mean power. */
  static final class PhaseResponse {
    /** At each frequency. */
    final float[] slopes;
    /** For each unit of the scene's share of the power at a frequency. */
    final double curvature;

    PhaseResponse(float[] slopes, double curvature) {
      this.slopes = slopes;
      this.curvature = curvature;
    }
  }
}
