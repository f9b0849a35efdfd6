package org.queuesheet.batch.portable;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.queuesheet.batch.xml.Element;

/** Small edits of a part's XML. */
final class Xml {
  private Xml() {}

  static Element element(String name, Element... children) {
    return new Element(name, Map.of(), List.of(children), "");
  }

  /** With one more child at the end, and its count of them, if it keeps one, raised. */
  static Element plus(Element parent, Element child) {
    Element grown =
        parent.withChildren(Stream.concat(parent.children().stream(), Stream.of(child)).toList());
    return parent.attribute("count").isEmpty()
        ? grown
        : grown.with("count", Integer.toString(grown.children().size()));
  }

  static Element changeChild(Element parent, String name, UnaryOperator<Element> change) {
    return parent.flatMapChildren(child -> Stream.of(child.is(name) ? change.apply(child) : child));
  }
}
