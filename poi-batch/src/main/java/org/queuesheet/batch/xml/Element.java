package org.queuesheet.batch.xml;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * An element with either children or text, as all of a workbook's elements are. Names keep their
 * prefixes, and namespace declarations are ordinary attributes; look-ups ignore the prefix.
 */
public record Element(
    String name, Map<String, String> attributes, List<Element> children, String text) {

  public static final String DECLARATION =
      "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n";

  public String localName() {
    return name.substring(name.indexOf(':') + 1);
  }

  public boolean is(String localName) {
    return localName().equals(localName);
  }

  /** The attribute's value, or empty text. */
  public String attribute(String attributeName) {
    return attributes.getOrDefault(attributeName, "");
  }

  /** The relationship that it names by {@code r:id}, under any prefix; or empty text. */
  public String linkId() {
    return attributes.entrySet().stream()
        .filter(attribute -> attribute.getKey().endsWith(":id"))
        .map(Map.Entry::getValue)
        .findFirst()
        .orElse("");
  }

  public int number(String attributeName, int absent) {
    String value = attribute(attributeName);
    return value.isEmpty() ? absent : Integer.parseInt(value);
  }

  public boolean flag(String attributeName) {
    return attribute(attributeName).equals("1") || attribute(attributeName).equals("true");
  }

  public Optional<Element> child(String localName) {
    return children.stream().filter(child -> child.is(localName)).findFirst();
  }

  /** The children of the first child of that name, such as the entries of a list. */
  public List<Element> within(String localName) {
    return child(localName).map(Element::children).orElse(List.of());
  }

  /** A new empty element in the same namespace. */
  public Element sibling(String localName) {
    return new Element(
        name.substring(0, name.indexOf(':') + 1) + localName, Map.of(), List.of(), "");
  }

  public Element with(String attributeName, String value) {
    Map<String, String> changed = new LinkedHashMap<>(attributes);
    changed.put(attributeName, value);
    return new Element(name, changed, children, text);
  }

  public Element without(String attributeName) {
    Map<String, String> changed = new LinkedHashMap<>(attributes);
    changed.remove(attributeName);
    return new Element(name, changed, children, text);
  }

  public Element withoutChildren(String localName) {
    return flatMapChildren(child -> child.is(localName) ? Stream.of() : Stream.of(child));
  }

  /** This element and all below it. */
  public Stream<Element> all() {
    return Stream.concat(Stream.of(this), children.stream().flatMap(Element::all));
  }

  public Element withChildren(List<Element> replacement) {
    return new Element(name, attributes, replacement, "");
  }

  public Element withText(String replacement) {
    return new Element(name, attributes, List.of(), replacement);
  }

  /** Replaces each child by none, one or several. */
  public Element flatMapChildren(Function<Element, Stream<Element>> change) {
    return children.isEmpty() ? this : withChildren(children.stream().flatMap(change).toList());
  }

  /** Applies a change to every element of the tree, children first. */
  public Element mapAll(UnaryOperator<Element> change) {
    List<Element> changed = new ArrayList<>(children.size());
    for (Element child : children) {
      changed.add(child.mapAll(change));
    }
    return change.apply(children.isEmpty() ? this : withChildren(changed));
  }

  public void appendTo(StringBuilder out) {
    appendOpening(out);
    if (children.isEmpty() && text.isEmpty()) {
      out.append("/>");
      return;
    }
    out.append('>');
    escape(text, out);
    for (Element child : children) {
      child.appendTo(out);
    }
    out.append("</").append(name).append('>');
  }

  /** Appends the start tag without its closing bracket. */
  public void appendOpening(StringBuilder out) {
    out.append('<').append(name);
    attributes.forEach((key, value) -> appendAttribute(key, value, out));
  }

  public static void appendAttribute(String key, String value, StringBuilder out) {
    out.append(' ').append(key).append("=\"");
    escape(value, out);
    out.append('"');
  }

  /** Appends text so that it reads back the same, in an element or in an attribute. */
  public static void escape(CharSequence text, StringBuilder out) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '&' -> out.append("&amp;");
        case '<' -> out.append("&lt;");
        case '>' -> out.append("&gt;");
        case '"' -> out.append("&quot;");
        case '\t', '\n', '\r' -> out.append("&#").append((int) c).append(';');
        default -> out.append(c);
      }
    }
  }
}
