package motiondeblur.batch;

import com.twelvemonkeys.imageio.stream.BufferedFileImageInputStreamSpi;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.spi.ImageReaderSpi;
import javax.imageio.stream.ImageInputStream;
import motiondeblur.api.DeblurException;

/** The formats that are read. A file's first bytes decide which it is; its name only selects it from a folder. */
enum ImageFormat {
  TIFF(TiffFile::new, "(II[*+]\0|MM\0[*+])", "tif", "tiff", "btf", "tf8"),
  PNG(PngFile::new, "\u0089PNG", "png"),
  JPEG(JpegFile::new, "\u00ff\u00d8\u00ff.", "jpg", "jpeg", "jpe", "jfif");

  private final Opener opener;
  private final String signature;
  private final List<String> extensions;

  ImageFormat(Opener opener, String signature, String... extensions) {
    this.opener = opener;
    this.signature = signature;
    this.extensions = Arrays.asList(extensions);
  }

  static boolean hasImageExtension(Path file) {
    String name = file.getFileName().toString().toLowerCase(Locale.ROOT);
    return Arrays.stream(values()).flatMap(format -> format.extensions.stream()).anyMatch(e -> name.endsWith("." + e));
  }

  static Optional<ImageFormat> of(Path file) throws IOException {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new DeblurException("It is not a regular file.");
    }
    byte[] start = new byte[4];
    try (InputStream stream = Files.newInputStream(file)) {
      if (stream.read(start) < 0) {
        throw new DeblurException("The file is empty.");
      }
    }
    String text = new String(start, StandardCharsets.ISO_8859_1);
    return Arrays.stream(values()).filter(format -> text.matches("(?s)" + format.signature)).findFirst();
  }

  /** Reads and checks a file's header, and decodes no pixels. */
  static ImageFile open(Path file) throws IOException {
    ImageFormat format = of(file).orElseThrow(() -> new DeblurException("The file is not a TIFF, PNG or JPEG image."));
    ImageInputStream stream = new BufferedFileImageInputStreamSpi().createInputStreamInstance(file.toFile());
    try {
      return format.opener.open(stream);
    } catch (IOException | RuntimeException e) {
      stream.close();
      throw Failures.unreadable(e);
    }
  }

  /** The Java runtime's own decoder. Fiji registers others beside it, which treat colour differently. */
  ImageReaderSpi runtimeDecoder() {
    for (Iterator<ImageReader> readers = ImageIO.getImageReadersByFormatName(name()); readers.hasNext();) {
      ImageReader reader = readers.next();
      ImageReaderSpi provider = reader.getOriginatingProvider();
      reader.dispose();
      if (provider.getClass().getName().startsWith("com.sun.imageio.")) {
        return provider;
      }
    }
    throw new DeblurException("This Java runtime has no " + name() + " decoder.");
  }

  /** Reads a header. The result owns the stream. */
  private interface Opener {
    ImageFile open(ImageInputStream stream) throws IOException;
  }
}
