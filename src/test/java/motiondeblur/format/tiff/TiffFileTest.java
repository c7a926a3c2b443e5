package motiondeblur.format.tiff;

import static motiondeblur.format.TestFiles.assertRefused;
import static motiondeblur.format.TestFiles.values;
import static motiondeblur.format.tiff.TestTiff.planes;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import ij.ImagePlus;
import ij.ImageStack;
import ij.measure.Calibration;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import motiondeblur.format.TestFiles;
import motiondeblur.format.image.Colours;
import motiondeblur.format.image.Metadata;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TiffFileTest {

  private static final int PIXELS_START = 8;
  private static final String OME = "<?xml version='1.0'?>"
      + "<OME xmlns='http://www.openmicroscopy.org/Schemas/OME/2016-06' UUID='here'>%s</OME>";

  @TempDir
  private Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"LZW", "Deflate", "ZLib", "PackBits"})
  void readsSixteenBitRgbAtFullDepth(String compression) throws IOException {
    BufferedImage picture = TestFiles.speckledRgb16(33, 17);
    byte[] bytes = TestFiles.encode(TestFiles.runtimeEncoder("TIFF"), new IIOImage(picture, null, null),
        param -> {
          param.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
          param.setCompressionType(compression);
        });
    assertArrayEquals(values(picture, 3), values(Files.write(folder.resolve("a.tif"), bytes)));
  }

  @Test
  void readsBigTiff() throws IOException {
    BufferedImage picture = TestFiles.speckled(new BufferedImage(33, 17, BufferedImage.TYPE_BYTE_GRAY));
    ImageIO.write(picture, "BigTIFF", folder.resolve("a.btf").toFile());
    assertArrayEquals(values(picture, 1), values(folder.resolve("a.btf")));
  }

  @ParameterizedTest(name = "{0} bits, sample format {1}")
  @CsvSource({"1, 1, 80, 255, 0", "4, 1, f1, 255, 17", "8, 1, ff01, 255, 1", "12, 1, fff001, 4095, 1",
    "16, 1, fffe0102, 65534, 258", "32, 1, ffffff0000000007, 4294967040, 7",
    "8, 2, ff01, -1, 1", "16, 2, 80007fff, -32768, 32767", "32, 2, fffffffe00000007, -2, 7",
    "16, 3, c0003c00, -2, 1", "32, 3, c0000000447a0000, -2, 1000",
    "64, 3, c0000000000000004090000000000000, -2, 1024"})
  void keepsTheValuesOfEachSampleType(int bits, int kind, String hex, float left, float right) throws IOException {
    Path file = tiff(2, 1, bytes(hex), tags -> {
      tags.putShorts(TIFF.TAG_BITS_PER_SAMPLE, bits);
      tags.putShorts(TIFF.TAG_SAMPLE_FORMAT, kind);
    });
    assertArrayEquals(new float[][] {{left, right}}, values(file));
  }

  @Test
  void readsPlanarRgb() throws IOException {
    Path file = tiff(2, 1, bytes("01020304c8fa"), tags -> {
      samples(tags, 3, TiffPage.RGB);
      tags.putShorts(TIFF.TAG_PLANAR_CONFIGURATION, 2);
      tags.putLongs(TIFF.TAG_STRIP_OFFSETS, PIXELS_START, PIXELS_START + 2, PIXELS_START + 4);
      tags.putLongs(TIFF.TAG_STRIP_BYTE_COUNTS, 2, 2, 2);
    });
    assertArrayEquals(new float[][] {{1, 2}, {3, 4}, {200, 250}}, values(file));
  }

  @Test
  void readsTilesThatOverhangTheImage() throws IOException {
    byte[] tiles = new byte[512];
    tiles[15] = 1;
    tiles[16] = 2;
    tiles[256 + 16] = 3;
    float[] expected = new float[17 * 2];
    expected[15] = 1;
    expected[17] = 2;
    expected[33] = 3;
    assertArrayEquals(new float[][] {expected}, values(tiff(17, 2, tiles, tags -> {
      tags.putShorts(TIFF.TAG_TILE_WIDTH, 16);
      tags.putShorts(TIFF.TAG_TILE_HEIGTH, 16);
      tags.putLongs(TIFF.TAG_TILE_OFFSETS, PIXELS_START, PIXELS_START + 256);
      tags.putLongs(TIFF.TAG_TILE_BYTE_COUNTS, 256, 256);
    })));
  }

  @Test
  void dropsAlphaWithARemarkButKeepsOtherExtraSamples() throws IOException {
    for (int extra : new int[] {0, 2}) {
      Path file = tiff(1, 1, bytes("0a14"), tags -> {
        samples(tags, 2, TiffPage.BLACK_IS_ZERO);
        tags.putShorts(TIFF.TAG_EXTRA_SAMPLES, extra);
      });
      assertArrayEquals(extra == 0 ? new float[][] {{10}, {20}} : new float[][] {{10}}, values(file));
      assertEquals(extra != 0, TestFiles.metadata(file).remarks.contains(Colours.ALPHA_REMARK));
    }
  }

  @Test
  void aPaletteIsColoursUnlessImageJWroteItAsALut() throws IOException {
    Consumer<TiffDirectory> palette = tags -> {
      tags.putShorts(TIFF.TAG_PHOTOMETRIC_INTERPRETATION, TiffPage.PALETTE);
      tags.putShorts(TIFF.TAG_COLOR_MAP, LongStream.range(0, 768).map(i -> (i % 256 + i / 256) % 256 * 257).toArray());
    };
    assertArrayEquals(new float[][] {{7}, {8}, {9}}, values(tiff(1, 1, bytes("07"), palette)));
    assertArrayEquals(new float[][] {{7}}, values(tiff(1, 1, bytes("07"), palette.andThen(describe("ImageJ=1.54")))));
  }

  @Test
  void readsImageJsLayoutForStacksPastFourGigabytes() throws IOException {
    Consumer<TiffDirectory> onePage = tags -> tags.putLongs(TIFF.TAG_STRIP_BYTE_COUNTS, 2);
    Path file = tiff(2, 1, bytes("010203040506"), onePage.andThen(describe("ImageJ=1.54\nimages=3\nframes=3\n")));
    assertArrayEquals(new float[][] {{1, 2}, {3, 4}, {5, 6}}, values(file));
    assertEquals(3, TestFiles.metadata(file).frames);
    assertRefused("fewer than the 900 images",
        () -> values(tiff(2, 1, bytes("0102"), describe("ImageJ=1.54\nimages=900\n"))));
  }

  @Test
  void putsOmePlanesInImageJsOrderWithTheirCalibration() throws IOException {
    Path file = stack(12, "<Image><Pixels DimensionOrder='XYZTC' SizeC='2' SizeZ='3' SizeT='2' PhysicalSizeX='65'"
        + " PhysicalSizeXUnit='nm' PhysicalSizeZ='0.3' TimeIncrement='2.5'><Channel Name='DAPI' Color='65535'/>"
        + "<Channel Name='GFP' Color='16711935'/><TiffData/></Pixels></Image>");
    assertArrayEquals(planes(0, 6, 1, 7, 2, 8, 3, 9, 4, 10, 5, 11), values(file));
    Metadata metadata = TestFiles.metadata(file);
    assertEquals("2 3 2", metadata.channels + " " + metadata.slices + " " + metadata.frames);
    Calibration scale = metadata.calibration;
    assertEquals("65.0 nm, 0.3 \u00b5m, 2.5 sec", scale.pixelHeight + " " + scale.getUnit() + ", " + scale.pixelDepth
        + " " + scale.getZUnit() + ", " + scale.frameInterval + " " + scale.getTimeUnit());
    assertEquals(Arrays.asList("DAPI", "GFP", "DAPI"), metadata.labels.subList(0, 3));
    byte[] blue = metadata.channelLuts.get(0);
    assertArrayEquals(new byte[] {0, 0, -1}, new byte[] {blue[255], blue[511], blue[767]});
  }

  @Test
  void followsOmesOwnPageTableAndPassesOverOtherFilesImages() throws IOException {
    String image = "<Image><Pixels DimensionOrder='XYZCT' SizeT='2'><TiffData IFD='1'><UUID>%1$s</UUID></TiffData>"
        + "<TiffData IFD='0' FirstT='1'><UUID>%1$s</UUID></TiffData></Pixels></Image>";
    String here = String.format(image, "here");
    String elsewhere = String.format(image, "elsewhere");
    assertArrayEquals(planes(1, 0), values(stack(2, elsewhere + here)));
    assertRefused("several files", () -> values(stack(2, elsewhere)));
    assertRefused("2 separate images", () -> values(stack(2, here + here)));
    assertRefused("but it has 3 pages", () -> values(stack(3, here)));
    assertRefused("a page of its own", () -> values(stack(2, here.replace("IFD='1'", "IFD='0'"))));
  }

  @Test
  void refusesOmeXmlWithADoctype() {
    assertRefused("OME-XML cannot be read",
        () -> values(tiff(1, 1, bytes("00"), describe("<!DOCTYPE OME [<!ENTITY a 'b'>]><OME >&a;</OME>"))));
  }

  @Test
  void skipsThumbnailsButRefusesPagesOfDifferentSizes() throws IOException {
    Consumer<TiffDirectory> narrow = tags -> tags.putLongs(TIFF.TAG_IMAGE_WIDTH, 1);
    Consumer<TiffDirectory> thumbnail = narrow.andThen(tags -> tags.putLongs(TIFF.TAG_SUBFILE_TYPE, 1));
    assertArrayEquals(new float[][] {{1, 2}}, values(tiff(2, 1, bytes("0102"), thumbnail, describe(""))));
    assertRefused("page 2 is 1x1", () -> values(tiff(2, 1, bytes("0102"), describe(""), narrow)));
  }

  @ParameterizedTest
  @CsvSource({"259, 50000, Zstandard", "262, 8, Lab colour", "258, 64, 64-bit integers", "339, 6, complex",
    "256, 0, size 0x1", "256, 9, fewer pixels", "273, 9999, truncated"})
  void namesWhatItCannotRead(int tag, int value, String words) {
    assertRefused(words, () -> values(tiff(1, 1, new byte[8], tags -> tags.putLongs(tag, value))));
  }

  @Test
  void refusesAHugeImageFromItsHeader() {
    assertRefused("the limit for this kind of file is 1000 megapixels", () -> TestFiles.metadata(
        tiff(100_000, 100_000, bytes("00"), tags -> tags.putShorts(TIFF.TAG_COMPRESSION, 5))));
  }

  @Test
  void refusesPagesThatFormALoop() throws IOException {
    Path file = tiff(1, 1, bytes("0000"), describe(""));
    byte[] bytes = Files.readAllBytes(file);
    ByteBuffer.wrap(bytes).putInt(bytes.length - 4, PIXELS_START + 2);
    assertRefused("loop", () -> values(Files.write(file, bytes)));
  }

  @Test
  void refusesAStackCutAtAnyLength() throws IOException {
    Path file = TestFiles.save(new ImagePlus("", ImageStack.create(4, 3, 3, 16)), folder.resolve("a.tif"));
    byte[] whole = Files.readAllBytes(file);
    for (int length = 4; length < whole.length; length += 3) {
      Files.write(file, Arrays.copyOf(whole, length));
      assertRefused("truncated", () -> values(file));
    }
  }

  private static void samples(TiffDirectory tags, int count, int photometric) {
    tags.putShorts(TIFF.TAG_SAMPLES_PER_PIXEL, count);
    tags.putShorts(TIFF.TAG_BITS_PER_SAMPLE, LongStream.generate(() -> 8).limit(count).toArray());
    tags.putShorts(TIFF.TAG_PHOTOMETRIC_INTERPRETATION, photometric);
  }

  private static Consumer<TiffDirectory> describe(String text) {
    return tags -> tags.putText(TIFF.TAG_IMAGE_DESCRIPTION, text);
  }

  private static byte[] bytes(String hex) {
    byte[] bytes = new byte[hex.length() / 2];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) Integer.parseInt(hex.substring(2 * i, 2 * i + 2), 16);
    }
    return bytes;
  }

  /** An OME-TIFF whose pages of one pixel hold their own number. */
  private Path stack(int pages, String images) throws IOException {
    int[] next = {PIXELS_START};
    Consumer<TiffDirectory> page = describe(String.format(OME, images)).andThen(tags -> {
      tags.putLongs(TIFF.TAG_STRIP_OFFSETS, next[0]++);
      tags.putLongs(TIFF.TAG_STRIP_BYTE_COUNTS, 1);
    });
    return tiff(1, 1, bytes("000102030405060708090a0b"), Collections.nCopies(pages, page));
  }

  private Path tiff(int width, int height, byte[] pixels, Consumer<TiffDirectory> page) throws IOException {
    return tiff(width, height, pixels, Collections.singletonList(page));
  }

  private Path tiff(int width, int height, byte[] pixels, Consumer<TiffDirectory> first, Consumer<TiffDirectory> second)
      throws IOException {
    return tiff(width, height, pixels, Arrays.asList(first, second));
  }

  /** A file of 8-bit grey pages, each with its changes. */
  private Path tiff(int width, int height, byte[] pixels, List<Consumer<TiffDirectory>> pages)
      throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.write(ByteBuffer.allocate(PIXELS_START).putInt(0x4d4d002a).putInt(PIXELS_START + pixels.length).array());
    out.write(pixels);
    for (int page = 0; page < pages.size(); page++) {
      TiffDirectory tags = new TiffDirectory(false);
      tags.putLongs(TIFF.TAG_IMAGE_WIDTH, width);
      tags.putLongs(TIFF.TAG_IMAGE_HEIGHT, height);
      tags.putLongs(TIFF.TAG_STRIP_OFFSETS, PIXELS_START);
      tags.putLongs(TIFF.TAG_STRIP_BYTE_COUNTS, pixels.length);
      samples(tags, 1, TiffPage.BLACK_IS_ZERO);
      pages.get(page).accept(tags);
      out.write(tags.encode(out.size(), page + 1 < pages.size() ? out.size() + tags.size() : 0));
    }
    return Files.write(folder.resolve("a.tif"), out.toByteArray());
  }
}
