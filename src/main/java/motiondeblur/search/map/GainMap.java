package motiondeblur.search.map;

import java.awt.Rectangle;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.Lazy;
import motiondeblur.numeric.Moments;
import motiondeblur.numeric.Padding;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Resampling;
import motiondeblur.numeric.Workers;
import motiondeblur.numeric.fourier.Fft;
import motiondeblur.numeric.fourier.Grid;
import motiondeblur.numeric.kernel.KernelField;
import motiondeblur.numeric.kernel.Kernels;
import motiondeblur.scene.Observation;

/**
 * Tells where in an image a motion is the right one. A small network weighs the {@link GainCues} of each cell and of
 * those around it. The cells are those of {@link MotionCells}. Immutable.
 */
public final class GainMap {

  static final Lazy<CellNetwork> NETWORK = new Lazy<>(() -> new CellNetwork("gain.bin"));
  /** A cell is likely to be harmed below these log odds. */
  private static final double HARMED = -1;
  /** The network's unit, in decibels. */
  private static final float GAIN_UNIT = 3;
  private static final int CELL = CellNetwork.CELL;
  /** A changing kernel is taken as one within tiles, across which its points move by about this many pixels. */
  private static final double TILE_MOVE = 3;
  /** The least and the greatest side of a tile, and its margin beside half a kernel, in cells. */
  private static final int SMALLEST_TILE = 7;
  private static final int LARGEST_TILE = 24;
  private static final int MARGIN = 2;

  /** The network knows kernels up to this extent. A longer one is judged in the binned image. */
  private static final double LONGEST = 40;

  /** For each cell: the log odds that the motion helps there, and its gain in decibels. */
  public final Plane odds;
  public final Plane gains;
  /** The mean square of what the deconvolution changes. */
  private final Plane change;

  /** The maps are the image's own. */
  public GainMap(Observation observation, MotionMaps maps, KernelField motion, Context context) {
    double extent = Kernels.extent(motion.in(new Rectangle(observation.image.width, observation.image.height)));
    MotionMap map = extent <= LONGEST ? maps.full() : extent <= 2 * LONGEST ? maps.half : maps.quarter;
    Plane cells = maps.full().cellDetail;
    Plane[] found = Arrays.stream(mapped(observation.binned(map.binning), map,
        map.binning == 1 ? motion : motion.shrunk(map.binning), context))
        .map(plane -> Resampling.enlarge(plane, map.binning, cells.width, cells.height)).toArray(Plane[]::new);
    odds = found[0];
    gains = found[1].rescale(GAIN_UNIT, 0);
    change = found[2];
  }

  /** The network's two outputs, and the change. The image and the motion are on the map's scale. */
  private static Plane[] mapped(Observation observation, MotionMap map, KernelField motion, Context context) {
    Rectangle all = new Rectangle(map.cellDetail.width, map.cellDetail.height);
    int side = !motion.varies() ? Math.max(all.width, all.height)
        : (int) Math.max(SMALLEST_TILE, Math.min(LARGEST_TILE, TILE_MOVE / motion.change() / CELL));
    int across = (all.width + side - 1) / side;
    Plane[] cues = Stream.generate(() -> new Plane(all.width, all.height)).limit(GainCues.COUNT).toArray(Plane[]::new);
    Plane change = new Plane(all.width, all.height);
    context.workers.forEach(across * ((all.height + side - 1) / side), i -> {
      context.poll();
      Rectangle tile = new Rectangle(i % across * side, i / across * side, side, side).intersection(all);
      Plane kernel = motion.in(pixelsOf(tile));
      Rectangle seen = new Rectangle(tile);
      seen.grow(MARGIN + kernel.width / 2 / CELL, MARGIN + kernel.width / 2 / CELL);
      Rectangle.intersect(seen, all, seen);
      GainCues found = cuesIn(observation, pixelsOf(seen), kernel, motion.varies() ? Workers.SERIAL : context.workers);
      found.planes.addAll(map.cuesOf(new Moments(kernel), seen));
      Rectangle core = new Rectangle(tile.x - seen.x, tile.y - seen.y, tile.width, tile.height);
      IntStream.range(0, cues.length).forEach(cue -> cues[cue].paste(found.planes.get(cue).crop(core), tile.x, tile.y));
      change.paste(found.change.crop(core), tile.x, tile.y);
    });
    Plane[] outputs = NETWORK.get().apply(cues, context);
    return new Plane[] {outputs[0], outputs[1], change};
  }

  /** 1 at the cells that the motion would likely harm, and 0 elsewhere. */
  public Plane harmed() {
    return odds.copy().transform(v -> v < HARMED ? 1 : 0);
  }

  /** For each cell, the squared error that the input would have. The errors before and after add up to the change. */
  public Plane errors() {
    return gains.copy().transform(gain -> 1 / (1 + Math.pow(10, -gain / 10))).multiply(change);
  }

  /** For each cell, the squared error that the motion would remove. It is negative where the motion harms. */
  public Plane savings() {
    return errors().rescale(2, 0).add(change, -1);
  }

  private static GainCues cuesIn(Observation observation, Rectangle area, Plane kernel, Workers workers) {
    Grid grid = new Grid(area.width + kernel.width, area.height + kernel.width, Fft.Engine.VECTORISED, workers);
    return new GainCues(Padding.periodic(observation.image.crop(area), grid.width, grid.height, 0), grid,
        new Rectangle(area.width, area.height), kernel, observation.noise);
  }

  private static Rectangle pixelsOf(Rectangle cells) {
    return new Rectangle(CELL * cells.x, CELL * cells.y, CELL * cells.width, CELL * cells.height);
  }
}
