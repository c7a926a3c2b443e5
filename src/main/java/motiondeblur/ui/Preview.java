package motiondeblur.ui;

import ij.ImagePlus;
import java.awt.EventQueue;
import java.awt.Rectangle;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import motiondeblur.api.DeblurException;
import motiondeblur.api.Monitor;
import motiondeblur.api.Parameters;
import motiondeblur.api.Settings;
import motiondeblur.imagej.StackJob;

/** Runs a job on a copy of a small part of the image, in the background, while its dialog stays open. */
final class Preview implements AutoCloseable {

  private static final int SMALLEST_SIDE = 384;
  /** A crop this many kernels wide has enough edges to estimate from. */
  private static final int KERNELS_PER_SIDE = 5;

  /** Only the newest run goes on, and only it may draw. */
  private volatile Thread newest;
  private PreviewWindow window;

  /** Call on the event thread. */
  void start(ImagePlus image, Form form, Function<Form, StackJob> wholeJob) {
    if (window == null) {
      window = new PreviewWindow(HelpPage.activeDialog());
    }
    window.open();
    Thread run = new Thread(() -> compute(image, form, wholeJob), "Motion Deblur preview");
    run.setDaemon(true);
    newest = run;
    run.start();
  }

  @Override
  public void close() {
    newest = null;
    EventQueue.invokeLater(() -> {
      if (window != null) {
        window.dispose();
      }
    });
  }

  /** A square around the middle of the selection, or else of the image. */
  static Rectangle crop(ImagePlus image, Settings settings) {
    Rectangle whole = new Rectangle(image.getWidth(), image.getHeight());
    Rectangle focus = Selection.bounds(image).orElse(whole);
    int side = Math.max(SMALLEST_SIDE, KERNELS_PER_SIDE * settings.find(Parameters.KERNEL_SIZE).orElse(0));
    Rectangle crop = new Rectangle(Math.min(side, whole.width), Math.min(side, whole.height));
    crop.x = Math.max(0, Math.min((int) focus.getCenterX() - crop.width / 2, whole.width - crop.width));
    crop.y = Math.max(0, Math.min((int) focus.getCenterY() - crop.height / 2, whole.height - crop.height));
    return crop;
  }

  private void compute(ImagePlus image, Form form, Function<Form, StackJob> wholeJob) {
    Thread run = Thread.currentThread();
    try {
      Monitor monitor = new Monitor() {
        @Override
        public void progress(String stage, double fraction) {
          draw(run, () -> window.showProgress(stage, fraction));
        }

        @Override
        public boolean isCancelled() {
          return newest != run;
        }
      };
      StackJob job = wholeJob.apply(form).cropped(crop(image, form.settings()), monitor);
      ResultCollector collector = new ResultCollector(job, job.input(), Settings.defaults());
      job.run(collector, monitor);
      Outcome outcome = collector.outcome();
      draw(run, () -> window.showOutcome(job.input(), outcome));
    } catch (DeblurException | CancellationException e) {
      draw(run, () -> window.showError(e.getMessage()));
    }
  }

  private void draw(Thread run, Runnable update) {
    EventQueue.invokeLater(() -> {
      if (newest == run) {
        update.run();
      }
    });
  }
}
