package motiondeblur.search.timelapse;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Workers;
import motiondeblur.numeric.fourier.Fft;
import motiondeblur.numeric.fourier.Grid;
import motiondeblur.numeric.fourier.Peak;
import motiondeblur.numeric.fourier.Spectrum;
import motiondeblur.numeric.kernel.Kernels;
import motiondeblur.numeric.kernel.Trails;
import motiondeblur.scene.Observation;

/** What other frames say on the blur of one: the kernel that leads from them to it, and how well any kernel does. */
public final class FrameComparison {
  private static final double LOWEST = 0.008;
  private static final double HIGHEST = 0.4;
  private static final int RINGS = 14;
  private static final int ROUNDS = 4;
  /** The kernel may grow by this many pixels on each side in a round. */
  private static final int ROOM = 6;
  /** The radii of the round blurs that stand for a change of focus. */
  private static final double[] DISCS = {0, 1, 1.5, 2, 3, 4, 5.5, 7, 9, 12, 16};
  /** In cycles a pixel. */
  private static final double RING_WIDTH = 0.005;

  /** It is a point if the frame is like the others. */
  public final Plane kernel;
  /** The share of the frame's detail that the best of the others explains under it. */
  final double explained;
  /** Whether any of the others had a kernel of its own. */
  final boolean restored;
  /** The {@link #nats} of that kernel, of none, and of the best blur that is no motion. */
  final double bestNats;
  final double stillNats;
  final double restingNats;
  /** Against the nearest of the others. */
  final PowerLoss power;
  private final Grid grid;
  private final Spectrum matches;
  private final float[][] curvature;

  /** The references have the frame's size, and each has its kernel. The nearest comes first. */
  public FrameComparison(Observation frame, List<Observation> references, List<Plane> kernels, int window,
      Context context) {
    grid = new Grid(frame.image.width, frame.image.height, Fft.Engine.VECTORISED, Workers.SERIAL);
    Cells cells = new Cells(grid, LOWEST, HIGHEST, RINGS);
    List<FramePair> pairs = IntStream.range(0, references.size()).mapToObj(i -> {
      context.poll();
      return new FramePair(frame, references.get(i), kernels.get(i), grid, cells);
    }).collect(Collectors.toList());
    matches = grid.spectrum();
    curvature = grid.gains();
    int widest = Math.min(window, Math.min(grid.width, grid.height) / 2 - 1 | 1);
    Plane found = Kernels.trimmed(fitOf(pairs.subList(0, 1), widest).fresh());
    for (int round = 0; round < ROUNDS; round++) {
      context.poll();
      Spectrum transfer = grid.transferFunction(found);
      int width = found.width;
      pairs.forEach(pair -> pair.adapt(transfer, width));
      int size = Math.min(widest, width + 2 * ROOM);
      found = Kernels.trimmed(fitOf(pairs, size).near(Kernels.centred(found, size)));
    }
    kernel = found;
    explained = pairs.stream().mapToDouble(FramePair::explained).max().getAsDouble();
    restored = kernels.stream().anyMatch(each -> each.width > 1);
    power = pairs.get(0).powerLoss();
    bestNats = nats(transfer(kernel));
    stillNats = nats(transfer(Plane.point(1)));
    restingNats = bestRoundBlur();
  }

  /** Candidates are measured side by side, and take turns at the one grid. */
  synchronized Spectrum transfer(Plane candidate) {
    return grid.transferFunction(candidate);
  }

  /** The log-likelihood of the frame under a kernel, over having nothing in common with the others. */
  double nats(Spectrum transfer) {
    double energy = transfer.energy(curvature) + 1e-30;
    return Math.pow(Math.max(0, peakOf(transfer).height), 2) / energy * halfPlane();
  }

  private double bestRoundBlur() {
    Spectrum disc = transfer(Trails.disc(Arrays.stream(DISCS).boxed()
        .max(Comparator.comparingDouble(radius -> nats(transfer(Trails.disc(radius))))).get()));
    return Math.max(nats(disc), ringNats(peakOf(disc)));
  }

  /** Where a kernel fits best. */
  private synchronized Peak peakOf(Spectrum transfer) {
    return Peak.ofCorrelation(transfer, matches, grid, kernel.width / 2 + 2);
  }

  /** The nats of the best blur around a place that is the same in all directions, whatever its profile. */
  private double ringNats(Peak place) {
    Spectrum centred = grid.spectrum();
    centred.set(matches, grid.workers);
    centred.shift(-place.x, -place.y);
    double[] sums = new double[(int) (1 / RING_WIDTH)];
    double[] weights = new double[sums.length];
    for (int u = 0; u < grid.width; u++) {
      double x = (double) Math.min(u, grid.width - u) / grid.width;
      for (int v = 0; v < curvature[u].length; v++) {
        int ring = (int) (Math.sqrt(x * x + (double) v * v / grid.height / grid.height) / RING_WIDTH);
        sums[ring] += (v == 0 ? 0.5 : 1) * centred.re[u][v];
        weights[ring] += (v == 0 ? 0.5 : 1) * curvature[u][v];
      }
    }
    return IntStream.range(0, sums.length).mapToDouble(ring -> sums[ring] * sums[ring] / (weights[ring] + 1e-30)).sum();
  }

  private WindowFit fitOf(List<FramePair> pairs, int size) {
    matches.combine(0, matches, 0, grid.workers);
    Arrays.stream(curvature).forEach(row -> Arrays.fill(row, 0));
    pairs.forEach(pair -> pair.addTo(matches, curvature));
    Spectrum spectrum = grid.spectrum();
    for (int u = 0; u < grid.width; u++) {
      System.arraycopy(curvature[u], 0, spectrum.re[u], 0, curvature[u].length);
    }
    Plane lags = nearOrigin(spectrum, 2 * size - 1);
    spectrum.set(matches, grid.workers);
    return new WindowFit(lags, nearOrigin(spectrum, size));
  }

  private Plane nearOrigin(Spectrum spectrum, int size) {
    Plane square = new Plane(size, size);
    grid.fft.inverseAroundOrigin(spectrum, square);
    return square.rescale((float) halfPlane(), 0);
  }

  /** The number of independent frequencies. */
  private double halfPlane() {
    return grid.width * grid.height / 2.0;
  }
}
