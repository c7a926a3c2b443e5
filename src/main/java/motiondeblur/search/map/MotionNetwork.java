package motiondeblur.search.map;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.Lazy;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Ramp;
import motiondeblur.numeric.Resampling;
import motiondeblur.numeric.Rows;

/** Runs the network that {@code src/train} makes, with the same inputs as there. Immutable. */
final class MotionNetwork {

  /** The side of the square of pixels that each output stands for. */
  static final int CELL = 8;
  static final Lazy<MotionNetwork> TRAINED = new Lazy<>(MotionNetwork::new);

  /** In an image whose contrast is about 1, differences of this size count as none. */
  private static final double FLAT = 1e-3;

  private final List<ConvolutionLayer> layers = new ArrayList<>();

  private MotionNetwork() {
    try (DataInputStream file = new DataInputStream(new BufferedInputStream(
        MotionNetwork.class.getResourceAsStream("network.bin")))) {
      // The file starts with a description of its inputs and outputs.
      file.readUTF();
      for (int count = file.readInt(); count > 0; count--) {
        layers.add(new ConvolutionLayer(file));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The log odds of each class in each cell. The image's sides are whole cells. */
  Plane[] odds(Plane image, Context context) {
    Plane[] planes = gradient(image);
    Plane level = Resampling.enlarge(energy(planes, CELL).transform(v -> Math.sqrt(v + FLAT * FLAT)), CELL,
        image.width, image.height);
    Arrays.stream(planes).forEach(plane -> plane.divide(level));
    for (int i = 0; i < layers.size(); i++) {
      planes = layers.get(i).apply(planes, i < layers.size() - 1, context);
    }
    return planes;
  }

  /** For each cell, from 0 where it shows only noise to 1. Binning by 4 leaves a sixteenth of noise's energy. */
  static Plane detail(Plane image) {
    Ramp overNoise = new Ramp(0.1, 0.6);
    return energy(gradient(Resampling.bin(image, 4)), CELL / 4)
        .combine(energy(gradient(image), CELL), (coarse, fine) -> overNoise.at(coarse / (fine + FLAT * FLAT)));
  }

  private static Plane[] gradient(Plane image) {
    Plane[] both = {new Plane(image.width, image.height), new Plane(image.width, image.height)};
    for (int y = 0; y < image.height; y++) {
      Rows.gradient(image, y, both[0].rows[y], both[1].rows[y]);
      both[0].rows[y][image.width - 1] = 0;
    }
    Arrays.fill(both[1].rows[image.height - 1], 0);
    return both;
  }

  /** The mean square of a gradient in the 3x3 cells around each. */
  private static Plane energy(Plane[] gradient, int cell) {
    Plane squares = new Plane(gradient[0].width, gradient[0].height);
    for (int y = 0; y < squares.height; y++) {
      Rows.squaredNorm(gradient[0].rows[y], gradient[1].rows[y], squares.rows[y]);
    }
    return meanOfThreeRows(meanOfThreeRows(Resampling.bin(squares, cell)).transposed()).transposed();
  }

  private static Plane meanOfThreeRows(Plane plane) {
    Plane mean = new Plane(plane.width, plane.height);
    for (int y = 0; y < plane.height; y++) {
      Rows.combine(plane.rows[Math.max(0, y - 1)], 1 / 3f, plane.rows[y], 1 / 3f,
          plane.rows[Math.min(plane.height - 1, y + 1)], 1 / 3f, mean.rows[y]);
    }
    return mean;
  }
}
