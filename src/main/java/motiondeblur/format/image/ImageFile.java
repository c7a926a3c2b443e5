package motiondeblur.format.image;

import java.awt.image.Raster;
import java.io.Closeable;
import java.io.IOException;

/** An open image file. Its header has been read and checked; pixels are decoded on request. Not thread-safe. */
public interface ImageFile extends Closeable {

  /** The format that all its pages share. */
  PixelFormat format();

  Metadata metadata();

  /** Decodes the stored samples of a page, counted from 0 with channels first, then slices, then frames. */
  Raster readPage(int page) throws IOException;
}
