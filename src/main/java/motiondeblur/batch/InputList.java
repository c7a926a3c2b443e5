package motiondeblur.batch;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import motiondeblur.api.DeblurException;
import motiondeblur.api.Monitor;
import motiondeblur.format.FileTypes;
import motiondeblur.format.ImageFormat;
import motiondeblur.format.bioformats.BioFormatsFile;
import motiondeblur.format.io.Failures;

/** Finds the inputs of a batch, and the images that it passes over. Every shard gets the same list. */
final class InputList {

  /** What release 0.1.0 took from a folder. See {@link Input#yields}. */
  private static final String FIRST_EXTENSIONS = "tiff?|btf|tf8|png|jpe?g|jpe|jfif";
  private static final Comparator<Input> BY_NAME = Comparator.<Input, String>comparing(input -> input.name)
      .thenComparing(input -> input.file.path);

  final List<Input> inputs;
  /** The images in the folders that are not read. The problem of each is the reason. */
  final List<Input> passedOver = new ArrayList<>();
  /** How many files in the folders are no images. */
  final int ignored;
  private final Path output;
  private final Monitor monitor;
  private final Map<Path, Input> files = new LinkedHashMap<>();
  private final Map<Path, String> unreadNames = new LinkedHashMap<>();

  InputList(List<Path> given, Path output, boolean recursive, Monitor monitor) {
    this.output = real(output);
    this.monitor = monitor;
    for (Path path : given) {
      if (Files.isDirectory(path)) {
        addFolder(real(path), recursive);
      } else {
        add(path, String.valueOf(path.getFileName()), "", false);
      }
    }
    files.values().removeIf(this::isLaterPart);
    unreadNames.keySet().removeAll(files.keySet());
    int named = passedOver.size();
    unreadNames.forEach((file, name) -> FileTypes.whyNotRead(file)
        .ifPresent(why -> passedOver.add(new Input(file, name, name, why, true))));
    ignored = unreadNames.size() - (passedOver.size() - named);
    List<Input> sorted = files.values().stream().sorted(BY_NAME).collect(Collectors.toList());
    inputs = ResultNames.settled(ResultNames.ofFiles(sorted).stream().flatMap(input -> seriesOf(input).stream())
        .collect(Collectors.toList()));
    passedOver.sort(BY_NAME);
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
      add(root, String.valueOf(root.getFileName()), "The folder cannot be read: " + Failures.reason(e) + ".", false);
    }
  }

  private void add(Path path, String name, String problem, boolean yields) {
    boolean legible = isLegible(path, name);
    Input input = new Input(path, name, legible ? stemOf(path, name, yields) : "illegible-" + files.size(), legible
        ? problem : "The name is not valid in this system's character encoding. Rename it, or use a UTF-8 locale.",
        yields);
    files.merge(path.toAbsolutePath().normalize(), input, (first, again) -> first.yields && !yields ? again : first);
  }

  /** Passes over a part of another input. */
  private boolean isLaterPart(Input input) {
    Optional<Input> whole = FileTypes.wholeOf(input.file.path.toAbsolutePath().normalize()).map(files::get);
    whole.ifPresent(first -> passedOver.add(input.failing("It is a part of " + first.name + ", and is read with it.")));
    return whole.isPresent();
  }

  private List<Input> seriesOf(Input input) {
    if (!input.problem.isEmpty() || !FileTypes.goesToBioFormats(input.file.path)) {
      return Collections.singletonList(input);
    }
    stopIfCancelled();
    try {
      BioFormatsFile contents = input.file.listSeries();
      List<Input> all = new ArrayList<>();
      for (int number = 1; number <= contents.seriesCount(); number++) {
        Input series = input.series(number, contents.seriesCount());
        if (contents.isThumbnail(number)) {
          passedOver.add(series.failing("It is a thumbnail or a label."));
        } else {
          all.add(series);
        }
      }
      return all.isEmpty() ? Collections.singletonList(input.failing("Bio-Formats finds no image in it.")) : all;
    } catch (DeblurException e) {
      return Collections.singletonList(input.failing(e.getMessage()));
    } catch (OutOfMemoryError e) {
      return Collections.singletonList(input.failing(FileJob.outOfMemory()));
    }
  }

  private void stopIfCancelled() {
    if (monitor.isCancelled()) {
      throw new CancellationException();
    }
  }

  /** What follows the last dot in the name of a DICOM file that was known by its content is no extension. */
  private static String stemOf(Path path, String name, boolean yields) {
    boolean bare = yields && !ImageFormat.hasImageExtension(path) && !FileTypes.goesToBioFormats(path);
    return bare ? name : name.replaceFirst("(?i)(?<=[^/])(\\.ome)?\\.[^./]*$", "");
  }

  /**
   * Java replaces the bytes that it cannot decode, and the text then names another file or none. On macOS, a name whose
   * accents are composed may not equal its own text, and yet name the same file.
   */
  private static boolean isLegible(Path path, String name) {
    try {
      return path.endsWith(name) || Files.isSameFile(path, Paths.get(path.toString()));
    } catch (InvalidPathException | IOException e) {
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
      boolean skipped = !folder.equals(root) && (isHidden(folder) || FileTypes.isInternal(folder)
          || real(folder).equals(output));
      return skipped || isPassedOver(folder) ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
      if (isHidden(file) || isPassedOver(file) || attributes.isDirectory() || isResult(file)) {
        return FileVisitResult.CONTINUE;
      }
      if (FileTypes.isRead(file)) {
        add(file, nameOf(file), "", !FileTypes.endsIn(file, FIRST_EXTENSIONS));
      } else {
        unreadNames.putIfAbsent(file, nameOf(file));
      }
      return FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFileFailed(Path file, IOException e) throws IOException {
      if (file.equals(root)) {
        throw e;
      }
      if (!isHidden(file) && !FileTypes.isInternal(file) && !(e instanceof FileSystemLoopException)) {
        add(file, nameOf(file), "It cannot be read: " + Failures.reason(e) + ".", false);
      }
      return FileVisitResult.CONTINUE;
    }

    private boolean isPassedOver(Path path) {
      Optional<String> why = Files.isDirectory(path) ? FileTypes.whyNotSearched(path) : Optional.empty();
      String name = path.equals(root) ? String.valueOf(root.getFileName()) : nameOf(path);
      why.ifPresent(reason -> passedOver.add(new Input(path, name, name, reason, true)));
      return why.isPresent();
    }

    private String nameOf(Path file) {
      return root.relativize(file).toString().replace(File.separatorChar, '/');
    }

    private boolean isHidden(Path path) {
      return path.getFileName().toString().startsWith(".");
    }

    private boolean isResult(Path file) {
      String name = file.getFileName().toString();
      return file.startsWith(output) && (Report.isReportName(name) || name.endsWith(".html") && Gallery.isGallery(file)
          || ResultKind.endsLikeResult(name) && ResultRecord.read(file).isPresent());
    }
  }
}
