package motiondeblur.format.tiff;

import ij.measure.Calibration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import motiondeblur.api.MotionDeblur;
import motiondeblur.format.image.Acquisition;
import motiondeblur.format.image.Acquisition.Amount;
import motiondeblur.format.image.Acquisition.Quantity;
import motiondeblur.format.image.ChannelColours;
import motiondeblur.format.image.Depth;
import motiondeblur.format.image.Metadata;
import motiondeblur.format.image.Units;
import motiondeblur.format.io.Xml;

/** Writes the OME-XML of one image, under the schema of 2016-06. It serves one call. */
final class OmeDescription {

  private static final String SCHEMA = "http://www.openmicroscopy.org/Schemas/OME/2016-06";
  private static final String ANNOTATION = "Annotation:0";

  private final StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
  private final PixelPages pages;
  private final Metadata metadata;
  private final Acquisition acquisition;
  /** The samples of one page count as one. */
  private final int channels;
  private final int samples;

  OmeDescription(PixelPages pages, Metadata metadata) {
    this.pages = pages;
    this.metadata = metadata;
    acquisition = metadata.acquisition;
    channels = pages.count / (metadata.slices * metadata.frames);
    samples = pages.isRgb() ? 3 : 1;
  }

  /** Takes the two parts of {@link PlaneWriter#finish}. */
  String write(String provenance, String inputInfo) {
    open("OME").with("xmlns", SCHEMA).with("xmlns:xsi", "http://www.w3.org/2001/XMLSchema-instance")
        .with("xsi:schemaLocation", SCHEMA + " " + SCHEMA + "/ome.xsd")
        .with("Creator", "Motion Deblur " + MotionDeblur.version()).append(">");
    open("Image").with("ID", "Image:0").with("Name", acquisition.name).append(">");
    element("AcquisitionDate", acquisition.date);
    element("Description", inputInfo);
    if (!acquisition.stageName.isEmpty() || !acquisition.stage.isEmpty()) {
      open("StageLabel").append(" Name=\"" + Xml.escaped(acquisition.stageName) + "\"").with(acquisition.stage)
          .append("/>");
    }
    pixels();
    open("AnnotationRef").with("ID", ANNOTATION).append("/></Image><StructuredAnnotations>");
    open("MapAnnotation").with("ID", ANNOTATION).with("Namespace", OmeNotes.PROVENANCE).append("><Value>");
    Arrays.stream(provenance.split("\n")).map(line -> line.split(" = ", 2)).filter(pair -> pair.length == 2)
        .forEach(pair -> open("M").with("K", pair[0]).append(">" + Xml.escaped(pair[1]) + "</M>"));
    return xml.append("</Value></MapAnnotation></StructuredAnnotations></OME>").toString();
  }

  private void pixels() {
    Calibration calibration = metadata.calibration;
    open("Pixels").with("ID", "Pixels:0").with("DimensionOrder", "XYCZT").with("Type", type()).with("BigEndian", true)
        .with("Interleaved", samples > 1).with("SizeX", pages.width).with("SizeY", pages.height)
        .with("SizeC", channels * samples).with("SizeZ", metadata.slices).with("SizeT", metadata.frames);
    Units.micrometres(calibration.pixelWidth, calibration.getUnit()).ifPresent(size -> length('X', size));
    Units.micrometres(calibration.pixelHeight, calibration.getYUnit()).ifPresent(size -> length('Y', size));
    Units.micrometres(calibration.pixelDepth, calibration.getZUnit()).filter(any -> metadata.statesDepth)
        .ifPresent(size -> length('Z', size));
    Units.seconds(calibration.frameInterval, calibration.getTimeUnit()).filter(seconds -> seconds > 0)
        .ifPresent(seconds -> with("TimeIncrement", seconds).with("TimeIncrementUnit", "s"));
    append(">");
    for (int channel = 0; channel < channels; channel++) {
      open("Channel").with("ID", "Channel:0:" + channel).with("Name", nameOf(channel)).with("SamplesPerPixel", samples)
          .with("Color", ChannelColours.of(metadata, channel).map(String::valueOf).orElse(""))
          .with(acquisition.channel(channel)).append("/>");
    }
    open("TiffData").with("IFD", 0).with("PlaneCount", pages.count).append("/>");
    planes();
    append("</Pixels>");
  }

  /** Readers find a plane by its place in the list, so either all are listed or none. */
  private void planes() {
    List<int[]> places = IntStream.range(0, pages.count).mapToObj(page -> new int[] {page % channels,
      page / channels % metadata.slices, page / channels / metadata.slices}).collect(Collectors.toList());
    if (places.stream().anyMatch(at -> !acquisition.plane(at[0], at[1], at[2]).isEmpty())) {
      places.forEach(at -> open("Plane").with("TheC", at[0]).with("TheZ", at[1]).with("TheT", at[2])
          .with(acquisition.plane(at[0], at[1], at[2])).append("/>"));
    }
  }

  /** The label that all its planes share, if there is one. */
  private String nameOf(int channel) {
    List<String> labels = metadata.labels;
    return labels.size() == pages.count && IntStream.range(0, pages.count / channels)
        .allMatch(position -> labels.get(position * channels + channel).equals(labels.get(channel)))
        ? labels.get(channel) : "";
  }

  private String type() {
    return pages.depth == Depth.FLOAT ? "float" : pages.depth == Depth.SIGNED_SHORT ? "int16"
        : pages.depth == Depth.SHORT ? "uint16" : "uint8";
  }

  private void length(char axis, double micrometres) {
    if ((float) micrometres > 0) {
      with("PhysicalSize" + axis, micrometres).with("PhysicalSize" + axis + "Unit", Units.MICROMETRE);
    }
  }

  private void element(String name, String text) {
    append(text.isEmpty() ? "" : "<" + name + ">" + Xml.escaped(text) + "</" + name + ">");
  }

  private OmeDescription open(String name) {
    return append("<" + name);
  }

  private OmeDescription with(Map<Quantity, Amount> amounts) {
    amounts.forEach((quantity, amount) -> with(quantity.attribute, amount.value)
        .with(quantity.attribute + "Unit", amount.unit));
    return this;
  }

  /** Leaves out an empty value. */
  private OmeDescription with(String attribute, Object value) {
    return append(value.toString().isEmpty() ? "" : " " + attribute + "=\"" + Xml.escaped(value.toString()) + "\"");
  }

  private OmeDescription append(String markup) {
    xml.append(markup);
    return this;
  }
}
