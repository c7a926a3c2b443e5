package motiondeblur.plugin;

import ij.IJ;
import ij.ImagePlus;
import ij.measure.ResultsTable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import motiondeblur.api.DeblurException;
import motiondeblur.api.Monitor;
import motiondeblur.api.Parameters;
import motiondeblur.api.Status;
import motiondeblur.batch.Batch;
import motiondeblur.batch.BatchListener;
import motiondeblur.batch.BatchParameters;
import motiondeblur.batch.Diagnosis;
import motiondeblur.batch.ReportRow;
import motiondeblur.imagej.KernelResult;
import motiondeblur.imagej.settings.StackParameters;
import motiondeblur.ui.Display;
import motiondeblur.ui.Field;
import motiondeblur.ui.Form;
import motiondeblur.ui.Outcome;

/** Runs the command line's {@link Batch} on a folder, and logs the files that need a look. */
final class FolderOperation extends Operation {

  static final String LABEL = "Deblur Motion Folder...";

  private static final Field INPUT = Field.name("input", "Input folder",
      "The folder of " + Batch.FORMATS + " files; with Bio-Formats also CZI, ND2, LIF and the like. They are only "
      + "read.", Field.Kind.FOLDER);

  private static final Field OUTPUT = Field.name("output", "Output folder",
      "Where the results and report.csv go. It is created if need be.", Field.Kind.FOLDER);

  private static final Field KERNEL_FILE = Field.name(DeconvolveOperation.KERNEL_FILE.key, "Kernel file",
      "Restores every file with this saved kernel, and estimates none.", Field.Kind.FILE);

  FolderOperation() {
    super(LABEL);
  }

  @Override
  List<Field> plainFields() {
    return joined(Arrays.asList(INPUT, OUTPUT), Field.allOf(Parameters.ESTIMATION), Field.allOf(Parameters.RESTORATION),
        Field.allOf(StackParameters.OUTPUT_TYPE, BatchParameters.FORMAT, BatchParameters.RECURSIVE,
            BatchParameters.OVERWRITE));
  }

  @Override
  List<Field> advancedFields() {
    return joined(Field.allOf(BatchParameters.GALLERY, BatchParameters.ESTIMATE_ONLY, BatchParameters.INTERMEDIATE,
        StackParameters.SHOW_MOTION, StackParameters.KERNEL_PER, StackParameters.ESTIMATE_CHANNEL,
        StackParameters.CURRENT_PLANE, Parameters.THREADS), Collections.singletonList(KERNEL_FILE),
        Field.allOf(Parameters.MOTION), Field.allOf(Parameters.ADVANCED));
  }

  @Override
  String note(ImagePlus image, Form form) {
    return "Writes a restored image and a kernel for each file, and report.csv.";
  }

  @Override
  Function<Monitor, Outcome> prepare(Call call) {
    Path input = required(INPUT, call.form);
    if (!Files.exists(input)) {
      throw new DeblurException("The input folder " + input + " does not exist.");
    }
    Batch blind = new Batch(Collections.singletonList(input), required(OUTPUT, call.form), call.form.settings());
    Batch batch = call.form.path(KERNEL_FILE).map(blind::withKernelFile).orElse(blind);
    return monitor -> {
      Logger logger = new Logger(monitor);
      List<ReportRow> rows = batch.run(logger);
      return outcome(rows, batch.screens(), logger.report);
    };
  }

  private static Path required(Field folder, Form form) {
    return form.path(folder).orElseThrow(() -> new DeblurException("No " + folder.key + " folder is given."));
  }

  private static Outcome outcome(List<ReportRow> rows, boolean screens, Path report) {
    Collection<Status> statuses = rows.stream().collect(Collectors.toMap(row -> row.get(ReportRow.Column.FILE),
        ReportRow::status, BinaryOperator.maxBy(KernelResult.BY_CONCERN))).values();
    String files = statuses.size() + (statuses.size() == 1 ? " file" : " files");
    String counts = screens ? Diagnosis.tally(rows) : ReportRow.tally(statuses.stream().sorted());
    Outcome outcome = new Outcome(Collections.max(statuses, KernelResult.BY_CONCERN), files,
        counts + ". See " + report, new ResultsTable());
    if (outcome.status == Status.OK) {
      // Any other verdict is logged with the outcome. Nothing else would show that this run has ended.
      IJ.log(Display.TITLE + ": " + files + ": " + outcome.message);
    }
    return outcome;
  }

  private static final class Logger implements BatchListener {

    private final Monitor monitor;
    private Path report;

    Logger(Monitor monitor) {
      this.monitor = monitor;
    }

    @Override
    public void progress(String stage, double fraction) {
      monitor.progress(stage, fraction);
    }

    @Override
    public boolean isCancelled() {
      return monitor.isCancelled();
    }

    @Override
    public void notice(String text) {
      // The log obeys commands at the start of a line, which a file's name must not reach.
      IJ.log(Display.TITLE + ": " + text.replaceAll("\\p{Cc}", "?"));
    }

    @Override
    public void reported(Path file) {
      report = file;
    }

    @Override
    public void finished(List<ReportRow> rows, boolean kept) {
      rows.stream().filter(row -> row.status() == Status.FAILED || row.status() == Status.UNRELIABLE).findFirst()
          .ifPresent(row -> notice(row.get(ReportRow.Column.FILE) + ": " + row.status() + ": "
              + row.get(ReportRow.Column.MESSAGE)));
    }
  }
}
