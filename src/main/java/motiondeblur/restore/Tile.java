package motiondeblur.restore;

import java.awt.Rectangle;
import motiondeblur.numeric.Plane;
import motiondeblur.scene.ChannelPatch;
import motiondeblur.scene.ChannelStatistics;
import motiondeblur.scene.Channels;
import motiondeblur.scene.Gamma;
import motiondeblur.scene.UnsoundPixels;

/** A rectangle of the channels that are restored together, on the solver's scale, and the way back from it. */
final class Tile {

  /** In units of the contrast, in linear light, and with missing pixels filled in. */
  final Plane[] blurred;
  final UnsoundPixels[] unsound;
  private final Channels input;
  private final int firstChannel;
  private final Rectangle area;
  private final ChannelStatistics[] statistics;
  private final double span;
  private final Gamma gamma;

  /** Reads one channel for each channel. They share the span, so that colours keep their balance. */
  Tile(Channels input, int firstChannel, Rectangle area, ChannelStatistics[] statistics, double span, Gamma gamma) {
    this.input = input;
    this.firstChannel = firstChannel;
    this.area = area;
    this.statistics = statistics;
    this.span = span;
    this.gamma = gamma;
    blurred = new Plane[statistics.length];
    unsound = new UnsoundPixels[statistics.length];
    for (int c = 0; c < statistics.length; c++) {
      ChannelPatch patch = new ChannelPatch(statistics[c], area, span);
      blurred[c] = patch.values;
      unsound[c] = patch.unsound;
    }
  }

  /** Converts restored planes in place. Missing pixels get their old values back. */
  Plane[] toInputScale(Plane[] restored, int kernelSize) {
    for (int c = 0; c < statistics.length; c++) {
      ChannelStatistics channel = statistics[c];
      PhysicalRange.calmLights(restored[c], blurred[c], unsound[c].clippedMask(), scaled(c, channel.max), kernelSize);
      if (channel.min >= 0) {
        PhysicalRange.raiseTo(restored[c], scaled(c, 0), kernelSize);
      }
      double least = channel.min >= 0 ? 0 : -Float.MAX_VALUE;
      for (float[] row : restored[c].rows) {
        for (int x = 0; x < row.length; x++) {
          double value = channel.low + span * row[x];
          row[x] = (float) (value < least ? least : value > Float.MAX_VALUE ? Float.MAX_VALUE : value);
        }
      }
      gamma.toStored(restored[c]);
      if (unsound[c].anyMissing()) {
        unsound[c].copyMissing(input.read(firstChannel + c, area), restored[c]);
      }
    }
    return restored;
  }

  private float scaled(int channel, double value) {
    return (float) ((value - statistics[channel].low) / span);
  }
}
