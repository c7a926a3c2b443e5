package motiondeblur.numeric;

/** Turns rows into columns. No JIT vectorises that, so stores follow each other and reads are shared. */
public final class Transposition {
  private Transposition() {
  }

  /** Fills the target's rows from {@code from} up to {@code to}. */
  public static void transpose(float[][] source, float[][] target, int from, int to, float scale) {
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
