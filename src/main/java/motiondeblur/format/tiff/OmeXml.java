package motiondeblur.format.tiff;

import ij.measure.Calibration;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import motiondeblur.api.DeblurException;
import motiondeblur.format.image.Colours;
import motiondeblur.format.image.Metadata;
import motiondeblur.format.io.Failures;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** The XML in an OME-TIFF's description: which page holds which plane, the calibration, and the channels. */
final class OmeXml {

  private static final Pattern ROOT = Pattern.compile("<(\\w+:)?OME[\\s>]");
  /** The axes in ImageJ's order, fastest first. */
  private static final String AXES = "CZT";
  private static final String MICROMETRE = "\u00b5m";

  private final Element root;

  OmeXml(String xml) throws IOException {
    try {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newInstance();
      factory.setNamespaceAware(true);
      // Without a DOCTYPE, a file cannot make the parser open other files or addresses.
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      DocumentBuilder parser = factory.newDocumentBuilder();
      parser.setErrorHandler(new DefaultHandler());
      root = parser.parse(new InputSource(new StringReader(xml.trim()))).getDocumentElement();
    } catch (ParserConfigurationException | SAXException e) {
      throw Failures.damaged("its OME-XML cannot be read (" + Failures.reason(e) + ")");
    }
  }

  static boolean matches(String description) {
    return description.trim().startsWith("<") && ROOT.matcher(description).find();
  }

  /** Fills in the metadata, and returns the stored page for each page in ImageJ's order. */
  IntUnaryOperator describe(Metadata metadata, Colours colours, int pages) {
    List<Element> images = within(root, "Pixels");
    if (images.isEmpty()) {
      metadata.remarks.add("The OME-TIFF's axes and calibration are in another file, and were not read.");
      return IntUnaryOperator.identity();
    }
    Element pixels = imageInThisFile(images);
    List<Element> channels = within(pixels, "Channel");
    int samples = channels.isEmpty() ? colours.channels : whole(channels.get(0), "SamplesPerPixel", colours.channels);
    int[] sizes = {Math.max(whole(pixels, "SizeC", 1) / samples, 1), whole(pixels, "SizeZ", 1),
        whole(pixels, "SizeT", 1)};
    if (!metadata.trySetAxes((long) sizes[0] * colours.planes(), sizes[1], sizes[2], (long) pages * colours.planes())) {
      throw Failures.damaged("its OME-XML describes " + sizes[0] + " channels, " + sizes[1] + " slices and "
          + sizes[2] + " frames, but it has " + pages + " pages");
    }
    calibrate(pixels, metadata.calibration);
    if (channels.size() == metadata.channels && !colours.rgb) {
      describeChannels(channels, metadata);
    }
    int[] order = pageOrder(pixels, sizes, pages);
    return page -> order[page];
  }

  /** Each file of a set repeats the XML of them all, so the others' images are passed over. */
  private Element imageInThisFile(List<Element> images) {
    String self = root.getAttribute("UUID");
    List<Element> here = images.stream().filter(pixels -> self.isEmpty()
        || within(pixels, "UUID").stream().allMatch(uuid -> uuid.getTextContent().trim().equals(self)))
        .collect(Collectors.toList());
    if (here.size() != 1) {
      throw new DeblurException((here.isEmpty() ? "The OME-TIFF's planes are spread over several files."
          : "The OME-TIFF holds " + here.size() + " separate images.") + " Save each image as one file.");
    }
    return here.get(0);
  }

