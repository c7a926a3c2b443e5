package motiondeblur.search.evidence;

import java.awt.Rectangle;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Squares;
import motiondeblur.numeric.Workers;
import motiondeblur.numeric.kernel.Kernels;
import motiondeblur.numeric.kernel.Poses;
import motiondeblur.scene.Observation;

/** The evidence of a grid of parts of an image, each so small that its blur is nearly uniform. */
public final class Parts {

  /** The longest period of the ripples that parts are compared by. */
  private static final int CHANGE_REACH = 14;
  private static final double SOUND = 0.98;

  public final List<Rectangle> areas;
  public final List<Evidence> evidence;
  /** The middle of each, from the image's. */
  public final List<double[]> places;

  /** Takes squares of this side, as many as come nearest to covering the image, up to a number along each axis. */
  public Parts(Observation whole, int side, int most, Context context) {
    int width = whole.image.width;
    int height = whole.image.height;
    areas = Squares.across(width, height, side, Math.min(most, Math.round((float) width / side)),
        Math.min(most, Math.round((float) height / side)));
    places = areas.stream().map(area -> new double[] {area.getCenterX() - width / 2.0,
      area.getCenterY() - height / 2.0}).collect(Collectors.toList());
    Transforms transforms = new Transforms(side, side, Workers.SERIAL);
    evidence = context.workers.map(areas, area -> new Evidence(whole.part(area), transforms));
  }

  /** Clipped lights and gaps fill the zeros of a part's spectrum, as stillness does. A sound part has hardly any. */
  public static boolean isSound(Observation part) {
    return part.trust == null || part.trust.sum() > SOUND * part.pixels();
  }

  /** The kernel in the middle of a part. */
  public Plane kernelIn(int part, Poses poses) {
    return poses.kernelAt(places.get(part)[0], places.get(part)[1]);
  }

  /** The fit of a part under a motion, which allows for the change of the kernel within it. */
  public SpectrumFit fit(int part, Poses poses, Optional<SpectrumFit> near) {
    double[] place = places.get(part);
    // Four points at this distance along both axes have the spread of the whole part.
    double offset = 0.25 * areas.get(part).width;
    Poses local = poses.about(place[0], place[1]);
    List<double[]> corners = IntStream.range(0, 4)
        .mapToObj(i -> new double[] {(i % 2 * 2 - 1) * offset, (i / 2 * 2 - 1) * offset}).collect(Collectors.toList());
    int size = corners.stream().mapToInt(corner -> local.sizeAt(corner[0], corner[1])).max().getAsInt();
    return fit(part, corners.stream().map(corner -> local.kernelAt(corner[0], corner[1], size))
        .collect(Collectors.toList()), near);
  }

  /** The fit of a part in which each of some kernels has an equal share. */
  public SpectrumFit fit(int part, List<Plane> kernels, Optional<SpectrumFit> near) {
    int size = kernels.stream().mapToInt(kernel -> kernel.width).max().getAsInt();
    Plane lags = new Plane(2 * size - 1, 2 * size - 1);
    kernels.stream().distinct().forEach(kernel -> lags.add(Kernels.autocorrelation(kernel).cropWithZeros(
        kernel.width - size, kernel.width - size, lags.width, lags.width),
        (float) Collections.frequency(kernels, kernel) / kernels.size()));
    return evidence.get(part).fitLags(lags, near);
  }

  /**
   * How much more alike the ripples that some fits leave are in neighbouring parts than in distant ones, in standard
   * deviations of chance. A uniform blur leaves the same everywhere, and a scene's own have little in common anywhere.
   */
  public double change(List<SpectrumFit> fits) {
    List<Plane> ripples = IntStream.range(0, fits.size()).mapToObj(p -> {
      Plane lags = evidence.get(p).cepstrum(fits.get(p), CHANGE_REACH);
      lags.paste(new Plane(5, 5), lags.width / 2 - 2, lags.width / 2 - 2);
      return lags.rescale((float) Math.pow(lags.dot(lags) + 1e-9, -0.5), 0);
    }).collect(Collectors.toList());
    double[] sums = new double[2];
    int[] counts = new int[2];
    double step = places.get(1)[0] - places.get(0)[0];
    for (int p = 0; p < ripples.size(); p++) {
      for (int q = 0; q < p; q++) {
        double distance = Math.hypot(places.get(p)[0] - places.get(q)[0], places.get(p)[1] - places.get(q)[1]);
        int far = distance < 1.25 * step ? 0 : 1;
        if (far == 0 || distance > 1.7 * step) {
          sums[far] += ripples.get(p).dot(ripples.get(q));
          counts[far]++;
        }
      }
    }
    return counts[1] == 0 ? 0 : (sums[0] / counts[0] - sums[1] / counts[1]) * ripples.get(0).width
        / Math.sqrt(2.0 / counts[0] + 2.0 / counts[1]);
  }

  /** The ripples that each part's fit leaves. */
  public List<Plane> ripples(List<SpectrumFit> fits) {
    return IntStream.range(0, fits.size()).mapToObj(p -> evidence.get(p).ripples(fits.get(p)))
        .collect(Collectors.toList());
  }

  /**
   * The variance among the parts of their {@link #ripples}. It is what a changing blur could still explain: the ripples
   * of a lattice or a defocus are common to all parts. Chance gives about 0.75.
   */
  public static double unshared(List<Plane> ripples) {
    Plane mean = new Plane(ripples.get(0).width, ripples.get(0).height);
    ripples.forEach(lags -> mean.add(lags, 1f / ripples.size()));
    return ripples.stream().map(lags -> lags.copy().add(mean, -1)).mapToDouble(own -> own.dot(own)).sum()
        / (ripples.size() - 1) / mean.width / mean.height;
  }

  /** The distance of the farthest part from the image's middle. */
  public double reach() {
    return places.stream().mapToDouble(place -> Math.hypot(place[0], place[1])).max().getAsDouble();
  }
}
