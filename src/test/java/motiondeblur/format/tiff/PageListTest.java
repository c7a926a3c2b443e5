package motiondeblur.format.tiff;

import static motiondeblur.format.TestFiles.assertRefused;
import static motiondeblur.format.TestFiles.metadata;
import static motiondeblur.format.TestFiles.values;
import static motiondeblur.format.tiff.TestTiff.axesOf;
import static motiondeblur.format.tiff.TestTiff.planes;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.stream.IntStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageInputStream;
import motiondeblur.format.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** No plane is lost, and no preview taken for the image, wherever a writer has put them. */
class PageListTest {

  @TempDir
  private Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"{\"shape\": [3, 1, 2], \"truncated\": true}", "shape=(3,1,2)", "ImageJ=1.54\nimages=3"})
  void readsPlanesThatOnlyTheDescriptionCounts(String description) throws IOException {
    assertArrayEquals(new float[][] {{1, 2}, {3, 4}, {5, 6}},
        values(save(new TestTiff().page(2, 1, 1, 2, 3, 4, 5, 6).description(description))));
  }

  @Test
  void readsThreeRgbImagesBehindOneDirectory() throws IOException {
    assertArrayEquals(planes(1, 2, 3, 4, 5, 6, 7, 8, 9), values(save(new TestTiff()
        .page(1, 1, 1, 2, 3, 4, 5, 6, 7, 8, 9).set(262, 2).set(277, 3).set(279, 3)
        .description("ImageJ=1.54\nimages=3"))));
  }

  @Test
  void readsPlanesThatNihImageOrIpLabCounts() throws IOException {
    byte[] header = new byte[512];
    header[261] = 3;
    assertArrayEquals(planes(7, 8, 9), values(save(new TestTiff().page(1, 1, 7, 8, 9).record(43314, 3, 256, header))));
    assertArrayEquals(planes(7, 8), values(save(new TestTiff().page(1, 1, 7, 8).set(34122, 2))));
  }

  @Test
  void remarksOnRoomForPlanesThatNothingCounts() throws IOException {
    assertEquals("1 1 1!", axesOf(save(new TestTiff().page(100, 100, new int[30_000]))));
    assertEquals("1 1 1", axesOf(save(new TestTiff().page(100, 100, new int[10_000])
        .record(37724, 7, 20_000, new byte[20_000]))));
  }

  @Test
  void readsTheLayersOfAVolume() throws IOException {
    assertArrayEquals(planes(1, 4, 2, 5, 3, 6),
        values(save(new TestTiff().planar(1, 1, 2, 3, 4, 5, 6).set(277, 2).set(32997, 3))));
    assertRefused("all its pixels", () -> values(save(new TestTiff().page(1, 1, 1).set(32997, 3))));
    assertRefused("size 0x1", () -> values(save(new TestTiff().page(0, 1, 1).set(32997, 3))));
    assertRefused("three-dimensional tiles", () -> values(save(new TestTiff().page(1, 1, 1).set(32998, 3))));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 7})
  void readsAnyNumberOfPlanarChannels(int channels) throws IOException {
    int[] samples = IntStream.range(10, 10 + channels).toArray();
    Path file = save(new TestTiff().planar(1, samples).set(338, new int[channels - 1]));
    assertArrayEquals(planes(samples), values(file));
    assertEquals(channels + " 1 1", axesOf(file));
  }

  @Test
  void refusesStacksWhosePlanesCannotBeFound() throws IOException {
    String array = "{\"shape\": [900, 1, 1], \"truncated\": true}";
    assertRefused("fewer than the 900", () -> values(save(TestTiff.stack(1).description(array))));
    assertRefused("several separate arrays", () -> values(save(TestTiff.stack(1).page(1, 1, 5).description(array))));
  }

  @Test
  void refusesPagesWhosePositionsHaveWrappedAround() throws IOException {
    try (ImageInputStream stream = ImageIO.createImageInputStream(save(TestTiff.stack(2)).toFile())) {
      assertRefused("over 4 GB", () -> new PageList(new TiffContainer(stream, 5L << 30), "a.tif"));
    }
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({"DNG and ARW, 262, 32803", "linear DNG, 262, 34892", "NEF, 259, 34713", "PEF, 259, 65535"})
  void refusesRawDataWhereverItHangs(String camera, int tag, int value) {
    assertRefused("raw sensor", () -> values(save(TestTiff.stack(1).set(254, 1).page(2, 1, 1, 2).set(tag, value)
        .asSubdirectory())));
    assertRefused("raw sensor", () -> values(save(TestTiff.stack(1).page(2, 1, 1, 2).set(tag, value))));
  }

  @Test
  void knowsDngAndCr2ByTheirMarks() {
    assertRefused("raw sensor", () -> values(save(TestTiff.stack(1).entry(50706, 1, 4, 0x0401))));
    assertRefused("raw sensor", () -> values(save(TestTiff.stack(1).text(271, "Canon").afterHeader(0x025243, 0))));
  }

  @Test
  void aSubdirectoryMayHoldASmallerImageButNoLargerOne() throws IOException {
    assertArrayEquals(new float[][] {{1, 2}},
        values(save(new TestTiff().page(2, 1, 1, 2).page(1, 1, 9).asSubdirectory())));
    assertArrayEquals(planes(0), values(save(TestTiff.stack(1).set(330, 99_999))));
    assertRefused("only a preview", () -> values(save(TestTiff.stack(1).page(2, 1, 1, 2).asSubdirectory())));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void noProfileChangesJpegCompressedValues(int samples) throws IOException {
    BufferedImage picture = TestFiles.speckled(new BufferedImage(16, 8,
        samples == 1 ? BufferedImage.TYPE_BYTE_GRAY : BufferedImage.TYPE_3BYTE_BGR));
    byte[] jpeg = TestFiles.encode(TestFiles.runtimeEncoder("JPEG"), new IIOImage(picture, null, null), param -> { });
    byte[] profile = ICC_Profile.getInstance(samples == 1 ? ColorSpace.CS_GRAY : ColorSpace.CS_LINEAR_RGB).getData();
    byte[] segment = ByteBuffer.allocate(18 + profile.length).putShort((short) 0xffe2)
        .putShort((short) (16 + profile.length)).put("ICC_PROFILE\0\1\1".getBytes(StandardCharsets.US_ASCII))
        .put(profile).array();
    float[][] stored = values(save(jpegPage(samples, jpeg)));
    Path tagged = save(jpegPage(samples, jpeg).record(34675, 7, profile.length, profile));
    assertArrayEquals(stored, values(tagged));
    assertArrayEquals(profile, metadata(tagged).colourProfile);
    int afterJfif = 20;
    assertArrayEquals(stored, values(save(jpegPage(samples, TestFiles.inserted(jpeg, afterJfif, segment)))));
  }

  private static TestTiff jpegPage(int samples, byte[] jpeg) {
    return new TestTiff().page(16, 8).set(259, 7).set(262, samples == 1 ? 1 : 6).set(277, samples).strips(jpeg);
  }

  private Path save(TestTiff tiff) throws IOException {
    return tiff.save(folder.resolve("a.tif"));
  }
}
