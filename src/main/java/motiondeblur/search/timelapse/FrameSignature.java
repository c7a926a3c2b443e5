package motiondeblur.search.timelapse;

import java.awt.Rectangle;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Resampling;
import motiondeblur.numeric.Workers;
import motiondeblur.numeric.fourier.Fft;
import motiondeblur.numeric.fourier.Grid;
import motiondeblur.numeric.fourier.Peak;
import motiondeblur.numeric.fourier.Spectrum;
import motiondeblur.scene.GreyImage;
import motiondeblur.search.evidence.Detail;

/** A few kilobytes of a frame, by which to tell whether another shows the same scene, and whether as sharply. */
public final class FrameSignature {
  /** A frame with more pixels than these tiles is sampled by them. */
  private static final int TILE = 200;
  private static final int TILES_ACROSS = 3;
  private static final int THUMBNAIL = 64;
  /** The first ring gives the brightness, which blur hardly changes, and the last the noise. */
  private static final double LOWEST = 0.012;
  private static final double HIGHEST = 0.66;
  private static final int RINGS = 6;
  /** A difference counts beyond this many deviations of chance, to which the noise's level adds this share of it. */
  private static final double SIGNIFICANT = 3;
  private static final double NOISE_ERROR = 0.02;
  /**
   * In a crisp frame the last ring holds detail too. Noise is at most this many times its weakest sector, and the
   * noise of another frame.
   */
  private static final double EVEN_NOISE = 1.1;
  private static final double LIKE_NOISE = 4;
  /** Thumbnails of one scene correlate by this much, after a drift of up to this share of the frame. */
  private static final double SAME_SCENE = 0.3;
  private static final double FARTHEST_DRIFT = 0.3;
  /** Noisy ones correlate less, but by this many times what chance gives. */
  private static final double OVER_CHANCE = 5;

  /** For each cell of the spectrum and then each ring, by which a dim frame tells more: the scene's power and error. */
  private final double[] powers;
  private final double[] errors;
  /** As a power. */
  private final double brightness;
  private final double noise;
  /** With a sum of squares of 1. */
  private final Plane thumbnail;

  public FrameSignature(GreyImage grey, Rectangle area) {
    Plane detail = detail(grey, area);
    double factor = Math.max(1, Math.max(detail.width, detail.height) / (double) THUMBNAIL);
    thumbnail = Resampling.shrink(detail, factor, Math.max(2, factor));
    thumbnail.rescale((float) Math.pow(thumbnail.dot(thumbnail) + 1e-30, -0.5), 0);

    Grid grid = new Grid(detail.width, detail.height, Fft.Engine.VECTORISED, Workers.SERIAL);
    float[][] power = grid.gains();
    grid.fft.spectrumOf(detail.cropWithZeros(0, 0, grid.width, grid.height)).power(power);
    for (int u = 0; u < grid.width; u++) {
      for (int v = 0; v < power[u].length; v++) {
        power[u][v] /= grid.gradientPower[u][v] * grid.gradientPower[u][v] + 1e-12f;
      }
    }
    Cells cells = new Cells(grid, LOWEST, HIGHEST, RINGS);
    double[] sums = cells.sums(power);
    noise = Math.min(cells.ringMean(sums, RINGS - 1), EVEN_NOISE * cellsOf(RINGS - 1)
        .mapToDouble(cell -> sums[cell] / Math.max(1, cells.counts[cell])).min().getAsDouble());
    int[] counts = IntStream.concat(Arrays.stream(cells.counts), IntStream.range(0, RINGS).map(cells::countIn))
        .toArray();
    double[] means = DoubleStream.concat(Arrays.stream(cells.means(power, 0)),
        IntStream.range(0, RINGS).mapToDouble(ring -> cells.ringMean(sums, ring))).toArray();
    powers = Arrays.stream(means).map(mean -> mean - noise).toArray();
    errors = IntStream.range(0, means.length).mapToDouble(i -> counts[i] == 0 ? Double.MAX_VALUE
        : Math.hypot(means[i] * Math.sqrt(2.0 / counts[i]), NOISE_ERROR * noise)).toArray();
    brightness = Math.max(powers[RINGS * Cells.SECTORS], errors[RINGS * Cells.SECTORS]) + 1e-30;
  }

  /** Whether two frames of one size show the same scene, blurred or not. */
  public boolean resembles(FrameSignature other) {
    int reach = (int) (FARTHEST_DRIFT * Math.min(thumbnail.width, thumbnail.height));
    Grid grid = new Grid(thumbnail.width + reach, thumbnail.height + reach, Fft.Engine.VECTORISED, Workers.SERIAL);
    Plane lags = thumbnail.cropWithZeros(0, 0, grid.width, grid.height);
    Spectrum product = grid.fft.spectrumOf(other.thumbnail.cropWithZeros(0, 0, grid.width, grid.height));
    product.setConjugateProduct(grid.fft.spectrumOf(lags), product, grid.workers);
    grid.fft.inverse(product, lags);
    return new Peak(lags, reach).height > Math.min(SAME_SCENE,
        OVER_CHANCE * Math.sqrt(lags.dot(lags) / thumbnail.width / thumbnail.height));
  }

  /** Whether it has detail by which a blur would show. */
  public boolean hasDetail() {
    return IntStream.range(2, RINGS - 1).map(ring -> RINGS * Cells.SECTORS + ring)
        .anyMatch(i -> powers[i] > 2 * SIGNIFICANT * errors[i]);
  }

  /** The largest share of another frame's power that this one surely lacks, on any scale and in any direction. */
  public double lackAgainst(FrameSignature other) {
    return IntStream.range(1, RINGS - 1).flatMap(ring -> IntStream.concat(IntStream.of(RINGS * Cells.SECTORS + ring),
        cellsOf(ring))).filter(i -> other.powers[i] > 0).mapToDouble(i -> 1 - ratio(other, i)).max().orElse(0);
  }

  /** The most that this frame's power may be of another's, at equal brightness. */
  private double ratio(FrameSignature other, int index) {
    double gain = brightness / other.brightness;
    double hidden = Math.max(0, noise - LIKE_NOISE * gain * other.noise);
    return (powers[index] + hidden + SIGNIFICANT * Math.hypot(errors[index], gain * other.errors[index]))
        / (gain * other.powers[index]);
  }

  private static IntStream cellsOf(int ring) {
    return IntStream.range(ring * Cells.SECTORS, (ring + 1) * Cells.SECTORS);
  }

  private static Plane detail(GreyImage grey, Rectangle area) {
    if ((long) area.width * area.height <= Math.pow(TILES_ACROSS * TILE, 2)) {
      return tile(grey, area);
    }
    int side = Math.min(TILE, Math.min(area.width, area.height));
    Plane mosaic = new Plane(TILES_ACROSS * side, TILES_ACROSS * side);
    for (int i = 0; i < TILES_ACROSS * TILES_ACROSS; i++) {
      int x = area.x + (int) ((i % TILES_ACROSS + 0.5) * (area.width - side) / TILES_ACROSS);
      int y = area.y + (int) ((i / TILES_ACROSS + 0.5) * (area.height - side) / TILES_ACROSS);
      mosaic.paste(tile(grey, new Rectangle(x, y, side, side)), i % TILES_ACROSS * side, i / TILES_ACROSS * side);
    }
    return mosaic;
  }

  private static Plane tile(GreyImage grey, Rectangle area) {
    GreyImage.Part part = grey.read(area);
    return Detail.laplacian(part.values).multiply(Detail.soundness(part.values, part.trust));
  }
}
