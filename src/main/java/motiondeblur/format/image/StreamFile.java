package motiondeblur.format.image;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import javax.imageio.stream.ImageInputStream;

/** An image file that owns a stream. */
public abstract class StreamFile extends ImageFile {

  protected final ImageInputStream stream;

  protected StreamFile(ImageInputStream stream) {
    this.stream = stream;
  }

  /** One character for each byte; empty beyond the file's end. The stream stays where it is. */
  public static String peek(ImageInputStream stream, long position, int count) throws IOException {
    long before = stream.getStreamPosition();
    if (position + count > stream.length()) {
      return "";
    }
    byte[] bytes = new byte[count];
    stream.seek(position);
    stream.readFully(bytes);
    stream.seek(before);
    return new String(bytes, StandardCharsets.ISO_8859_1);
  }

  @Override
  public void close() throws IOException {
    stream.close();
  }
}
