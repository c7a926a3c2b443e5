package motiondeblur.batch;

import java.nio.file.Path;

/** One image of a batch, which is a file or one of its series, and the names that it goes by. Immutable. */
final class Input {

  final InputFile file;
  /** Counted from 1; or 0 for a file that does not go to Bio-Formats. */
  final int series;
  /** In the report: the path below the folder that was given, with {@code /} on every system. */
  final String name;
  /** The start of its results' paths below the output folder. */
  final String stem;
  /** Why it cannot be processed, if that is already known; else empty. */
  final String problem;
  /**
   * Whether it gives way to the others, in names and in shards. All that release 0.1.0 did not pick up does, so that
   * the results of that release stay where they were.
   */
  final boolean yields;

  Input(Path path, String name, String stem, String problem, boolean yields) {
    this(new InputFile(path), 0, name, stem, problem, yields);
  }

  private Input(InputFile file, int series, String name, String stem, String problem, boolean yields) {
    this.file = file;
    this.series = series;
    this.name = name;
    this.stem = stem;
    this.problem = problem;
    this.yields = yields;
  }

  /** The name of the file that a row of the report is about. */
  static String fileOf(String name) {
    return name.replaceFirst(" \\(series \\d+\\)$", "");
  }

  Input renamed(String newName, String newStem) {
    return new Input(file, series, newName, newStem, problem, yields);
  }

  Input failing(String why) {
    return new Input(file, series, name, stem, why, yields);
  }

  /** A file's only series has the file's names. Numbers are padded, so that they sort. */
  Input series(int number, int count) {
    String padded = Integer.toString(count).replaceAll(".", "0") + number;
    padded = padded.substring(Integer.toString(number).length());
    return count == 1 ? new Input(file, number, name, stem, problem, yields)
        : new Input(file, number, name + " (series " + padded + ")", stem + "_series" + padded, problem, true);
  }
}
