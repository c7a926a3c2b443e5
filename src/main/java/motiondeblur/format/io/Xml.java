package motiondeblur.format.io;

import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Reads and writes the XML that image files hold. */
public final class Xml {

  private Xml() {
  }

  /** Knows namespaces, prints nothing, and refuses a DOCTYPE. */
  public static Element parse(String xml) throws IOException, SAXException {
    try {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newInstance();
      factory.setNamespaceAware(true);
      // Without a DOCTYPE, a file cannot make the parser open other files or addresses.
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      DocumentBuilder parser = factory.newDocumentBuilder();
      parser.setErrorHandler(new DefaultHandler());
      return parser.parse(new InputSource(new StringReader(xml.trim()))).getDocumentElement();
    } catch (ParserConfigurationException e) {
      throw new SAXException(e);
    }
  }

  /** The elements of this name at any depth, whatever their namespace. */
  public static List<Element> within(Element parent, String name) {
    NodeList nodes = parent.getElementsByTagNameNS("*", name);
    return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i)).collect(Collectors.toList());
  }

  public static String text(Element element, String attribute, String fallback) {
    return element.hasAttribute(attribute) ? element.getAttribute(attribute).trim() : fallback;
  }

  /**
   * Text for an element or an attribute. A character that XML cannot hold becomes U+FFFD. There are no numeric
   * references, since Bio-Formats breaks those up.
   */
  public static String escaped(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;").replace("\"", "&quot;")
        .replaceAll("[^\\t\\n\\r\\x20-\\ud7ff\\ue000-\\ufffd\\x{10000}-\\x{10ffff}]", "\ufffd");
  }
}
