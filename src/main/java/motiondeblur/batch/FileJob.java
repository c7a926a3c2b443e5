package motiondeblur.batch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import motiondeblur.api.DeblurException;
import motiondeblur.api.Monitor;
import motiondeblur.api.MotionDeblur;
import motiondeblur.api.Parameters;
import motiondeblur.api.Settings;
import motiondeblur.format.PagedStack;
import motiondeblur.format.image.Depth;
import motiondeblur.format.image.ImageFile;
import motiondeblur.format.image.Metadata;
import motiondeblur.format.image.PixelFormat;
import motiondeblur.format.io.Failures;
import motiondeblur.format.io.HeapBudget;
import motiondeblur.imagej.StackJob;
import motiondeblur.imagej.settings.OutputType;
import motiondeblur.imagej.settings.StackParameters;

/** Takes one input from its header to its results, or finds that an earlier run has. */
final class FileJob {

  private final Input input;
  private final BatchPlan plan;
  private final HeapBudget heap;
  private final Map<ResultKind, Path> targets;
  private final String extension;
  private boolean kept;

  FileJob(Input input, BatchPlan plan, HeapBudget heap) {
    this.input = input;
    this.plan = plan;
    this.heap = heap;
    this.targets = plan.targets(input);
    this.extension = plan.extension(input);
  }

  /**
   * Returns the input's rows. Whatever goes wrong is a failed row, and only cancelling throws. The job shares the
   * cores with up to {@code peers} jobs, itself included.
   */
  List<ReportRow> run(int peers, Monitor monitor) {
    String failure = input.problem;
    try {
      if (failure.isEmpty()) {
        String result = plan.resultName(input,
            targets.keySet().stream().filter(kind -> kind != ResultKind.KERNEL_FIELD && kind != ResultKind.MOTION)
                .findFirst().get());
        return process(peers, monitor).stream().map(row -> row.named(input.name, result)).collect(Collectors.toList());
      }
    } catch (CancellationException e) {
      throw e;
    } catch (IOException | DeblurException e) {
      failure = Failures.unreadable(e).getMessage();
    } catch (OutOfMemoryError e) {
      failure = outOfMemory();
    } catch (RuntimeException | StackOverflowError e) {
      failure = "An unexpected error, which is a bug in Motion Deblur: " + e;
    }
    return Collections.singletonList(ReportRow.failed(input.name, failure));
  }

  static String outOfMemory() {
    return "Java ran out of memory. " + HeapBudget.advice(2 * Runtime.getRuntime().maxMemory());
  }

  /** Whether {@link #run} found the results finished. */
  boolean wasKept() {
    return kept;
  }

  private List<ReportRow> process(int peers, Monitor monitor) throws IOException {
    try (ImageFile file = input.file.open(input.series)) {
      targets.values().forEach(plan::requireReplaceable);
      long bytes = neededBytes(file);
      int threads = Math.max(1, plan.threads() / Math.min(peers, heap.fitting(bytes)));
      Settings settings = plan.settings.with(Parameters.THREADS, threads).withRgb(file.format().colours.rgb);
      heap.acquire(bytes);
      try {
        return deblur(file, settings, monitor);
      } finally {
        heap.release(bytes);
      }
    }
  }

  private List<ReportRow> deblur(ImageFile file, Settings settings, Monitor monitor) throws IOException {
    String checksum = input.file.checksum(monitor);
    StackJob job = plan.job(PagedStack.imageOf(file), settings);
    String origin = plan.origin(job, input.series, checksum);
    List<ReportRow> earlier = plan.overwrites() ? Collections.emptyList() : earlierRows(job, origin);
    kept = !earlier.isEmpty();
    if (kept) {
      return earlier;
    }
    try (ResultFiles results = new ResultFiles(job, file, origin, targets, extension)) {
      results.begin();
      job.run(results, monitor);
      return results.commit();
    }
  }

  /**
   * The rows of this job's finished results, whichever release made them. There are none if a result is missing, or
   * lacks pixels that an earlier release did not read, or if the rows are about another format. Refuses the results of
   * another job.
   */
  private List<ReportRow> earlierRows(StackJob job, String origin) {
    List<ReportRow> rows = Collections.emptyList();
    boolean complete = true;
    for (Map.Entry<ResultKind, Path> target : targets.entrySet()) {
      if (Files.exists(target.getValue(), LinkOption.NOFOLLOW_LINKS)) {
        ResultRecord record = ResultRecord.readWhole(target.getValue()).filter(found -> found.isOf(job, origin))
            .orElseThrow(() -> new DeblurException(target.getValue().getFileName() + " exists, and is not the result "
                + "of this input and these settings. Choose another output folder, or replace it with "
                + BatchParameters.OVERWRITE + "."));
        complete &= target.getKey() != ResultKind.DEBLURRED || record.covers(job.layout);
        complete &= target.getKey() != ResultKind.KERNEL || record.reportsOn(extension);
        rows = record.rows();
      } else {
        complete &= target.getKey() == ResultKind.KERNEL_FIELD;
      }
    }
    return complete ? rows : Collections.emptyList();
  }

  /** From the header alone, whereas a stack job can say only once the first page is decoded. */
  private long neededBytes(ImageFile file) {
    PixelFormat format = file.format();
    Metadata metadata = file.metadata();
    Depth depth = format.colours.depth;
    int channels = depth == Depth.PACKED_RGB ? 3 * metadata.channels : metadata.channels;
    long position = format.pixels() * metadata.channels * depth.bytes;
    // An ImagePlus holds on to its first plane.
    long firstPlane = metadata.planeCount() > format.colours.planes() ? format.pixels() * depth.bytes : 0;
    long result = plan.settings.get(StackParameters.OUTPUT_TYPE) == OutputType.FLOAT
        ? format.pixels() * channels * Float.BYTES : position;
    long solving = (targets.containsKey(ResultKind.DEBLURRED) ? result : 0)
        + MotionDeblur.workingBytes(format.width, format.height, channels, plan.settings);
    // An encoder holds a page of its own, and decodes the input's again for its alpha.
    long encoding = ResultFormat.isPhoto(extension) ? result + 2 * format.rasterBytes() : 0;
    return position * StackJob.positionsHeld(metadata.slices * metadata.frames, plan.settings) + firstPlane
        + Math.max(Math.max(format.rasterBytes(), encoding), solving);
  }
}
