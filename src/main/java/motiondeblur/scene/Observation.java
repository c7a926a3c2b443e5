package motiondeblur.scene;

import java.awt.Rectangle;
import java.util.Optional;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Resampling;
import motiondeblur.numeric.Rows;
import motiondeblur.numeric.Statistics;
import motiondeblur.scene.noise.BlockNoise;
import motiondeblur.scene.noise.Grain;

/** A grey blurred image on the solver's intensity scale, with its noise and its unusable pixels. Never changed. */
public final class Observation {

  /** The contrast that the tuned schedules assume. */
  public static final double SPAN = 0.75;
  private static final double EDGE_STRENGTH = 0.12;
  /** The smoothing before a shrink by z is this times sqrt(z^2 - 1). */
  private static final double ANTIALIAS = 0.6;

  public final Plane image;
  /** The standard deviation of the noise, or that of its {@link Grain} if it is greater. */
  public final double noise;
  /** Whether it is the grain's, so that the finest scale holds less. */
  public final boolean grainy;
  /** That of JPEG's error, which only the full size shows. */
  public final double blockNoise;
  /** From 0 for a pixel that is clipped or missing to 1; null if all are sound. */
  public final Plane trust;
  /** The input's value is {@code offset + gain * image}. */
  private final double gain;
  private final double offset;

  private Observation(Plane image, Plane trust, double noise, boolean grainy, double blockNoise, double gain,
      double offset) {
    this.image = image;
    this.trust = trust;
    this.noise = noise;
    this.grainy = grainy;
    this.blockNoise = blockNoise;
    this.gain = gain;
    this.offset = offset;
  }

  /** Scales a copy of the image to the contrast of the tuned schedules. The trust may be null. */
  public static Observation normalised(Plane image, Plane trust) {
    return normalised(image, trust, Optional.empty(), false);
  }

  /** The same, with any grain as the noise. Gaps that were filled in may be most of it, and have no noise. */
  static Observation normalised(Plane image, Plane trust, Optional<Grain> kind, boolean gaps) {
    double[] range = Statistics.contrast(image);
    double gain = (range[1] - range[0]) / SPAN;
    Plane scaled = image.copy().normalise(range[0], gain == 0 ? 1 : gain);
    double fine = Statistics.noise(gaps && trust != null
        ? scaled.copy().combine(trust, (value, sound) -> sound > 0 ? value : Double.NaN) : scaled);
    double grain = kind.map(each -> each.in(scaled)).orElse(0.0);
    return new Observation(scaled, trust, Math.max(fine, grain), grain > fine, BlockNoise.of(scaled), gain, range[0]);
  }

  /** Whether all pixels are equal. */
  public boolean isConstant() {
    return gain == 0;
  }

  /** Converts a plane in place from the solver's intensity scale to the input's. */
  public Plane toInputScale(Plane plane) {
    return plane.transform(v -> offset + gain * v);
  }

  /**
   * Rescaled so that its edges have a standard strength on the scale of the window. A dark corner or a bright sky
   * widens an image's range without adding edges, and would otherwise make the prior too strong.
   */
  public Observation contrastedFor(int window) {
    double strength = Edges.strength(shrunk(Math.max(1, window / 12.0)).image);
    double factor = Math.max(0.5, Math.min(4, EDGE_STRENGTH / strength));
    return withImage(image.copy().rescale((float) factor, 0), factor);
  }

  /** Rescaled from the contrast {@link #SPAN} to another. */
  public Observation withSpan(double span) {
    return withImage(image.copy().rescale((float) (span / SPAN), 0), span / SPAN);
  }

  /** The same pixels after a change of intensity that multiplied the noise by this factor. */
  public Observation withImage(Plane changed, double noiseFactor) {
    return new Observation(changed, trust, noise * noiseFactor, grainy, blockNoise * noiseFactor, gain, offset);
  }

  /** A part, on the same scale. */
  public Observation part(Rectangle area) {
    return new Observation(image.crop(area), Trust.crop(trust, area), noise, grainy, blockNoise, gain, offset);
  }

  /** The same with no trust outside a mask of ones and zeros. */
  public Observation within(Plane mask) {
    return new Observation(image, trust == null ? mask : trust.copy().multiply(mask), noise, grainy, blockNoise, gain,
        offset);
  }

  /** The means of squares of pixels. Grain is coarse, so only white noise is taken to fall. */
  public Observation binned(int factor) {
    return factor == 1 ? this : new Observation(Resampling.bin(image, factor),
        trust == null ? null : Resampling.bin(trust, factor), grainy ? noise : noise / factor, false, 0, gain, offset);
  }

  public Observation shrunk(double factor) {
    if (factor == 1) {
      return this;
    }
    double sigma = ANTIALIAS * Math.sqrt(factor * factor - 1);
    // White noise under a Gaussian; bilinear sampling adds a sixth to its variance.
    double noiseGain = Math.min(1, 1 / Math.sqrt(4 * Math.PI * (sigma * sigma + 1.0 / 6)));
    return new Observation(Resampling.shrink(image, factor, sigma),
        trust == null ? null : Resampling.shrink(trust, factor, sigma), noise * noiseGain, false, 0, gain, offset);
  }

  /** Overwrites the start of a predicted row with what was observed of it. */
  public void impose(int y, float[] predicted) {
    if (trust == null) {
      System.arraycopy(image.rows[y], 0, predicted, 0, image.width);
    } else {
      Rows.blend(predicted, image.rows[y], trust.rows[y]);
    }
  }

  public int pixels() {
    return image.width * image.height;
  }
}
