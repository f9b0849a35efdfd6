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
import org.apache.commons.io.input.ProxyInputStream;
import org.jspecify.annotations.Nullable;
import org.queuesheet.batch.BadInputException;

/** Reads XML into {@link Element}s. It follows no DTD and no external entity. */
public final class XmlReader {
  private static final int DEEPEST = 200;
  private static final int MOST_ELEMENTS = 500_000;
  private static final int MOST_CHARACTERS = 32_000_000;

  /** The parser holds a tag or a comment whole, so it may read only so far for one. */
  private static final int LONGEST_TAG = 4 << 20;

  private final Rationed bytes;
  private final XMLStreamReader in;
  private final BiPredicate<String, Element> consumed;
  private int elementsHeld;
  private int charactersHeld;

  private static final class Rationed extends ProxyInputStream {
    int sinceEvent;

    Rationed(InputStream bytes) {
      super(bytes);
    }

    @Override
    protected void afterRead(int count) {
      sinceEvent += Math.max(count, 0);
      if (sinceEvent > LONGEST_TAG) {
        throw tooLarge("4 MB in one XML tag");
      }
    }
  }

  private XmlReader(Rationed bytes, XMLStreamReader in, BiPredicate<String, Element> consumed) {
    this.bytes = bytes;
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
    Rationed rationed = new Rationed(bytes);
    XMLStreamReader in = events(rationed);
    in.nextTag();
    return new XmlReader(rationed, in, consumed).element(0);
  }

  /** For XML with text between its elements, which an {@link Element} cannot hold. */
  public static XMLStreamReader events(InputStream bytes) throws XMLStreamException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    return factory.createXMLStreamReader(bytes);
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
    attributes.values().forEach(value -> charactersHeld += value.length());
    elementsHeld++;
    for (int event = next(); event != XMLStreamConstants.END_ELEMENT; event = next()) {
      if (event == XMLStreamConstants.START_ELEMENT) {
        isLeaf = false;
        int elementsBefore = elementsHeld;
        int charactersBefore = charactersHeld;
        Element child = element(depth + 1);
        if (consumed.test(localName, child)) {
          elementsHeld = elementsBefore;
          charactersHeld = charactersBefore;
        } else {
          children.add(child);
        }
      } else if (isLeaf && (in.isCharacters() || event == XMLStreamConstants.CDATA)) {
        text.append(in.getText());
        charactersHeld += in.getTextLength();
      }
    }
    return new Element(name, attributes, children, isLeaf ? text.toString() : "");
  }

  private int next() throws XMLStreamException {
    if (elementsHeld > MOST_ELEMENTS) {
      throw tooLarge("500,000 XML elements besides cells");
    }
    if (charactersHeld > MOST_CHARACTERS) {
      throw tooLarge("32 million characters besides cells");
    }
    bytes.sinceEvent = 0;
    return in.next();
  }

  private static BadInputException tooLarge(String limit) {
    return new BadInputException("It is past the limit of " + limit + ".");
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
