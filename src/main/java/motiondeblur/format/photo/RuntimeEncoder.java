package motiondeblur.format.photo;

import java.io.IOException;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import motiondeblur.format.image.RuntimeDecoders;
import motiondeblur.format.io.PendingFile;

/** Encodes a picture with the Java runtime's own encoder, under a head that is not the encoder's. */
final class RuntimeEncoder implements AutoCloseable {

  final ImageWriter writer;
  final ImageWriteParam options;
  private final int ownHeadBytes;

  /** The encoder's own head is all that it writes before the place for metadata, and has a fixed length. */
  RuntimeEncoder(String format, int ownHeadBytes) throws IOException {
    this.ownHeadBytes = ownHeadBytes;
    writer = ImageIO.getImageWriter(RuntimeDecoders.of(format).createReaderInstance());
    options = writer.getDefaultWriteParam();
  }

  /** The head replaces the encoder's, and must not be shorter. Returns the length of the file. */
  long write(byte[] head, IIOImage picture, PendingFile target) throws IOException {
    long start = head.length - ownHeadBytes;
    long end;
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(target.streamFrom(start))) {
      writer.setOutput(stream);
      writer.write(null, picture, options);
      end = start + stream.getStreamPosition();
    }
    target.write(0, head);
    return end;
  }

  @Override
  public void close() {
    writer.dispose();
  }
}
