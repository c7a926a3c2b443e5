package motiondeblur.numeric.fourier;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import motiondeblur.numeric.Workers;

/**
 * Complex transforms down all columns of an array of rows at once, by decimation in frequency. The output is put
 * in order by moving references to rows. Swapping the real and imaginary parts gives the unscaled inverse.
 *
 * <p>The butterflies are planned once. Those of three stages that share eight rows follow each other, so that the rows
 * are fetched from memory once for all three.
 */
final class ColumnFft {

  private static final int ROWS_TOGETHER = 8;
  /** Fewer values than these are not worth a thread. */
  private static final int SHARED_FROM = 20_000;

  private final int length;
  private final Workers workers;
  private final float[] cosines;
  private final float[] sines;
  /** Which row stands for each place of the transform, once the butterflies so far have run. */
  private final int[] slots;
  /** The first stages, and then the blocks that they leave. Each is cut into pieces that share no row. */
  private final Butterfly[][][] passes = new Butterfly[2][][];
  /** The passes without the butterflies that a kernel does not need, by its number of rows. */
  private final Map<Integer, Butterfly[][][]> fromFew = new HashMap<>();
  private final Map<Integer, Butterfly[][][]> toFew = new HashMap<>();
  private final int[] positions;
  private final float[][] unsorted;

  ColumnFft(int length, Workers workers) {
    this.length = length;
    this.workers = workers;
    cosines = new float[length];
    sines = new float[length];
    slots = new int[length];
    for (int i = 0; i < length; i++) {
      cosines[i] = (float) Math.cos(2 * Math.PI * i / length);
      sines[i] = (float) -Math.sin(2 * Math.PI * i / length);
      slots[i] = i;
    }
    int pieces = together(length);
    int block = length / pieces;
    for (int pass = 0; pass < passes.length; pass++) {
      passes[pass] = new Butterfly[pieces][];
      for (int piece = 0; piece < pieces; piece++) {
        List<Butterfly> plan = new ArrayList<>();
        if (pass == 0) {
          planStages(0, length, piece * block / pieces, (piece + 1) * block / pieces, plan);
        } else {
          planBlock(piece * block, block, plan);
        }
        passes[pass][piece] = plan.toArray(new Butterfly[0]);
      }
    }
    positions = new int[length];
    for (int i = 0; i < length; i++) {
      positions[i] = slots[position(i, length)];
    }
    unsorted = new float[length][];
  }

  /** Transforms the first {@code length} rows. */
  void transform(float[][] re, float[][] im) {
    transform(passes, re, im);
  }

  /** The same if only so many rows around the first are not zero. The rows wrap around. */
  void transformFrom(int rows, float[][] re, float[][] im) {
    transform(fromFew.computeIfAbsent(rows, any -> pruned(aroundOrigin(rows, row -> row), false)), re, im);
  }

  /** The same if only so many rows of the result are wanted. The others are left undefined. */
  void transformTo(int rows, float[][] re, float[][] im) {
    transform(toFew.computeIfAbsent(rows, any -> pruned(aroundOrigin(rows, row -> positions[row]), true)), re, im);
  }

  private boolean[] aroundOrigin(int rows, IntUnaryOperator slot) {
    boolean[] marks = new boolean[length];
    IntStream.range(-(rows / 2), (rows + 1) / 2).forEach(row -> marks[slot.applyAsInt((row + length) % length)] = true);
    return marks;
  }

  /** The butterflies that some rows lead to, or those that lead to them. The marks are used up. */
  private Butterfly[][][] pruned(boolean[] marks, boolean backwards) {
    Butterfly[][][] kept = new Butterfly[passes.length][passes[0].length][];
    for (int step = 0; step < passes.length; step++) {
      int pass = backwards ? passes.length - 1 - step : step;
      for (int piece = 0; piece < kept[pass].length; piece++) {
        kept[pass][piece] = pruned(passes[pass][piece], marks, backwards);
      }
    }
    return kept;
  }

  private static Butterfly[] pruned(Butterfly[] plan, boolean[] marks, boolean backwards) {
    List<Butterfly> needed = new ArrayList<>();
    for (int i = 0; i < plan.length; i++) {
      Butterfly butterfly = plan[backwards ? plan.length - 1 - i : i];
      if (butterfly.spread(marks)) {
        needed.add(butterfly);
      }
    }
    if (backwards) {
      Collections.reverse(needed);
    }
    return needed.toArray(new Butterfly[0]);
  }

  private void transform(Butterfly[][][] plan, float[][] re, float[][] im) {
    Workers threads = length * re[0].length < SHARED_FROM ? Workers.SERIAL : workers;
    for (Butterfly[][] pass : plan) {
      threads.forEach(pass.length, piece -> run(pass[piece], re, im));
    }
    sort(re);
    sort(im);
  }

