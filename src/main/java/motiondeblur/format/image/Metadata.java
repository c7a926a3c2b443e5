package motiondeblur.format.image;

import ij.ImagePlus;
import ij.measure.Calibration;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** All that a file says beside its pixels. A reader fills it in, and a result carries it on. */
public final class Metadata {

  /** The entries of a lookup table for 8 bits. */
  public static final int LUT_LENGTH = 3 * 256;

  private static final int PROFILE_SPACE_POSITION = 16;

  /** The axes, counted in ImageJ's planes: packed RGB is one channel. */
  public int channels = 1;
  public int slices = 1;
  public int frames = 1;
  public Calibration calibration = new Calibration();
  /** Whether that is ImageJ's own, in units that its user has chosen. */
  public boolean calibratedInImageJ;
  /** Whether the file gives the distance between slices. A calibration has 1 also where it does not. */
  public boolean statesDepth;
  public Acquisition acquisition = new Acquisition();
  /** ImageJ's Info property. */
  public String info = "";
  /** One for each plane, or fewer. */
  public final List<String> labels = new ArrayList<>();

  /** How ImageJ shows several channels: composite, color or grayscale. */
  public String mode = "composite";
  /** For each channel, 256 reds, then greens, then blues; or empty. */
  public final List<byte[]> channelLuts = new ArrayList<>();
  /** The displayed minimum and maximum of each channel, in stored values; or empty. */
  public double[] displayRanges = {};
  /** The lookup table of a single channel as TIFF's ColorMap; or empty. */
  public long[] colourMap = {};
  public boolean whiteIsZero;
  /** Where the stored samples say how opaque a pixel is; null if they do not. */
  public Opacity opacity;
  /** How a viewer should still turn the planes. */
  public Orientation orientation = Orientation.TOP_LEFT;
  /** The ICC profile that describes the values; or empty. */
  public byte[] colourProfile = {};
  /** ImageJ's selection and overlay, by block name, as it encoded them. */
  public final Map<String, List<byte[]>> drawings = new LinkedHashMap<>();
  /** ImageJ's image properties: keys and values in turn. */
  public final List<String> properties = new ArrayList<>();

  /** What reading left out or converted, as sentences for the report. */
  public final List<String> remarks = new ArrayList<>();

  /** The axes, calibration and labels of an image that is about to be written. */
  public static Metadata of(ImagePlus image, String info) {
    Metadata metadata = new Metadata();
    metadata.trySetAxes(image.getNChannels(), image.getNSlices(), image.getNFrames(), image.getStackSize());
    metadata.calibration = image.getCalibration();
    metadata.info = info;
    metadata.mode = "grayscale";
    for (int n = 1; image.getStackSize() > 1 && n <= image.getStackSize(); n++) {
      String label = image.getStack().getSliceLabel(n);
      metadata.labels.add(label == null ? "" : label);
    }
    return metadata;
  }

  /** Makes a result of the given depth look like its input. Packed RGB may have become three channels. */
  public void adoptAppearance(Metadata input, Colours inputColours, Depth depth) {
    int split = channels / input.channels;
    labels.clear();
    for (int plane = 0; plane < planeCount() && plane / split < input.labels.size(); plane++) {
      labels.add(input.labels.get(plane / split));
    }
    mode = input.mode;
    acquisition = input.acquisition;
    statesDepth = input.statesDepth || input.calibration.pixelDepth != 1;
    channelLuts.addAll(input.channelLuts);
    adoptGreys(input, depth);
    orientation = input.orientation;
    colourProfile = input.colourProfile;
    drawings.putAll(input.drawings);
    properties.addAll(input.properties);
    displayRanges = input.displayRanges.clone();
    int white = inputColours.depth == Depth.BYTE || inputColours.depth == Depth.PACKED_RGB ? 255
        : inputColours.depth == Depth.SHORT && inputColours.rgb ? 65535 : 0;
    if (white > 0 && depth == Depth.FLOAT && displayRanges.length < 2 * channels) {
      // Left alone, ImageJ would stretch each channel by itself and so tint the picture.
      displayRanges = IntStream.range(0, 2 * channels).mapToDouble(i -> i % 2 * white).toArray();
    }
    for (int i = 0; depth != inputColours.depth && i + 1 < displayRanges.length; i += 2) {
      displayRanges[i] = input.calibration.getCValue(displayRanges[i]);
      displayRanges[i + 1] = input.calibration.getCValue(displayRanges[i + 1]);
      Arrays.sort(displayRanges, i, i + 2);
    }
  }

  /** Takes over the lookup table of one channel. Bio-Formats makes nonsense of floats whose white is zero. */
  public void adoptGreys(Metadata input, Depth depth) {
    whiteIsZero = input.whiteIsZero && depth != Depth.FLOAT;
    colourMap = whiteIsZero == input.whiteIsZero ? input.colourMap : ChannelColours.inverted();
  }

  /** Labels each plane with its channel's name. Does nothing unless there is a name for each channel. */
  public void nameChannels(List<String> names) {
    for (int plane = 0; names.size() == channels && plane < planeCount(); plane++) {
      labels.add(names.get(plane % channels));
    }
  }

  /** Tells the report if 32-bit floats cannot hold every such sample. */
  public void remarkOnPrecision(SampleType type) {
    if (type.bits > (type.kind == SampleType.Kind.FLOATING ? Float.SIZE : Short.SIZE)) {
      remarks.add("The values were rounded to 32-bit floats, which keep 7 digits.");
    }
  }

  /** A profile names its colour space, which is no longer the pixels' after CMYK, or once RGB is split. */
  public boolean profileFits(boolean rgb) {
    return new String(colourProfile, StandardCharsets.ISO_8859_1)
        .startsWith(rgb ? "RGB " : "GRAY", PROFILE_SPACE_POSITION);
  }

  public int planeCount() {
    return channels * slices * frames;
  }

  /** Sets the axes, if they account for exactly this many planes. */
  public boolean trySetAxes(long channelCount, long sliceCount, long frameCount, long planes) {
    boolean fit = Math.min(channelCount, Math.min(sliceCount, frameCount)) > 0
        && (double) channelCount * sliceCount * frameCount == planes;
    if (fit) {
      channels = Math.toIntExact(channelCount);
      slices = Math.toIntExact(sliceCount);
      frames = Math.toIntExact(frameCount);
    }
    return fit;
  }
}
