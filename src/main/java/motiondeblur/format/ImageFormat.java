package motiondeblur.format;

import com.twelvemonkeys.imageio.stream.BufferedFileImageInputStreamSpi;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import javax.imageio.stream.ImageInputStream;
import motiondeblur.api.DeblurException;
import motiondeblur.format.image.ImageFile;
import motiondeblur.format.io.Failures;
import motiondeblur.format.photo.BmpFile;
import motiondeblur.format.photo.GifFile;
import motiondeblur.format.photo.JpegFile;
import motiondeblur.format.photo.NetpbmFile;
import motiondeblur.format.photo.PngFile;
import motiondeblur.format.science.DicomFile;
import motiondeblur.format.science.FitsFile;
import motiondeblur.format.tiff.TiffFile;

/** The formats that are read. A file's first bytes decide which it is; its name only selects it from a folder. */
public enum ImageFormat {
  TIFF(TiffFile::new, "II[*+]\0|MM\0[*+]", "tiff?|btf|tf8|stk|lsm"),
  PNG((stream, name) -> new PngFile(stream), "\u0089PNG", "png"),
  JPEG((stream, name) -> new JpegFile(stream), "\u00ff\u00d8\u00ff", "jpe?g|jpe|jfif"),
  /** Old files lack the mark, and start with an element of group 2 or 8. */
  DICOM((stream, name) -> new DicomFile(stream), ImageFormat.DICOM_MARK + "|[\2\b]\0.\0", "dcm|dicom"),
  FITS((stream, name) -> new FitsFile(stream), "SIMPLE  =", "fits?|fts"),
  BMP((stream, name) -> new BmpFile(stream), "BM.{13}\0\0\0", "bmp|dib"),
  GIF((stream, name) -> new GifFile(stream), "GIF8[79]a", "gif"),
  PGM((stream, name) -> new NetpbmFile(stream), "P[1-6]\\s+[#\\d]", "p[bgpn]m");

  /** The formats, as help texts and messages list them. */
  public static final String NAMES = "TIFF, STK, LSM, PNG, JPEG, FITS, DICOM, BMP, GIF or PGM";

  private static final String DICOM_MARK = ".{128}DICM";
  private static final int SIGNATURE_BYTES = 132;

  private final Opener opener;
  private final String signature;
  private final String extensions;

  /** The signature and the extensions are regular expressions. */
  ImageFormat(Opener opener, String signature, String extensions) {
    this.opener = opener;
    this.signature = signature;
    this.extensions = extensions;
  }

  public static boolean hasImageExtension(Path file) {
    return Arrays.stream(values()).anyMatch(format -> FileTypes.endsIn(file, format.extensions));
  }

  public static Optional<ImageFormat> of(Path file) throws IOException {
    String start = startOf(file);
    // A DICOM file's first 128 bytes are free, and may hold a TIFF header that is out of date.
    if (startsWith(start, DICOM_MARK) && !FileTypes.endsIn(file, TIFF.extensions)) {
      return Optional.of(DICOM);
    }
    return Arrays.stream(values()).filter(format -> startsWith(start, format.signature)).findFirst();
  }

  static boolean hasDicomMark(Path file) {
    try {
      return startsWith(startOf(file), DICOM_MARK);
    } catch (IOException | DeblurException e) {
      return false;
    }
  }

  /** Reads and checks a file's header, and decodes no pixels. */
  public static ImageFile open(Path file) throws IOException {
    ImageFormat format = of(file).orElseThrow(() -> new DeblurException(FileTypes.reasonByName(file)
        .orElse("The file is not a " + NAMES + " image.")));
    ImageInputStream stream = new BufferedFileImageInputStreamSpi().createInputStreamInstance(file.toFile());
    try {
      return format.opener.open(stream, file.getFileName().toString());
    } catch (IOException | RuntimeException e) {
      stream.close();
      throw Failures.unreadable(e);
    }
  }

  private static String startOf(Path file) throws IOException {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new DeblurException("It is not a regular file.");
    }
    byte[] start = new byte[SIGNATURE_BYTES];
    try (InputStream stream = Files.newInputStream(file)) {
      int count = stream.read(start);
      if (count < 0) {
        throw new DeblurException("The file is empty.");
      }
      return new String(start, 0, count, StandardCharsets.ISO_8859_1);
    }
  }

  private static boolean startsWith(String start, String signature) {
    return start.matches("(?s)(?:" + signature + ").*");
  }

  /** Reads a header. The result owns the stream. */
  private interface Opener {
    ImageFile open(ImageInputStream stream, String fileName) throws IOException;
  }
}
