package motiondeblur.ui;

import ij.ImageListener;
import ij.ImagePlus;
import java.awt.Dialog;
import java.awt.EventQueue;
import java.awt.Rectangle;
import java.awt.Window;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import motiondeblur.api.DeblurException;
import motiondeblur.api.Monitor;
import motiondeblur.imagej.EstimateCache;
import motiondeblur.imagej.KernelResult;
import motiondeblur.imagej.PreviewJob;
import motiondeblur.imagej.planes.PlaneRenderer;

/**
 * Keeps a restored crop in step with a dialog. The kernel is the run's own, so only the crop's restoration is repeated
 * while that still applies. All calls but {@link #close} come on the event thread.
 */
final class Preview implements ImageListener {
  private static final int SMALLEST_SIDE = 384;
  /** A crop this many kernels wide has a middle that its edges do not disturb. */
  private static final int KERNELS_PER_SIDE = 4;
  /** Work starts once nothing has changed for this long. */
  private static final long PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(80);

  private final Dialog owner;
  private final Questions questions;
  private final Optional<Steering> steering;
  private final EstimateCache cache;
  private final AtomicInteger edits = new AtomicInteger();
  private PreviewWindow window;
  private volatile boolean open;
  private volatile List<Window> watched = Collections.emptyList();
  private List<?> state = Collections.emptyList();
  private long changeTime;
  private boolean due;
  /** Only the newest run goes on, and only it may draw. */
  private volatile Thread newest;

  Preview(Dialog owner, Questions questions, Optional<Steering> steering, EstimateCache cache) {
    this.owner = owner;
    this.questions = questions;
    this.steering = steering;
    this.cache = cache;
  }

  /** The windows that the user works in while the dialog is open: the image's, and its kernel's. */
  static List<Window> windowsOf(Questions questions, Form form) {
    return Titles.openImages().stream().filter(image -> image == questions.image(form).orElse(null)
        || questions.plain().stream().anyMatch(field -> form.text(field).equals(image.getTitle())))
        .map(ImagePlus::getWindow).filter(Objects::nonNull).collect(Collectors.toList());
  }

  /** A square around the middle of the selection, or else of the image. */
  static Rectangle crop(ImagePlus image, int kernelSize) {
    Rectangle whole = new Rectangle(image.getWidth(), image.getHeight());
    Rectangle focus = Optional.ofNullable(image.getRoi()).map(roi -> roi.getBounds().intersection(whole))
        .filter(box -> box.width >= 0 && box.height >= 0).orElse(whole);
    int side = Math.max(SMALLEST_SIDE, KERNELS_PER_SIDE * kernelSize);
    Rectangle crop = new Rectangle(Math.min(side, whole.width), Math.min(side, whole.height));
    crop.x = Math.max(0, Math.min((int) focus.getCenterX() - crop.width / 2, whole.width - crop.width));
    crop.y = Math.max(0, Math.min((int) focus.getCenterY() - crop.height / 2, whole.height - crop.height));
    return crop;
  }

  void open(Form form) {
    if (window == null) {
      window = new PreviewWindow(owner, steering, () -> {
        open = false;
        newest = null;
      });
      ImagePlus.addImageListener(this);
      window.placeAmong(windowsOf(questions, form));
    }
    open = true;
    state = Collections.emptyList();
    window.open();
    follow(form);
  }

  /** Whether it was open when its dialog closed. */
  boolean isOpen() {
    return open;
  }

  /** Marks the picture as outdated if anything has changed, and starts on the next once all is quiet. */
  void follow(Form form) {
    Optional<ImagePlus> image = questions.image(form);
    if (!open || !image.isPresent()) {
      return;
    }
    watched = windowsOf(questions, form);
    List<?> now = Arrays.asList(form.with(SettingsDialogs.ADVANCED, "false"), Selection.state(image.get()),
        image.get().getCurrentSlice(), edits.get());
    if (!now.equals(state)) {
      state = now;
      changeTime = System.nanoTime();
      due = true;
      newest = null;
      window.markOutdated();
    } else if (due && System.nanoTime() - changeTime > PAUSE_NANOS) {
      due = false;
      Thread run = new Thread(() -> compute(image.get(), form), "Motion Deblur preview");
      run.setDaemon(true);
      newest = run;
      run.start();
    }
  }

  void close() {
    newest = null;
    ImagePlus.removeImageListener(this);
    EventQueue.invokeLater(() -> Optional.ofNullable(window).ifPresent(PreviewWindow::dispose));
  }

  @Override
  public void imageOpened(ImagePlus image) {
    // It is not in use.
  }

  @Override
  public void imageClosed(ImagePlus image) {
    edits.incrementAndGet();
  }

  @Override
  public void imageUpdated(ImagePlus image) {
    if (watched.contains(image.getWindow())) {
      edits.incrementAndGet();
    }
  }

  private void compute(ImagePlus image, Form form) {
    Thread run = Thread.currentThread();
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
    try {
      PreviewJob job = questions.job(form).preview(cache, monitor);
      KernelResult shown = job.kernels.get(Math.min(image.getC(), job.kernels.size()) - 1);
      Rectangle crop = crop(image, shown.kernel().size());
      PlaneRenderer renderer = PlaneRenderer.of(image, image.getC());
      BufferedImage before = renderer.draw(job.before(crop));
      BufferedImage after = renderer.draw(job.after(crop, monitor));
      draw(run, () -> window.showResult(before, after, shown));
    } catch (DeblurException | CancellationException e) {
      draw(run, () -> window.showError(e.getMessage()));
    } catch (OutOfMemoryError e) {
      draw(run, () -> window.showError("Java ran out of memory."));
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
