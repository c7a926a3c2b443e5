package motiondeblur.format;

import ij.ImagePlus;
import ij.VirtualStack;
import ij.process.ByteProcessor;
import ij.process.ColorProcessor;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import ij.process.ShortProcessor;
import java.awt.image.Raster;
import java.io.IOException;
import java.util.BitSet;
import motiondeblur.format.image.ImageFile;
import motiondeblur.format.image.Metadata;
import motiondeblur.format.image.Opacity;
import motiondeblur.format.image.PixelFormat;
import motiondeblur.format.io.Failures;
import motiondeblur.imagej.planes.Transparency;

/** An image file as a virtual stack that holds one decoded page. A damaged page throws a {@code DeblurException}. */
public final class PagedStack extends VirtualStack implements Transparency {

  private final ImageFile file;
  private final PixelFormat format;
  private int heldPage = -1;
  private Object[] heldPlanes;
  private BitSet heldTransparent;

  private PagedStack(ImageFile file) {
    super(file.format().width, file.format().height);
    this.file = file;
    this.format = file.format();
    setBitDepth(format.colours.depth.bits);
  }

  /** The image with its axes and calibration. This decodes the first page; the file must stay open for the rest. */
  public static ImagePlus imageOf(ImageFile file) {
    Metadata metadata = file.metadata();
    ImagePlus image = new ImagePlus("", new PagedStack(file));
    image.setDimensions(metadata.channels, metadata.slices, metadata.frames);
    image.setIgnoreGlobalCalibration(true);
    image.setCalibration(metadata.calibration);
    return image;
  }

  @Override
  public int size() {
    return file.metadata().planeCount();
  }

  @Override
  public int getSize() {
    return size();
  }

  @Override
  public String getSliceLabel(int n) {
    return null;
  }

  @Override
  public Object getPixels(int n) {
    int page = (n - 1) / format.colours.planes();
    if (page != heldPage) {
      heldPage = -1;
      heldPlanes = null;
      try {
        Raster raster = file.readPage(page);
        Opacity opacity = file.metadata().opacity;
        heldPlanes = format.planes(raster);
        heldTransparent = opacity == null ? new BitSet() : format.transparentPixels(raster, opacity);
      } catch (IOException | RuntimeException e) {
        throw Failures.unreadable(e);
      }
      heldPage = page;
    }
    return heldPlanes[(n - 1) % heldPlanes.length];
  }

  @Override
  public BitSet transparentPixels(int n) {
    if (file.metadata().opacity == null) {
      return new BitSet();
    }
    getPixels(n);
    return heldTransparent;
  }

  @Override
  public ImageProcessor getProcessor(int n) {
    Object pixels = getPixels(n);
    switch (format.colours.depth) {
      case BYTE:
        return new ByteProcessor(format.width, format.height, (byte[]) pixels);
      case FLOAT:
        return new FloatProcessor(format.width, format.height, (float[]) pixels);
      case PACKED_RGB:
        return new ColorProcessor(format.width, format.height, (int[]) pixels);
      default:
        return new ShortProcessor(format.width, format.height, (short[]) pixels, null);
    }
  }
}
