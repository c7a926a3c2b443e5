package motiondeblur.batch;

import ij.ImageStack;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import java.awt.Rectangle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import motiondeblur.api.Kernel;
import motiondeblur.format.image.Depth;
import motiondeblur.format.image.ImageFile;
import motiondeblur.format.image.Metadata;
import motiondeblur.format.io.PendingFile;
import motiondeblur.format.photo.PhotoFile;
import motiondeblur.imagej.Findings;
import motiondeblur.imagej.KernelResult;
import motiondeblur.imagej.StackJob;
import motiondeblur.imagej.StackSink;
import motiondeblur.imagej.kernels.FieldPicture;
import motiondeblur.imagej.kernels.KernelProperties;

/** Streams a stack job's results to the disk. Nothing appears before {@link #commit}; closing discards the rest. */
final class ResultFiles implements StackSink, AutoCloseable {

  private final StackJob job;
  private final ImageFile input;
  private final String origin;
  private final Map<ResultKind, Path> targets;
  private final String extension;
  private final Map<ResultKind, PendingFile> files = new EnumMap<>(ResultKind.class);
  private final Map<ResultKind, PlaneSpool> spools = new EnumMap<>(ResultKind.class);
  private final List<ReportRow> rows = new ArrayList<>();
  private final KernelProperties kernelProperties = new KernelProperties();
  private final Findings findings = new Findings();
  private RestoredFile deblurred;
  private int kernels;
  private boolean varies;

  /** The origin is that of {@link ResultRecord}, and the extension that of the restored image. */
  ResultFiles(StackJob job, ImageFile input, String origin, Map<ResultKind, Path> targets, String extension) {
    this.job = job;
    this.input = input;
    this.origin = origin;
    this.targets = targets;
    this.extension = extension;
  }

  /** Creates the files, so that a bad name or a lack of space shows before any work is done. */
  void begin() {
    targets.forEach((kind, target) -> {
      files.put(kind, new PendingFile(target));
      if (kind != ResultKind.DEBLURRED) {
        spools.put(kind, new PlaneSpool(target, kind == ResultKind.MOTION ? Depth.PACKED_RGB : Depth.FLOAT));
      }
    });
    if (job.restores) {
      PendingFile file = files.get(ResultKind.DEBLURRED);
      deblurred = ResultFormat.isPhoto(extension) ? new RestoredPhoto(job.input().getStack(), (PhotoFile) input, file)
          : new RestoredTiff(job, input, origin, extension.equals(ResultFormat.OME_EXTENSION), file);
    }
  }

  @Override
  public void plane(ImageProcessor pixels, String label) {
    deblurred.append(pixels);
  }

  @Override
  public void kernel(KernelResult result) {
    kernels++;
    rows.addAll(ReportRow.of(result, input.metadata().calibration, job.layout));
    kernelProperties.add(result.kernel());
    findings.add(result);
    int size = result.kernel().size();
    spools.get(ResultKind.KERNEL).add(-size / 2, -size / 2, new FloatProcessor(size, size, result.kernel().values()));
    varies |= result.kernel().poses().length > 0;
    FloatProcessor field = FieldPicture.of(result.kernel(), job.layout.width(), job.layout.height());
    spools.get(ResultKind.KERNEL_FIELD).add(-field.getWidth() / 2, -field.getHeight() / 2, field);
    result.motion().ifPresent(picture -> spools.get(ResultKind.MOTION).add(0, 0, picture));
    if (spools.containsKey(ResultKind.INTERMEDIATE)) {
      spools.get(ResultKind.INTERMEDIATE).add(result.region().x, result.region().y, result.intermediate());
    }
  }

  /** Completes the files, gives them their names, and returns the rows for the report. */
  List<ReportRow> commit() throws IOException {
    List<String> remarks = job.restores ? deblurred.finish(findings.notedIn(origin)) : input.metadata().remarks;
    rows.replaceAll(row -> row.remarking(remarks));
    if (!varies) {
      spools.remove(ResultKind.KERNEL_FIELD).close();
      files.remove(ResultKind.KERNEL_FIELD).close();
    }
    spools.forEach((kind, spool) -> spool.writeTo(files.get(kind),
        kind == ResultKind.KERNEL ? kernelMetadata(spool.bounds()) : pictureMetadata(kind, spool.bounds())));
    PendingFile.commit(files.values());
    if (!varies && Files.exists(targets.get(ResultKind.KERNEL_FIELD), LinkOption.NOFOLLOW_LINKS)) {
      // One of a run that has been overwritten would belie the new kernel.
      Files.delete(targets.get(ResultKind.KERNEL_FIELD));
    }
    return rows;
  }

  @Override
  public void close() {
    spools.values().forEach(PlaneSpool::close);
    files.values().forEach(PendingFile::close);
  }

  // The job describes its images by example, so both of these give it planes of one pixel.
  private Metadata kernelMetadata(Rectangle bounds) {
    Kernel point = Kernel.of(1, 1, new float[] {1});
    Metadata metadata = Metadata.of(job.kernelImage("", Collections.nCopies(kernels, point)),
        findings.notedIn(origin));
    metadata.calibration.xOrigin = -bounds.x;
    metadata.calibration.yOrigin = -bounds.y;
    metadata.orientation = input.metadata().orientation;
    kernelProperties.toMap().forEach((key, text) -> Collections.addAll(metadata.properties, key, text));
    ResultRecord.store(rows, extension, metadata);
    return metadata;
  }

  private Metadata pictureMetadata(ResultKind kind, Rectangle bounds) {
    boolean field = kind == ResultKind.KERNEL_FIELD;
    ImageStack planes = ImageStack.create(1, 1, kernels, Depth.FLOAT.bits);
    if (kind == ResultKind.MOTION) {
      // It keeps the stored orientation, so that its legend reads right and its angles are the report's.
      return Metadata.of(job.motionImage("", planes), findings.notedIn(origin));
    }
    Metadata metadata = Metadata.of(field ? job.fieldImage("", planes) : job.intermediateImage("", planes, bounds),
        findings.notedIn(origin) + (field ? "" : StackJob.INTERMEDIATE_NOTE));
    metadata.orientation = input.metadata().orientation;
    if (!field) {
      metadata.adoptGreys(input.metadata(), Depth.FLOAT);
    }
    return metadata;
  }
}
