package motiondeblur.batch;

import ij.ImageStack;
import ij.process.ImageProcessor;
import java.util.List;
import motiondeblur.format.image.Colours;
import motiondeblur.format.image.Depth;
import motiondeblur.format.image.ImageFile;
import motiondeblur.format.image.Metadata;
import motiondeblur.format.io.PendingFile;
import motiondeblur.format.tiff.TiffWriter;
import motiondeblur.imagej.planes.StackLayout;

/** A restored image as a TIFF, whose planes go to the disk as they come. */
final class RestoredTiff implements RestoredFile {

  private final Metadata input;
  private final TiffWriter writer;

  /** The origin may still lack the gamma that was used. */
  RestoredTiff(StackLayout layout, ImageFile file, String origin, PendingFile target) {
    input = file.metadata();
    Colours colours = file.format().colours;
    Depth depth = layout.bitDepth() == Depth.FLOAT.bits ? Depth.FLOAT : colours.depth;
    int planes = layout.channels() * layout.slices() * layout.frames();
    Metadata metadata = Metadata.of(layout.toImage("", ImageStack.create(1, 1, planes, depth.bits)),
        origin + input.info);
    metadata.adoptAppearance(input, colours, depth);
    writer = new TiffWriter(target, layout.width(), layout.height(), depth, colours.rgb, metadata);
  }

  @Override
  public void append(ImageProcessor plane) {
    writer.append(plane.getPixels());
  }

  @Override
  public List<String> finish(String origin) {
    writer.amendInfo(origin + input.info);
    return input.remarks;
  }
}
