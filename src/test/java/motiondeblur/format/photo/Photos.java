package motiondeblur.format.photo;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import motiondeblur.format.TestFiles;

/** Makes JPEG and PNG files with other code than the product's. */
final class Photos {

  private static final int AFTER_JFIF = 20;
  private static final int AFTER_HEADER = 33;

  private Photos() {
  }

  static byte[] withSegment(byte[] jpeg, int application, String start, byte[] data) {
    int length = 2 + start.length() + data.length;
    return TestFiles.inserted(jpeg, AFTER_JFIF, ByteBuffer.allocate(2 + length).putShort((short) (0xffe0 + application))
        .putShort((short) length).put(start.getBytes(StandardCharsets.ISO_8859_1)).put(data).array());
  }

  static byte[] jpeg(IIOImage picture, boolean progressive) throws IOException {
    return TestFiles.encode(TestFiles.runtimeEncoder("JPEG"), picture,
        param -> {
          param.setProgressiveMode(progressive ? ImageWriteParam.MODE_DEFAULT : ImageWriteParam.MODE_DISABLED);
          param.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
          param.setCompressionQuality(0.95f);
        });
  }

  static byte[] withChunk(byte[] png, String name, byte[] data) {
    ByteBuffer chunk = ByteBuffer.allocate(12 + data.length).putInt(data.length)
        .put(name.getBytes(StandardCharsets.US_ASCII)).put(data);
    CRC32 checksum = new CRC32();
    checksum.update(chunk.array(), 4, 4 + data.length);
    return TestFiles.inserted(png, AFTER_HEADER, chunk.putInt((int) checksum.getValue()).array());
  }

  static byte[] png(BufferedImage picture) throws IOException {
    return TestFiles.encode(ImageIO.getImageWritersByFormatName("png").next(), new IIOImage(picture, null, null),
        interlaced -> interlaced.setProgressiveMode(ImageWriteParam.MODE_DEFAULT));
  }
}
