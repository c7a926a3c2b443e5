package motiondeblur.api;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import motiondeblur.scene.pixels.Channels;
import motiondeblur.search.RecordingSearch;
import motiondeblur.search.SearchInput;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;

/**
 * Estimates the kernels of a time-lapse's frames with each other's help. Only the kernel comes from other frames:
 * restore each one by itself with {@link MotionDeblur#restore}. It holds a few frames at a time. Unlike the other
 * classes here, it serves one caller at a time.
 */
public final class Recording {
  private final int count;
  private final IntFunction<? extends RandomAccessibleInterval<? extends RealType<?>>> frames;
  private final IntFunction<String> names;
  private final Settings settings;
  /** Made for the first frame that is asked for, whose shape all others must have. */
  private RecordingSearch search;
  private Rectangle bounds;
  private int channels;

  /**
   * Reads nothing yet.
   *
   * @param frames gives a frame by its index from 0, on the caller's thread, and may be asked for it several times
   * @param names gives what messages call a frame
   */
  public Recording(int count, IntFunction<? extends RandomAccessibleInterval<? extends RealType<?>>> frames,
      IntFunction<String> names, Settings settings) {
    this.count = count;
    this.frames = frames;
    this.names = names;
    this.settings = settings;
  }

  /**
   * As {@link MotionDeblur#estimate}, and the message names the frames that helped. Ask in rising order: earlier
   * results serve later frames, so another order is slower and may give slightly different kernels.
   */
  public Estimate estimate(int frame, Monitor monitor) {
    if (frame < 0 || frame >= count) {
      throw new DeblurException("There is no frame " + frame + " in a recording of " + count + ", counted from 0.");
    }
    if (count == 1 || settings.get(Parameters.NEIGHBOURS) == Neighbours.NONE
        || settings.get(Parameters.PRESET) == Preset.PAPER || GivenMotion.isIn(settings)) {
      return MotionDeblur.estimate(frames.apply(frame), settings, monitor);
    }
    ImgChannels image = new ImgChannels(frames.apply(frame));
    Estimation estimation = new Estimation(image, settings);
    SearchInput input = estimation.input(image);
    if (search == null) {
      bounds = image.bounds();
      channels = image.count();
      search = new RecordingSearch(count, this::neighbour, estimation::input);
    } else if (!fits(image)) {
      throw new DeblurException("The frame differs from the others in size or in its number of channels.");
    }
    return MotionDeblur.estimating(image, settings, monitor, context -> {
      List<Integer> helpers = new ArrayList<>();
      return estimation.estimateOf(search.find(frame, input, helpers, context), naming(helpers));
    });
  }

  private String naming(List<Integer> helpers) {
    List<String> all = helpers.stream().sorted().map(names::apply).collect(Collectors.toList());
    int last = all.size() - 1;
    return all.isEmpty() ? ""
        : "Compared with " + String.join(", ", all.subList(0, last)) + (last > 0 ? " and " : "") + all.get(last) + ".";
  }

  /** A frame that cannot be used is refused when its own turn comes. */
  private Optional<Channels> neighbour(int frame) {
    try {
      return Optional.of(new ImgChannels(frames.apply(frame))).filter(this::fits).map(Channels.class::cast);
    } catch (DeblurException e) {
      return Optional.empty();
    }
  }

  private boolean fits(ImgChannels image) {
    return image.bounds().equals(bounds) && image.count() == channels;
  }
}
