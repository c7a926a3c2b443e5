package motiondeblur.format.tiff;

import static motiondeblur.format.TestFiles.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import ij.io.FileInfo;
import ij.io.TiffDecoder;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import motiondeblur.format.TestFiles;
import motiondeblur.format.image.Depth;
import motiondeblur.format.image.Metadata;
import motiondeblur.format.io.PendingFile;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TiffWriterTest {

  @Property(seed = "1")
  void pixelSizesOfSixDigitsComeBack(@ForAll @IntRange(min = 1, max = 999_999) int digits,
      @ForAll @IntRange(min = 0, max = 8) int decimals) {
    double size = digits / Math.pow(10, decimals);
    TiffDirectory directory = new TiffDirectory(false);
    directory.putFraction(TIFF.TAG_X_RESOLUTION, 1 / size);
    ByteBuffer bytes = ByteBuffer.wrap(directory.encode(0, 0));
    assertEquals(size, (double) bytes.getInt(bytes.limit() - 4) / bytes.getInt(bytes.limit() - 8), size * 1e-12);
  }

  @Test
  void pastFourGigabytesOneDirectoryAnnouncesAllPlanes(@TempDir Path folder) throws IOException {
    assumeTrue(folder.toFile().getUsableSpace() > 6L << 30, "The writer refuses a file that would not fit.");
    Metadata metadata = new Metadata();
    metadata.frames = 5000;
    try (PendingFile file = new PendingFile(folder.resolve("a.tif"))) {
      new TiffWriter(file, 1000, 1000, Depth.BYTE, false, metadata);
      PendingFile.commit(Collections.singleton(file));
    }
    FileInfo header = new TiffDecoder(folder + "/", "a.tif").getTiffInfo()[0];
    assertEquals(5000, header.nImages);
    assertEquals(Files.size(folder.resolve("a.tif")), header.getOffset());
  }

  @Test
  void refusesAtOnceAFileThatTheDiskCannotHold(@TempDir Path folder) throws IOException {
    Metadata metadata = new Metadata();
    metadata.frames = 1_000_000_000;
    try (PendingFile file = new PendingFile(folder.resolve("a.tif"))) {
      assertRefused("MB free", () -> new TiffWriter(file, 30_000, 30_000, Depth.FLOAT, false, metadata));
    }
    assertTrue(TestFiles.list(folder).isEmpty());
  }
}
