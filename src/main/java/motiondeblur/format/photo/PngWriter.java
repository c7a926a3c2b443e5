package motiondeblur.format.photo;

import ij.process.ImageProcessor;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.WritableRaster;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageTypeSpecifier;
import motiondeblur.format.io.PendingFile;

/** Interleaves restored planes with an alpha channel, and writes them as a PNG of 8 or 16 bits with no palette. */
final class PngWriter {

  private final BufferedImage picture;
  private final WritableRaster samples;

  /** One grey plane serves for all three colours. */
  PngWriter(List<ImageProcessor> planes, boolean colour, boolean alpha) {
    ImageProcessor first = planes.get(0);
    int channels = colour ? 3 : 1;
    picture = ImageTypeSpecifier.createInterleaved(
        ColorSpace.getInstance(colour ? ColorSpace.CS_sRGB : ColorSpace.CS_GRAY),
        IntStream.range(0, channels + (alpha ? 1 : 0)).toArray(),
        first.getBitDepth() == Short.SIZE ? DataBuffer.TYPE_USHORT : DataBuffer.TYPE_BYTE, alpha, false)
        .createBufferedImage(first.getWidth(), first.getHeight());
    samples = picture.getRaster();
    for (int channel = 0; channel < channels; channel++) {
      ImageProcessor plane = planes.get(channel % planes.size());
      int shift = plane.getBitDepth() == 24 ? Byte.SIZE * (2 - channel) : 0;
      int mask = opaque();
      for (int index = 0; index < plane.getPixelCount(); index++) {
        set(index, channel, plane.get(index) >> shift & mask);
      }
    }
  }

  int bits() {
    return samples.getSampleModel().getSampleSize(0);
  }

  /** The greatest value of a sample. */
  int opaque() {
    return (1 << bits()) - 1;
  }

  void setAlpha(int index, int alpha) {
    set(index, samples.getNumBands() - 1, alpha);
  }

  void write(PngFrame frame, PendingFile target) throws IOException {
    try (RuntimeEncoder encoder = new RuntimeEncoder("PNG", PngFrame.PLAIN_BYTES)) {
      long length = encoder.write(frame.head(), new IIOImage(picture, null, null), target);
      target.write(length - PngFrame.END_BYTES, frame.tail());
    }
  }

  private void set(int index, int band, int value) {
    samples.getDataBuffer().setElem(index * samples.getNumBands() + band, value);
  }
}
