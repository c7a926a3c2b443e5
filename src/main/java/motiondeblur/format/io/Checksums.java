package motiondeblur.format.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.zip.CRC32;
import motiondeblur.api.Monitor;

/** Short stand-ins for names and contents. They guard against accidents, not forgery. */
public final class Checksums {

  private Checksums() {
  }

  public static String of(String name) {
    return UUID.nameUUIDFromBytes(name.getBytes(StandardCharsets.UTF_8)).toString();
  }

  /** Results store this text and resuming compares it, so its form is fixed. */
  public static String of(Path file, Monitor monitor) throws IOException {
    CRC32 checksum = new CRC32();
    long size = 0;
    byte[] buffer = new byte[1 << 16];
    try (InputStream stream = Files.newInputStream(file)) {
      for (int count = stream.read(buffer); count >= 0; count = stream.read(buffer)) {
        if (monitor.isCancelled()) {
          throw new CancellationException();
        }
        checksum.update(buffer, 0, count);
        size += count;
      }
    }
    return size + " bytes, CRC-32 " + String.format("%08x", checksum.getValue());
  }
}
