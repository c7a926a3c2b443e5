package motiondeblur.format.photo;

import static motiondeblur.format.TestFiles.assertContains;
import static motiondeblur.format.TestFiles.values;
import static motiondeblur.format.photo.Photos.jpeg;
import static motiondeblur.format.photo.Photos.withSegment;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import motiondeblur.api.DeblurException;
import motiondeblur.format.ImageFormat;
import motiondeblur.format.PagedStack;
import motiondeblur.format.TestFiles;
import motiondeblur.format.image.ImageFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JpegFileTest {

  @TempDir
  private Path folder;

  @ParameterizedTest
  @CsvSource({"1, false", "3, false", "3, true"})
  void agreesWithTheRuntimesOwnConversion(int channels, boolean progressive) throws IOException {
    byte[] jpeg = speckled(channels, progressive);
    assertArrayEquals(values(ImageIO.read(new ByteArrayInputStream(jpeg)), channels), values(file(jpeg)));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void needsNoEndMarkerButAllItsPixels(boolean progressive) throws IOException {
    byte[] jpeg = speckled(3, progressive);
    float[][] whole = values(file(jpeg));
    assertArrayEquals(whole, values(file(Arrays.copyOf(jpeg, jpeg.length - 2))));
    for (int length = 5; length < jpeg.length - 8; length += 3) {
      try (ImageFile cut = ImageFormat.open(file(Arrays.copyOf(jpeg, length)))) {
        float[] topRows = Arrays.copyOf(values(PagedStack.imageOf(cut))[0], 24 * 14);
        assertTrue(progressive || Arrays.equals(Arrays.copyOf(whole[0], topRows.length), topRows), "cut at " + length);
        assertContains(cut.metadata().remarks.toString(), progressive ? "finest detail" : "last block");
      } catch (DeblurException e) {
        assertTrue(e.getMessage().matches("The file is (truncated|damaged).*"), e.getMessage());
      }
    }
  }

  @Test
  void readsAFileThatLacksOnlyItsLastBits() throws IOException {
    byte[] jpeg = speckled(1, false);
    assertArrayEquals(Arrays.copyOf(values(file(jpeg))[0], 24 * 16),
        Arrays.copyOf(values(file(Arrays.copyOf(jpeg, jpeg.length - 4)))[0], 24 * 16));
  }

  /** The stored picture is 16x8, and bright at x = 1, y = 2. */
  @ParameterizedTest
  @CsvSource({"0, 16, 1, 2", "1, 16, 1, 2", "2, 16, 14, 2", "3, 16, 14, 5", "4, 16, 1, 5", "5, 8, 2, 1", "6, 8, 5, 1",
    "7, 8, 5, 14", "8, 8, 2, 14"})
  void turnsUprightByExif(int code, int width, int x, int y) throws IOException {
    BufferedImage picture = new BufferedImage(16, 8, BufferedImage.TYPE_BYTE_GRAY);
    picture.getRaster().setSample(1, 2, 0, 255);
    Path file = file(withSegment(jpeg(new IIOImage(picture, null, null), false), 1, "Exif\0\0",
        TestFiles.exif(code)));
    try (ImageFile image = ImageFormat.open(file)) {
      assertEquals(width, image.format().width);
    }
    assertEquals(255, values(file)[0][y * width + x], 30);
  }

  @Test
  void keepsAColourProfileAndDoesNotApplyIt() throws IOException {
    byte[] jpeg = speckled(3, false);
    byte[] profile = ICC_Profile.getInstance(ColorSpace.CS_LINEAR_RGB).getData();
    float[][] plain = values(file(jpeg));
    Path file = file(withSegment(jpeg, 2, "ICC_PROFILE\0\1\1", profile));
    assertArrayEquals(plain, values(file));
    assertArrayEquals(profile, TestFiles.metadata(file).colourProfile);
  }

  @Test
  void convertsInvertedInksToRgb() throws IOException {
    WritableRaster inks = Raster.createInterleavedRaster(DataBuffer.TYPE_BYTE, 8, 8, 4, null);
    for (int i = 0; i < 64; i++) {
      inks.setPixel(i % 8, i / 8, new int[] {250, 100, 0, 204});
    }
    float[][] rgb = values(file(jpeg(new IIOImage(inks, null, null), false)));
    assertArrayEquals(new float[] {200, 80, 0}, new float[] {rgb[0][9], rgb[1][9], rgb[2][9]}, 1);
  }

  private static byte[] speckled(int channels, boolean progressive) throws IOException {
    int type = channels == 1 ? BufferedImage.TYPE_BYTE_GRAY : BufferedImage.TYPE_3BYTE_BGR;
    return jpeg(new IIOImage(TestFiles.speckled(new BufferedImage(24, 17, type)), null, null), progressive);
  }

  private Path file(byte[] bytes) throws IOException {
    return Files.write(folder.resolve("a.jpg"), bytes);
  }
}
