package motiondeblur.format;

import com.twelvemonkeys.imageio.stream.BufferedFileImageInputStreamSpi;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javax.imageio.stream.ImageInputStream;
import motiondeblur.api.DeblurException;
import motiondeblur.format.image.ImageFile;
import motiondeblur.format.io.Failures;
import motiondeblur.format.photo.JpegFile;
import motiondeblur.format.photo.PngFile;
import motiondeblur.format.tiff.TiffFile;

/**
 * The formats that are read. A file's first bytes decide which it is; its name only selects it from a folder.
 * Internal.
 */
public enum ImageFormat {
  TIFF(TiffFile::new, "(II[*+]\0|MM\0[*+])", "tif", "tiff", "btf", "tf8"),
  PNG((stream, name) -> new PngFile(stream), "\u0089PNG", "png"),
  JPEG((stream, name) -> new JpegFile(stream), "\u00ff\u00d8\u00ff.", "jpg", "jpeg", "jpe", "jfif");

  private final Opener opener;
  private final String signature;
  private final List<String> extensions;

  ImageFormat(Opener opener, String signature, String... extensions) {
    this.opener = opener;
    this.signature = signature;
    this.extensions = Arrays.asList(extensions);
  }

  public static boolean hasImageExtension(Path file) {
    String name = file.getFileName().toString().toLowerCase(Locale.ROOT);
    return Arrays.stream(values()).flatMap(format -> format.extensions.stream()).anyMatch(e -> name.endsWith("." + e));
  }

  public static Optional<ImageFormat> of(Path file) throws IOException {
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
  public static ImageFile open(Path file) throws IOException {
    ImageFormat format = of(file).orElseThrow(() -> new DeblurException("The file is not a TIFF, PNG or JPEG image."));
    ImageInputStream stream = new BufferedFileImageInputStreamSpi().createInputStreamInstance(file.toFile());
    try {
      return format.opener.open(stream, file.getFileName().toString());
    } catch (IOException | RuntimeException e) {
      stream.close();
      throw Failures.unreadable(e);
    }
  }

  /** Reads a header. The result owns the stream. */
  private interface Opener {
    ImageFile open(ImageInputStream stream, String fileName) throws IOException;
  }
}
