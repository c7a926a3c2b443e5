package motiondeblur.numeric;

/**
 * Complex transforms down all columns of an array of rows at once, by decimation in frequency. The output is put
 * in order by moving references to rows. Swapping the real and imaginary parts gives the unscaled inverse.
 */
final class ColumnFft {

  /** Blocks of at most this many values fit the cache of one core, and are not worth sharing out. */
  private static final int VALUES_PER_BLOCK = 20_000;

  private final int length;
  private final float[] cosines;
  private final float[] sines;
  private final int[] positions;
  private final float[][] unsorted;
  private final Workers workers;

  ColumnFft(int length, Workers workers) {
    this.length = length;
    this.workers = workers;
    cosines = new float[length];
    sines = new float[length];
    positions = new int[length];
    unsorted = new float[length][];
    for (int i = 0; i < length; i++) {
      cosines[i] = (float) Math.cos(2 * Math.PI * i / length);
      sines[i] = (float) -Math.sin(2 * Math.PI * i / length);
      positions[i] = position(i, length);
    }
  }

  /** Transforms the first {@code length} rows. */
  void transform(float[][] re, float[][] im) {
    int rowLength = re[0].length;
    int size = length;
    // A few wide stages make enough independent blocks for the threads; each block then stays in its cache.
    for (; size * rowLength > VALUES_PER_BLOCK && size % 2 == 0 && length / size < 8; size /= 2) {
      int block = size;
      workers.forBands(length / 2, 4 * rowLength, (from, to) -> {
        for (int i = from; i < to; i++) {
          butterfly(re, im, i / (block / 2) * block, block, i % (block / 2));
        }
      });
    }
    int block = size;
    workers.forEach(length / block, i -> recurse(re, im, i * block, block));
    sort(re);
    sort(im);
  }

  private void recurse(float[][] re, float[][] im, int start, int size) {
    int step = size / radix(size);
    for (int i = 0; i < step; i++) {
      butterfly(re, im, start, size, i);
    }
    for (int part = start; step > 1 && part < start + size; part += step) {
      recurse(re, im, part, step);
    }
  }

  private void butterfly(float[][] re, float[][] im, int start, int size, int index) {
    int radix = radix(size);
    int step = size / radix;
    int a = start + index;
    int b = a + step;
    int turn = index * (length / size);
    if (radix == 2) {
      // Swapping the inputs turns their difference by 180 degrees, which leaves at most 90 to do.
      float sign = cosines[turn] < 0 ? -1 : 1;
      if (sign < 0) {
        swap(re, a, b);
        swap(im, a, b);
      }
      Butterflies.radix2(re[a], im[a], re[b], im[b], sign * sines[turn] / (1 + sign * cosines[turn]),
          sign * sines[turn]);
    } else if (radix > 2) {
      oddButterfly(re, im, a, step, radix);
      for (int output = 1; turn > 0 && output < radix; output++) {
        int row = a + output * step;
        Butterflies.rotate(re[row], im[row], cosines[turn * output], sines[turn * output]);
      }
    }
  }

  private static void oddButterfly(float[][] re, float[][] im, int a, int step, int radix) {
    int b = a + step;
    int c = b + step;
    if (radix == 3) {
      Butterflies.radix3(re[a], re[b], re[c]);
      Butterflies.radix3(im[a], im[b], im[c]);
      Butterflies.cross(re[b], im[b], re[c], im[c]);
    } else {
      int d = c + step;
      int e = d + step;
      Butterflies.radix5(re[a], re[b], re[c], re[d], re[e]);
      Butterflies.radix5(im[a], im[b], im[c], im[d], im[e]);
      Butterflies.cross(re[b], im[b], re[e], im[e]);
      Butterflies.cross(re[c], im[c], re[d], im[d]);
    }
  }

  private static void swap(float[][] rows, int a, int b) {
    float[] row = rows[a];
    rows[a] = rows[b];
    rows[b] = row;
  }

  private void sort(float[][] rows) {
    System.arraycopy(rows, 0, unsorted, 0, length);
    for (int i = 0; i < length; i++) {
      rows[i] = unsorted[positions[i]];
    }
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
}
