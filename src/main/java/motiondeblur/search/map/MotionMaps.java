package motiondeblur.search.map;

import java.util.stream.Stream;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.Lazy;
import motiondeblur.numeric.Moments;
import motiondeblur.scene.Observation;

/**
 * The maps of one image at full size and binned, which shows longer motions and those in a dim image. Several threads
 * may ask at once.
 */
public final class MotionMaps {

  /** An image is not binned below this side. */
  private static final int SMALLEST = 24;
  /** A motion is looked up on a scale where it is at most this share of the longest that is known. */
  private static final double ROOM = 0.9;
  private static final double TELLING = 1 / 3.0;

  /** The side of the part that stands for the full size in the screening, in cells of the half size. */
  private static final int SAMPLE_CELLS = 8;

  public final MotionMap half;
  public final MotionMap quarter;
  /** It takes three quarters of the time, and a plainly still image never needs it. */
  private final Lazy<MotionMap> full;
  private final Lazy<MotionMap> sample;

  /** The image is at least 8x8. */
  public MotionMaps(Observation observation, Context context) {
    int side = Math.min(observation.image.width, observation.image.height);
    full = new Lazy<>(() -> new MotionMap(observation, 1, context));
    half = side < 2 * SMALLEST ? full() : new MotionMap(observation, 2, context);
    quarter = side < 4 * SMALLEST ? half : new MotionMap(observation, 4, context);
    int sampled = SAMPLE_CELLS * 2 * CellNetwork.CELL;
    sample = side < sampled || observation.pixels() < 2 * sampled * sampled ? full
        : new Lazy<>(() -> new MotionMap(observation.part(half.mostSuspect(SAMPLE_CELLS)), 1, context));
  }

  public MotionMap full() {
    return full.get();
  }

  /** That of the part at full size where the half size sees the most detail that may have moved. */
  public MotionMap sample() {
    return sample.get();
  }

  /** The share of the image that surely moved, on the scale that shows the most. */
  public double movingShare() {
    return Math.max(full().movingShare, Math.max(half.movingShare, quarter.movingShare));
  }

  /** Whether they are sure of a good part of the image. Only the full size can be sure that nothing moved. */
  public boolean tellAnything() {
    return movingShare() + full().stillShare > TELLING;
  }

  /** All three together, cell by cell. */
  public MotionCells cells() {
    return new MotionCells(Stream.of(full(), half, quarter).distinct().toArray(MotionMap[]::new));
  }

  /** The finest that knows a motion of this spread. */
  public MotionMap holding(Moments spread) {
    return Stream.of(full(), half).filter(map -> spread.streakLength() < ROOM * map.reach()).findFirst()
        .orElse(quarter);
  }

  /** The one after that. */
  public MotionMap beyond(Moments spread) {
    return holding(spread) == full() ? half : quarter;
  }
}
