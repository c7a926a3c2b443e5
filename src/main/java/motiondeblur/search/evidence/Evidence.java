package motiondeblur.search.evidence;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.Curve;
import motiondeblur.numeric.Lazy;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Workers;
import motiondeblur.numeric.kernel.Kernels;
import motiondeblur.scene.Observation;
import motiondeblur.search.map.MotionMaps;

/** What one image says for and against kernels. Several threads may ask at once. */
public final class Evidence {

  /** Added to the ratio of observed and expected power, so that its logarithm has no long tail. */
  static final float SOFTENING = 0.1f;
  /** The mean and deviation of that logarithm, when a fit is right. */
  static final float LOG_MEAN = -0.29f;
  private static final double LOG_DEVIATION = 0.9;
  private static final int FIT_STEPS = 5;
  private static final int RIPPLE_REACH = 32;
  private static final double DEEPER = 1.035;
  /** In cycles a pixel of its own scale, the highest frequency of which a kernel says anything. */
  private static final double RESOLVED = 0.42;
  /** A ring with this many informative frequencies has half a say. */
  private static final double HALF_SAY = 130;
  private static final Curve LOGARITHM = new Curve(Math::log);

  public final Observation observation;
  public final Transforms transforms;
  final Periodogram periodogram;
  public final SpectrumFit still;
  /** Most parts of an image never need these. */
  public final Lazy<Repeats> repeats;
  public final Lazy<Steepness> steepness;

  public final Lazy<MotionMaps> maps;
  private final double[] says;

  public Evidence(Observation observation) {
    this(observation, new Transforms(observation.image.width, observation.image.height, Workers.SERIAL));
  }

  /** Images of one size can share their transforms. */
  public Evidence(Observation observation, Transforms transforms) {
    this(observation, transforms,
        new Lazy<>(() -> new MotionMaps(observation, new Context(transforms.workers, () -> false, done -> { }))));
  }

  /** Those that differ only in their noise can share their maps too. */
  public Evidence(Observation observation, Transforms transforms, Lazy<MotionMaps> maps) {
    this.maps = maps;
    this.observation = observation;
    this.transforms = transforms;
    periodogram = new Periodogram(observation, transforms);
    still = SpectrumFit.still(periodogram, ScenePrior.LOOSE);
    says = says(still);
    repeats = new Lazy<>(() -> new Repeats(cepstrum(still, longestLag())));
    steepness = new Lazy<>(() -> new Steepness(observation.image, periodogram.sound));
  }

  private Evidence(Evidence plain, SpectrumFit still) {
    observation = plain.observation;
    transforms = plain.transforms;
    periodogram = plain.periodogram;
    this.still = still;
    says = says(still);
    repeats = plain.repeats;
    steepness = plain.steepness;
    maps = plain.maps;
  }

  /** The same with a {@link Comb} in the scene's spectrum, if the scene repeats. */
  public Evidence allowingForRepeats() {
    return repeats.get().pitch().isPresent() ? new Evidence(this, Comb.stillFit(this, longestLag())) : this;
  }

  public SpectrumFit fit(Plane kernel) {
    return fit(kernel, FIT_STEPS);
  }

  /** With fewer steps, a rough fit. */
  public SpectrumFit fit(Plane kernel, int steps) {
    return still.under(passed(kernel), Frequencies.RINGS, steps);
  }

  /** A rough fit of a kernel that was found on a scale of this zoom, at the frequencies which that scale holds. */
  public SpectrumFit fitCoarse(Plane kernel, double zoom) {
    return still.under(passed(kernel), transforms.frequencies.ringsBelow(RESOLVED * zoom), 3);
  }

  /** Continues from the fit of a kernel that is nearly the same. */
  public SpectrumFit refit(Plane kernel, SpectrumFit near, int steps) {
    return near.adjusted(passed(kernel), steps);
  }

  /** Fits a mean of kernels' autocorrelations, which is used up: roughly, or on from a fit that is nearly right. */
  SpectrumFit fitLags(Plane lags, Optional<SpectrumFit> near) {
    float[] passed = passedByLags(lags);
    return near.map(fit -> fit.adjusted(passed, 1)).orElseGet(() -> still.under(passed, Frequencies.RINGS, 3));
  }

  /** The log-likelihood of a fit over that of no blur. */
  public double nats(SpectrumFit fit) {
    return fit.likelihood - still.likelihood;
  }

  /**
   * The evidence for each informative frequency, summed over the rings, so that every scale has about an equal say.
   * Plain nats come mostly from the many high frequencies, where a sharp fragment of a kernel beats a rough whole.
   */
  public double byScale(SpectrumFit fit) {
    return IntStream.range(0, fit.rings)
        .mapToDouble(ring -> (fit.inRing(ring) - still.inRing(ring)) * says[ring]).sum();
  }

  /**
   * The ripples that a fit leaves unexplained, by their period: a square of lags around the origin, in standard
   * deviations of what chance gives.
   */
  public Plane cepstrum(SpectrumFit fit, int reach) {
    Frequencies frequencies = transforms.frequencies;
    float[] ripple = new float[frequencies.count];
    for (int i = 0; i < frequencies.counted(); i++) {
      ripple[i] = fit.ratio(i) + SOFTENING;
    }
    LOGARITHM.apply(ripple);
    double energy = 0;
    for (int i = 0; i < ripple.length; i++) {
      float weight = i < frequencies.counted() ? fit.share(i) : 0;
      ripple[i] = weight * (ripple[i] - LOG_MEAN);
      energy += weight * weight;
    }
    double deviation = LOG_DEVIATION * Math.sqrt(2 * energy / (periodogram.independence + 1e-9))
        / frequencies.width / frequencies.height;
    return transforms.inverseNearOrigin(ripple, null, 2 * reach + 1).rescale((float) (1 / (deviation + 1e-30)), 0);
  }

  /** The {@link #cepstrum} of short periods, without the origin and its neighbours. */
  public Plane ripples(SpectrumFit fit) {
    Plane image = observation.image;
    Plane lags = cepstrum(fit, Math.min(RIPPLE_REACH, Math.min(image.width, image.height) / 3));
    lags.paste(new Plane(3, 3), lags.width / 2 - 1, lags.width / 2 - 1);
    return lags;
  }

  /** The root mean square of some {@link #ripples}; chance gives 1. */
  public static double depthOf(Plane ripples) {
    return Math.sqrt(ripples.dot(ripples)) / ripples.width;
  }

  /** Whether some parts of an image show clearly deeper ripples under one gamma than under the usual one. */
  public static boolean hasDeeperRipples(List<Evidence> other, List<Evidence> usual) {
    return depthOfRipples(other) > DEEPER * depthOfRipples(usual);
  }

  private static double depthOfRipples(List<Evidence> parts) {
    return Math.sqrt(parts.stream().map(part -> part.ripples(part.still)).mapToDouble(lags -> lags.dot(lags)).sum());
  }

  private int longestLag() {
    return Math.min(observation.image.width, observation.image.height) / 2 - 1;
  }

  private static double[] says(SpectrumFit still) {
    return IntStream.range(0, Frequencies.RINGS).mapToDouble(ring -> 1 / (still.informativeIn(ring) + HALF_SAY))
        .toArray();
  }

  private float[] passed(Plane kernel) {
    return passedByLags(Kernels.autocorrelation(Kernels.trimmed(kernel)));
  }

  private float[] passedByLags(Plane lags) {
    return transforms.evenTransfer(periodogram.smeared(lags));
  }
}
