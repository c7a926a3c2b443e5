package motiondeblur.format.io;

import java.io.IOException;
import java.io.StringReader;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Parses the XML that image files hold. */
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
}
