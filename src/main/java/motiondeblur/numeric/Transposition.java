package motiondeblur.numeric;

/** Turns rows into columns. No JIT vectorises that, so stores follow each other and reads are shared. */
public final class Transposition {

  /** The target is filled in bands of this many rows, which stay in the cache. */
  private static final int BAND = 128;
  /** A plane of this many values has usually left the cache. */
  private static final int LARGE = 100_000;
  private static final int FLOATS_PER_CACHE_LINE = 16;

  private Transposition() {
  }

  public static int bands(float[][] target) {
    return (target.length + BAND - 1) / BAND;
  }

  /** Fills one band of the target's rows. */
  public static void transpose(float[][] source, float[][] target, int band, float scale) {
    int from = band * BAND;
    int to = Math.min(target.length, from + BAND);
    for (int row = from; row < to && source.length * target.length >= LARGE; row++) {
      fetch(target[row], source.length);
    }
    int column = 0;
    for (; column + 4 <= source.length; column += 4) {
      transposeFour(source, target, column, from, to, scale);
    }
    for (; column < source.length; column++) {
      for (int row = from; row < to; row++) {
        target[row][column] = scale * source[column][row];
      }
    }
  }

  /** Memory delivers a row quickly when it is asked for in order, and slowly when stores hop from row to row. */
  private static void fetch(float[] row, int length) {
    for (int i = 0; i < length; i += FLOATS_PER_CACHE_LINE) {
      row[i] = 0;
    }
  }

  private static void transposeFour(float[][] source, float[][] target, int column, int from, int to, float scale) {
    float[] first = source[column];
    float[] second = source[column + 1];
    float[] third = source[column + 2];
    float[] fourth = source[column + 3];
    for (int row = from; row < to; row++) {
      float[] out = target[row];
      // The last store comes first, so that its bounds check covers the others.
      out[column + 3] = scale * fourth[row];
      out[column] = scale * first[row];
      out[column + 1] = scale * second[row];
      out[column + 2] = scale * third[row];
    }
  }
}
