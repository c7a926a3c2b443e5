package motiondeblur.batch;

import ij.ImageStack;
import ij.process.ImageProcessor;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import motiondeblur.format.io.PendingFile;
import motiondeblur.format.photo.PhotoFile;

/** A restored image in the format of its JPEG or PNG. Those hold one picture, which is kept until it is whole. */
final class RestoredPhoto implements RestoredFile {

  private static final int WITHOUT_ALPHA = 0xffffff;

  private final ImageStack blurred;
  private final PhotoFile input;
  private final PendingFile target;
  private final List<ImageProcessor> planes = new ArrayList<>();
  private boolean unchanged = true;

  /** The stack holds the input's pixels. */
  RestoredPhoto(ImageStack blurred, PhotoFile input, PendingFile target) {
    this.blurred = blurred;
    this.input = input;
    this.target = target;
  }

  @Override
  public void append(ImageProcessor plane) {
    planes.add(plane);
    ImageProcessor before = blurred.getProcessor(planes.size());
    unchanged &= IntStream.range(0, plane.getPixelCount())
        .allMatch(index -> ((plane.get(index) ^ before.get(index)) & WITHOUT_ALPHA) == 0);
  }

  @Override
  public List<String> finish(String origin) throws IOException {
    return input.writeRestored(planes, unchanged, origin, target);
  }
}
