package motiondeblur.ui;

import ij.ImagePlus;
import ij.ImageStack;
import ij.process.ImageProcessor;
import java.awt.Point;
import java.awt.Rectangle;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import motiondeblur.api.Kernel;
import motiondeblur.api.ScaleTrace;
import motiondeblur.api.Settings;
import motiondeblur.imagej.Findings;
import motiondeblur.imagej.KernelResult;
import motiondeblur.imagej.StackJob;
import motiondeblur.imagej.StackSink;
import motiondeblur.imagej.kernels.FieldPicture;

/** Gathers the results of a job into titled images, each with the verdict among its properties. */
public final class ResultCollector implements StackSink {

  private final StackJob job;
  private final ImagePlus input;
  private final Settings settings;
  private final ImageStack restored;
  private final Deque<KernelResult> results = new ArrayDeque<>();
  private final VerdictTable verdicts;
  private final RegionOverlay regions;
  private final Findings findings = new Findings();

  public ResultCollector(StackJob job, ImagePlus input, Settings settings) {
    this.job = job;
    this.input = input;
    this.settings = settings;
    this.restored = new ImageStack(input.getWidth(), input.getHeight());
    this.verdicts = new VerdictTable(input);
    this.regions = new RegionOverlay(input);
  }

  @Override
  public void plane(ImageProcessor pixels, String label) {
    restored.addSlice(label, pixels);
  }

  @Override
  public void kernel(KernelResult result) {
    results.add(result);
    verdicts.add(result);
    regions.add(result);
    findings.add(result);
  }

  /** Call once, after the job has run. */
  public Outcome outcome() {
    Outcome outcome = verdicts.outcome();
    Map<String, ImagePlus> images = outcome.images;
    if (job.estimates()) {
      if (settings.get(DisplayParameters.SHOW_ENERGIES) || settings.get(DisplayParameters.SHOW_SCALES)) {
        addDiagnostics(results.getFirst().estimate().get().scales(), images);
      }
      if (settings.get(DisplayParameters.SHOW_TIMELINE)) {
        images.put(Outcome.TIMELINE, new Timeline(outcome.table, input).image());
      }
      List<Kernel> found = results.stream().map(KernelResult::kernel).collect(Collectors.toList());
      if (found.stream().anyMatch(kernel -> kernel.poses().length > 0)) {
        images.put(Outcome.KERNEL_FIELD,
            job.fieldImage("", FieldPicture.ofAll(found, input.getWidth(), input.getHeight())));
      }
      results.getFirst().motion().ifPresent(first -> {
        ImageStack pictures = new ImageStack(first.getWidth(), first.getHeight());
        results.forEach(result -> pictures.addSlice(result.motion().get()));
        images.put(Outcome.MOTION, job.motionImage("", pictures));
      });
      ImagePlus kernels = job.kernelImage("", found);
      if (job.restores) {
        images.put(Outcome.KERNEL, kernels);
      }
      images.put(Outcome.INTERMEDIATE, intermediates());
      images.putIfAbsent(Outcome.KERNEL, kernels);
    }
    if (job.restores) {
      images.put(Outcome.DEBLURRED, job.layout.toImage("", restored));
      regions.layOver(images.get(Outcome.DEBLURRED), new Point());
    }
    String prefix = Titles.stem(input.getTitle()) + "_";
    String suffix = Titles.freeSuffix(images.keySet().stream().map(prefix::concat).collect(Collectors.toList()));
    images.forEach((name, image) -> {
      image.setTitle(prefix + name + suffix);
      Optional.ofNullable(image.getInfoProperty())
          .ifPresent(info -> image.setProperty("Info", findings.notedIn(info)));
      image.setProp("MotionDeblur.status", outcome.status.toString());
      image.setProp("MotionDeblur.message", outcome.message);
      showInputsPlane(image, name);
    });
    return outcome;
  }

  private void showInputsPlane(ImagePlus image, String output) {
    if (!output.equals(Outcome.SCALES) && image.getStackSize() > 1) {
      image.setPosition(image.getNChannels() == input.getNChannels() ? input.getC() : 1,
          Math.min(input.getZ(), image.getNSlices()), Math.min(input.getT(), image.getNFrames()));
    }
    image.setProperty(Comparison.POSITION, new int[] {input.getZ(), input.getT()});
  }

  private void addDiagnostics(List<ScaleTrace> scales, Map<String, ImagePlus> images) {
    if (!scales.isEmpty() && settings.get(DisplayParameters.SHOW_ENERGIES)) {
      images.put(Outcome.IMAGE_ENERGY,
          DiagnosticImages.energies(scales, "Image energy (10)", ScaleTrace::imageEnergies));
      images.put(Outcome.KERNEL_ENERGY,
          DiagnosticImages.energies(scales, "Kernel energy (11)", ScaleTrace::kernelEnergies));
    }
    if (!scales.isEmpty() && settings.get(DisplayParameters.SHOW_SCALES)) {
      images.put(Outcome.SCALES, DiagnosticImages.kernels(scales));
    }
  }

  /** Lets go of each result as its plane is made, so that the intermediate images are never held twice. */
  private ImagePlus intermediates() {
    Rectangle canvas = results.stream().map(KernelResult::region).reduce(Rectangle::union).get();
    ImageStack planes = new ImageStack(canvas.width, canvas.height);
    while (!results.isEmpty()) {
      planes.addSlice(results.remove().intermediate(canvas));
    }
    ImagePlus image = job.intermediateImage("", planes, canvas);
    if (!job.restores) {
      regions.layOver(image, canvas.getLocation());
    }
    return image;
  }
}
