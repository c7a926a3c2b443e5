package motiondeblur.restore;

import java.awt.Rectangle;
import motiondeblur.numeric.Plane;
import motiondeblur.scene.ChannelPatch;
import motiondeblur.scene.ChannelStatistics;
import motiondeblur.scene.Channels;
import motiondeblur.scene.Gamma;
import motiondeblur.scene.Scene;
import motiondeblur.scene.UnsoundPixels;

/** A rectangle of the channels that are restored together, on the solver's scale, and the way back from it. */
final class Tile {

  /** In units of the contrast, in linear light, and with missing pixels filled in. */
  final Plane[] blurred;
  final UnsoundPixels[] unsound;
  private final Channels input;
  private final int firstChannel;
  private final Rectangle area;
  private final Scene scene;
  private final ChannelPatch[] patches;
  private final double span;
  private final Gamma gamma;

  /** Reads the scene's channels. They share the span, so that colours keep their balance. */
  Tile(Channels input, int firstChannel, Rectangle area, Scene scene, double span, Gamma gamma) {
    this.input = input;
    this.firstChannel = firstChannel;
    this.area = area;
    this.scene = scene;
    this.span = span;
    this.gamma = gamma;
    patches = new ChannelPatch[scene.statistics.size()];
    blurred = new Plane[patches.length];
    unsound = new UnsoundPixels[patches.length];
    for (int c = 0; c < patches.length; c++) {
      patches[c] = scene.patch(c, area, span);
      blurred[c] = patches[c].values;
      unsound[c] = patches[c].unsound;
    }
  }

  /** Converts restored planes in place. What did not move comes back. */
  Plane[] toInputScale(Plane[] restored, int kernelSize) {
    for (int c = 0; c < patches.length; c++) {
      ChannelStatistics channel = scene.statistics.get(c);
      PhysicalRange.capNear(restored[c], unsound[c].clippedMask(), scaled(c, channel.max), kernelSize);
      if (channel.min >= 0) {
        PhysicalRange.raiseTo(restored[c], scaled(c, 0), kernelSize);
      }
      float least = channel.min >= 0 ? 0 : -Float.MAX_VALUE;
      patches[c].putPatternsBack(restored[c].normalise(-channel.low / span, 1 / span));
      for (float[] row : restored[c].rows) {
        for (int x = 0; x < row.length; x++) {
          row[x] = row[x] < least ? least : row[x] > Float.MAX_VALUE ? Float.MAX_VALUE : row[x];
        }
      }
      gamma.toStored(restored[c]);
      if (unsound[c].anyKept()) {
        unsound[c].copyKept(input.read(firstChannel + c, area), restored[c]);
      }
    }
    return restored;
  }

  private float scaled(int channel, double value) {
    return (float) ((value - scene.statistics.get(channel).low) / span);
  }
}
