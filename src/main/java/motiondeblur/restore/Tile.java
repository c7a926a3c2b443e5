package motiondeblur.restore;

import java.awt.Rectangle;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import motiondeblur.numeric.Morphology;
import motiondeblur.numeric.Plane;
import motiondeblur.scene.ChannelPatch;
import motiondeblur.scene.ChannelStatistics;
import motiondeblur.scene.IntensityScale;
import motiondeblur.scene.Scene;
import motiondeblur.scene.UnsoundPixels;
import motiondeblur.scene.pixels.Channels;

/** A rectangle of the channels that are restored together, on the solver's scale, and the way back from it. */
final class Tile {

  /** In units of the contrast, in linear light, and with missing pixels filled in. */
  final Plane[] blurred;
  final UnsoundPixels[] unsound;
  final Rectangle area;
  /** The brightest value of the whole image. */
  final float white;
  /** For each channel, the value of no light; infinitely low if it has values below that. */
  final float[] black;
  /** Whether the pixels went through a tone curve. */
  final boolean toned;
  private final Channels input;
  private final int firstChannel;
  private final Scene scene;
  private final ChannelPatch[] patches;
  private final IntensityScale[] scales;

  /** Reads the scene's channels. */
  Tile(Channels input, int firstChannel, Rectangle area, Scene scene, IntensityScale[] scales) {
    this.input = input;
    this.firstChannel = firstChannel;
    this.area = area;
    this.scene = scene;
    this.scales = scales;
    white = (float) IntStream.range(0, scales.length).mapToDouble(c -> scales[c].of(scene.statistics.get(c).max))
        .max().getAsDouble();
    toned = scales[0].gamma.exponent != 1;
    patches = new ChannelPatch[scene.statistics.size()];
    blurred = new Plane[patches.length];
    unsound = new UnsoundPixels[patches.length];
    black = new float[patches.length];
    for (int c = 0; c < patches.length; c++) {
      black[c] = scene.statistics.get(c).min >= 0 ? scales[c].of(0) : Float.NEGATIVE_INFINITY;
      patches[c] = scene.patch(c, area, scales[c]);
      blurred[c] = patches[c].values;
      unsound[c] = patches[c].unsound;
    }
  }

  /** The mean of the channels. */
  Plane grey() {
    Plane grey = new Plane(area.width, area.height);
    Arrays.stream(blurred).forEach(channel -> grey.add(channel, 1f / blurred.length));
    return grey;
  }

  /** The same, but NaN well inside any area that was filled in, which shows no noise. */
  Plane greyWithGaps() {
    Plane grey = grey();
    Arrays.stream(unsound).map(UnsoundPixels::missingMask).filter(Objects::nonNull)
        .forEach(missing -> grey.combine(Morphology.erode(missing, 2),
            (value, gap) -> gap > 0 ? Double.NaN : value));
    return grey;
  }

  /** Converts restored planes in place. What did not move comes back. */
  Plane[] toInputScale(Plane[] restored, int kernelSize) {
    for (int c = 0; c < patches.length; c++) {
      ChannelStatistics channel = scene.statistics.get(c);
      PhysicalRange.capNear(restored[c], unsound[c], scales[c].of(channel.max), kernelSize);
      PhysicalRange.raiseTo(restored[c], black[c], kernelSize);
      float least = channel.min >= 0 ? 0 : -Float.MAX_VALUE;
      patches[c].putPatternsBack(scales[c].toStored(restored[c]));
      for (float[] row : restored[c].rows) {
        for (int x = 0; x < row.length; x++) {
          row[x] = row[x] < least ? least : row[x] > Float.MAX_VALUE ? Float.MAX_VALUE : row[x];
        }
      }
      if (unsound[c].anyKept()) {
        unsound[c].copyKept(input.read(firstChannel + c, area), restored[c]);
      }
    }
    return restored;
  }
}
