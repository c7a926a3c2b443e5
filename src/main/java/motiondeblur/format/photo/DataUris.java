package motiondeblur.format.photo;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Base64;
import javax.imageio.IIOImage;
import javax.imageio.ImageWriteParam;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Encodes pictures for a web page that holds them itself. */
public final class DataUris {
  private static final float QUALITY = 0.85f;

  private DataUris() {
  }

  public static String jpeg(BufferedImage picture) throws IOException {
    try (RuntimeEncoder encoder = new RuntimeEncoder("jpeg", 0)) {
      encoder.options.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
      encoder.options.setCompressionQuality(QUALITY);
      return encoded("jpeg", picture, encoder);
    }
  }

  public static String png(BufferedImage picture) throws IOException {
    try (RuntimeEncoder encoder = new RuntimeEncoder("png", 0)) {
      return encoded("png", picture, encoder);
    }
  }

  private static String encoded(String format, BufferedImage picture, RuntimeEncoder encoder) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(bytes)) {
      encoder.writer.setOutput(stream);
      encoder.writer.write(null, new IIOImage(picture, null, null), encoder.options);
    }
    return "data:image/" + format + ";base64," + Base64.getEncoder().encodeToString(bytes.toByteArray());
  }
}
