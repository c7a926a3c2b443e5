package motiondeblur.format.photo;

import static motiondeblur.format.TestFiles.assertContains;
import static motiondeblur.format.TestFiles.values;
import static motiondeblur.format.photo.Bytes.latin1;
import static motiondeblur.format.photo.Photos.jpeg;
import static motiondeblur.format.photo.Photos.withSegment;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.twelvemonkeys.imageio.metadata.jpeg.JPEGSegmentUtil;
import com.twelvemonkeys.imageio.stream.ByteArrayImageInputStream;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import motiondeblur.format.TestFiles;
import motiondeblur.format.image.Colours;
import motiondeblur.format.image.Metadata;
import motiondeblur.format.image.Orientation;
import motiondeblur.format.image.PixelFormat;
import motiondeblur.format.image.SampleType;
import motiondeblur.format.tiff.Exif;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JpegWriterTest {

  @TempDir
  private Path folder;

  @ParameterizedTest
  @ValueSource(ints = {BufferedImage.TYPE_BYTE_GRAY, BufferedImage.TYPE_3BYTE_BGR})
  void comesUprightAtHighQualityWithColourAtFullResolution(int type) throws IOException {
    Rewritten photo = new Rewritten(folder, withSegment(speckled(type), 1, "Exif\0\0", TestFiles.exif(6)), false);
    float[][] before = values(folder.resolve("input"));
    BufferedImage after = ImageIO.read(photo.result.toFile());
    assertEquals(17, after.getWidth());
    assertEquals(before.length, after.getRaster().getNumBands());
    for (int band = 0; band < before.length; band++) {
      assertArrayEquals(before[band], values(after, before.length)[band], 20);
    }
    assertArrayEquals(values(after, before.length), values(photo.result));
    // The frame header gives the height, the width, the components, and the first one's name and sampling.
    assertContains(photo.bytes(), "\0\30\0\21" + (char) before.length + "\1\21");
    assertContains(photo.bytes(), "Exif\0\0" + latin1(TestFiles.exif(1)));
    assertEquals(Rewritten.INFO, TestFiles.metadata(photo.result).info);
  }

  @Test
  void keepsWhatIsStillTrueAndNothingThatShowsTheOldPicture() throws IOException {
    byte[] profile = Arrays.copyOf(ICC_Profile.getInstance(ColorSpace.CS_LINEAR_RGB).getData(), 70_000);
    byte[] jpeg = withSegment(speckled(BufferedImage.TYPE_3BYTE_BGR), 1, "Exif\0\0", TestFiles.exif(8));
    jpeg = withSegment(jpeg, 2, "ICC_PROFILE\0\2\2", Arrays.copyOfRange(profile, 40_000, 70_000));
    jpeg = withSegment(jpeg, 2, "ICC_PROFILE\0\1\2", Arrays.copyOf(profile, 40_000));
    jpeg = withSegment(jpeg, 1, "http://ns.adobe.com/xap/1.0/\0", latin1("<a>rating</a>"));
    jpeg = withSegment(jpeg, 2, "MPF\0", latin1("stale"));
    jpeg = withSegment(jpeg, 13, "Photoshop 3.0\0", latin1("8BIM\4\14\0\0\0\0\0\5stale\0008BIM\4\4\0\0\0\0\0\3who\0"));
    jpeg = withSegment(withSegment(jpeg, 30, "holiday", new byte[0]), 30, "MotionDeblur.stale", new byte[0]);
    System.arraycopy(new byte[] {1, 0, 72, 0, 96}, 0, jpeg, 13, 5);
    Rewritten photo = new Rewritten(folder, jpeg, false);
    assertArrayEquals(profile, TestFiles.metadata(photo.result).colourProfile);
    for (String kept : Arrays.asList("<a>rating</a>", "3.0\0008BIM\4\4\0\0\0\0\0\3who\0", "holiday", "\1\0`\0H")) {
      assertContains(photo.bytes(), kept);
    }
    assertFalse(photo.bytes().contains("stale"));
    assertEquals(Collections.emptyList(), photo.remarks);
  }

  @Test
  void saysWhichMetadataAreTooDamagedToKeep() throws IOException {
    byte[] jpeg = withSegment(speckled(BufferedImage.TYPE_BYTE_GRAY), 1, "Exif\0\0", latin1("MM\0*\0\0\7\0"));
    jpeg = withSegment(jpeg, 1, "http://ns.adobe.com/xap/1.0/\0", latin1("<a>"));
    assertEquals(Arrays.asList(Exif.REMARK, Xmp.REMARK), new Rewritten(folder, jpeg, false).remarks);
  }

  @Test
  void inksBecomeRgbWithoutTheirProfileUnlessTheyAreUnchanged() throws IOException {
    WritableRaster inks = Raster.createInterleavedRaster(DataBuffer.TYPE_BYTE, 8, 8, 4, null);
    byte[] jpeg = withSegment(jpeg(new IIOImage(inks, null, null), false), 2, "ICC_PROFILE\0\1\1",
        latin1("0123456789abcdefCMYK"));
    Rewritten photo = new Rewritten(folder, jpeg, false);
    assertEquals(3, ImageIO.read(photo.result.toFile()).getRaster().getNumBands());
    assertFalse(photo.bytes().contains("CMYK"));
    assertEquals(Collections.singletonList(Colours.CMYK_REMARK), photo.remarks);
    assertEquals(Collections.emptyList(), new Rewritten(folder, jpeg, true).remarks);
  }

  @Test
  void anUnchangedPictureKeepsEveryByte() throws IOException {
    String jpeg = latin1(withSegment(speckled(BufferedImage.TYPE_3BYTE_BGR), 1, "Exif\0\0", TestFiles.exif(6)))
        + "a video";
    Rewritten photo = new Rewritten(folder, latin1(jpeg), true);
    String comment = "\u00ff\u00fe\0" + (char) (2 + Rewritten.INFO.length()) + Rewritten.INFO;
    assertEquals(jpeg, photo.bytes().replace(comment, ""));
    assertEquals(20 + 10 + 26, photo.bytes().indexOf(comment));
    assertArrayEquals(values(folder.resolve("input")), values(photo.result));
  }

  @Property(seed = "1", tries = 200)
  void aDamagedPhotoshopSegmentCostsAtMostItself(@ForAll @IntRange(max = 35) int at, @ForAll byte value,
      @ForAll @IntRange(max = 36) int length) throws IOException {
    byte[] resources = latin1("8BIM\4\14\3abc\0\0\0\5stale\0008BIM\4\4\0\0\0\0\0\3who\0");
    resources[at] = value;
    byte[] jpeg = withSegment(speckled(BufferedImage.TYPE_BYTE_GRAY), 13, "Photoshop 3.0\0",
        Arrays.copyOf(resources, length));
    JpegHead head = new JpegHead(JPEGSegmentUtil.readSegments(new ByteArrayImageInputStream(jpeg),
        JPEGSegmentUtil.ALL_SEGMENTS), new PixelFormat(1, 1, 1, SampleType.unsigned(8),
        Colours.direct(SampleType.unsigned(8), 1, false), Orientation.TOP_LEFT), new Metadata(), Rewritten.INFO);
    assertTrue(latin1(head.bytes()).endsWith(Rewritten.INFO));
    assertTrue(at == 5 || !latin1(head.bytes()).contains("stale"));
  }

  private static byte[] speckled(int type) throws IOException {
    return jpeg(new IIOImage(TestFiles.speckled(new BufferedImage(24, 17, type)), null, null), true);
  }
}
