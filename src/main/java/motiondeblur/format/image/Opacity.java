package motiondeblur.format.image;

/** Reads from the stored samples of a pixel how opaque it is, in any unit. */
public interface Opacity {

  /** Of the pixel whose samples start at the given index; zero if it is transparent. */
  float of(float[] samples, int at);

  /** One of the samples is alpha. */
  static Opacity inSample(int sample) {
    return (samples, at) -> samples[at + sample];
  }

  /** Each entry of a palette has an alpha. Those past the table's end are opaque. */
  static Opacity inTable(byte[] alphas) {
    return (samples, at) -> samples[at] < alphas.length ? Byte.toUnsignedInt(alphas[(int) samples[at]]) : 255;
  }

  /** One colour is transparent, and all others have the opacity 1. */
  static Opacity exceptColour(int[] colour) {
    return (samples, at) -> {
      for (int c = 0; c < colour.length; c++) {
        if (samples[at + c] != colour[c]) {
          return 1;
        }
      }
      return 0;
    };
  }
}
