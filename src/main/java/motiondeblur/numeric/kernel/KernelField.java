package motiondeblur.numeric.kernel;

import java.awt.Rectangle;
import java.util.stream.IntStream;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Workers;
import motiondeblur.numeric.fourier.Fft;
import motiondeblur.numeric.fourier.Grid;

/** The kernel at every place of an image: one for all, or those of a motion that changes smoothly. Immutable. */
public final class KernelField {

  /** Null if the blur varies. */
  private final Plane uniform;
  /** Told from the image's top left corner. */
  private final Poses poses;

  private KernelField(Plane uniform, Poses poses) {
    this.uniform = uniform;
    this.poses = poses;
  }

  /** The kernel is odd-sized and centred. */
  public static KernelField of(Plane kernel) {
    return new KernelField(kernel, null);
  }

  /** For an image of this size. */
  public static KernelField of(Poses poses, int width, int height) {
    return new KernelField(null, poses.about(-width / 2.0, -height / 2.0));
  }

  public boolean varies() {
    return uniform == null;
  }

  /** It is not to be changed. */
  public Plane at(double x, double y) {
    return varies() ? poses.kernelAt(x, y) : uniform;
  }

  /** The kernel in the middle of an area. */
  public Plane in(Rectangle area) {
    return at(area.getCenterX(), area.getCenterY());
  }

  /** The width of the widest kernel in an area. */
  public int sizeIn(Rectangle area) {
    return !varies() ? uniform.width : IntStream.range(0, 4)
        .map(corner -> poses.sizeAt(area.x + corner % 2 * area.width, area.y + corner / 2 * area.height)).max()
        .getAsInt();
  }

  /** The field of a part of the image. */
  public KernelField from(Rectangle area) {
    return varies() ? new KernelField(null, poses.about(area.x, area.y)) : this;
  }

  /** The field of the image shrunk by a factor. */
  public KernelField shrunk(int factor) {
    return varies() ? new KernelField(null, poses.resampled(1.0 / factor))
        : of(Kernels.resized(uniform, 1.0 / factor, uniform.width / factor + 2 | 1));
  }

  /** For planes of this size with nothing beyond them. */
  public Convolution convolution(int width, int height, Workers workers) {
    int size = sizeIn(new Rectangle(width, height));
    Grid grid = new Grid(width + size, height + size, Fft.Engine.VECTORISED, workers);
    return varies() ? new VaryingConvolution(this, grid, width, height)
        : new UniformConvolution(grid.transferFunction(uniform), grid);
  }

  /** The width of the pixels that a changing kernel was found with. */
  public double pitch() {
    return varies() ? poses.pitch : 1;
  }

  /** How fast the kernel changes: the usual move of its points for each pixel across the image. */
  public double change() {
    return varies() ? poses.change() : 0;
  }
}
