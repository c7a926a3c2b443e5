package motiondeblur.format.tiff;

import ij.measure.Calibration;
import ij.util.Tools;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import motiondeblur.format.image.Acquisition;
import motiondeblur.format.image.Acquisition.Amount;
import motiondeblur.format.image.Acquisition.Quantity;
import motiondeblur.format.image.ChannelColours;
import motiondeblur.format.image.Colours;
import motiondeblur.format.image.Metadata;
import motiondeblur.format.image.Units;
import motiondeblur.format.io.Xml;
import org.w3c.dom.Element;

/** Reads what OME-XML says on an image beside the layout of its pixels. What is not valid is left out. */
final class OmeNotes {

  /** Marks the annotation that holds the lines with which a result's Info starts. */
  static final String PROVENANCE = "motiondeblur/provenance";

  private OmeNotes() {
  }

  /** Adds the calibration, the acquisition and the Info. Each length has its own unit, or else micrometres. */
  static void describe(Element root, Element pixels, Metadata metadata, Colours colours) {
    Element image = (Element) pixels.getParentNode();
    Acquisition acquisition = metadata.acquisition;
    acquisition.name = image.getAttribute("Name");
    acquisition.date = Xml.within(image, "AcquisitionDate").stream().map(date -> date.getTextContent().trim())
        .filter(OmeNotes::isDate).findFirst().orElse("");
    for (Element label : Xml.within(image, "StageLabel")) {
      acquisition.stageName = label.getAttribute("Name");
      read(label, Acquisition.OF_STAGE, acquisition.stage);
    }
    List<Element> channels = Xml.within(pixels, "Channel");
    for (int c = 0; c < channels.size(); c++) {
      read(channels.get(c), Acquisition.OF_CHANNEL, acquisition.channel(c));
    }
    for (Element plane : Xml.within(pixels, "Plane")) {
      read(plane, Acquisition.OF_PLANE, acquisition.plane(index(plane, "TheC"), index(plane, "TheZ"),
          index(plane, "TheT")));
    }
    calibrate(pixels, metadata);
    if (!colours.rgb) {
      describeChannels(channels, metadata);
    }
    metadata.info = provenance(root) + Xml.within(image, "Description").stream()
        .filter(text -> text.getParentNode() == image).map(Element::getTextContent).collect(Collectors.joining());
  }

  private static void calibrate(Element pixels, Metadata metadata) {
    Calibration calibration = metadata.calibration;
    PixelSizes.setPlane(calibration, size(pixels, 'X'), unit(pixels, 'X'), size(pixels, 'Y'), unit(pixels, 'Y'));
    PixelSizes.setDepth(metadata, size(pixels, 'Z'), unit(pixels, 'Z'));
    double stated = number(pixels, "TimeIncrement").orElse(0.0);
    double interval = stated > 0 ? stated : metadata.acquisition.meanInterval();
    if (interval > 0) {
      calibration.frameInterval = interval;
      calibration.setTimeUnit(stated > 0 ? Xml.text(pixels, "TimeIncrementUnit", "s").replaceFirst("^s$", "sec")
          : "sec");
    }
  }

  private static void describeChannels(List<Element> channels, Metadata metadata) {
    if (channels.stream().anyMatch(channel -> channel.hasAttribute("Name"))) {
      metadata.nameChannels(channels.stream().map(channel -> channel.getAttribute("Name"))
          .collect(Collectors.toList()));
    }
    ChannelColours.apply(channels.stream().map(channel -> number(channel, "Color")
        .map(colour -> ChannelColours.ramp((int) colour.longValue()))).collect(Collectors.toList()), metadata);
  }

  private static String provenance(Element root) {
    return Xml.within(root, "MapAnnotation").stream().filter(map -> map.getAttribute("Namespace").equals(PROVENANCE))
        .limit(1).flatMap(map -> Xml.within(map, "M").stream())
        .map(entry -> entry.getAttribute("K") + " = " + entry.getTextContent() + "\n").collect(Collectors.joining());
  }

  private static void read(Element element, List<Quantity> quantities, Map<Quantity, Amount> amounts) {
    quantities.forEach(quantity -> number(element, quantity.attribute)
        .flatMap(value -> quantity.of(value, Xml.text(element, quantity.attribute + "Unit", "")))
        .ifPresent(amount -> amounts.put(quantity, amount)));
  }

  private static double size(Element pixels, char axis) {
    return Double.parseDouble(Xml.text(pixels, "PhysicalSize" + axis, "0"));
  }

  private static String unit(Element pixels, char axis) {
    return Xml.text(pixels, "PhysicalSize" + axis + "Unit", Units.MICROMETRE);
  }

  private static int index(Element plane, String attribute) {
    return number(plane, attribute).orElse(0.0).intValue();
  }

  private static Optional<Double> number(Element element, String attribute) {
    return Optional.of(Xml.text(element, attribute, "")).filter(text -> !text.isEmpty()).map(Tools::parseDouble)
        .filter(Double::isFinite);
  }

  private static boolean isDate(String text) {
    try {
      DateTimeFormatter.ISO_DATE_TIME.parse(text);
      return text.matches("\\d{4}-.{5}T.{2}:.{2}:[^\\[]*");
    } catch (DateTimeParseException e) {
      return false;
    }
  }
}
