package motiondeblur.format.tiff;

import com.twelvemonkeys.imageio.plugins.tiff.TIFFImageReaderSpi;
import java.awt.image.BandedSampleModel;
import java.awt.image.BufferedImage;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import motiondeblur.format.image.JpegWarnings;

/** Decodes the stored samples of a TIFF page. */
final class PageDecoder {

  private PageDecoder() {
  }

  /** Samples in separate planes are decoded one by one, since the library can do only those of a colour picture. */
  static Raster decode(TiffPage page) throws IOException {
    if (!page.hasSamplePlanes()) {
      return decodeWhole(page);
    }
    WritableRaster all = null;
    for (int sample = 0; sample < page.samples; sample++) {
      Raster plane = decodeWhole(page.sample(sample));
      if (all == null) {
        all = Raster.createWritableRaster(new BandedSampleModel(plane.getTransferType(), plane.getWidth(),
            plane.getHeight(), page.samples), null);
      }
      double[] row = new double[plane.getWidth()];
      for (int y = 0; y < plane.getHeight(); y++) {
        all.setSamples(0, y, row.length, 1, sample, plane.getSamples(0, y, row.length, 1, 0, row));
      }
    }
    return all;
  }

  private static Raster decodeWhole(TiffPage page) throws IOException {
    List<String> warnings = new ArrayList<>();
    ImageReader reader = new TIFFImageReaderSpi().createReaderInstance();
    try (ImageInputStream stream = new PlainTiffStream(page.photometric == TiffPage.PALETTE ? page.asGrey() : page)) {
      reader.setInput(stream);
      reader.addIIOReadWarningListener((source, warning) -> warnings.add(warning));
      ImageReadParam param = reader.getDefaultReadParam();
      param.setDestination(new UncopiedImage(reader.getRawImageType(0).createBufferedImage((int) page.width,
          (int) page.height)));
      // Reading a raster keeps the stored values; only luma and chroma need the decoder's conversion.
      Raster raster = page.isLumaChroma() ? reader.read(0, param).getRaster() : reader.readRaster(0, param);
      JpegWarnings.requireNoLostPixels(warnings);
      return raster;
    } finally {
      reader.dispose();
    }
  }

  /** Spares the copy of a whole page that the decoder would make when asked for a raster. */
  private static final class UncopiedImage extends BufferedImage {
    UncopiedImage(BufferedImage image) {
      super(image.getColorModel(), image.getRaster(), image.isAlphaPremultiplied(), null);
    }

    @Override
    public Raster getData() {
      return getRaster();
    }
  }
}
