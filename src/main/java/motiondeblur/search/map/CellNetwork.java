package motiondeblur.search.map;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.Plane;

/** The layers of a network that {@code src/train} makes, from pixels to cells. Immutable. */
final class CellNetwork {

  /** The side of the square of pixels that each output stands for. */
  static final int CELL = 8;

  private final List<ConvolutionLayer> layers = new ArrayList<>();

  CellNetwork(String resource) {
    try (DataInputStream file = new DataInputStream(new BufferedInputStream(
        CellNetwork.class.getResourceAsStream(resource)))) {
      // The file starts with a description of its inputs and outputs.
      file.readUTF();
      for (int count = file.readInt(); count > 0; count--) {
        layers.add(new ConvolutionLayer(file));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The sides of the inputs are whole cells. */
  Plane[] apply(Plane[] inputs, Context context) {
    Plane[] planes = inputs;
    for (int i = 0; i < layers.size(); i++) {
      planes = layers.get(i).apply(planes, i < layers.size() - 1, context);
    }
    return planes;
  }
}
