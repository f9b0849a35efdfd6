package org.queuesheet.batch.xml;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Reads XML into {@link Element}s. It follows no DTD and no external entity. */
public final class XmlReader {
  private static final int DEEPEST = 200;

  private final XMLStreamReader in;
  private final BiPredicate<String, Element> consumed;

  private XmlReader(XMLStreamReader in, BiPredicate<String, Element> consumed) {
    this.in = in;
    this.consumed = consumed;
  }

  /**
   * Reads a document.
   *
   * @param consumed sees each finished element after its parent's local name, and keeps it out of
   *     the tree by returning true; so a sheet's rows never stand in memory as XML
   */
  public static Element read(InputStream bytes, BiPredicate<String, Element> consumed)
      throws XMLStreamException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    XMLStreamReader in = factory.createXMLStreamReader(bytes);
    in.nextTag();
    return new XmlReader(in, consumed).element(0);
  }

  private Element element(int depth) throws XMLStreamException {
    if (depth > DEEPEST) {
      throw new XMLStreamException("Elements are nested over " + DEEPEST + " deep");
    }
    String localName = in.getLocalName();
    String name = qualified(in.getPrefix(), localName);
    Map<String, String> attributes = attributes();
    List<Element> children = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    boolean isLeaf = true;
    for (int event = in.next(); event != XMLStreamConstants.END_ELEMENT; event = in.next()) {
      if (event == XMLStreamConstants.START_ELEMENT) {
        isLeaf = false;
        Element child = element(depth + 1);
        if (!consumed.test(localName, child)) {
          children.add(child);
        }
      } else if (isLeaf && (in.isCharacters() || event == XMLStreamConstants.CDATA)) {
        text.append(in.getText());
      }
    }
    return new Element(name, attributes, children, isLeaf ? text.toString() : "");
  }

  private Map<String, String> attributes() {
    Map<String, String> attributes = new LinkedHashMap<>();
    for (int i = 0; i < in.getNamespaceCount(); i++) {
      String prefix = in.getNamespacePrefix(i);
      String uri = in.getNamespaceURI(i);
      attributes.put(prefix == null ? "xmlns" : "xmlns:" + prefix, uri == null ? "" : uri);
    }
    for (int i = 0; i < in.getAttributeCount(); i++) {
      attributes.put(
          qualified(in.getAttributePrefix(i), in.getAttributeLocalName(i)),
          in.getAttributeValue(i));
    }
    return attributes;
  }

  private static String qualified(@Nullable String prefix, String localName) {
    return prefix == null || prefix.isEmpty() ? localName : prefix + ':' + localName;
  }
}
