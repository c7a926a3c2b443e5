package motiondeblur.format.photo;

import static motiondeblur.format.TestFiles.assertContains;
import static motiondeblur.format.photo.Bytes.latin1;
import static motiondeblur.format.photo.Photos.png;
import static motiondeblur.format.photo.Photos.withChunk;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.awt.image.Raster;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import motiondeblur.format.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PngWriterTest {

  @TempDir
  private Path folder;

  @ParameterizedTest
  @CsvSource({"1, 8", "2, 8", "3, 8", "4, 8", "1, 16", "2, 16", "3, 16", "4, 16"})
  void keepsDepthAndAlphaAndTurnsThemUpright(int bands, int bits) throws IOException {
    BufferedImage picture = TestFiles.speckled(ImageTypeSpecifier.createInterleaved(
        ColorSpace.getInstance(bands < 3 ? ColorSpace.CS_GRAY : ColorSpace.CS_sRGB),
        IntStream.range(0, bands).toArray(), bits == 8 ? DataBuffer.TYPE_BYTE : DataBuffer.TYPE_USHORT, bands % 2 == 0,
        false).createBufferedImage(19, 11));
    Rewritten photo = new Rewritten(folder, withChunk(png(picture), "eXIf", TestFiles.exif(6)), false);
    Raster result = ImageIO.read(photo.result.toFile()).getRaster();
    assertEquals(bits, result.getSampleModel().getSampleSize(0));
    for (int i = 0; i < 19 * 11; i++) {
      assertArrayEquals(picture.getRaster().getPixel(i % 19, i / 19, (int[]) null),
          result.getPixel(10 - i / 19, i % 19, (int[]) null));
    }
    assertContains(photo.bytes(), "eXIf" + latin1(TestFiles.exif(1)));
    assertEquals(Rewritten.INFO, TestFiles.metadata(photo.result).info);
    assertEquals(Collections.emptyList(), photo.remarks);
  }

  /** A palette of greys stays colour, so that its profile still fits. */
  @ParameterizedTest
  @ValueSource(ints = {0x102030, 0x202020})
  void aPaletteBecomesItsColoursWithTheirAlphas(int colour) throws IOException {
    BufferedImage picture = new BufferedImage(2, 1, BufferedImage.TYPE_BYTE_INDEXED, new IndexColorModel(8, 2,
        new int[] {0xff000000, 0x80000000 | colour}, 0, true, -1, DataBuffer.TYPE_BYTE));
    picture.getRaster().setSample(1, 0, 0, 1);
    byte[] png = png(picture);
    // The runtime's encoder puts the translucent entry where it likes.
    int entry = ImageIO.read(new ByteArrayInputStream(png)).getRaster().getSample(1, 0, 0);
    Rewritten photo = new Rewritten(folder, withChunk(png, "bKGD", new byte[] {(byte) entry}), false);
    assertArrayEquals(new int[] {0, 0, 0, 255, colour >> 16, 0x20, colour & 255, 128}, samples(photo));
    assertContains(photo.bytes(), "bKGD\0" + (char) (colour >> 16) + "\0 \0" + (char) (colour & 255));
    assertFalse(photo.bytes().contains("PLTE") || photo.bytes().contains("tRNS"));
  }

  @Test
  void shallowGreysBecomeEightBitsAndATransparentOneBecomesAlpha() throws IOException {
    BufferedImage picture = ImageTypeSpecifier.createGrayscale(4, DataBuffer.TYPE_BYTE, false)
        .createBufferedImage(3, 1);
    picture.getRaster().setSamples(0, 0, 3, 1, 0, new int[] {0, 5, 15});
    Rewritten photo = new Rewritten(folder, withChunk(withChunk(png(picture), "tRNS", new byte[] {0, 5}), "bKGD",
        new byte[] {0, 1}), false);
    assertArrayEquals(new int[] {0, 255, 85, 0, 255, 255}, samples(photo));
    assertContains(photo.bytes(), "bKGD\0\21");
  }

  @Test
  void keepsTheChunksThatAreStillTrueOnTheirSideOfThePixels() throws IOException {
    byte[] png = png(new BufferedImage(2, 1, BufferedImage.TYPE_BYTE_GRAY));
    png = TestFiles.inserted(png, png.length - 12, Arrays.copyOfRange(withChunk(png, "laSt", new byte[0]), 33, 45));
    for (String chunk : Arrays.asList("gAMA\0\1\0\0", "tEXtAuthor\0Zo\u00eb", "pHYs\0\0\0\1\0\0\0\2\1",
        "sCAL\0011.5\0002", "prVtmine", "prVTstale", "tEXtexif:Orientation\0stale", "tEXtMotionDeblur\0stale",
        "eXIf" + latin1(TestFiles.exif(6)),
        "iTXtXML:com.adobe.xmp\0\0\0\0\0<a xmlns:t='http://ns.adobe.com/tiff/1.0/' t:Orientation='stale'>kept</a>")) {
      png = withChunk(png, chunk.substring(0, 4), latin1(chunk.substring(4)));
    }
    String result = new Rewritten(folder, png, false).bytes();
    for (String kept : Arrays.asList("gAMA\0\1\0\0", "tEXtAuthor\0Zo\u00eb", "pHYs\0\0\0\2\0\0\0\1\1",
        "sCAL\0012\0001.5", "prVtmine", ">kept</a>")) {
      assertContains(result.substring(0, result.indexOf("IDAT")), kept);
    }
    assertTrue(result.matches("(?s).*IDAT.*laSt.{8}IEND.{4}"));
    assertFalse(result.contains("stale"));
  }

  private static int[] samples(Rewritten photo) throws IOException {
    Raster raster = ImageIO.read(photo.result.toFile()).getRaster();
    return raster.getPixels(0, 0, raster.getWidth(), 1, (int[]) null);
  }
}
