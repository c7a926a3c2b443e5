package motiondeblur.search.map;

import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.stream.Stream;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Rows;

/** One layer of a {@link CellNetwork}: a convolution with zeros beyond the edges, and a bias. Immutable. */
final class ConvolutionLayer {

  /** About this many outputs of every channel are summed at once, so that they stay in the cache. */
  private static final int BAND_PIXELS = 640;
  private static final int TAPS_AT_ONCE = 4;

  private final int inputs;
  private final int size;
  private final int stride;
  private final int dilation;
  /** For each output, by input, row and column. */
  private final float[][] weights;
  private final float[] biases;

  ConvolutionLayer(DataInputStream file) throws IOException {
    inputs = file.readInt();
    weights = new float[file.readInt()][];
    size = file.readInt();
    stride = file.readInt();
    dilation = file.readInt();
    for (int output = 0; output < weights.length; output++) {
      weights[output] = floats(file, inputs * size * size);
    }
    biases = floats(file, weights.length);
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
    Plane[] outputs = Stream.generate(() -> new Plane(width, height)).limit(weights.length).toArray(Plane[]::new);
    int rows = Math.max(1, BAND_PIXELS / width);
    context.workers.forEach((height + rows - 1) / rows, band -> {
      context.poll();
      int top = band * rows;
      float[][] sums = sums(planes, top, Math.min(rows, height - top), width);
      float[] zeros = new float[width];
      for (int output = 0; output < outputs.length; output++) {
        for (int y = top; y < Math.min(height, top + rows); y++) {
          float[] row = outputs[output].rows[y];
          System.arraycopy(sums[output], (y - top) * width, row, 0, width);
          if (hidden) {
            Rows.raise(row, zeros);
          }
          if (hidden && stride == 1 && inputs == outputs.length) {
            Rows.add(row, planes[output].rows[y], 1);
          }
        }
      }
    });
    return outputs;
  }

  /** Some rows of each output, end to end. */
  private float[][] sums(Plane[] planes, int top, int rows, int width) {
    float[][] sums = new float[weights.length][rows * width];
    float[][] taps = new float[TAPS_AT_ONCE][rows * width];
    for (int output = 0; output < sums.length; output++) {
      Arrays.fill(sums[output], biases[output]);
    }
    for (int first = 0; first < weights[0].length; first += TAPS_AT_ONCE) {
      for (int tap = first; tap < first + TAPS_AT_ONCE; tap++) {
        gather(planes[tap / (size * size)], offset(tap % size), top * stride + offset(tap / size % size), width,
            taps[tap - first]);
      }
      for (int output = 0; output < sums.length; output++) {
        float[] own = weights[output];
        Rows.addFour(sums[output], taps[0], taps[1], taps[2], taps[3], own[first], own[first + 1], own[first + 2],
            own[first + 3]);
      }
    }
    return sums;
  }

  private int offset(int tap) {
    return dilation * (tap - (size - stride) / 2);
  }

  /** What one tap sees for each output, from its place for the first. */
  private void gather(Plane plane, int left, int top, int width, float[] values) {
    Arrays.fill(values, 0);
    int from = Math.max(0, (stride - 1 - left) / stride);
    int to = Math.min(width, (plane.width - left + stride - 1) / stride);
    for (int start = 0, y = top; start < values.length && y < plane.height && from < to; start += width, y += stride) {
      if (y >= 0 && stride == 1) {
        System.arraycopy(plane.rows[y], left + from, values, start + from, to - from);
      } else if (y >= 0) {
        pick(plane.rows[y], left + stride * from, values, start + from, start + to);
      }
    }
  }

  private void pick(float[] row, int first, float[] values, int from, int to) {
    for (int i = from, x = first; i < to; i++, x += stride) {
      values[i] = row[x];
    }
  }
}
