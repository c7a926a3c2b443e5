package motiondeblur.restore;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import motiondeblur.numeric.Padding;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Resampling;
import motiondeblur.numeric.fourier.Grid;
import motiondeblur.scene.UnsoundPixels;

/** One blurred plane of a tile, with how far each pixel can be believed. Planes have the grid's size unless noted. */
final class WeightedData {

  /** Stands for the mean of a photo's channels, which the tile's first plane then holds. */
  static final int BRIGHTNESS = -1;

  /** Detail is what differs from a Gaussian mean of this many pixels, and it is in doubt over that many. */
  private static final double DETAIL = 4;
  private static final double NEARBY = 2.5;
  /** No camera's curve is quite a power law, which puts this share more of the detail in doubt. */
  private static final double CURVE_DOUBT = 0.1;

  /** Of the tile's size. */
  final Plane blurred;
  /** Under it, as far as the data tell. */
  final Plane floor;
  /** The blurred plane with less noise. */
  final Plane level;
  /** The inverse of each pixel's variance, as if all were observed. */
  final Plane precision;
  /** The same, but 0 where nothing was. */
  final Plane weights;
  /** Of the tile's size: 1 where a pixel is only a lower bound. */
  final Optional<Plane> clipped;
  private final List<Light> lights;

  /** Takes one channel of a tile, or its {@link #BRIGHTNESS}. */
  WeightedData(Tile tile, int channel, List<Light> lights, ErrorModel errors, FitPlan plan, Grid grid,
      int kernelSize) {
    boolean all = channel == BRIGHTNESS;
    blurred = tile.blurred[all ? 0 : channel];
    this.lights = lights;
    List<UnsoundPixels> unsound = all ? Arrays.asList(tile.unsound) : Arrays.asList(tile.unsound[channel]);
    Plane mended = lights.isEmpty() ? blurred : blurred.copy();
    lights.forEach(light -> light.conceal(mended));
    // A measured channel may have any offset, so its zero says nothing.
    float black = !tile.toned && tile.blurred.length == 1 ? Float.NEGATIVE_INFINITY
        : all ? OpponentColours.of(tile.black, 0) : tile.black[channel];
    floor = Padding.periodic(Floor.under(mended, errors.variance, kernelSize, black), grid.width, grid.height, 0);
    level = Padding.periodic(Resampling.smooth(mended, 1), grid.width, grid.height, 0);
    Plane detail = Resampling.smooth(level, DETAIL).add(level, -1);
    // The noise was measured on the mean of the channels.
    Plane variance = errors.variance.apply(level.copy()).rescale(all ? 1 : tile.blurred.length, 0)
        .add(Resampling.smooth(detail.multiply(detail), NEARBY),
            (float) Math.pow(plan.doubt + (tile.toned ? CURVE_DOUBT : 0), 2));
    lights.forEach(light -> light.addDoubt(variance));
    precision = variance.transform(v -> 1 / v);
    Plane seen = precision.cropWithZeros(0, 0, blurred.width, blurred.height);
    union(unsound, UnsoundPixels::missingMask).ifPresent(missing -> seen.multiply(missing.rescale(-1, 1)));
    weights = seen.cropWithZeros(0, 0, grid.width, grid.height);
    clipped = union(unsound, UnsoundPixels::clippedMask);
  }

  /** Clears in place what was not observed of a plane, or lies under the trail of a light. */
  Plane keepObserved(Plane plane) {
    lights.forEach(light -> light.distrust(plane));
    return plane.combine(weights, (value, weight) -> weight > 0 ? value : 0);
  }

  private static Optional<Plane> union(List<UnsoundPixels> channels, Function<UnsoundPixels, Plane> mask) {
    return channels.stream().map(mask).filter(Objects::nonNull).reduce(Plane::raise);
  }
}
