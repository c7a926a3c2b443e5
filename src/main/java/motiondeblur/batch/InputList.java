package motiondeblur.batch;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import motiondeblur.format.ImageFormat;
import motiondeblur.format.io.Failures;

/** Finds the files of a batch, and names their results so that no two meet. Every shard gets the same list. */
final class InputList {

  private final Path output;
  private final Set<Path> seen = new HashSet<>();
  private List<Input> inputs = new ArrayList<>();
  private int ignored;

  InputList(List<Path> given, Path output, boolean recursive) {
    this.output = real(output);
    for (Path path : given) {
      if (Files.isDirectory(path)) {
        addFolder(real(path), recursive);
      } else {
        add(path, String.valueOf(path.getFileName()), "");
      }
    }
    inputs.sort(Comparator.<Input, String>comparing(input -> input.name).thenComparing(input -> input.path));
    renameClashes(input -> input.name, InputList::belowItsFolder);
    renameClashes(input -> input.stem, input -> new Input(input.path, input.name,
        input.name.replaceFirst("\\.([^./]*)$", "_$1"), input.problem));
    renameClashes(input -> input.stem, input -> new Input(input.path, input.path.toString(), input.stem,
        "Its results would have the same names as another input's. Rename one, or use separate output folders."));
  }

  List<Input> inputs() {
    return inputs;
  }

  /** How many files in the folders are not named like images. */
  int ignored() {
    return ignored;
  }

  /** The path without links, as far as it exists. */
  static Path real(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException e) {
      return path.toAbsolutePath().normalize();
    }
  }

  private void addFolder(Path root, boolean recursive) {
    try {
      Files.walkFileTree(root, EnumSet.of(FileVisitOption.FOLLOW_LINKS), recursive ? Integer.MAX_VALUE : 1,
          new Walker(root));
    } catch (IOException e) {
      add(root, String.valueOf(root.getFileName()), "The folder cannot be read: " + Failures.reason(e) + ".");
    }
  }

  private void add(Path path, String name, String problem) {
    if (seen.add(path.toAbsolutePath().normalize())) {
      boolean legible = isLegible(path, name);
      inputs.add(new Input(path, name, legible ? withoutExtension(name) : "illegible-" + seen.size(), legible ? problem
          : "The name is not valid in this system's character encoding. Rename it, or use a UTF-8 locale."));
    }
  }

  private void renameClashes(Function<Input, String> key, UnaryOperator<Input> rename) {
    // Many disks ignore case, and how an accent is composed.
    Function<Input, String> folded = key.andThen(
        name -> Normalizer.normalize(name, Normalizer.Form.NFC).toLowerCase(Locale.ROOT));
    Map<String, Long> counts = inputs.stream().collect(Collectors.groupingBy(folded, Collectors.counting()));
    inputs = inputs.stream().map(input -> counts.get(folded.apply(input)) > 1 ? rename.apply(input) : input)
        .collect(Collectors.toList());
  }

  private static Input belowItsFolder(Input input) {
    Path path = input.path.toAbsolutePath().normalize();
    int folder = path.getNameCount() - input.name.split("/").length - 1;
    String prefix = folder < 0 ? "" : path.getName(folder) + "/";
    return new Input(input.path, prefix + input.name, prefix + input.stem, input.problem);
  }

  private static String withoutExtension(String name) {
    return name.replaceFirst("(?i)(?<=[^/])(\\.ome)?\\.[^./]*$", "");
  }

  /** Java replaces the bytes that it cannot decode, and the text then names another file or none. */
  private static boolean isLegible(Path path, String name) {
    try {
      return path.endsWith(name);
    } catch (InvalidPathException e) {
      return false;
    }
  }

  /** Passes over hidden files and over results, so that the output folder may lie among the inputs. */
  private final class Walker extends SimpleFileVisitor<Path> {
    private final Path root;

    Walker(Path root) {
      this.root = root;
    }

    @Override
    public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
      boolean skipped = !folder.equals(root) && (isHidden(folder) || real(folder).equals(output));
      return skipped ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
      if (attributes.isDirectory() || isHidden(file) || isResult(file)) {
        return FileVisitResult.CONTINUE;
      }
      if (ImageFormat.hasImageExtension(file)) {
        add(file, nameOf(file), "");
      } else {
        ignored++;
      }
      return FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFileFailed(Path file, IOException e) throws IOException {
      if (file.equals(root)) {
        throw e;
      }
      if (!isHidden(file) && !(e instanceof FileSystemLoopException)) {
        add(file, nameOf(file), "It cannot be read: " + Failures.reason(e) + ".");
      }
      return FileVisitResult.CONTINUE;
    }

    private String nameOf(Path file) {
      return root.relativize(file).toString().replace(File.separatorChar, '/');
    }

    private boolean isHidden(Path path) {
      return path.getFileName().toString().startsWith(".");
    }

    private boolean isResult(Path file) {
      String name = file.getFileName().toString();
      return file.startsWith(output) && (Report.isReportName(name)
          || ResultKind.endsLikeResult(name) && ResultRecord.read(file).isPresent());
    }
  }
}
