package motiondeblur.format.image;

import java.util.Arrays;

/** Turns the stored samples of pixels into channels. Samples beyond those it uses, such as alpha, are left out. */
public final class Colours {

  public static final String ALPHA_REMARK = "The alpha channel is not kept.";
  public static final String CMYK_REMARK = "CMYK was converted to RGB without a colour profile.";

  public final int channels;
  /** Whether the channels are a picture's red, green and blue. */
  public final boolean rgb;
  public final Depth depth;
  final Conversion conversion;

  private Colours(int channels, boolean rgb, Depth depth, Conversion conversion) {
    this.channels = channels;
    this.rgb = rgb;
    this.depth = rgb && depth == Depth.BYTE ? Depth.PACKED_RGB : depth;
    this.conversion = conversion;
  }

  /** Keeps samples as they are. Greys of under 8 bits are spread over 0 to 255, as every viewer does. */
  public static Colours direct(SampleType type, int channels, boolean rgb) {
    float gain = type.bits < 8 ? 255f / ((1 << type.bits) - 1) : 1;
    return new Colours(channels, rgb, type.depth(), (samples, bands, c, out) -> {
      for (int x = 0; x < out.length; x++) {
        out[x] = gain * samples[x * bands + c];
      }
    });
  }

  /** Looks up each sample in a table of all reds, then all greens, then all blues. A table of greys gives grey. */
  public static Colours palette(int[] table, Depth depth) {
    int size = table.length / 3;
    boolean grey = Arrays.equals(Arrays.copyOfRange(table, 0, 2 * size), Arrays.copyOfRange(table, size, 3 * size));
    int channels = grey ? 1 : 3;
    return new Colours(channels, !grey, depth, (samples, bands, c, out) -> {
      for (int x = 0; x < out.length; x++) {
        out[x] = table[c * size + (int) samples[x * bands]];
      }
    });
  }

  /** Converts amounts of cyan, magenta, yellow and black ink to RGB. */
  public static Colours cmyk(SampleType type) {
    double full = (1 << type.bits) - 1;
    return new Colours(3, true, type.depth(), (samples, bands, c, out) -> {
      for (int x = 0; x < out.length; x++) {
        out[x] = Math.round((full - samples[x * bands + c]) * (full - samples[x * bands + 3]) / full);
      }
    });
  }

  /** How many of ImageJ's planes one page gives. */
  public int planes() {
    return depth == Depth.PACKED_RGB ? 1 : channels;
  }

  /** Gives one channel of a row, in which each pixel has this many bands. */
  interface Conversion {
    void apply(float[] samples, int bands, int channel, float[] out);
  }
}
