package motiondeblur.imagej.planes;

import ij.IJ;
import ij.ImagePlus;
import ij.io.FileInfo;
import ij.io.Opener;
import ij.io.TiffDecoder;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;

/** Checks a file that is one slice of a virtual stack: ImageJ must open it, and have no part of it to make up. */
final class SliceFile {

  private static final Pattern NETPBM_HEADER = Pattern.compile("P([1-6])(?:(?:\\s|#[^\r\n]*+)++\\d++){3}\\s");

  private SliceFile() {
  }

  /** The location is a path, or a URL of which only the opening is checked. */
  static void requireWhole(String location) throws IOException {
    File file = new File(location);
    if (location.contains("://")) {
      open(location);
      return;
    }
    StoredPlane.requireReadable(file);
    int type = new Opener().getFileType(location);
    if (type == Opener.TIFF) {
      StoredPlane.requireWhole(firstPage(file));
    }
    ImagePlus image = open(location);
    if (type == Opener.DICOM || type == Opener.FITS) {
      StoredPlane.requireWhole(image.getOriginalFileInfo());
    } else if (type == Opener.JPEG && lacksData(file, "jpeg") || type == Opener.GIF && lacksData(file, "gif")
        || type == Opener.PGM && lacksSamples(file, image)) {
      throw StoredPlane.truncated(file);
    }
  }

  private static FileInfo firstPage(File file) throws IOException {
    FileInfo[] pages;
    try {
      pages = new TiffDecoder(file.getAbsoluteFile().getParent() + File.separator, file.getName()).getTiffInfo();
    } catch (IOException | RuntimeException e) {
      pages = null;
    }
    if (pages == null || pages.length == 0) {
      throw StoredPlane.damaged(file);
    }
    return pages[0];
  }

  private static ImagePlus open(String location) throws IOException {
    boolean redirected = IJ.redirectingErrorMessages();
    IJ.redirectErrorMessages(true);
    ImagePlus image;
    try {
      Opener opener = new Opener();
      opener.setSilentMode(true);
      image = opener.openImage(location);
    } catch (RuntimeException e) {
      image = null;
    } finally {
      IJ.redirectErrorMessages(redirected);
    }
    if (image == null || image.getProcessor() == null) {
      throw StoredPlane.damaged(new File(location));
    }
    return image;
  }

  /** ImageJ decodes these with AWT, which completes a short picture without a word. The runtime's ImageIO tells. */
  private static boolean lacksData(File file, String format) {
    for (Iterator<ImageReader> readers = ImageIO.getImageReadersByFormatName(format); readers.hasNext();) {
      ImageReader reader = readers.next();
      try (ImageInputStream stream = new FileImageInputStream(file)) {
        if (reader.getClass().getName().startsWith("com.sun.imageio.")) {
          List<String> warnings = new ArrayList<>();
          reader.addIIOReadWarningListener((source, warning) -> warnings.add(warning));
          reader.setInput(stream, true, true);
          // A JPEG's raster can be read whatever its colour space.
          if (reader.canReadRaster()) {
            reader.readRaster(0, null);
          } else {
            reader.read(0);
          }
          return warnings.stream().anyMatch(warning -> warning.contains("premature end"));
        }
      } catch (IOException | RuntimeException e) {
        return true;
      } finally {
        reader.dispose();
      }
    }
    return false;
  }

  /** For grey and colour Netpbm files, whose samples are bytes or decimal numbers. */
  private static boolean lacksSamples(File file, ImagePlus image) throws IOException {
    String text = new String(Files.readAllBytes(file.toPath()), StandardCharsets.ISO_8859_1);
    Matcher header = NETPBM_HEADER.matcher(text);
    if (!header.lookingAt() || "14".contains(header.group(1))) {
      return false;
    }
    long bits = (long) image.getWidth() * image.getHeight() * image.getStackSize() * image.getBitDepth();
    if ("56".contains(header.group(1))) {
      return text.length() - header.end() < bits / Byte.SIZE;
    }
    return Pattern.compile("\\s+").splitAsStream(text.substring(header.end()).trim()).count()
        < bits / (image.getBitDepth() == 16 ? 16 : 8);
  }
}
