package motiondeblur.scene.pixels;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.Plane;

/** One plane of any size, which is only ever held in parts. A pixel that shows nothing is NaN. */
public final class Layer {

  private static final int BLOCK = 512;

  public final int width;
  public final int height;
  private final Function<Rectangle, Plane> reader;

  public Layer(int width, int height, Function<Rectangle, Plane> reader) {
    this.width = width;
    this.height = height;
    this.reader = reader;
  }

  /** The mean of layers of one size. */
  public static Layer mean(List<Layer> layers) {
    return layers.size() == 1 ? layers.get(0) : new Layer(layers.get(0).width, layers.get(0).height, area -> {
      Plane mean = new Plane(area.width, area.height);
      layers.forEach(layer -> mean.add(layer.read(area), 1f / layers.size()));
      return mean;
    });
  }

  public Plane read(Rectangle area) {
    return reader.apply(area);
  }

  /** A layer whose parts go through a change when they are read. */
  public Layer map(BiFunction<Plane, Rectangle, Plane> change) {
    return new Layer(width, height, area -> change.apply(read(area), area));
  }

  public Layer without(PixelSet pixels) {
    return map((plane, area) -> pixels.paint(plane, area, Float.NaN));
  }

  public Layer transposed() {
    return new Layer(height, width, area -> read(new Rectangle(area.y, area.x, area.height, area.width)).transposed());
  }

  /** An area with a margin, as far as the layer reaches. */
  public Rectangle around(Rectangle area, int margin) {
    Rectangle grown = new Rectangle(area);
    grown.grow(margin, margin);
    return grown.intersection(new Rectangle(width, height));
  }

  /** Parts that cover the layer without overlap, row by row. */
  public List<Rectangle> blocks() {
    List<Rectangle> blocks = new ArrayList<>();
    for (int y = 0; y < height; y += BLOCK) {
      for (int x = 0; x < width; x += BLOCK) {
        blocks.add(around(new Rectangle(x, y, BLOCK, BLOCK), 0));
      }
    }
    return blocks;
  }

  /** The results of a task for each block, in their order. */
  public <T> List<T> mapBlocks(Context context, Function<Rectangle, T> task) {
    List<Rectangle> blocks = blocks();
    return context.workers.map(blocks.size(), index -> {
      context.poll();
      return task.apply(blocks.get(index));
    });
  }
}
