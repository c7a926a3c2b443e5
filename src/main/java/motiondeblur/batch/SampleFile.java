package motiondeblur.batch;

import ij.ImagePlus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import motiondeblur.api.DeblurException;
import motiondeblur.format.ImageFormat;
import motiondeblur.format.image.Depth;
import motiondeblur.format.image.ImageFile;
import motiondeblur.format.image.Metadata;
import motiondeblur.format.io.PendingFile;
import motiondeblur.format.tiff.TiffWriter;
import motiondeblur.imagej.sample.Sample;

/** Saves the built-in sample, so that it can be deblurred like any file and compared with its result. */
public final class SampleFile {

  private static final String INFO = "The blurred sample of Motion Deblur.\n";

  private SampleFile() {
  }

  /** Returns the file, which replaces none but an earlier copy of the sample. */
  public static Path writeInto(Path folder) {
    Path target = folder.toAbsolutePath().resolve(Sample.NAME + ".tif");
    if (Files.exists(target) && !isSample(target)) {
      throw new DeblurException(target + " exists, and is not the sample. Choose another output folder.");
    }
    ImagePlus sample = Sample.blurred();
    try (PendingFile file = new PendingFile(target)) {
      new TiffWriter(file, sample.getWidth(), sample.getHeight(), Depth.PACKED_RGB, true, Metadata.of(sample, INFO))
          .append(sample.getProcessor().getPixels());
      PendingFile.commit(Collections.singleton(file));
    }
    return target;
  }

  private static boolean isSample(Path path) {
    try (ImageFile file = ImageFormat.open(path)) {
      return file.metadata().info.equals(INFO);
    } catch (IOException | DeblurException e) {
      return false;
    }
  }
}
