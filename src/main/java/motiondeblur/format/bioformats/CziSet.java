package motiondeblur.format.bioformats;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import motiondeblur.api.DeblurException;
import motiondeblur.format.io.Failures;

/**
 * The files that hold one CZI acquisition. Bio-Formats takes any {@code a (2).czi} for a part of {@code a.czi}, by its
 * name alone. Here the identifiers in their headers decide, and Bio-Formats is shown only the files that belong.
 */
public final class CziSet implements AutoCloseable {

  private static final String MARK = "ZISRAWFILE";
  /** A segment starts with its kind, its room and the part of that which it uses. */
  private static final int SEGMENT_HEAD = 32;
  private static final int ROOM_AT = 16;
  private static final int USED_AT = 24;
  /** In the first segment: the identifier of the set, the number of the part, and the places of two other segments. */
  private static final int SET_AT = 48;
  private static final int SET_BYTES = 16;
  private static final int PART_AT = 80;
  private static final int DIRECTORY_AT = 84;
  private static final int METADATA_AT = 92;
  private static final int HEADER_BYTES = 100;

  /** What Bio-Formats is to open. */
  final Path shown;

  private final List<Path> links = new ArrayList<>();

  /** Any other kind of file is shown as it is. The parts are those of {@link #partsOf}. */
  CziSet(Path file, List<Path> parts) {
    try {
      boolean alone = !header(file).isPresent() || !file.getFileName().toString().contains("(")
          && namesakes(file).size() == parts.size();
      shown = alone ? file : Files.createTempDirectory("motion-deblur-").resolve(file.getFileName());
      if (!alone) {
        link(file);
        for (Path part : parts) {
          link(part);
        }
      }
    } catch (IOException e) {
      close();
      throw Failures.unreadable(e);
    }
  }

  /** The first file of the set that a file is a later part of, if that lies beside it. */
  public static Optional<Path> firstOf(Path part) {
    return Optional.of(String.valueOf(part.getFileName())).filter(name -> name.matches("(?is).* ?\\(\\d+\\)\\.czi"))
        .map(name -> part.resolveSibling(name.replaceFirst("(?is) ?\\(\\d+\\)(\\.czi)$", "$1")))
        .filter(first -> isPart(part, first));
  }

  /** The later parts of a file's set, sorted. Refuses a set in which a file is cut short, or is missing. */
  static List<Path> partsOf(Path file) {
    if (!header(file).isPresent()) {
      return Collections.emptyList();
    }
    try {
      List<Path> parts = namesakes(file).stream().filter(other -> firstOf(other).equals(Optional.of(file)))
          .collect(Collectors.toList());
      if (header(file).get().getInt(PART_AT) > 0
          || parts.stream().anyMatch(part -> header(part).get().getInt(PART_AT) > parts.size())) {
        throw new DeblurException("The acquisition was saved in several files, and one of them is missing.");
      }
      requireWhole(file);
      for (Path part : parts) {
        requireWhole(part);
      }
      return parts;
    } catch (IOException e) {
      throw Failures.unreadable(e);
    }
  }

  @Override
  public void close() {
    links.forEach(link -> link.toFile().delete());
    links.stream().limit(1).forEach(link -> link.getParent().toFile().delete());
  }

  /** Windows lets few users make symbolic links, so a copy may have to do. */
  private void link(Path file) throws IOException {
    Path link = shown.resolveSibling(file.getFileName());
    links.add(link);
    try {
      Files.createSymbolicLink(link, file);
    } catch (IOException | UnsupportedOperationException e) {
      Files.copy(file, link);
    }
  }

  private static List<Path> namesakes(Path file) throws IOException {
    String stem = file.getFileName().toString().replaceFirst("\\.[^.]*$", "");
    try (Stream<Path> all = Files.list(file.getParent())) {
      return all.filter(other -> Stream.of(stem + "(", stem + " (")
          .anyMatch(other.getFileName().toString()::startsWith)).sorted().collect(Collectors.toList());
    }
  }

  private static boolean isPart(Path part, Path first) {
    Function<ByteBuffer, ByteBuffer> set = header -> ByteBuffer.wrap(header.array(), SET_AT, SET_BYTES);
    Optional<ByteBuffer> own = header(part).filter(header -> header.getInt(PART_AT) > 0).map(set);
    return own.isPresent() && own.equals(header(first).map(set));
  }

  /** Bio-Formats fills what is missing with black. */
  private static void requireWhole(Path file) throws IOException {
    ByteBuffer header = header(file).get();
    try (RandomAccessFile bytes = new RandomAccessFile(file.toFile(), "r")) {
      long length = bytes.length();
      boolean whole = Math.max(header.getLong(DIRECTORY_AT), header.getLong(METADATA_AT)) + SEGMENT_HEAD <= length;
      for (long at = 0; whole && at + SEGMENT_HEAD <= length;) {
        ByteBuffer segment = read(bytes, at, SEGMENT_HEAD);
        if (segment.get(0) != 'Z' && segment.get(0) != 'D' || segment.getLong(ROOM_AT) < 0) {
          break;
        }
        whole = segment.getLong(USED_AT) <= length - at - SEGMENT_HEAD;
        at += SEGMENT_HEAD + Math.min(segment.getLong(ROOM_AT), length);
      }
      if (!whole) {
        throw Failures.truncated();
      }
    }
  }

  /** Empty unless the file is a CZI that can be read. */
  private static Optional<ByteBuffer> header(Path file) {
    if (!Files.isRegularFile(file)) {
      return Optional.empty();
    }
    try (RandomAccessFile bytes = new RandomAccessFile(file.toFile(), "r")) {
      return Optional.of(read(bytes, 0, HEADER_BYTES))
          .filter(header -> new String(header.array(), StandardCharsets.ISO_8859_1).startsWith(MARK));
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  private static ByteBuffer read(RandomAccessFile file, long position, int count) throws IOException {
    byte[] bytes = new byte[count];
    file.seek(position);
    file.readFully(bytes);
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }
}
