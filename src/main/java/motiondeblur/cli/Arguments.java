package motiondeblur.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import motiondeblur.api.DeblurException;
import motiondeblur.api.Parameter;
import motiondeblur.api.Parameters;
import motiondeblur.api.Settings;
import motiondeblur.batch.Batch;
import motiondeblur.batch.BatchParameters;
import motiondeblur.batch.SampleFile;
import motiondeblur.batch.Shard;
import motiondeblur.imagej.settings.RestoredArea;
import motiondeblur.imagej.settings.StackParameters;
import net.imglib2.Interval;
import net.imglib2.util.Intervals;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.ArgGroupSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** One call's arguments. Each {@link Parameter} is an option, with {@code -} for the {@code _} in its key. */
final class Arguments {

  private static final String OUTPUT = "--output";
  private static final String KERNEL = "--kernel";
  private static final String ROI = "--roi";
  private static final String MOTION = "--motion";
  private static final String RESTORE = "--restore";
  private static final String SHARD = "--shard";
  private static final String SAMPLE = "--sample";
  private static final int USAGE_WIDTH = 100;

  private static final List<Parameter<?>> STACKS = Arrays.asList(StackParameters.KERNEL_PER,
      StackParameters.ESTIMATE_CHANNEL, Parameters.NEIGHBOURS, StackParameters.CURRENT_PLANE);
  private static final List<Parameter<?>> PAPER = Parameters.ADVANCED.subList(
      Parameters.ADVANCED.indexOf(Parameters.REGULARISER), Parameters.ADVANCED.size());
  private static final List<Parameter<?>> PLAIN = Stream.<Parameter<?>>concat(
      Parameters.ALL.stream().filter(parameter -> Stream.of(PAPER, STACKS, Parameters.MOTION)
          .noneMatch(group -> group.contains(parameter))),
      Stream.of(StackParameters.OUTPUT_TYPE, StackParameters.SHOW_MOTION)).collect(Collectors.toList());
  static final List<Parameter<?>> PARAMETERS = Collections.unmodifiableList(
      Stream.of(PLAIN, BatchParameters.ALL, STACKS, PAPER).flatMap(List::stream)
          .collect(Collectors.toList()));

  private final CommandLine command = new CommandLine(specification()).setExpandAtFiles(false);
  private final ParseResult parsed;

  /** Refuses unknown, repeated and incomplete options. */
  Arguments(String[] args) {
    try {
      parsed = command.parseArgs(args);
    } catch (UnmatchedArgumentException e) {
      throw wrongCall(e.getMessage() + "."
          + e.getSuggestions().stream().findFirst().map(name -> " Did you mean " + name + "?").orElse(""));
    } catch (ParameterException e) {
      throw wrongCall(e.getMessage() + ".");
    }
  }

  static String optionOf(Parameter<?> parameter) {
    // The command line shows nothing, so that flag names the file.
    return parameter == StackParameters.SHOW_MOTION ? "--motion-map" : "--" + parameter.key().replace('_', '-');
  }

  boolean asksForHelp() {
    return parsed.isUsageHelpRequested();
  }

  boolean asksForVersion() {
    return parsed.isVersionHelpRequested();
  }

  String usage() {
    return command.getUsageMessage(Ansi.OFF);
  }

  /** Checks the whole call, and only then writes the sample if that is the input. */
  Batch batch() {
    Settings settings = settings();
    Optional<Shard> shard = value(SHARD).map(Shard::parse);
    Optional<Path> kernel = value(KERNEL).map(Arguments::path);
    List<Path> inputs = parsed.matchedPositionalValue(0, Collections.<String>emptyList()).stream()
        .map(Arguments::path).collect(Collectors.toCollection(ArrayList::new));
    boolean sample = parsed.hasMatchedOption(SAMPLE);
    if (sample != inputs.isEmpty() || sample && shard.isPresent()) {
      throw wrongCall(sample ? SAMPLE + " goes with no files and no shards." : "Name a file or folder, or use "
          + SAMPLE + ".");
    }
    Path output = path(value(OUTPUT).orElseThrow(() -> wrongCall("Name the folder for the results: --output DIR.")));
    if (kernel.isPresent()) {
      refuseEstimationOptions();
    }
    if (sample) {
      inputs.add(SampleFile.writeInto(output));
    }
    Batch batch = new Batch(inputs, output, settings);
    batch = kernel.map(batch::withKernelFile).orElse(batch);
    return shard.map(batch::withShard).orElse(batch);
  }

  Settings settings() {
    Settings settings = Settings.defaults();
    for (Parameter<?> parameter : PARAMETERS) {
      Optional<String> text = value(optionOf(parameter));
      settings = text.isPresent() ? settings.withText(parameter, text.get()) : settings;
    }
    settings = value(MOTION).isPresent() ? withMotion(settings, value(MOTION).get()) : settings;
    settings = settings.with(StackParameters.RESTORE, restoredArea());
    return value(ROI).map(Arguments::region).map(settings::withRegion).orElse(settings);
  }

  private RestoredArea restoredArea() {
    String text = value(RESTORE).orElse("all");
    if (!text.matches("(?i)all|roi")) {
      throw new DeblurException(RESTORE + " must be all or roi, not \"" + text + "\".");
    }
    if (text.equalsIgnoreCase("roi") && !parsed.hasMatchedOption(ROI)) {
      throw wrongCall(RESTORE + " roi needs the rectangle: " + ROI + " X,Y,W,H.");
    }
    return text.equalsIgnoreCase("roi") ? RestoredArea.SELECTION : RestoredArea.ALL;
  }

