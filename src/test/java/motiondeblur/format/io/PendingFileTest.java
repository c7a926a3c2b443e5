package motiondeblur.format.io;

import static motiondeblur.format.TestFiles.assertRefused;
import static motiondeblur.format.TestFiles.list;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.SyncFailedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PendingFileTest {

  private static final byte[] BYTES = {1, 2, 3};

  @TempDir
  private Path folder;

  @Test
  void aDiskThatRefusesFsyncStillGetsTheFile() throws IOException {
    commitKeeping(BYTES.length);
    assertArrayEquals(BYTES, Files.readAllBytes(folder.resolve("a.tif")));
  }

  @Test
  void aDiskThatAlsoLosesBytesGetsNone() throws IOException {
    assertRefused("Cannot write a.tif: the disk did not keep", () -> commitKeeping(1));
    assertEquals(Collections.emptyList(), list(folder));
  }

  private void commitKeeping(int length) {
    try (PendingFile pending = new PendingFile(folder.resolve("a.tif"))) {
      pending.write(0, BYTES);
      PendingFile.commit(Collections.singleton(pending), file -> {
        file.setLength(length);
        throw new SyncFailedException("sync failed");
      });
    }
  }
}
