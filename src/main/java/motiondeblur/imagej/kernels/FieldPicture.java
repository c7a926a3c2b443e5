package motiondeblur.imagej.kernels;

import ij.ImageStack;
import ij.process.FloatProcessor;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import motiondeblur.api.Kernel;

/** A picture of the kernels across a frame: a grid of cells, each with the kernel at its own middle. */
public final class FieldPicture {

  private static final int CELLS_ALONG = 7;

  private FieldPicture() {
  }

  /** Each cell sums to 1. */
  public static FloatProcessor of(Kernel kernel, int width, int height) {
    int longer = Math.max(width, height);
    int across = Math.max(1, Math.round((float) CELLS_ALONG * width / longer));
    int down = Math.max(1, Math.round((float) CELLS_ALONG * height / longer));
    ImageStack cells = KernelStack.toPlanes(IntStream.range(0, across * down)
        .mapToObj(i -> kernel.at((i % across + 0.5) * width / across - width / 2.0,
            (i / across + 0.5) * height / down - height / 2.0)).collect(Collectors.toList()));
    int size = cells.getWidth();
    FloatProcessor picture = new FloatProcessor(across * size, down * size);
    for (int i = 0; i < cells.size(); i++) {
      picture.insert(cells.getProcessor(i + 1), i % across * size, i / across * size);
    }
    return picture;
  }

  /** The pictures of several kernels, each in the middle of the largest. */
  public static ImageStack ofAll(List<Kernel> kernels, int width, int height) {
    return KernelStack.centred(kernels.stream().map(kernel -> of(kernel, width, height)).collect(Collectors.toList()));
  }
}
