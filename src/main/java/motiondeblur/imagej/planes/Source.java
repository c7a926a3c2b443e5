package motiondeblur.imagej.planes;

import ij.ImagePlus;
import ij.ImageStack;
import ij.process.ImageProcessor;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import motiondeblur.api.DeblurException;

/** The positions of an input that a job covers, numbered from 0 in stack order. Reading changes nothing. */
public final class Source {

  public final ImagePlus image;
  /** The covered slices and frames: both 1 if only the current position is covered. */
  public final int slices;
  public final int frames;
  /** The number of the first covered position within the whole image. */
  public final int first;
  /** The position that was on display when the job began. */
  public final int current;

  private final ImageStack stack;
  /** Pixels that are read as transparent in every position. */
  private final BitSet hidden;

  public Source(ImagePlus image, boolean currentOnly) {
    this(image, currentOnly, new BitSet());
  }

  public Source(ImagePlus image, boolean currentOnly, BitSet hidden) {
    if (image.getWidth() < 1 || image.getHeight() < 1 || image.getProcessor() == null) {
      throw new DeblurException("The image is empty, or has been closed.");
    }
    if (image.getBitDepth() == 24 && image.getNChannels() > 1) {
      throw new DeblurException("The image has " + image.getNChannels()
          + " channels that are each RGB. Split them first.");
    }
    this.image = image;
    this.hidden = hidden;
    stack = image.getStack();
    int displayed = (image.getCurrentSlice() - 1) / image.getNChannels();
    slices = currentOnly ? 1 : image.getNSlices();
    frames = currentOnly ? 1 : image.getNFrames();
    first = currentOnly ? displayed : 0;
    current = displayed - first;
  }

  /** All the positions of the image. */
  public Source whole() {
    return new Source(image, false, hidden);
  }

  public int positions() {
    return slices * frames;
  }

  public boolean isPackedRgb() {
    return image.getBitDepth() == 24;
  }

  /** Red, green and blue count as three. */
  public int channels() {
    return isPackedRgb() ? 3 : image.getNChannels();
  }

  /** Names a position, leaving out the axes that the image does not have. */
  public Scope scope(int channel, int position) {
    int index = first + position;
    return new Scope(channel, image.getNSlices() == 1 ? Scope.ALL : index % image.getNSlices() + 1,
        image.getNFrames() == 1 ? Scope.ALL : index / image.getNSlices() + 1);
  }

  public Position read(int position) {
    List<ImageProcessor> planes = new ArrayList<>();
    for (int channel = 0; channel < image.getNChannels(); channel++) {
      int index = stackIndex(position, channel);
      ImageProcessor plane = StackPlanes.read(stack, index);
      if (plane.getWidth() != image.getWidth() || plane.getHeight() != image.getHeight()
          || plane.getBitDepth() != image.getBitDepth()) {
        throw new DeblurException("Plane " + index + " differs from the others in size or type.");
      }
      planes.add(plane);
    }
    return new Position(planes, stack instanceof Transparency
        ? ((Transparency) stack).transparentPixels(stackIndex(position, 0)) : new BitSet()).without(hidden);
  }

  /** The slice label or null, for a channel counted from 0. The colours of an RGB plane share its label. */
  public String label(int position, int channel) {
    String label = stack.getSliceLabel(stackIndex(position, isPackedRgb() ? 0 : channel));
    // ImageJ makes up a label for a single image from its title and Info.
    return (image.getTitle() + "\n" + image.getProperty("Info")).equals(label) ? null : label;
  }

  /** The heap that reading one position takes. */
  public long readingBytes() {
    return stack.isVirtual() ? (long) image.getWidth() * image.getHeight() * image.getNChannels()
        * image.getBytesPerPixel() : 0;
  }

  private int stackIndex(int position, int channel) {
    return (first + position) * image.getNChannels() + channel + 1;
  }
}
