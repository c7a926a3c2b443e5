package motiondeblur.format.io;

import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.io.SyncFailedException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Collectors;
import motiondeblur.api.DeblurException;
import motiondeblur.api.Monitor;

/**
 * A file that appears whole or not at all. It is written under a hidden name beside its target, renamed by
 * {@link #commit}, and otherwise deleted by {@link #close}. Failures are {@link DeblurException}s that name the target.
 */
public final class PendingFile implements AutoCloseable {

  private static final String PREFIX = ".deblur-";
  private static final String SUFFIX = ".part";

  private final Path target;
  private final Path temporary;
  private final RandomAccessFile file;

  public PendingFile(Path target) {
    this.target = target;
    temporary = target.resolveSibling(mark(target) + Long.toHexString(ThreadLocalRandom.current().nextLong()) + SUFFIX);
    try {
      Files.createDirectories(target.getParent());
      file = new RandomAccessFile(Files.createFile(temporary).toFile(), "rw");
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** Deletes what a killed run left of these targets. Other targets may be the work in progress of another shard. */
  public static void deleteLeftovers(Collection<Path> targets) {
    Map<Path, Set<String>> marks = targets.stream()
        .collect(Collectors.groupingBy(Path::getParent, Collectors.mapping(PendingFile::mark, Collectors.toSet())));
    marks.keySet().removeIf(folder -> !Files.isDirectory(folder));
    marks.forEach((folder, ours) -> {
      try (DirectoryStream<Path> leftovers = Files.newDirectoryStream(folder, PREFIX + "*" + SUFFIX)) {
        for (Path leftover : leftovers) {
          String name = leftover.getFileName().toString();
          if (ours.contains(name.substring(0, name.lastIndexOf('-') + 1))) {
            Files.deleteIfExists(leftover);
          }
        }
      } catch (IOException e) {
        throw Failures.unwritable(folder, e);
      }
    });
  }

  /** Refuses now a file that would fill the disk later. Some file systems report 0 for "unknown". */
  public void requireSpace(long bytes) {
    long free = temporary.toFile().getUsableSpace();
    if (free > 0 && free < bytes) {
      throw new DeblurException("Cannot write " + target.getFileName() + ": it needs " + HeapBudget.megabytes(bytes)
          + " MB, and the disk has " + (free >> 20) + " MB free.");
    }
  }

  public void write(long position, byte[] bytes) {
    try {
      file.seek(position);
      file.write(bytes);
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** A stream that writes from a position on. Closing it leaves the file open. */
  public OutputStream streamFrom(long start) {
    return new OutputStream() {
      private long position = start;

      @Override
      public void write(int value) {
        write(new byte[] {(byte) value}, 0, 1);
      }

      @Override
      public void write(byte[] bytes, int offset, int count) {
        PendingFile.this.write(position, Arrays.copyOfRange(bytes, offset, offset + count));
        position += count;
      }
    };
  }

  public void read(long position, byte[] bytes) {
    try {
      file.seek(position);
      file.readFully(bytes);
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** Gives files their names in order, once all are on the disk: a network drive may report a full disk only then. */
  public static void commit(Collection<PendingFile> files) {
    commit(files, file -> file.getFD().sync());
  }

  static void commit(Collection<PendingFile> files, Sync sync) {
    PendingFile current = null;
    try {
      for (PendingFile pending : files) {
        current = pending;
        pending.requireValidName();
        pending.finish(sync);
      }
      for (PendingFile pending : files) {
        current = pending;
        Files.move(pending.temporary, pending.target, StandardCopyOption.ATOMIC_MOVE);
      }
    } catch (IOException e) {
      throw current.failure(e);
    }
  }

  @Override
  public void close() {
    try {
      try {
        file.close();
      } finally {
        Files.deleteIfExists(temporary);
      }
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /**
   * Java does not tell a disk that has no fsync from one that lost data. So after a refusal the file is closed and
   * read again, and counts if it is still the same.
   */
  private void finish(Sync sync) throws IOException {
    String written = Checksums.of(temporary, Monitor.NONE);
    try {
      sync.force(file);
      file.close();
    } catch (SyncFailedException e) {
      file.close();
      if (!Checksums.of(temporary, Monitor.NONE).equals(written)) {
        throw new IOException("the disk did not keep what was written, and may be full", e);
      }
    }
  }

  /** A name that is too long for the disk must show before any file has taken its own. */
  private void requireValidName() throws IOException {
    try {
      Files.getLastModifiedTime(target, LinkOption.NOFOLLOW_LINKS);
    } catch (NoSuchFileException e) {
      // The name is free.
    }
  }

  /** A hash stands for the target, whose own name may leave no room for more. */
  private static String mark(Path target) {
    return PREFIX + Checksums.of(target.getFileName().toString()) + "-";
  }

  private DeblurException failure(IOException e) {
    return Failures.unwritable(target.getFileName(), e);
  }

  /** Forces a file's bytes onto the disk. */
  interface Sync {
    void force(RandomAccessFile file) throws IOException;
  }
}
