package motiondeblur.search.evidence;

import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Resampling;
import motiondeblur.numeric.Rows;

/**
 * Tells where in an image a kernel's ripples are. The image is whitened and its contrast evened, and each place then
 * counts by how well it correlates with its surroundings as those ripples say.
 */
public final class LocalEvidence {

  /** The contrast is evened over this many pixels. */
  private static final double EVENING = 5;
  private static final int STEP = 4;
  /** A place with no ripples loses this share of what one with all of them gains. A faint one has few. */
  private static final double LOSS = 0.35;

  private LocalEvidence() {
  }

  /**
   * The nats of each pixel under a kernel, over those under a blur that is as soft but has no ripples.
   *
   * @param sample 1 where the scene and the depth of the ripples are to be learnt from, and 0 elsewhere
   */
  public static Plane of(Evidence whole, Plane sample, Plane kernel) {
    Transforms transforms = whole.transforms;
    Evidence part = new Evidence(whole.observation.within(sample), transforms);
    SpectrumFit fit = part.fit(kernel);
    float[] ripples = new float[fit.mean.length];
    float[] re = whole.periodogram.re.clone();
    float[] im = whole.periodogram.im.clone();
    for (int i = 0; i < ripples.length; i++) {
      boolean counts = i < transforms.frequencies.counted();
      float gain = counts ? (float) Math.pow(part.still.mean[i], -0.5) : 0;
      re[i] *= gain;
      im[i] *= gain;
      ripples[i] = counts ? (float) Math.log(fit.mean[i] / part.still.mean[i]) : 0;
    }
    Plane white = transforms.inverse(re, im);
    Plane energy = Resampling.shrink(white.copy().multiply(white), STEP, EVENING);
    double least = 0.02 * energy.sum() / energy.width / energy.height + 1e-30;
    white.divide(Resampling.enlarge(energy.transform(v -> Math.sqrt(v + least)), STEP, white.width, white.height));
    float[][] even = transforms.forward(white);
    Rows.multiply(even[0], ripples);
    Rows.multiply(even[1], ripples);
    Plane image = whole.observation.image;
    Plane nats = transforms.inverse(even[0], even[1]).multiply(white).cropWithZeros(0, 0, image.width, image.height);
    double usual = Math.max(0, nats.dot(sample) / (sample.sum() + 1));
    return nats.rescale(0.5f, (float) (-0.5 * usual * LOSS / (1 + LOSS)));
  }
}