  /** Each TiffData element places a run of pages, which follow the dimension order; with none, all pages do. */
  private static int[] pageOrder(Element pixels, int[] sizes, int pages) {
    String dimensionOrder = pixels.getAttribute("DimensionOrder");
    if (!dimensionOrder.matches("XY(CZT|CTZ|ZCT|ZTC|TCZ|TZC)")) {
      throw Failures.damaged("its OME-XML has no valid DimensionOrder");
    }
    int[] strides = new int[AXES.length()];
    int stride = 1;
    for (char axis : dimensionOrder.substring(2).toCharArray()) {
      strides[AXES.indexOf(axis)] = stride;
      stride *= sizes[AXES.indexOf(axis)];
    }
    List<Element> runs = within(pixels, "TiffData");
    int[] stored = IntStream.range(0, pages).map(page -> runs.isEmpty() ? page : -1).toArray();
    for (Element run : runs) {
      int start = IntStream.range(0, AXES.length())
          .map(axis -> strides[axis] * whole(run, "First" + AXES.charAt(axis), 0)).sum();
      int count = whole(run, "PlaneCount", run.hasAttribute("IFD") ? 1 : pages);
      for (int i = 0; i < count && start + i < pages; i++) {
        stored[start + i] = whole(run, "IFD", 0) + i;
      }
    }
    if (Arrays.stream(stored).filter(page -> page >= 0 && page < pages).distinct().count() != pages) {
      throw Failures.damaged("its OME-XML does not give each plane a page of its own");
    }
    return IntStream.range(0, pages).map(i -> stored[i % sizes[0] * strides[0] + i / sizes[0] % sizes[1] * strides[1]
        + i / sizes[0] / sizes[1] * strides[2]]).toArray();
  }

  private static void calibrate(Element pixels, Calibration calibration) {
    if (pixels.hasAttribute("PhysicalSizeX")) {
      calibration.pixelWidth = Double.parseDouble(pixels.getAttribute("PhysicalSizeX"));
      calibration.pixelHeight = Double.parseDouble(text(pixels, "PhysicalSizeY", "" + calibration.pixelWidth));
      calibration.setUnit(text(pixels, "PhysicalSizeXUnit", MICROMETRE));
      calibration.setYUnit(text(pixels, "PhysicalSizeYUnit", calibration.getUnit()));
    }
    if (pixels.hasAttribute("PhysicalSizeZ")) {
      calibration.pixelDepth = Math.abs(Double.parseDouble(pixels.getAttribute("PhysicalSizeZ")));
      calibration.setZUnit(text(pixels, "PhysicalSizeZUnit", MICROMETRE));
    }
    calibration.frameInterval = Double.parseDouble(text(pixels, "TimeIncrement", "0"));
    calibration.setTimeUnit(text(pixels, "TimeIncrementUnit", "s").replaceFirst("^s$", "sec"));
  }

  /** Names become labels, and colours, which are RGBA numbers, become lookup tables. */
  private static void describeChannels(List<Element> channels, Metadata metadata) {
    if (channels.stream().anyMatch(channel -> channel.hasAttribute("Name"))) {
      for (int plane = 0; plane < metadata.planeCount(); plane++) {
        metadata.labels.add(channels.get(plane % channels.size()).getAttribute("Name"));
      }
    }
    if (channels.size() > 1 && channels.stream().allMatch(channel -> channel.hasAttribute("Color"))) {
      for (Element channel : channels) {
        long rgba = Long.parseLong(channel.getAttribute("Color").trim());
        byte[] lut = new byte[Metadata.LUT_LENGTH];
        for (int i = 0; i < lut.length; i++) {
          lut[i] = (byte) ((rgba >> 24 - 8 * (i / 256) & 255) * (i % 256) / 255);
        }
        metadata.channelLuts.add(lut);
      }
    }
  }

  private static List<Element> within(Element parent, String name) {
    NodeList nodes = parent.getElementsByTagNameNS("*", name);
    List<Element> elements = new ArrayList<>();
    for (int i = 0, count = nodes.getLength(); i < count; i++) {
      elements.add((Element) nodes.item(i));
    }
    return elements;
  }

  private static String text(Element element, String attribute, String fallback) {
    return element.hasAttribute(attribute) ? element.getAttribute(attribute).trim() : fallback;
  }

  private static int whole(Element element, String attribute, int fallback) {
    return Integer.parseInt(text(element, attribute, Integer.toString(fallback)));
  }
}
