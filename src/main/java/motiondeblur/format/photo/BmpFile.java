package motiondeblur.format.photo;

import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.IndexColorModel;
import java.awt.image.Raster;
import java.io.IOException;
import java.util.stream.IntStream;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import motiondeblur.format.image.Colours;
import motiondeblur.format.image.Depth;
import motiondeblur.format.image.Orientation;
import motiondeblur.format.image.PixelFormat;
import motiondeblur.format.image.RuntimeDecoders;
import motiondeblur.format.image.SampleType;
import motiondeblur.format.image.StreamFile;

/** A Windows bitmap, which the runtime decodes. */
public final class BmpFile extends StreamFile {

  private static final int PALETTE_SIZE = 256;

  public BmpFile(ImageInputStream stream) throws IOException {
    super(stream);
    ImageReader reader = decoder();
    try {
      ColorModel model = reader.getImageTypes(0).next().getColorModel();
      SampleType type = SampleType.unsigned(Byte.SIZE);
      int channels = model.getNumColorComponents();
      Colours colours = model instanceof IndexColorModel ? Colours.palette(IntStream.range(0, 3 * PALETTE_SIZE)
          .map(i -> model.getRGB(i % PALETTE_SIZE) >> Byte.SIZE * (2 - i / PALETTE_SIZE) & 0xff).toArray(), Depth.BYTE)
          : Colours.direct(type, channels, channels == 3);
      format = new PixelFormat(reader.getWidth(0), reader.getHeight(0), model.getNumComponents(), type, colours,
          Orientation.TOP_LEFT);
      if (model.hasAlpha()) {
        metadata.remarks.add(Colours.ALPHA_REMARK);
      }
    } finally {
      reader.dispose();
    }
  }

  @Override
  public Raster readPage(int page) throws IOException {
    ImageReader reader = decoder();
    try {
      BufferedImage picture = reader.read(0);
      return picture.getRaster().getNumBands() == 1 ? picture.getRaster() : withBytes(picture);
    } finally {
      reader.dispose();
    }
  }

  /** A colour may be stored in fewer or more than 8 bits. */
  private static Raster withBytes(BufferedImage picture) {
    int width = picture.getWidth();
    BufferedImage rgb = new BufferedImage(width, picture.getHeight(), BufferedImage.TYPE_INT_RGB);
    int[] row = new int[width];
    for (int y = 0; y < picture.getHeight(); y++) {
      rgb.getRaster().setDataElements(0, y, width, 1, picture.getRGB(0, y, width, 1, row, 0, width));
    }
    return rgb.getRaster();
  }

  private ImageReader decoder() throws IOException {
    ImageReader reader = RuntimeDecoders.of("BMP").createReaderInstance();
    stream.seek(0);
    reader.setInput(stream, false, true);
    return reader;
  }
}
