package motiondeblur.format.photo;

import static motiondeblur.format.TestFiles.assertContains;
import static motiondeblur.format.TestFiles.assertRefused;
import static motiondeblur.format.TestFiles.metadata;
import static motiondeblur.format.TestFiles.values;
import static motiondeblur.format.photo.Bytes.latin1;
import static motiondeblur.format.photo.Photos.png;
import static motiondeblur.format.photo.Photos.withChunk;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.DeflaterOutputStream;
import javax.imageio.ImageTypeSpecifier;
import motiondeblur.format.TestFiles;
import motiondeblur.format.image.Colours;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PngFileTest {

  @TempDir
  private Path folder;

  @ParameterizedTest
  @CsvSource({"1, 8, false", "1, 16, false", "1, 16, true", "3, 8, false", "3, 8, true", "3, 16, false", "3, 16, true"})
  void keepsStoredValues(int channels, int bits, boolean alpha) throws IOException {
    BufferedImage picture = TestFiles.speckled(ImageTypeSpecifier.createInterleaved(
        ColorSpace.getInstance(channels == 1 ? ColorSpace.CS_GRAY : ColorSpace.CS_sRGB),
        IntStream.range(0, channels + (alpha ? 1 : 0)).toArray(),
        bits == 8 ? DataBuffer.TYPE_BYTE : DataBuffer.TYPE_USHORT, alpha, false).createBufferedImage(19, 11));
    Path file = file(png(picture));
    assertArrayEquals(values(picture, channels), values(file));
    assertEquals(alpha, TestFiles.metadata(file).remarks.contains(Colours.ALPHA_REMARK));
  }

  @Test
  void turnsAPaletteIntoItsColours() throws IOException {
    BufferedImage indexed = TestFiles.speckled(new BufferedImage(19, 11, BufferedImage.TYPE_BYTE_INDEXED));
    BufferedImage colours = new BufferedImage(19, 11, BufferedImage.TYPE_INT_RGB);
    colours.setRGB(0, 0, 19, 11, indexed.getRGB(0, 0, 19, 11, null, 0, 19), 0, 19);
    assertArrayEquals(values(colours, 3), values(file(png(indexed))));
  }

  @Test
  void spreadsShallowGreysAlikeWithAndWithoutATransparentOne() throws IOException {
    BufferedImage picture = ImageTypeSpecifier.createGrayscale(4, DataBuffer.TYPE_BYTE, false)
        .createBufferedImage(3, 1);
    picture.getRaster().setSamples(0, 0, 3, 1, 0, new int[] {0, 5, 15});
    float[][] expected = {{0, 85, 255}};
    assertArrayEquals(expected, values(file(png(picture))));
    assertArrayEquals(expected, values(file(withChunk(png(picture), "tRNS", new byte[] {0, 5}))));
  }

  @Test
  void refusesDamageAndAnimation() throws IOException {
    byte[] whole = png(TestFiles.speckled(new BufferedImage(19, 11, BufferedImage.TYPE_BYTE_GRAY)));
    assertRefused("truncated", () -> values(file(Arrays.copyOf(whole, whole.length / 2))));
    assertRefused("animated", () -> values(file(withChunk(whole, "acTL", new byte[8]))));
    whole[whole.length / 2] ^= 1;
    assertRefused("checksum", () -> values(file(whole)));
  }

  @Test
  void keepsALargeProfileAndRemarksOnABrokenOne() throws IOException {
    byte[] profile = new byte[200_000];
    new Random(1).nextBytes(profile);
    byte[] chunk = TestFiles.inserted(deflated(profile), 0, latin1("display\0\0"));
    assertArrayEquals(profile, metadata(file(withChunk(wide(), "iCCP", chunk))).colourProfile);
    assertContains(metadata(file(withChunk(wide(), "iCCP", Arrays.copyOf(chunk, 99)))).remarks.get(0), "profile");
    assertArrayEquals(profile, metadata(file(withRawProfile("zTXt", "icc", profile))).colourProfile);
  }

  @ParameterizedTest
  @CsvSource({"tEXt, exif, false", "zTXt, exif, true", "iTXt, exif, true", "zTXt, APP1, true", "eXIf, , false",
    "eXIf, , true"})
  void turnsUprightWhereverTheExifIs(String chunk, String type, boolean prefixed) throws IOException {
    byte[] exif = TestFiles.inserted(TestFiles.exif(8), 0, latin1(prefixed ? "Exif\0\0" : ""));
    assertArrayEquals(new float[][] {{2, 1}},
        values(file(type == null ? withChunk(wide(), chunk, exif) : withRawProfile(chunk, type, exif))));
  }

  private static byte[] wide() throws IOException {
    BufferedImage picture = new BufferedImage(2, 1, BufferedImage.TYPE_BYTE_GRAY);
    picture.getRaster().setSamples(0, 0, 2, 1, 0, new int[] {1, 2});
    return png(picture);
  }

  private static byte[] withRawProfile(String chunk, String type, byte[] block) throws IOException {
    StringBuilder text = new StringBuilder("\n" + type + "\n    " + block.length);
    for (int i = 0; i < block.length; i++) {
      text.append(i % 36 == 0 ? "\n" : "").append(Integer.toHexString(256 | block[i] & 255).substring(1));
    }
    String head = "Raw profile type " + type + (chunk.equals("tEXt") ? "\0" : chunk.equals("zTXt") ? "\0\0"
        : "\0\1\0en\0\0");
    byte[] body = latin1(text + "\n");
    return withChunk(wide(), chunk, TestFiles.inserted(chunk.equals("tEXt") ? body : deflated(body), 0, latin1(head)));
  }

  private static byte[] deflated(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (DeflaterOutputStream stream = new DeflaterOutputStream(packed)) {
      stream.write(bytes);
    }
    return packed.toByteArray();
  }

  private Path file(byte[] bytes) throws IOException {
    return Files.write(folder.resolve("a.png"), bytes);
  }
}