  private static void run(Butterfly[] plan, float[][] re, float[][] im) {
    for (Butterfly butterfly : plan) {
      butterfly.apply(re, im);
    }
  }

  private void planBlock(int start, int size, List<Butterfly> plan) {
    int step = size / together(size);
    planStages(start, size, 0, step, plan);
    for (int part = start; step > 1 && part < start + size; part += step) {
      planBlock(part, step, plan);
    }
  }

  /** The first stages of a block, for some of its groups of rows. */
  private void planStages(int start, int size, int fromGroup, int toGroup, List<Butterfly> plan) {
    int step = size / together(size);
    for (int group = fromGroup; group < toGroup; group++) {
      for (int span = size; span > step; span /= radix(span)) {
        for (int first = start; first < start + size; first += span) {
          for (int index = group; index < span / radix(span); index += step) {
            plan.add(butterfly(first, span, index));
          }
        }
      }
    }
  }

  private Butterfly butterfly(int start, int size, int index) {
    int radix = radix(size);
    int step = size / radix;
    int a = start + index;
    int turn = index * (length / size);
    if (radix > 2) {
      int[] rows = new int[radix];
      for (int i = 0; i < radix; i++) {
        rows[i] = slots[a + i * step];
      }
      return new Odd(rows, turn);
    }
    // Swapping the inputs turns their difference by 180 degrees, which leaves at most 90 to do.
    float sign = cosines[turn] < 0 ? -1 : 1;
    if (sign < 0) {
      int slot = slots[a];
      slots[a] = slots[a + step];
      slots[a + step] = slot;
    }
    return new Pair(slots[a], slots[a + step], sign * sines[turn] / (1 + sign * cosines[turn]), sign * sines[turn]);
  }

  private void sort(float[][] rows) {
    System.arraycopy(rows, 0, unsorted, 0, length);
    for (int i = 0; i < length; i++) {
      rows[i] = unsorted[positions[i]];
    }
  }

  /** The number of rows that the first stages of a block join. */
  private static int together(int size) {
    int rows = radix(size);
    while (rows < size && rows * radix(size / rows) <= ROWS_TOGETHER) {
      rows *= radix(size / rows);
    }
    return rows;
  }

  /** Where a frequency lies before sorting: its digits reversed. */
  private static int position(int frequency, int size) {
    int radix = radix(size);
    return size == 1 ? 0 : frequency % radix * (size / radix) + position(frequency / radix, size / radix);
  }

  private static int radix(int size) {
    if (size % 2 != 0 && size % 3 != 0 && size % 5 != 0 && size != 1) {
      throw new IllegalArgumentException("The size has a prime factor above 5: " + size);
    }
    return size % 2 == 0 ? 2 : size % 3 == 0 ? 3 : Math.min(size, 5);
  }

  /** A short transform among some rows, with its twiddle factors. */
  private interface Butterfly {
    void apply(float[][] re, float[][] im);

    /** Marks all its rows if one of them is marked, and returns whether one was. */
    boolean spread(boolean[] marks);
  }

  /** Of two rows. */
  private static final class Pair implements Butterfly {

    private final int a;
    private final int b;
    private final float halfTangent;
    private final float sine;

    Pair(int a, int b, float halfTangent, float sine) {
      this.a = a;
      this.b = b;
      this.halfTangent = halfTangent;
      this.sine = sine;
    }

    @Override
    public void apply(float[][] re, float[][] im) {
      Butterflies.radix2(re[a], im[a], re[b], im[b], halfTangent, sine);
    }

    @Override
    public boolean spread(boolean[] marks) {
      marks[a] |= marks[b];
      marks[b] = marks[a];
      return marks[a];
    }
  }

  /** Of three or five rows. */
  private final class Odd implements Butterfly {

    private final int[] rows;
    private final int turn;

    Odd(int[] rows, int turn) {
      this.rows = rows;
      this.turn = turn;
    }

    @Override
    public void apply(float[][] re, float[][] im) {
      mix(re);
      mix(im);
      for (int low = 1, high = rows.length - 1; low < high; low++, high--) {
        Butterflies.cross(re[rows[low]], im[rows[low]], re[rows[high]], im[rows[high]]);
      }
      for (int output = 1; turn > 0 && output < rows.length; output++) {
        Butterflies.rotate(re[rows[output]], im[rows[output]], cosines[turn * output], sines[turn * output]);
      }
    }

    @Override
    public boolean spread(boolean[] marks) {
      for (int row : rows) {
        marks[rows[0]] |= marks[row];
      }
      for (int row : rows) {
        marks[row] = marks[rows[0]];
      }
      return marks[rows[0]];
    }

    private void mix(float[][] part) {
      if (rows.length == 3) {
        Butterflies.radix3(part[rows[0]], part[rows[1]], part[rows[2]]);
      } else {
        Butterflies.radix5(part[rows[0]], part[rows[1]], part[rows[2]], part[rows[3]], part[rows[4]]);
      }
    }
  }
}
