package motiondeblur.imagej.planes;

import ij.io.FileInfo;
import ij.io.FileOpener;
import ij.io.ImageReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.zip.InflaterInputStream;

/** Checks that a file still holds all of the plane that a {@link FileInfo} places in it. */
final class StoredPlane {

  private StoredPlane() {
  }

  static void requireWhole(FileInfo plane) throws IOException {
    if (plane.inputStream != null || plane.url != null && !plane.url.isEmpty()) {
      return;
    }
    File file = new File(plane.getFilePath());
    requireReadable(file);
    if (file.getName().toLowerCase(Locale.ROOT).endsWith(".gz")) {
      return;
    }
    if (file.length() < end(plane)) {
      throw truncated(file);
    }
    if (isCompressed(plane) && plane.compression != FileInfo.JPEG && !decodesWhole(plane)) {
      throw damaged(file);
    }
  }

  static void requireReadable(File file) throws IOException {
    if (!file.isFile() || !file.canRead()) {
      throw new IOException(file + (file.exists() ? " cannot be opened" : " is missing"));
    }
  }

  static IOException truncated(File file) {
    return new IOException(file + " is truncated");
  }

  static IOException damaged(File file) {
    return new IOException(file + " is damaged, or is no image");
  }

  private static boolean isCompressed(FileInfo plane) {
    return plane.compression > FileInfo.COMPRESSION_NONE;
  }

  /** The position after the plane's last byte. */
  private static long end(FileInfo plane) {
    long left = decodedBytes(plane);
    if (plane.stripOffsets == null || plane.stripLengths == null
        || plane.stripOffsets.length == 1 && !isCompressed(plane)) {
      return plane.getOffset() + (isCompressed(plane) ? 1 : left);
    }
    long end = 0;
    for (int i = 0; i < Math.min(plane.stripOffsets.length, plane.stripLengths.length); i++) {
      // Some writers count a short last strip as a full one.
      long length = isCompressed(plane) ? plane.stripLengths[i] : Math.min(plane.stripLengths[i], left);
      end = Math.max(end, Integer.toUnsignedLong(plane.stripOffsets[i]) + length);
      left -= length;
    }
    return end;
  }

  private static long decodedBytes(FileInfo plane) {
    int bits = plane.fileType == FileInfo.BITMAP ? 1 : plane.fileType == FileInfo.GRAY10_UNSIGNED ? 10
        : plane.fileType == FileInfo.GRAY12_UNSIGNED ? 12 : plane.fileType == FileInfo.GRAY24_UNSIGNED ? 24
        : Byte.SIZE * plane.getBytesPerPixel();
    return ((long) plane.width * bits + 7) / Byte.SIZE * plane.height;
  }

  private static boolean decodesWhole(FileInfo plane) throws IOException {
    CountingReader reader = new CountingReader(plane);
    try (InputStream stream = new FileOpener(plane).createInputStream(plane)) {
      return stream != null && reader.readPixels(stream) != null && reader.decoded >= decodedBytes(plane);
    } catch (RuntimeException e) {
      return false;
    }
  }

  /** ImageJ's reader leaves zeros where a strip decodes to too few bytes. */
  private static final class CountingReader extends ImageReader {
    private long decoded;

    CountingReader(FileInfo plane) {
      super(plane);
    }

    @Override
    public byte[] lzwUncompress(byte[] strip) {
      return counted(super.lzwUncompress(strip));
    }

    @Override
    public byte[] packBitsUncompress(byte[] strip, int expected) {
      return counted(super.packBitsUncompress(strip, expected));
    }

    /** ImageJ's own method only logs a wrong checksum, and never returns from a stream that lacks its end. */
    @Override
    public byte[] zipUncompress(byte[] strip) {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      byte[] buffer = new byte[1 << 13];
      try (InputStream stream = new InflaterInputStream(new ByteArrayInputStream(strip))) {
        for (int count = stream.read(buffer); count >= 0; count = stream.read(buffer)) {
          bytes.write(buffer, 0, count);
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      return counted(bytes.toByteArray());
    }

    private byte[] counted(byte[] bytes) {
      decoded += bytes.length;
      return bytes;
    }
  }
}
