package motiondeblur.format.image;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import motiondeblur.format.image.Acquisition.Quantity;

/** Lookup tables for channels, chosen as Fiji's importer of Bio-Formats does. Each has 256 reds, greens and blues. */
public final class ChannelColours {

  private static final int LEVELS = 256;
  /** ImageJ's own, as red, green and blue from the high byte down. */
  private static final int[] USUAL = {0xff0000, 0x00ff00, 0x0000ff, 0xffffff, 0x00ffff, 0xff00ff, 0xffff00};
  /** In micrometres, where blue starts, and where blue, green and red end. */
  private static final double[] BANDS = {0.4, 0.5, 0.56, 0.7};

  private ChannelColours() {
  }

  /** From black to a colour, whose bytes are red, green, blue and alpha from the high one down. */
  public static byte[] ramp(int colour) {
    byte[] lut = new byte[Metadata.LUT_LENGTH];
    for (int i = 0; i < lut.length; i++) {
      lut[i] = (byte) ((colour >> 24 - 8 * (i / LEVELS) & 255) * (i % LEVELS) / 255);
    }
    return lut;
  }

  /** As TIFF's ColorMap, from white down to black. */
  public static long[] inverted() {
    return IntStream.range(0, Metadata.LUT_LENGTH).mapToLong(i -> 257 * (255 - i % LEVELS)).toArray();
  }

  /**
   * Gives each channel its own table, or else one by the wavelength that it emits. Nothing changes if no channel has
   * either. A single channel is coloured only by its own table.
   */
  public static void apply(List<Optional<byte[]>> own, Metadata metadata) {
    if (own.size() != metadata.channels) {
      return;
    }
    if (own.size() == 1) {
      own.get(0).filter(lut -> !Arrays.equals(lut, ramp(-1)))
          .ifPresent(lut -> metadata.colourMap = IntStream.range(0, lut.length).mapToLong(i -> 257 * (lut[i] & 255))
              .toArray());
    } else if (IntStream.range(0, own.size()).anyMatch(c -> own.get(c).isPresent()
        || emitted(metadata, c).isPresent())) {
      IntStream.range(0, own.size()).forEach(c -> metadata.channelLuts.add(own.get(c).orElseGet(() ->
          ramp(emitted(metadata, c).orElse(USUAL[c % USUAL.length]) << Byte.SIZE))));
    }
  }

  /** The colour that a channel's table rises to from black, as {@link #ramp} takes it; empty if there is none. */
  public static Optional<Integer> of(Metadata metadata, int channel) {
    int[] table = channel < metadata.channelLuts.size()
        ? IntStream.range(0, metadata.channelLuts.get(channel).length)
            .map(i -> metadata.channelLuts.get(channel)[i] & 255).toArray()
        : IntStream.range(0, metadata.colourMap.length).map(i -> (int) metadata.colourMap[i] >> Byte.SIZE).toArray();
    return Optional.of(table).filter(any -> table.length == Metadata.LUT_LENGTH
        && table[0] + table[LEVELS] + table[2 * LEVELS] == 0)
        .map(any -> table[LEVELS - 1] << 24 | table[2 * LEVELS - 1] << 16 | table[3 * LEVELS - 1] << 8 | 255);
  }

  private static Optional<Integer> emitted(Metadata metadata, int channel) {
    return Optional.ofNullable(metadata.acquisition.channel(channel).get(Quantity.EMISSION))
        .flatMap(wave -> Units.micrometres(wave.value, wave.unit)).filter(wave -> wave >= BANDS[0] && wave <= BANDS[3])
        .map(wave -> USUAL[wave < BANDS[1] ? 2 : wave < BANDS[2] ? 1 : 0]);
  }
}
