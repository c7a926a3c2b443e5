package motiondeblur.imagej;

import ij.process.ImageProcessor;
import java.awt.Rectangle;
import java.util.BitSet;
import java.util.List;
import motiondeblur.api.Monitor;
import motiondeblur.imagej.planes.Position;

/** A job's kernels for the displayed position, ready to restore crops of it for a preview. */
public final class PreviewJob {
  /** One for all channels, or one for each. They have their verdicts. */
  public final List<KernelResult> kernels;

  private final PositionJob steps;
  private final Position input;

  PreviewJob(PositionJob steps, Position input, List<KernelResult> kernels) {
    this.steps = steps;
    this.input = input;
    this.kernels = kernels;
  }

  /** The planes of a rectangle within the image. */
  public List<ImageProcessor> before(Rectangle crop) {
    return input.crop(crop).planes;
  }

  /** The same restored, in the input's type. */
  public List<ImageProcessor> after(Rectangle crop, Monitor monitor) {
    Position part = input.crop(crop);
    Position output = new Position(before(crop), new BitSet());
    kernels.forEach(kernel -> steps.restore(part, kernel, crop, output, monitor));
    output.keepTransparent(part);
    return output.planes;
  }
}
