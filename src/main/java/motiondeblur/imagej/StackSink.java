package motiondeblur.imagej;

import ij.process.ImageProcessor;

/** Receives the results of a {@link StackJob} on the thread that runs it, and may keep them. */
public interface StackSink {

  /** The next restored plane in stack order, with its slice label or null. Not called by a job that only estimates. */
  void plane(ImageProcessor pixels, String label);

  /** The next kernel in the order of a {@code KernelStack}, once the last plane that uses it has been delivered. */
  void kernel(KernelResult result);
}
