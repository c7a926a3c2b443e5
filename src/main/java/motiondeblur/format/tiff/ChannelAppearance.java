package motiondeblur.format.tiff;

import java.util.List;
import motiondeblur.format.image.Metadata;

/** Turns the names and colours that an instrument gives its channels into ImageJ's labels and lookup tables. */
final class ChannelAppearance {

  private ChannelAppearance() {
  }

  /** Does nothing unless there is a name for each channel. */
  static void setNames(Metadata metadata, List<String> names) {
    for (int plane = 0; names.size() == metadata.channels && plane < metadata.planeCount(); plane++) {
      metadata.labels.add(names.get(plane % names.size()));
    }
  }

  /** Each colour is red, green, blue and alpha, from the high byte down. Does nothing unless each channel has one. */
  static void setColours(Metadata metadata, int[] colours) {
    for (int c = 0; colours.length == metadata.channels && colours.length > 1 && c < colours.length; c++) {
      byte[] lut = new byte[Metadata.LUT_LENGTH];
      for (int i = 0; i < lut.length; i++) {
        lut[i] = (byte) ((colours[c] >> 24 - 8 * (i / 256) & 255) * (i % 256) / 255);
      }
      metadata.channelLuts.add(lut);
    }
  }
}
