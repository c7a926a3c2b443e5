package motiondeblur.format.image;

import java.io.IOException;
import javax.imageio.stream.ImageInputStream;

/** An image file that owns a stream. A reader's constructor fills in the metadata. */
public abstract class StreamFile implements ImageFile {

  protected final ImageInputStream stream;
  protected final Metadata metadata = new Metadata();
  /** Set by the reader's constructor. */
  protected PixelFormat format;

  protected StreamFile(ImageInputStream stream) {
    this.stream = stream;
  }

  @Override
  public final PixelFormat format() {
    return format;
  }

  @Override
  public final Metadata metadata() {
    return metadata;
  }

  @Override
  public void close() throws IOException {
    stream.close();
  }
}
