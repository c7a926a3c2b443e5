package motiondeblur.format.image;

import java.util.Iterator;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.spi.ImageReaderSpi;
import motiondeblur.api.DeblurException;

/** The Java runtime's own decoders. Fiji registers others beside them, which treat colour differently. */
public final class RuntimeDecoders {

  private RuntimeDecoders() {
  }

  public static ImageReaderSpi of(String format) {
    for (Iterator<ImageReader> readers = ImageIO.getImageReadersByFormatName(format); readers.hasNext();) {
      ImageReader reader = readers.next();
      ImageReaderSpi provider = reader.getOriginatingProvider();
      reader.dispose();
      if (provider.getClass().getName().startsWith("com.sun.imageio.")) {
        return provider;
      }
    }
    throw new DeblurException("This Java runtime has no " + format + " decoder.");
  }
}
