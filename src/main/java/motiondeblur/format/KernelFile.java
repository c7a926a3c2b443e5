package motiondeblur.format;

import ij.ImagePlus;
import ij.ImageStack;
import ij.process.Blitter;
import ij.process.ImageProcessor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import motiondeblur.api.DeblurException;
import motiondeblur.format.image.ImageFile;
import motiondeblur.format.image.PixelFormat;
import motiondeblur.format.io.Failures;
import motiondeblur.format.io.HeapBudget;
import motiondeblur.format.io.TextFile;
import motiondeblur.imagej.kernels.KernelStack;

/** Loads kernels from an image or from a table of numbers. */
public final class KernelFile {

  /** Several times the widest kernel at full precision. */
  private static final long MAX_TEXT_BYTES = 16 << 20;

  private KernelFile() {
  }

  /**
   * Reads a file, whose content and not its name says what it is.
   *
   * @throws DeblurException if it holds no usable kernel; the message names the file
   */
  public static KernelStack read(Path file) {
    try {
      return ImageFormat.of(file).isPresent() ? readImage(file) : readText(file);
    } catch (IOException | DeblurException e) {
      throw new DeblurException("Kernel file " + file + ": " + Failures.unreadable(e).getMessage(), e);
    }
  }

  private static KernelStack readImage(Path path) throws IOException {
    try (ImageFile file = ImageFormat.open(path)) {
      PixelFormat format = file.format();
      int planes = file.metadata().planeCount();
      // Every plane is kept, and the one being read exists in several copies.
      HeapBudget.available().fitting(format.rasterBytes() + format.pixels() * Float.BYTES * (planes + 4));
      ImagePlus image = PagedStack.imageOf(file);
      ImagePlus kernels = format.colours.rgb && planes == 3 && image.getNChannels() == 3 ? greyOf(image) : image;
      kernels.setProperty("Info", file.metadata().info);
      List<String> properties = file.metadata().properties;
      for (int key = 0; key + 1 < properties.size(); key += 2) {
        kernels.setProp(properties.get(key), properties.get(key + 1));
      }
      return KernelStack.of(kernels);
    }
  }

  private static ImagePlus greyOf(ImagePlus colours) {
    ImageStack planes = colours.getStack();
    ImageProcessor sum = planes.getProcessor(1).duplicate().convertToFloat();
    for (int n = 2; n <= planes.size(); n++) {
      sum.copyBits(planes.getProcessor(n).convertToFloat(), 0, 0, Blitter.ADD);
    }
    return new ImagePlus("", sum);
  }

  private static KernelStack readText(Path file) throws IOException {
    String text = Files.size(file) > MAX_TEXT_BYTES ? null : TextFile.decode(Files.readAllBytes(file));
    if (text == null || text.contains("\0")) {
      throw new DeblurException("It is neither a " + ImageFormat.NAMES + " image nor text of at most "
          + HeapBudget.megabytes(MAX_TEXT_BYTES) + " MB. From a spreadsheet, save it as CSV.");
    }
    return KernelStack.of(KernelText.parse(text));
  }
}
