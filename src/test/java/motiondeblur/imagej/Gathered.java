package motiondeblur.imagej;

import ij.ImagePlus;
import ij.ImageStack;
import ij.process.ImageProcessor;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import motiondeblur.api.Kernel;
import motiondeblur.api.Monitor;

/** Runs a job and keeps all that it delivers. */
public final class Gathered implements StackSink {

  public final List<KernelResult> results = new ArrayList<>();
  final ImageStack planes = new ImageStack();
  private final StackJob job;

  public Gathered(StackJob job) {
    this(job, EstimateCache.NONE);
  }

  public Gathered(StackJob job, EstimateCache cache) {
    this.job = job;
    job.run(this, cache, Monitor.NONE);
  }

  @Override
  public void plane(ImageProcessor pixels, String label) {
    planes.addSlice(label, pixels);
  }

  @Override
  public void kernel(KernelResult result) {
    results.add(result);
  }

  public ImagePlus image() {
    return job.layout.toImage("result", planes);
  }

  public List<Kernel> kernels() {
    return results.stream().map(KernelResult::kernel).collect(Collectors.toList());
  }

  ImagePlus kernelImage() {
    return job.kernelImage("kernels", kernels());
  }

  String scopes() {
    return results.stream().map(result -> result.scope.toString()).collect(Collectors.joining(","));
  }
}
