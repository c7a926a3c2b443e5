package motiondeblur.batch;

import java.nio.file.Path;

/** One file of a batch, and the names that it goes by. */
final class Input {

  final Path path;
  /** In the report: the path below the folder that was given, with {@code /} on every system. */
  final String name;
  /** The start of its results' paths below the output folder. */
  final String stem;
  /** Why it cannot be processed, if that is already known; else empty. */
  final String problem;

  Input(Path path, String name, String stem, String problem) {
    this.path = path;
    this.name = name;
    this.stem = stem;
    this.problem = problem;
  }

  String resultName(ResultKind kind) {
    return stem + kind.suffix();
  }
}
