package motiondeblur.release;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.List;
import java.util.stream.Stream;

/** The record of one release: its Java members, flags and commands, and files that it read and wrote. */
public final class Release {

  /** For {@code @MethodSource}. */
  public static final String ALL = "motiondeblur.release.Release#all";

  private final Path folder;

  private Release(Path folder) {
    this.folder = folder;
  }

  static Stream<Release> all() throws IOException {
    return Files.list(Paths.get("src", "test", "resources", "releases")).sorted().map(Release::new);
  }

  public Path file(String name) {
    return folder.resolve(name).toAbsolutePath();
  }

  public List<String> lines(String name) throws IOException {
    return Files.readAllLines(file(name));
  }

  @Override
  public String toString() {
    return folder.getFileName().toString();
  }
}
