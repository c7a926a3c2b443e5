package motiondeblur.format.tiff;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.twelvemonkeys.imageio.metadata.CompoundDirectory;
import com.twelvemonkeys.imageio.metadata.Directory;
import com.twelvemonkeys.imageio.metadata.tiff.TIFFReader;
import com.twelvemonkeys.imageio.stream.ByteArrayImageInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.Collectors;
import motiondeblur.format.image.Colours;
import motiondeblur.format.image.Orientation;
import motiondeblur.format.image.PixelFormat;
import motiondeblur.format.image.SampleType;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExifEditorTest {

  private static final SampleType BYTES = SampleType.unsigned(8);
  private static final PixelFormat TURNED = new PixelFormat(70_000, 30, 1, BYTES, Colours.direct(BYTES, 1, false),
      Orientation.RIGHT_TOP);
  private static final int CAMERA = 62;
  private static final int THUMBNAIL_DIRECTORY = 116;
  private static final int NOTE = 162;
  private static final int THUMBNAIL = 170;

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void describesTheUprightPictureAndLeavesTheMakersNoteInItsPlace(boolean intel) throws IOException {
    byte[] edited = Exif.forRestored(block(intel), TURNED).get();
    CompoundDirectory read = (CompoundDirectory) new TIFFReader().read(new ByteArrayImageInputStream(edited));
    Directory camera = (Directory) read.getEntryById(34665).getValue();
    assertEquals("1 96 72", text(read, 274, 282, 283));
    assertEquals("30 70000", text(camera, 40962, 40963));
    assertNull(camera.getEntryById(41492));
    assertEquals(1, read.directoryCount());
    assertEquals("the note", new String(edited, NOTE, edited.length - NOTE, StandardCharsets.US_ASCII));
  }

  @Test
  void blanksAThumbnailThatIsNotLast() {
    byte[] edited = Exif.forRestored(Arrays.copyOf(block(true), THUMBNAIL + 9), TURNED).get();
    assertArrayEquals(new byte[9], Arrays.copyOfRange(edited, THUMBNAIL, edited.length));
  }

  @Property(seed = "1", tries = 3000)
  void aDamagedBlockIsDroppedOrComesOutUpright(@ForAll boolean intel, @ForAll @IntRange(max = THUMBNAIL) int at,
      @ForAll byte value, @ForAll @IntRange(max = THUMBNAIL + 6) int length) {
    byte[] block = block(intel);
    block[at] = value;
    Exif.forRestored(Arrays.copyOf(block, length), TURNED).ifPresent(edited -> {
      assertTrue(edited.length <= length);
      assertEquals(Orientation.TOP_LEFT, Exif.orientation(edited));
    });
  }

  private static String text(Directory directory, int... tags) {
    return Arrays.stream(tags).mapToObj(tag -> directory.getEntryById(tag).getValueAsString())
        .collect(Collectors.joining(" "));
  }

  /** As a camera lays it out. Each entry is a tag, a type, a count, and a value or its position. */
  private static byte[] block(boolean intel) {
    ByteBuffer block = ByteBuffer.allocate(THUMBNAIL + 6).order(intel ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    block.putChar(intel ? '\u4949' : '\u4d4d').putShort((short) 42).putInt(8);
    directory(block, THUMBNAIL_DIRECTORY, 274, 4, 1, 6, 282, 5, 1, 146, 283, 5, 1, 154, 34665, 4, 1, CAMERA);
    directory(block, 0, 37500, 7, 8, NOTE, 40962, 4, 1, 70_000, 40963, 4, 1, 30, 41492, 3, 2, 0);
    directory(block, 0, 513, 4, 1, THUMBNAIL, 514, 4, 1, 6);
    return block.putInt(72).putInt(1).putInt(96).putInt(1)
        .put("the note\u00ff\u00d8blur".getBytes(StandardCharsets.ISO_8859_1)).array();
  }

  private static void directory(ByteBuffer block, int next, int... entries) {
    block.putShort((short) (entries.length / 4));
    for (int i = 0; i < entries.length; i += 4) {
      block.putShort((short) entries[i]).putShort((short) entries[i + 1]).putInt(entries[i + 2]).putInt(entries[i + 3]);
    }
    block.putInt(next);
  }
}
