package motiondeblur.batch;

import ij.ImagePlus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import motiondeblur.api.DeblurException;
import motiondeblur.api.Monitor;
import motiondeblur.api.Parameters;
import motiondeblur.api.Settings;
import motiondeblur.format.KernelFile;
import motiondeblur.format.io.Checksums;
import motiondeblur.format.io.Failures;
import motiondeblur.imagej.StackJob;
import motiondeblur.imagej.kernels.KernelStack;
import motiondeblur.imagej.settings.OutputType;
import motiondeblur.imagej.settings.StackParameters;

/** What a batch does to each of its files, and where the results go. Immutable. */
final class BatchPlan {

  final Settings settings;
  private final Path output;
  private final Optional<KernelStack> given;
  private final Optional<String> givenChecksum;
  private final boolean restores;
  private final Set<Path> untouchable;

  /** The inputs are those of all shards. */
  BatchPlan(Settings settings, Optional<Path> kernelFile, Path output, List<Input> inputs) {
    this.settings = settings;
    this.output = output;
    restores = !settings.get(BatchParameters.ESTIMATE_ONLY);
    Stream.of(BatchParameters.ESTIMATE_ONLY, BatchParameters.INTERMEDIATE, StackParameters.SHOW_MOTION)
        .filter(flag -> kernelFile.isPresent() && settings.get(flag)).findFirst().ifPresent(flag -> {
          throw new DeblurException(flag + " does not go with a kernel file, since nothing is then estimated.");
        });
    if (restores && settings.get(BatchParameters.FORMAT) == ResultFormat.SAME
        && settings.get(StackParameters.OUTPUT_TYPE) == OutputType.FLOAT) {
      throw new DeblurException(BatchParameters.FORMAT + " must be " + ResultFormat.TIFF + " when "
          + StackParameters.OUTPUT_TYPE + " is " + OutputType.FLOAT + ", since JPEG and PNG hold no floats.");
    }
    given = kernelFile.map(KernelFile::read);
    givenChecksum = kernelFile.map(BatchPlan::checksum);
    untouchable = Stream.concat(inputs.stream().map(input -> input.file.path), kernelFile.map(Stream::of)
        .orElse(Stream.empty())).map(InputList::real).collect(Collectors.toSet());
  }

  int threads() {
    return settings.find(Parameters.THREADS).orElse(Runtime.getRuntime().availableProcessors());
  }

  boolean overwrites() {
    return settings.get(BatchParameters.OVERWRITE);
  }

  /** The files that an input gives, in the order of their kinds. */
  Map<ResultKind, Path> targets(Input input) {
    Map<ResultKind, Path> targets = new EnumMap<>(ResultKind.class);
    for (ResultKind kind : ResultKind.values()) {
      if (kind == ResultKind.DEBLURRED ? restores
          : kind == ResultKind.MOTION ? settings.get(StackParameters.SHOW_MOTION)
          : kind != ResultKind.INTERMEDIATE || settings.get(BatchParameters.INTERMEDIATE)) {
        targets.put(kind, output.resolve(resultName(input, kind)));
      }
    }
    return targets;
  }

  /** The path below the output folder, with {@code /} on every system. */
  String resultName(Input input, ResultKind kind) {
    return input.stem + kind.suffix() + (kind == ResultKind.DEBLURRED ? extension(input) : ResultFormat.TIFF_EXTENSION);
  }

  /** That of the restored image. */
  String extension(Input input) {
    return (restores ? settings.get(BatchParameters.FORMAT) : ResultFormat.TIFF).extensionFor(input);
  }

  /** Refuses a target that no request may replace. */
  void requireReplaceable(Path target) {
    if (Files.isDirectory(target) || untouchable.contains(InputList.real(target))) {
      throw new DeblurException(target.getFileName() + (Files.isDirectory(target) ? " is a folder" : " is an input")
          + ", and would be overwritten. Choose another output folder.");
    }
  }

  /** See {@link ResultRecord#origin}. */
  String origin(StackJob job, int series, String inputChecksum) {
    return ResultRecord.origin(job.layout.info(), givenChecksum, series, inputChecksum);
  }

  /** The settings are this plan's, adapted to the file. */
  StackJob job(ImagePlus image, Settings forFile) {
    return given.map(kernels -> StackJob.deconvolve(image, kernels, forFile))
        .orElseGet(() -> restores ? StackJob.deblur(image, forFile) : StackJob.estimate(image, forFile));
  }

  private static String checksum(Path file) {
    try {
      return Checksums.of(file, Monitor.NONE);
    } catch (IOException e) {
      throw Failures.unreadable(e);
    }
  }
}