  private static Settings withMotion(Settings settings, String text) {
    String[] numbers = text.split(",", -1);
    if (numbers.length != 2 || text.toLowerCase(Locale.ROOT).contains(Parameter.AUTO)) {
      throw new DeblurException(MOTION + " must be LENGTH,ANGLE in pixels and degrees, such as 12.5,30, not \"" + text
          + "\".");
    }
    return settings.withText(Parameters.MOTION_LENGTH, numbers[0]).withText(Parameters.MOTION_ANGLE, numbers[1]);
  }

  /** An option that would do nothing is more likely a misunderstanding than a wish. */
  private void refuseEstimationOptions() {
    List<Parameter<?>> idle = new ArrayList<>(Parameters.ESTIMATION);
    idle.removeAll(Parameters.RESTORATION);
    idle.addAll(Parameters.ADVANCED);
    Collections.addAll(idle, StackParameters.KERNEL_PER, StackParameters.ESTIMATE_CHANNEL);
    Stream<String> others = restoredArea() == RestoredArea.ALL ? Stream.of(MOTION, ROI) : Stream.of(MOTION);
    Stream.concat(idle.stream().map(Arguments::optionOf), others).filter(parsed::hasMatchedOption).findFirst()
        .ifPresent(option -> {
          throw new DeblurException(option + " does not go with " + KERNEL + ", since nothing is then estimated.");
        });
  }

  private Optional<String> value(String option) {
    return Optional.ofNullable(parsed.matchedOption(option)).map(spec -> spec.<Object>getValue().toString());
  }

  private static Interval region(String text) {
    if (!text.matches("\\s*\\d{1,9}(\\s*,\\s*\\d{1,9}){3}\\s*")) {
      throw new DeblurException(ROI + " must be X,Y,W,H in whole pixels, such as 0,0,512,512, not \"" + text + "\".");
    }
    return Intervals.createMinSize(Arrays.stream(text.split(",")).map(String::trim).mapToLong(Long::parseLong)
        .toArray());
  }

  private static Path path(String text) {
    if (text.isEmpty()) {
      throw new DeblurException("A path is empty.");
    }
    try {
      return Paths.get(text);
    } catch (InvalidPathException e) {
      throw new DeblurException("The path " + text + " is not valid here: " + e.getReason() + ".", e);
    }
  }

  private static DeblurException wrongCall(String message) {
    return new DeblurException(message + " See --help.");
  }

  private static CommandSpec specification() {
    CommandSpec spec = CommandSpec.create().name("deblur").interpolateVariables(false);
    spec.usageMessage().width(USAGE_WIDTH).longOptionsMaxWidth(USAGE_WIDTH / 4).sortOptions(false)
        .customSynopsis("deblur FILE_OR_FOLDER... --output DIR [OPTION...]", "       deblur --sample --output DIR")
        .description("", "Removes motion blur. Writes <name>_deblurred.tif, <name>_kernel.tif and report.csv.", "")
        .footer("", "Exit status: 0 if no file failed, 1 if one did, 2 for a wrong call.");
    spec.addPositional(PositionalParamSpec.builder().paramLabel("FILE_OR_FOLDER").arity("0..*").type(List.class)
        .auxiliaryTypes(String.class).description(Batch.FORMATS + " files, or folders of them.").build());
    spec.addOption(option(OUTPUT, "DIR", "The folder for the results; it is created if needed."));
    spec.addOption(option(KERNEL, "FILE", "Restores with this kernel, an image or a table, and estimates none."));
    spec.addOption(option(ROI, "X,Y,W,H", "Estimates from this rectangle only."));
    spec.addOption(option(RESTORE, "all|roi", "With roi, only that rectangle is restored, blended at its edge."));
    spec.addOption(option(MOTION, "LENGTH,ANGLE", "A known straight motion, in pixels and in degrees anticlockwise "
        + "from the x axis. Nothing is estimated."));
    PLAIN.forEach(parameter -> spec.addOption(option(parameter)));
    BatchParameters.ALL.forEach(parameter -> spec.addOption(option(parameter)));
    spec.addOption(option(SHARD, "I/N", "Does only part I of N, counting from 1, for the jobs of a cluster."));
    spec.addOption(OptionSpec.builder(SAMPLE).description("Deblurs the built-in sample, saved as sample.tif.").build());
    spec.addOption(OptionSpec.builder("-h", "--help").usageHelp(true).description("Shows this help.").build());
    spec.addOption(OptionSpec.builder("--version").versionHelp(true).description("Shows the version.").build());
    spec.addArgGroup(group("Stacks", STACKS));
    spec.addArgGroup(group("The paper's parameters (auto follows the preset)", PAPER));
    return spec;
  }

  private static ArgGroupSpec group(String heading, List<Parameter<?>> parameters) {
    ArgGroupSpec.Builder group = ArgGroupSpec.builder().heading("%n" + heading + ":%n").validate(false);
    parameters.forEach(parameter -> group.addArg(option(parameter)));
    return group.build();
  }

  private static OptionSpec option(Parameter<?> parameter) {
    String help = parameter.help();
    if (parameter.type() == Boolean.class) {
      return OptionSpec.builder(optionOf(parameter)).description(help).build();
    }
    return option(optionOf(parameter), parameter.choices().isEmpty() ? "N" : "NAME",
        help, "(" + parameter.range() + "; default " + Settings.defaults().text(parameter) + ")");
  }

  private static OptionSpec option(String name, String label, String... help) {
    return OptionSpec.builder(name).paramLabel(label).type(String.class).description(help).build();
  }
}
