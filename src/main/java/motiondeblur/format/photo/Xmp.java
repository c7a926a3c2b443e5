package motiondeblur.format.photo;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import motiondeblur.format.image.Orientation;
import motiondeblur.format.io.Xml;
import org.w3c.dom.Attr;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;

/** Takes out of an XMP packet what is not true of the upright, restored picture. */
final class Xmp {

  static final String REMARK = "The XMP data are damaged or too large, and are not kept.";

  /** A property is matched as its namespace followed by its name, since prefixes are free. */
  private static final Pattern STALE = anyOf(
      "ns.adobe.com/tiff/1.0/(ImageWidth|ImageLength|YCbCrSubSampling)",
      "ns.adobe.com/exif/1.0/(Pixel[XY]Dimension|CompressedBitsPerPixel)",
      "ns.adobe.com/xap/1.0/Thumbnails",
      // These announce further packets, gain maps, depth maps and videos, none of which the result has.
      "ns.adobe.com/xmp/note/HasExtendedXMP",
      "ns.adobe.com/hdr-gain-map/.*",
      "ns.google.com/photos/(dd/.*|1.0/((container|depthmap|image|audio)/|camera/(MotionPhoto|MicroVideo)).*)");

  /** These describe the picture as it was stored. */
  private static final Pattern STALE_IF_TURNED = anyOf(
      "ns.adobe.com/tiff/1.0/(Orientation|[XY]Resolution)",
      "ns.adobe.com/exif/1.0/(SubjectArea|SubjectLocation|FocalPlane[XY]Resolution)",
      "ns.adobe.com/camera-raw-settings/1.0/(HasCrop|Crop.*)",
      "www.metadataworkinggroup.com/schemas/regions/Regions");

  private static final String START = "<?xpacket begin=\"\ufeff\" id=\"W5M0MpCehiHzreSzNTczkc9d\"?>";
  private static final String END = "<?xpacket end=\"w\"?>";

  private Xmp() {
  }

  /** Both packets are UTF-8. Empty if this one is no XML. */
  static Optional<byte[]> forRestored(byte[] packet, Orientation stored) {
    try {
      Element root = Xml.parse(new String(packet, StandardCharsets.UTF_8).replaceFirst("^\ufeff", ""));
      prune(root, name -> STALE.matcher(name).matches()
          || stored != Orientation.TOP_LEFT && STALE_IF_TURNED.matcher(name).matches());
      Transformer printer = TransformerFactory.newInstance().newTransformer();
      printer.setOutputProperty(OutputKeys.METHOD, "xml");
      printer.setOutputProperty(OutputKeys.OMIT_XML_DECLARATION, "yes");
      StringWriter text = new StringWriter();
      printer.transform(new DOMSource(root), new StreamResult(text));
      return Optional.of((START + text + END).getBytes(StandardCharsets.UTF_8));
    } catch (IOException | SAXException | TransformerException e) {
      return Optional.empty();
    }
  }

  /** XMP writes a property as an element or as an attribute. */
  private static void prune(Element element, Predicate<String> stale) {
    NamedNodeMap attributes = element.getAttributes();
    for (int i = attributes.getLength() - 1; i >= 0; i--) {
      if (stale.test(nameOf(attributes.item(i)))) {
        element.removeAttributeNode((Attr) attributes.item(i));
      }
    }
    for (Node next = element.getFirstChild(); next != null;) {
      Node child = next;
      next = child.getNextSibling();
      if (stale.test(nameOf(child))) {
        element.removeChild(child);
      } else if (child instanceof Element) {
        prune((Element) child, stale);
      }
    }
  }

  private static String nameOf(Node node) {
    return node.getNamespaceURI() + node.getLocalName();
  }

  private static Pattern anyOf(String... names) {
    return Pattern.compile("http://(" + String.join("|", names) + ")");
  }
}
