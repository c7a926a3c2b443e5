package motiondeblur.format.tiff;

import static motiondeblur.format.io.Xml.within;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import motiondeblur.api.DeblurException;
import motiondeblur.format.image.Colours;
import motiondeblur.format.image.Metadata;
import motiondeblur.format.io.Failures;
import motiondeblur.format.io.Xml;
import org.w3c.dom.Element;
import org.xml.sax.SAXException;

/** The XML in an OME-TIFF's description: which page holds which plane, the calibration, and the channels. */
final class OmeXml {

  private static final Pattern ROOT = Pattern.compile("<(\\w+:)?OME[\\s>]");

  private final Element root;
  /** The one image in this file; null if the XML is kept in another. */
  private final Element pixels;

  OmeXml(String xml, String fileName) throws IOException {
    try {
      root = Xml.parse(xml);
    } catch (SAXException e) {
      throw Failures.damaged("its OME-XML cannot be read (" + Failures.reason(e) + ")");
    }
    pixels = within(root, "Pixels").isEmpty() ? null : imageInThisFile(fileName);
  }

  static boolean matches(String description) {
    return description.trim().startsWith("<") && ROOT.matcher(description).find();
  }

  boolean hasImages() {
    return pixels != null;
  }

  /** Sets the axes, and returns the stored page for each page in ImageJ's order. */
  IntUnaryOperator arrange(Metadata metadata, Colours colours) {
    String order = pixels.getAttribute("DimensionOrder");
    if (!order.matches("XY(CZT|CTZ|ZCT|ZTC|TCZ|TZC)")) {
      throw Failures.damaged("its OME-XML has no valid DimensionOrder");
    }
    List<Element> channels = within(pixels, "Channel");
    int samples = channels.isEmpty() ? colours.channels : whole(channels.get(0), "SamplesPerPixel", colours.channels);
    int[] sizes = {Math.max(whole(pixels, "SizeC", 1) / samples, 1), whole(pixels, "SizeZ", 1),
        whole(pixels, "SizeT", 1)};
    int pages = PageAxes.pagesOf(metadata, colours);
    PageAxes axes = PageAxes.inOrder(order.substring(2), sizes[0], sizes[1], sizes[2]);
    IntUnaryOperator inOmeOrder = axes.tryOn(metadata, colours).orElseThrow(() -> Failures.damaged(
        "its OME-XML describes " + sizes[0] + " channels, " + sizes[1] + " slices and " + sizes[2]
        + " frames, but it has " + pages + " pages"));
    int[] stored = storedPages(axes, pages);
    return inOmeOrder.andThen(page -> stored[page]);
  }

  /** See {@link OmeNotes#describe}. */
  void describe(Metadata metadata, Colours colours) {
    OmeNotes.describe(root, pixels, metadata, colours);
  }

  /** Each file of a set repeats the XML of them all, so the others' images are passed over. */
  private Element imageInThisFile(String fileName) {
    Predicate<Element> isThisFile = identify(fileName);
    List<Element> here = within(root, "Pixels").stream().filter(image -> within(image, "UUID").isEmpty()
        || within(image, "UUID").stream().anyMatch(isThisFile)).collect(Collectors.toList());
    if (here.size() > 1) {
      throw PageList.severalImages("OME-TIFF", here.size() + " separate images");
    }
    if (here.isEmpty() && !root.hasAttribute("UUID")) {
      throw new DeblurException("The OME-TIFF describes several files, and none is called " + fileName
          + ". Give it its first name back.");
    }
    if (here.isEmpty() || !within(here.get(0), "UUID").stream().allMatch(isThisFile)) {
      throw new DeblurException("The OME-TIFF's planes are spread over several files. Save each image as one file.");
    }
    return here.get(0);
  }

  /** Tells which references mean this file: by its UUID, or, as Micro-Manager gives it none, by its name. */
  private Predicate<Element> identify(String fileName) {
    List<Element> references = within(root, "UUID");
    Predicate<Element> byUuid = file -> file.getTextContent().trim().equals(root.getAttribute("UUID"));
    if (root.hasAttribute("UUID") && references.stream().anyMatch(byUuid)) {
      return byUuid;
    }
    // A file that stands alone may have been renamed.
    boolean alone = !root.hasAttribute("UUID") && references.stream()
        .map(file -> file.getAttribute("FileName") + file.getTextContent().trim()).distinct().count() == 1;
    return file -> alone || file.getAttribute("FileName").replaceFirst(".*[/\\\\]", "").equals(fileName);
  }

  /** Each TiffData element places a run of pages, which follow the dimension order; with none, all pages do. */
  private int[] storedPages(PageAxes axes, int pages) {
    List<Element> runs = within(pixels, "TiffData");
    // Some writers count an axis from 1, and Bio-Formats allows for it.
    int[] origin = IntStream.range(0, PageAxes.AXES.length())
        .map(axis -> runs.stream().anyMatch(run -> first(run, axis) == 0) ? 0 : 1).toArray();
    int[] stored = IntStream.range(0, pages).map(page -> runs.isEmpty() ? page : -1).toArray();
    for (Element run : runs) {
      int start = axes.pageAt(IntStream.range(0, origin.length).map(axis -> first(run, axis) - origin[axis]).toArray());
      int count = whole(run, "PlaneCount", run.hasAttribute("IFD") ? 1 : pages);
      for (int i = 0; start >= 0 && i < count && start + i < pages; i++) {
        stored[start + i] = whole(run, "IFD", 0) + i;
      }
    }
    if (Arrays.stream(stored).filter(page -> page >= 0 && page < pages).distinct().count() != pages) {
      throw Failures.damaged("its OME-XML does not give each plane a page of its own");
    }
    return stored;
  }

  private static int first(Element run, int axis) {
    return whole(run, "First" + PageAxes.AXES.charAt(axis), 0);
  }

  private static int whole(Element element, String attribute, int fallback) {
    return Integer.parseInt(Xml.text(element, attribute, Integer.toString(fallback)));
  }
}
