package motiondeblur.testing;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import motiondeblur.numeric.Plane;

/** Lossy compression. */
public final class Jpeg {

  private Jpeg() {
  }

  /** An image from 0 to 1, as it comes back from a JPEG of a quality from 0 to 1. */
  public static Plane compressed(Plane image, double quality) {
    BufferedImage grey = new BufferedImage(image.width, image.height, BufferedImage.TYPE_BYTE_GRAY);
    grey.getRaster().setPixels(0, 0, image.width, image.height,
        image.copy().transform(v -> Math.max(0, Math.min(255, Math.rint(255 * v)))).toArray());
    ImageWriter writer = ImageIO.getImageWritersByFormatName("jpeg").next();
    ImageWriteParam parameters = writer.getDefaultWriteParam();
    parameters.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
    parameters.setCompressionQuality((float) quality);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      try (ImageOutputStream stream = ImageIO.createImageOutputStream(bytes)) {
        writer.setOutput(stream);
        writer.write(null, new IIOImage(grey, null, null), parameters);
      }
      return Plane.of(image.width, image.height, ImageIO.read(new ByteArrayInputStream(bytes.toByteArray()))
          .getRaster().getPixels(0, 0, image.width, image.height, (float[]) null)).rescale(1 / 255f, 0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
