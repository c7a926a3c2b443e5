package motiondeblur.imagej.planes;

import ij.CompositeImage;
import ij.ImagePlus;
import ij.ImageStack;
import ij.measure.Calibration;
import ij.process.LUT;
import java.awt.Color;
import motiondeblur.imagej.settings.OutputType;

/** The shape and metadata of a restored image, known before its first plane is. */
public final class StackLayout {

  private static final Color[] COLOURS = {Color.RED, Color.GREEN, Color.BLUE};

  private final Source source;
  private final ImagePlus input;
  public final boolean convertsToFloat;
  public final String provenance;

  public StackLayout(Source source, OutputType type, String provenance) {
    this.source = source;
    this.input = source.image;
    this.convertsToFloat = type == OutputType.FLOAT && input.getBitDepth() != 32;
    this.provenance = provenance;
  }

  public int width() {
    return input.getWidth();
  }

  public int height() {
    return input.getHeight();
  }

  /** The planes of one position: 1 for packed RGB. */
  public int channels() {
    return convertsToFloat ? source.channels() : input.getNChannels();
  }

  public int slices() {
    return source.slices;
  }

  public int frames() {
    return source.frames;
  }

  /** 8, 16, 24 for packed RGB, or 32. */
  public int bitDepth() {
    return convertsToFloat ? 32 : input.getBitDepth();
  }

  /** The size of all the planes together. */
  public long bytes() {
    return positionBytes() * source.positions();
  }

  /** The version and settings that made the result, followed by the input's own Info. */
  public String info() {
    Object inputInfo = input.getProperty("Info");
    return inputInfo instanceof String ? provenance + inputInfo : provenance;
  }

  /**
   * Wraps restored planes with the input's axes, calibration, LUTs, display ranges and properties. Only the number
   * and type of the planes matter, so a writer that streams can get its metadata from a stack of 1x1 planes.
   */
  public ImagePlus toImage(String title, ImageStack planes) {
    ImagePlus image = hyperstack(title, planes, channels(), slices(), frames());
    image.setOpenAsHyperStack(image.getOpenAsHyperStack() || input.getOpenAsHyperStack() && planes.size() > 1);
    copyProperties(image);
    image.setProp("Slice_Label", planes.size() == 1 ? planes.getSliceLabel(1) : null);
    image.setProperty("Info", info());
    image.setCalibration(convertsToFloat ? measuredCalibration() : calibration());
    if (bitDepth() == 24) {
      return image;
    }
    LUT[] luts = luts();
    if (luts.length > 1) {
      CompositeImage composite = new CompositeImage(image,
          input.isComposite() ? input.getCompositeMode() : CompositeImage.COMPOSITE);
      composite.setLuts(luts);
      composite.setDisplayRange(luts[0].min, luts[0].max);
      return composite;
    }
    image.getProcessor().setLut(luts[0]);
    planes.update(image.getProcessor());
    return image;
  }

  public long positionBytes() {
    return (long) width() * height() * channels() * (convertsToFloat ? Float.BYTES : input.getBytesPerPixel());
  }

  /** The calibration of 32-bit planes that already hold measured values. */
  public Calibration measuredCalibration() {
    Calibration calibration = calibration();
    String unit = calibration.getValueUnit();
    calibration.disableDensityCalibration();
    calibration.setValueUnit(unit);
    return calibration;
  }

  private Calibration calibration() {
    Calibration calibration = input.getCalibration().copy();
    calibration.zOrigin -= source.first % input.getNSlices();
    return calibration;
  }

  public static ImagePlus hyperstack(String title, ImageStack planes, int channels, int slices, int frames) {
    ImagePlus image = new ImagePlus(title, planes);
    image.setDimensions(channels, slices, frames);
    image.setOpenAsHyperStack(image.getNDimensions() > 3);
    return image;
  }

  /** What an earlier run said about the input, such as its verdict, is not true of this result. */
  private void copyProperties(ImagePlus image) {
    String[] pairs = input.getPropertiesAsArray();
    for (int i = 0; pairs != null && i < pairs.length; i += 2) {
      if (!pairs[i].startsWith("MotionDeblur.")) {
        image.setProp(pairs[i], pairs[i + 1]);
      }
    }
  }

  private LUT[] luts() {
    if (source.isPackedRgb()) {
      LUT[] luts = new LUT[COLOURS.length];
      for (int channel = 0; channel < luts.length; channel++) {
        luts[channel] = LUT.createLutFromColor(COLOURS[channel]);
        luts[channel].min = 0;
        luts[channel].max = 255;
      }
      return luts;
    }
    LUT[] luts = input.getLuts();
    if (convertsToFloat) {
      ValueScale values = new ValueScale(input);
      for (LUT lut : luts) {
        float[] range = {(float) lut.min, (float) lut.max};
        values.toMeasured(range);
        lut.min = Math.min(range[0], range[1]);
        lut.max = Math.max(range[0], range[1]);
      }
    }
    return luts;
  }
}
