package motiondeblur.numeric;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Sorts samples of an image. A radix sort is ten times as quick as the JDK's on them, and far quicker to compile. */
public final class Sorting {

  private static final int DIGIT_BITS = 11;
  private static final int DIGITS = 1 << DIGIT_BITS;

  private Sorting() {
  }

  /** Rounds the values to the digits and the range of floats, sorts them in place, and returns them. None is NaN. */
  public static double[] sorted(double[] values) {
    int[] keys = new int[values.length];
    for (int i = 0; i < keys.length; i++) {
      float value = (float) values[i];
      int bits = Float.floatToRawIntBits(Float.isInfinite(value) ? Math.copySign(Float.MAX_VALUE, value) : value);
      keys[i] = bits ^ (bits >> 31 | Integer.MIN_VALUE);
    }
    int[] spare = new int[keys.length];
    distribute(keys, spare, 0);
    distribute(spare, keys, DIGIT_BITS);
    distribute(keys, spare, 2 * DIGIT_BITS);
    for (int i = 0; i < spare.length; i++) {
      values[i] = Float.intBitsToFloat(spare[i] ^ (~spare[i] >> 31 | Integer.MIN_VALUE));
    }
    return values;
  }

  /** The same for several samples together, which are kept. */
  public static double[] sorted(Stream<double[]> samples) {
    List<double[]> parts = samples.collect(Collectors.toList());
    double[] all = new double[parts.stream().mapToInt(part -> part.length).sum()];
    int end = 0;
    for (double[] part : parts) {
      System.arraycopy(part, 0, all, end, part.length);
      end += part.length;
    }
    return sorted(all);
  }

  /** Orders the keys by one digit, and keeps the order of those that share it. */
  private static void distribute(int[] keys, int[] ordered, int shift) {
    int[] next = new int[DIGITS + 1];
    for (int key : keys) {
      next[(key >>> shift & DIGITS - 1) + 1]++;
    }
    for (int digit = 1; digit < DIGITS; digit++) {
      next[digit] += next[digit - 1];
    }
    for (int key : keys) {
      ordered[next[key >>> shift & DIGITS - 1]++] = key;
    }
  }
}
