package motiondeblur.format.image;

import java.awt.image.Raster;
import java.io.Closeable;
import java.io.IOException;

/** An open image file. Its header has been read and checked; pixels are decoded on request. Not thread-safe. */
public abstract class ImageFile implements Closeable {

  /** A reader's constructor fills in the one, and sets the other. */
  protected final Metadata metadata = new Metadata();
  protected PixelFormat format;

  /** The format that all its pages share. */
  public final PixelFormat format() {
    return format;
  }

  public final Metadata metadata() {
    return metadata;
  }

  /** Decodes the stored samples of a page, counted from 0 with channels first, then slices, then frames. */
  public abstract Raster readPage(int page) throws IOException;
}
