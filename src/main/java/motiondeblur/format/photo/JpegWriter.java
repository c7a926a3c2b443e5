package motiondeblur.format.photo;

import static motiondeblur.format.photo.Bytes.latin1;

import com.twelvemonkeys.imageio.metadata.jpeg.JPEG;
import ij.process.ImageProcessor;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.DataBufferInt;
import java.awt.image.Raster;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteOrder;
import javax.imageio.IIOImage;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.stream.ImageInputStream;
import motiondeblur.format.io.PendingFile;
import org.w3c.dom.Element;

/** Writes a restored JPEG: encoded anew, or copied if nothing has changed. */
final class JpegWriter {

  /** On libjpeg's scale of 0 to 100, this is 95. */
  private static final float QUALITY = 0.95f;
  private static final String TREE = "javax_imageio_jpeg_image_1.0";

  private JpegWriter() {
  }

  /** Baseline, and with colour at full resolution. The plane is 8-bit grey or RGB. */
  static void encode(ImageProcessor plane, JpegHead head, PendingFile target) throws IOException {
    BufferedImage picture = pictureOf(plane);
    try (RuntimeEncoder encoder = new RuntimeEncoder("JPEG", JpegHead.PLAIN_BYTES)) {
      encoder.options.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
      encoder.options.setCompressionQuality(QUALITY);
      IIOMetadata layout = encoder.writer.getDefaultImageMetadata(new ImageTypeSpecifier(picture), encoder.options);
      Element tree = (Element) layout.getAsTree(TREE);
      Element luma = (Element) tree.getElementsByTagName("componentSpec").item(0);
      luma.setAttribute("HsamplingFactor", "1");
      luma.setAttribute("VsamplingFactor", "1");
      layout.setFromTree(TREE, tree);
      encoder.write(head.bytes(), new IIOImage(picture, null, layout), target);
    }
  }

  /**
   * Copies every byte, and adds the Info as a comment. That goes behind JFIF and EXIF, which must come first, and ahead
   * of any index of further pictures, which counts from its own position.
   */
  static void copy(ImageInputStream jpeg, String info, PendingFile target) throws IOException {
    OutputStream copy = target.streamFrom(0);
    jpeg.setByteOrder(ByteOrder.BIG_ENDIAN);
    long leading = Short.BYTES;
    for (jpeg.seek(leading); isLeading(jpeg.readUnsignedShort()); jpeg.seek(leading)) {
      leading += Short.BYTES + jpeg.readUnsignedShort();
    }
    jpeg.seek(0);
    transfer(jpeg, leading, copy);
    copy.write(latin1(JpegHead.segment(JPEG.COM, info)));
    transfer(jpeg, jpeg.length() - leading, copy);
  }

  private static boolean isLeading(int marker) {
    return marker == JPEG.APP0 || marker == JPEG.APP1;
  }

  private static void transfer(ImageInputStream from, long bytes, OutputStream to) throws IOException {
    byte[] buffer = new byte[1 << 16];
    for (long left = bytes; left > 0; left -= buffer.length) {
      int count = (int) Math.min(left, buffer.length);
      from.readFully(buffer, 0, count);
      to.write(buffer, 0, count);
    }
  }

  /** Shares the plane's pixels. Its colour space is a standard one, so the encoder neither converts nor names it. */
  private static BufferedImage pictureOf(ImageProcessor plane) {
    boolean rgb = plane.getBitDepth() == 24;
    ImageTypeSpecifier type = ImageTypeSpecifier.createFromBufferedImageType(rgb ? BufferedImage.TYPE_INT_RGB
        : BufferedImage.TYPE_BYTE_GRAY);
    DataBuffer pixels = rgb ? new DataBufferInt((int[]) plane.getPixels(), plane.getPixelCount())
        : new DataBufferByte((byte[]) plane.getPixels(), plane.getPixelCount());
    return new BufferedImage(type.getColorModel(),
        Raster.createWritableRaster(type.getSampleModel(plane.getWidth(), plane.getHeight()), pixels, null), false,
        null);
  }
}
