package motiondeblur.plugin;

import ij.IJ;
import ij.ImagePlus;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import motiondeblur.api.DeblurException;
import motiondeblur.api.Monitor;
import motiondeblur.api.Settings;
import motiondeblur.imagej.StackJob;
import motiondeblur.imagej.settings.HintSource;
import motiondeblur.imagej.settings.StackParameters;
import motiondeblur.ui.Field;
import motiondeblur.ui.Outcome;
import motiondeblur.ui.ResultCollector;
import motiondeblur.ui.Selection;
import net.imglib2.util.Intervals;

/** An operation that runs a {@link StackJob} on an open image and keeps its results in memory. */
abstract class ImageOperation extends Operation {

  private static final long MEGABYTE = 1 << 20;

  ImageOperation(String label) {
    super(label);
  }

  @Override
  final boolean takesImage() {
    return true;
  }

  /** The job for a call whose image is not null. */
  abstract StackJob job(Call call);

  @Override
  List<Field> fieldsFor(ImagePlus image) {
    boolean onePosition = image.getNSlices() * image.getNFrames() == 1;
    boolean oneChannel = image.getNChannels() == 1;
    List<Field> fields = new ArrayList<>(plainFields());
    if (onePosition) {
      fields.remove(Field.of(StackParameters.CURRENT_PLANE));
    }
    if (oneChannel) {
      fields.remove(Field.of(StackParameters.ESTIMATE_CHANNEL));
    }
    if (onePosition && oneChannel) {
      fields.remove(Field.of(StackParameters.KERNEL_PER));
    }
    return fields;
  }

  @Override
  final Function<Monitor, Outcome> prepare(Call call) {
    requireImage(call.image);
    Settings settings = call.form.settings();
    StackJob job = job(call);
    requireMemory(job);
    return monitor -> {
      // While it is locked, the image can be neither edited nor flushed by closing its window.
      if (!call.image.lockSilently()) {
        throw new DeblurException("The image is in use by another command.");
      }
      try {
        ResultCollector collector = new ResultCollector(job, call.image, settings);
        job.run(collector, call.cache, monitor);
        return collector.outcome();
      } finally {
        call.image.unlock();
      }
    };
  }

  static void requireImage(ImagePlus image) {
    if (image == null) {
      throw new DeblurException("There is no image. Open one, or try Open Motion Blur Sample.");
    }
  }

  /** The call's settings, with the image's selection as the region to estimate from unless it is a hint. */
  static Settings settingsWithSelection(Call call) {
    Settings settings = call.form.settings();
    return Selection.bounds(call.image).filter(any -> settings.get(StackParameters.HINT) == HintSource.NONE)
        .map(area -> {
          if (area.isEmpty()) {
            throw new DeblurException("The selection lies outside the image. Move it, or use Select None.");
          }
          return settings.withRegion(Intervals.createMinSize(area.x, area.y, area.width, area.height));
        }).orElse(settings);
  }

  private static void requireMemory(StackJob job) {
    long needed = job.workingBytes() + job.keptBytes();
    if (needed > freeBytes()) {
      System.gc();
    }
    if (needed > freeBytes()) {
      throw new DeblurException("This needs " + needed / MEGABYTE + " MB of memory, and " + freeBytes() / MEGABYTE
          + " MB are free. Raise the limit under Edit > Options > Memory & Threads, or save the image as a TIFF and "
          + "use " + FolderOperation.LABEL + ", which holds one slice and frame at a time.");
    }
  }

  private static long freeBytes() {
    return IJ.maxMemory() - IJ.currentMemory();
  }
}
