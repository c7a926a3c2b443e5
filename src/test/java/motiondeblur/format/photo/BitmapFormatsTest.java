package motiondeblur.format.photo;

import static motiondeblur.format.SmallFiles.ascii;
import static motiondeblur.format.TestFiles.assertRefused;
import static motiondeblur.format.TestFiles.metadata;
import static motiondeblur.format.TestFiles.speckled;
import static motiondeblur.format.TestFiles.values;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.ImagePlus;
import ij.process.ColorProcessor;
import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.stream.FileImageOutputStream;
import javax.imageio.stream.ImageOutputStream;
import motiondeblur.format.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;

/** BMP, GIF and Netpbm. */
class BitmapFormatsTest {

  @TempDir
  private Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"bmp", "gif"})
  void greyStaysGrey(String format) throws IOException {
    BufferedImage picture = speckled(new BufferedImage(21, 9, BufferedImage.TYPE_BYTE_GRAY));
    assertArrayEquals(values(picture, 1), values(save(picture, format)));
  }

  @ParameterizedTest
  @CsvSource({"bmp, " + BufferedImage.TYPE_3BYTE_BGR, "bmp, " + BufferedImage.TYPE_USHORT_565_RGB,
    "bmp, " + BufferedImage.TYPE_BYTE_INDEXED, "gif, " + BufferedImage.TYPE_BYTE_INDEXED})
  void colourBecomesRgb(String format, int type) throws IOException {
    BufferedImage picture = speckled(new BufferedImage(21, 9, type));
    ColorProcessor shown = new ColorProcessor(21, 9, picture.getRGB(0, 0, 21, 9, null, 0, 21));
    assertArrayEquals(values(new ImagePlus("", shown)), values(save(picture, format)));
  }

  @Test
  void anAnimationsFramesAreThePicturesThatAViewerShows() throws IOException {
    Path file = folder.resolve("a.gif");
    ImageWriter writer = TestFiles.runtimeEncoder("GIF");
    try (ImageOutputStream stream = new FileImageOutputStream(file.toFile())) {
      writer.setOutput(stream);
      writer.prepareWriteSequence(null);
      addFrame(writer, 0, "doNotDispose", 1, 1, 1);
      addFrame(writer, 1, "restoreToPrevious", 2, 3);
      addFrame(writer, 2, "restoreToBackgroundColor", 2);
      addFrame(writer, 0, "none", 2);
      writer.endWriteSequence();
    }
    assertArrayEquals(new float[][] {{10, 10, 10}, {10, 20, 10}, {10, 10, 20}, {20, 10, 0}}, values(file));
    assertEquals("4 0.25", metadata(file).frames + " " + metadata(file).calibration.frameInterval);
  }

  @ParameterizedTest
  @ValueSource(strings = {"P5\n# note\n2 2\n255\n\n\u00ff# ", "P5 2 1 4095\n\1\2\3\4", "P2 2 2 15\n0 5\n10 15\n",
    "P6 2 1 255\nabcdef", "P6 1 1 65535\nabcdef", "P3 1 1 255\n1 2 3\n", "P1 2 2\n0 1\n1 0\n"})
  void netpbmIsWhatImageJShows(String text) throws IOException {
    Path file = netpbm(text);
    assertArrayEquals(values(TestFiles.open(file)), values(file));
  }

  @Test
  void aNetpbmFileMayHoldSeveralImagesOfOneSize() throws IOException {
    assertArrayEquals(new float[][] {{1, 2}, {3, 4}}, values(netpbm("P5 2 1 255\n\1\2P5 2 1 255\n\3\4\n")));
    assertArrayEquals(new float[][] {{0, 255, 255, 0}}, values(netpbm("P4 2 2\n\u0080\u0040")));
    assertRefused("differ in size", () -> values(netpbm("P5 2 1 255\n\1\2P5 1 1 255\n\3")));
    assertRefused("truncated", () -> values(netpbm("P2 2 1 255\n7 ")));
  }

  private Path netpbm(String text) throws IOException {
    return Files.write(folder.resolve("a.pgm"), ascii(text));
  }

  private Path save(BufferedImage picture, String format) throws IOException {
    Path file = folder.resolve("a." + format);
    assertTrue(ImageIO.write(picture, format, file.toFile()));
    return file;
  }

  /** One row. Index i is the grey 10 i, and 3 is transparent. */
  private static void addFrame(ImageWriter writer, int left, String disposal, int... indices) throws IOException {
    byte[] greys = {0, 10, 20, 30};
    BufferedImage patch = new BufferedImage(indices.length, 1, BufferedImage.TYPE_BYTE_INDEXED,
        new IndexColorModel(2, 4, greys, greys, greys, 3));
    patch.getRaster().setPixels(0, 0, indices.length, 1, indices);
    IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(patch), null);
    Element tree = (Element) metadata.getAsTree(metadata.getNativeMetadataFormatName());
    Element place = (Element) tree.getElementsByTagName("ImageDescriptor").item(0);
    place.setAttribute("imageLeftPosition", "" + left);
    place.setAttribute("imageWidth", "" + indices.length);
    place.setAttribute("imageHeight", "1");
    place.setAttribute("interlaceFlag", "FALSE");
    Element control = (Element) tree.getElementsByTagName("GraphicControlExtension").item(0);
    control.setAttribute("disposalMethod", disposal);
    control.setAttribute("delayTime", "25");
    metadata.setFromTree(metadata.getNativeMetadataFormatName(), tree);
    writer.writeToSequence(new IIOImage(patch, null, metadata), null);
  }
}
