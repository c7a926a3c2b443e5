package motiondeblur.batch;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import motiondeblur.format.io.Checksums;

/** Renames inputs so that no two have the same results. One that {@link Input#yields} changes no other's name. */
final class ResultNames {

  private static final int HASH_LENGTH = 8;

  private ResultNames() {
  }

  /** The first step: files are told apart by their folders, and then by their extensions. */
  static List<Input> ofFiles(List<Input> files) {
    // Nothing else tells apart the files of one folder whose names differ only in case.
    List<Input> distinct = renamed(files, input -> Checksums.of(input.file.path.toAbsolutePath().getParent()
        .toString()) + input.name,
        ResultNames::hashed);
    return renamed(renamed(distinct, input -> input.stem + input.name.replaceFirst("^.*?(\\.[^./]*)?$", "$1"),
        ResultNames::belowItsFolder), input -> input.stem,
        input -> input.renamed(input.name, input.name.replaceFirst("\\.([^./]*)$", "_$1")));
  }

  /** The last step, once files have become their series. Inputs that nothing tells apart fail. */
  static List<Input> settled(List<Input> inputs) {
    List<Input> hashed = renamed(inputs, input -> input.stem, input -> input.yields ? hashed(input) : input);
    return renamed(hashed, input -> input.stem, input -> input.renamed(input.file.path.toString(), input.stem)
        .failing("Its results would have the same names as another input's. Rename one, or use separate output "
            + "folders."));
  }

  private static Input hashed(Input input) {
    return input.renamed(input.name, input.stem + "_" + Checksums.of(input.name).substring(0, HASH_LENGTH));
  }

  private static List<Input> renamed(List<Input> inputs, Function<Input, String> key, UnaryOperator<Input> rename) {
    // Many disks ignore case, and how an accent is composed.
    Function<Input, String> folded = key.andThen(
        name -> Normalizer.normalize(name, Normalizer.Form.NFC).toLowerCase(Locale.ROOT));
    Map<String, List<Input>> rivals = inputs.stream().collect(Collectors.groupingBy(folded));
    return inputs.stream().map(input -> rivals.get(folded.apply(input)).stream()
        .anyMatch(rival -> rival != input && (input.yields || !rival.yields)) ? rename.apply(input) : input)
        .collect(Collectors.toList());
  }

  private static Input belowItsFolder(Input input) {
    Path path = input.file.path.toAbsolutePath().normalize();
    int folder = path.getNameCount() - input.name.split("/").length - 1;
    String prefix = folder < 0 ? "" : path.getName(folder) + "/";
    return input.renamed(prefix + input.name, prefix + input.stem);
  }
}
