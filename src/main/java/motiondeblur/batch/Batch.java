package motiondeblur.batch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import motiondeblur.api.DeblurException;
import motiondeblur.api.Settings;
import motiondeblur.format.ImageFormat;
import motiondeblur.format.io.Failures;
import motiondeblur.format.io.HeapBudget;
import motiondeblur.format.io.PendingFile;

/**
 * Deblurs files and folders into an output folder, several files at once as far as the cores and the heap allow.
 * The settings may hold the parameters of the solver, of the stack job and {@link BatchParameters}. Immutable.
 */
public final class Batch {

  /** The formats that are read without Bio-Formats, for help texts. */
  public static final String FORMATS = ImageFormat.NAMES;

  private final List<Path> paths;
  private final Path output;
  private final Settings settings;
  private final Optional<Path> kernelFile;
  private final Shard shard;

  public Batch(List<Path> filesAndFolders, Path output, Settings settings) {
    this(new ArrayList<>(filesAndFolders), output.toAbsolutePath(), settings, Optional.empty(), Shard.WHOLE);
  }

  private Batch(List<Path> paths, Path output, Settings settings, Optional<Path> kernelFile, Shard shard) {
    this.paths = paths;
    this.output = output;
    this.settings = settings;
    this.kernelFile = kernelFile;
    this.shard = shard;
  }

  /** Restores every input with the kernels of this file, and estimates none. */
  public Batch withKernelFile(Path file) {
    return new Batch(paths, output, settings, Optional.of(file), shard);
  }

  public Batch withShard(Shard part) {
    return new Batch(paths, output, settings, kernelFile, part);
  }

  /** Whether it only estimates, and so is run to learn which files are blurred. */
  public boolean screens() {
    return settings.get(BatchParameters.ESTIMATE_ONLY);
  }

  public Path reportFile() {
    return output.resolve(shard.reportName());
  }

  /**
   * Processes every input, writes the report, and returns this run's rows in the order of the inputs. A file that
   * fails has a failed row, and does not stop the others.
   *
   * @throws DeblurException if the call is wrong, before {@link BatchListener#started}; or if the rows can be
   *     written nowhere, after it
   * @throws CancellationException if the listener cancels; the finished files and their rows are kept
   */
  public List<ReportRow> run(BatchListener listener) {
    InputList found = new InputList(paths, output, settings.get(BatchParameters.RECURSIVE), listener);
    found.passedOver.forEach(image -> listener.notice("Passing over " + image.name + ". " + image.problem));
    if (found.inputs.isEmpty()) {
      throw nothingToRead(found.passedOver);
    }
    BatchPlan plan = new BatchPlan(settings, kernelFile, output, found.inputs);
    createOutputFolder();
    plan.requireReplaceable(reportFile());
    Report report = new Report(reportFile(), plan.overwrites());
    Path page = output.resolve(shard.reportName().replace(".csv", ".html"));
    Optional<Gallery> gallery = Optional.of(page).filter(any -> settings.get(BatchParameters.GALLERY))
        .map(file -> new Gallery(file, plan));
    List<Input> inputs = shard.share(found.inputs);
    PendingFile.deleteLeftovers(Stream.concat(Stream.of(page),
        inputs.stream().flatMap(input -> plan.targets(input).values().stream())).collect(Collectors.toList()));

    listener.started(inputs.size(), found.ignored);
    BatchProgress progress = new BatchProgress(listener, inputs.size());
    List<ReportRow> rows = process(inputs, plan, progress);
    Path written = report.write(rows);
    if (!written.equals(reportFile())) {
      listener.notice(shard.reportName() + " cannot be replaced; another program may have it open. The rows are in "
          + written.getFileName() + ", and the next run moves them back.");
    }
    listener.reported(written);
    if (progress.unfinished() > 0) {
      throw new CancellationException();
    }
    gallery.ifPresent(each -> each.write(inputs, rows, listener));
    return rows;
  }

  private DeblurException nothingToRead(List<Input> passedOver) {
    String where = paths.stream().map(Path::toString).collect(Collectors.joining(", "));
    return new DeblurException((passedOver.isEmpty() ? "There is no " + FORMATS + " file in " + where + "."
        : "No image in " + where + " can be read. " + passedOver.get(0).name + ": " + passedOver.get(0).problem)
        + (settings.get(BatchParameters.RECURSIVE) ? "" : " For subfolders, use " + BatchParameters.RECURSIVE + "."));
  }

  private void createOutputFolder() {
    try {
      if (!Files.isDirectory(output)) {
        Files.createDirectories(output);
      }
    } catch (IOException e) {
      throw Failures.unwritable("to the folder " + output, e);
    }
  }

  /** Returns the rows of the inputs that finished, once no worker runs any more. */
  private static List<ReportRow> process(List<Input> inputs, BatchPlan plan, BatchProgress progress) {
    HeapBudget heap = HeapBudget.available();
    AtomicInteger next = new AtomicInteger();
    AtomicReferenceArray<List<ReportRow>> finished = new AtomicReferenceArray<>(inputs.size());
    Runnable worker = () -> {
      try {
        for (int i = next.getAndIncrement(); i < inputs.size() && !progress.isCancelled(); i = next.getAndIncrement()) {
          FileJob job = new FileJob(inputs.get(i), plan, heap);
          finished.set(i, job.run(progress.unfinished(), progress.monitorFor(inputs.get(i))));
          progress.finish(inputs.get(i), finished.get(i), job.wasKept());
        }
      } catch (CancellationException e) {
        progress.cancel();
      }
    };
    ExecutorService pool = Executors.newCachedThreadPool(task -> new Thread(task, "Motion Deblur batch"));
    try {
      CompletableFuture.allOf(Stream.generate(() -> CompletableFuture.runAsync(worker, pool))
          .limit(Math.min(plan.threads(), inputs.size())).toArray(CompletableFuture<?>[]::new)).join();
    } finally {
      pool.shutdown();
    }
    List<ReportRow> rows = new ArrayList<>();
    for (int i = 0; i < inputs.size(); i++) {
      rows.addAll(finished.get(i) == null ? Collections.emptyList() : finished.get(i));
    }
    return rows;
  }
}
