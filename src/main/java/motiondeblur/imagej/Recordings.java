package motiondeblur.imagej;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import motiondeblur.api.Estimate;
import motiondeblur.api.Monitor;
import motiondeblur.api.Recording;
import motiondeblur.api.Settings;
import motiondeblur.imagej.planes.Position;
import motiondeblur.imagej.planes.Source;

/** An image's positions as recordings: along time for each slice, or along the slices if it has one frame. */
final class Recordings {
  /** The positions that a recording holds at once, beside the one that is being done. */
  static final int HELD = 4;

  /** This many recordings remember their nearby frames. Any others measure them anew, so memory stays bounded. */
  private static final int MOST_REMEMBERED = 24;

  final Map<List<Integer>, Recording> started = new HashMap<>();
  private final Source whole;
  /** The number of recordings that are interleaved in the stack. */
  private final int stride;
  private final IntFunction<Settings> settings;
  /** Saves reading the position that is being done again. */
  private Position current;
  private int currentIndex;

  /** The function gives the settings for a channel or {@code Scope.ALL}. */
  Recordings(Source source, IntFunction<Settings> settings) {
    whole = source.whole();
    stride = whole.frames > 1 ? whole.slices : 1;
    this.settings = settings;
  }

  /** The position counts within the whole image, and its planes have been read. */
  Estimate estimate(int position, Position planes, int channel, Monitor monitor) {
    int slice = position % stride;
    current = planes;
    currentIndex = position;
    try {
      List<Integer> key = Arrays.asList(slice, channel);
      Recording recording = started.containsKey(key) ? started.get(key) : new Recording(whole.positions() / stride,
          frame -> read(frame * stride + slice).view(channel),
          frame -> (whole.frames > 1 ? "frame " : "slice ") + (frame + 1), settings.apply(channel));
      if (started.size() < MOST_REMEMBERED) {
        started.put(key, recording);
      }
      return recording.estimate(position / stride, monitor);
    } finally {
      current = null;
    }
  }

  private Position read(int position) {
    return position == currentIndex ? current : whole.read(position);
  }
}
