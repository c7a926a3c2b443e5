package motiondeblur.search.map;

import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Rows;

/**
 * One layer of a {@link CellNetwork}: a convolution with zeros beyond the edges, and a bias. It goes along the rows tap
 * by tap, and down the columns by {@link Winograd}'s method. A tile is the output rows that one use of that gives.
 * Immutable.
 */
final class ConvolutionLayer {

  /** About this many values of every channel are summed at once, so that they stay in the cache. */
  private static final int BAND_PIXELS = 640;
  private static final int TAPS_AT_ONCE = 4;

  private final int inputs;
  private final int size;
  private final int stride;
  private final int dilation;
  /** The length of the filter down every row of a plane, or down every other one if the stride is 2. */
  private final int taps;
  /** For each point and output, by input, first row and column. */
  private final float[][][] weights;
  private final float[] biases;

  ConvolutionLayer(DataInputStream file) throws IOException {
    inputs = file.readInt();
    weights = new float[Winograd.POINTS][file.readInt()][];
    size = file.readInt();
    stride = file.readInt();
    dilation = file.readInt();
    taps = size / stride;
    for (int output = 0; output < weights[0].length; output++) {
      float[] filters = floats(file, inputs * size * size);
      for (int point = 0; point < Winograd.POINTS; point++) {
        weights[point][output] = mixed(filters, Winograd.ofTaps(point, taps));
      }
    }
    biases = floats(file, weights[0].length);
  }

  static float[] floats(DataInputStream file, int count) throws IOException {
    byte[] bytes = new byte[Float.BYTES * count];
    file.readFully(bytes);
    float[] values = new float[count];
    ByteBuffer.wrap(bytes).asFloatBuffer().get(values);
    return values;
  }

  /** A hidden layer drops what is negative, and adds its inputs if they have its own shape. */
  Plane[] apply(Plane[] planes, boolean hidden, Context context) {
    int width = planes[0].width / stride;
    int height = planes[0].height / stride;
    Plane[] outputs = Stream.generate(() -> new Plane(width, height)).limit(biases.length).toArray(Plane[]::new);
    int[] tops = IntStream.range(0, height).filter(y -> y / dilation % Winograd.outputs(taps) == 0).toArray();
    int bands = Math.min(tops.length, (tops.length * width + BAND_PIXELS - 1) / BAND_PIXELS);
    context.workers.forEach(bands, band -> {
      context.poll();
      int[] tiles = Arrays.copyOfRange(tops, band * tops.length / bands, (band + 1) * tops.length / bands);
      List<float[][]> products = context.workers.map(Winograd.POINTS, point -> products(planes, tiles, point));
      for (int row = 0; row < Winograd.outputs(taps); row++) {
        write(products, row, tiles, hidden, outputs);
      }
    });
    for (int output = 0; hidden && stride == 1 && inputs == outputs.length && output < inputs; output++) {
      outputs[output].add(planes[output], 1);
    }
    return outputs;
  }

  /** The filters of one output, with their rows summed by some shares. */
  private float[] mixed(float[] filters, float[] shares) {
    int each = stride * size;
    float[] sums = new float[inputs * each];
    for (int input = 0, from = 0; input < inputs; input++) {
      for (float share : shares) {
        for (int i = input * each; i < (input + 1) * each; i++) {
          sums[i] += share * filters[from++];
        }
      }
    }
    return sums;
  }

  /** For each output, one point's row of each tile, end to end. */
  private float[][] products(Plane[] planes, int[] tiles, int point) {
    int length = tiles.length * (planes[0].width / stride);
    float[][] sums = new float[biases.length][length];
    float[][] seen = new float[TAPS_AT_ONCE][length];
    Plane mixed = new Plane(planes[0].width, tiles.length);
    float[] zeros = new float[mixed.width];
    for (int tap = 0; tap < inputs * stride * size; tap++) {
      Plane plane = planes[tap / size / stride];
      for (int tile = 0; tap % size == 0 && tile < tiles.length; tile++) {
        int top = stride * tiles[tile] + offset(tap / size % stride);
        Winograd.ofRows(point, row -> rowOr(zeros, plane, top + stride * dilation * row), mixed.rows[tile]);
      }
      gather(mixed, offset(tap % size), seen[tap % TAPS_AT_ONCE]);
      for (int output = 0; (tap + 1) % TAPS_AT_ONCE == 0 && output < sums.length; output++) {
        float[] own = weights[point][output];
        Rows.addFour(sums[output], seen[0], seen[1], seen[2], seen[3], own[tap - 3], own[tap - 2], own[tap - 1],
            own[tap]);
      }
    }
    return sums;
  }

  /** Fills one row of each tile. */
  private void write(List<float[][]> products, int row, int[] tiles, boolean hidden, Plane[] outputs) {
    int width = outputs[0].width;
    float[] sum = new float[tiles.length * width];
    float[] zeros = new float[sum.length];
    double[] shares = IntStream.range(0, Winograd.POINTS).mapToDouble(point -> Winograd.inOutputs(point, taps)[row])
        .toArray();
    for (int output = 0; output < outputs.length; output++) {
      Arrays.fill(sum, biases[output]);
      for (int point = 0; point < Winograd.POINTS; point += 2) {
        Rows.combine(sum, 1, products.get(point)[output], (float) shares[point], products.get(point + 1)[output],
            (float) shares[point + 1], sum);
      }
      if (hidden) {
        Rows.raise(sum, zeros);
      }
      for (int tile = 0; tile < tiles.length && tiles[tile] + dilation * row < outputs[0].height; tile++) {
        System.arraycopy(sum, tile * width, outputs[output].rows[tiles[tile] + dilation * row], 0, width);
      }
    }
  }

  private static float[] rowOr(float[] zeros, Plane plane, int y) {
    return y < 0 || y >= plane.height ? zeros : plane.rows[y];
  }

  private int offset(int tap) {
    return dilation * (tap - (size - stride) / 2);
  }

  /** What one tap sees in each row for each output, from its place for the first. */
  private void gather(Plane plane, int left, float[] values) {
    Arrays.fill(values, 0);
    int width = plane.width / stride;
    int from = Math.max(0, (stride - 1 - left) / stride);
    int to = Math.min(width, (plane.width - left + stride - 1) / stride);
    for (int y = 0; y < plane.height && from < to; y++) {
      if (stride == 1) {
        System.arraycopy(plane.rows[y], left + from, values, y * width + from, to - from);
      } else {
        pick(plane.rows[y], left + stride * from, values, y * width + from, y * width + to);
      }
    }
  }

  private void pick(float[] row, int first, float[] values, int from, int to) {
    for (int i = from, x = first; i < to; i++, x += stride) {
      values[i] = row[x];
    }
  }
}
