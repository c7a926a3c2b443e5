package motiondeblur.batch;

import ij.ImageStack;
import ij.process.ImageProcessor;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import motiondeblur.format.image.Colours;
import motiondeblur.format.image.Depth;
import motiondeblur.format.image.ImageFile;
import motiondeblur.format.image.Metadata;
import motiondeblur.format.image.Units;
import motiondeblur.format.io.PendingFile;
import motiondeblur.format.tiff.OmeTiffWriter;
import motiondeblur.format.tiff.PlaneWriter;
import motiondeblur.format.tiff.TiffWriter;
import motiondeblur.imagej.Findings;
import motiondeblur.imagej.StackJob;
import motiondeblur.imagej.planes.StackLayout;

/** A restored image as ImageJ's TIFF or as OME-TIFF, whose planes go to the disk as they come. */
final class RestoredTiff implements RestoredFile {

  private final Metadata input;
  private final PlaneWriter writer;
  private final List<String> remarks;

  /** The origin still lacks the job's {@link Findings}. */
  RestoredTiff(StackJob job, ImageFile file, String origin, boolean ome, PendingFile target) {
    input = file.metadata();
    StackLayout layout = job.layout;
    Colours colours = file.format().colours;
    Depth depth = layout.bitDepth() == Depth.FLOAT.bits ? Depth.FLOAT : colours.depth;
    int planes = layout.channels() * layout.slices() * layout.frames();
    Metadata metadata = Metadata.of(layout.toImage("", ImageStack.create(1, 1, planes, depth.bits)),
        origin + input.info);
    metadata.adoptAppearance(input, colours, depth);
    if (!input.calibratedInImageJ) {
      // Bio-Formats takes these units for granted in ImageJ's TIFF.
      Units.standardise(metadata.calibration, layout.slices() > 1 && metadata.statesDepth);
    }
    remarks = new ArrayList<>(input.remarks);
    remarks.addAll(ome ? OmeTiffWriter.losses(metadata, depth) : Collections.emptyList());
    writer = ome ? new OmeTiffWriter(target, layout.width(), layout.height(), depth, colours.rgb, metadata)
        : new TiffWriter(target, layout.width(), layout.height(), depth, colours.rgb, metadata,
            Findings.mostCharacters(job.kernelCount()));
  }

  @Override
  public void append(ImageProcessor plane) {
    writer.append(plane.getPixels());
  }

  @Override
  public List<String> finish(String origin) {
    writer.finish(origin, input.info);
    return remarks;
  }
}
