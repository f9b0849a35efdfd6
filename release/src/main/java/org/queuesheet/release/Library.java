package org.queuesheet.release;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.commons.io.FilenameUtils;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;

/**
 * Someone else's jar, with what it says of its licence.
 *
 * @param stem the jar's name without the extension
 * @param coordinates as {@code group:artifact:version}
 * @param licences as its pom names them, or else the nearest parent pom
 * @param texts the licence and notice files in the jar, by name
 */
record Library(
    String stem, String coordinates, List<String> licences, SortedMap<String, byte[]> texts) {
  private static final Pattern LEGAL =
      Pattern.compile("(?i)(META-INF/)?(LICEN[CS]E|NOTICE|COPYING)[^/]*(?<!\\.class)");

  /** Reads a jar in Maven's local repository, where its pom lies beside it. */
  static Library of(Path jar, Path repository) throws IOException {
    String stem = FilenameUtils.getBaseName(jar.toString());
    Element pom = read(jar.resolveSibling(stem + ".pom"));
    String coordinates =
        String.join(
            ":", inherited(pom, "groupId"), text(pom, "artifactId"), inherited(pom, "version"));
    return new Library(stem, coordinates, licences(pom, repository), texts(jar));
  }

  boolean hasLicenceText() {
    return texts.keySet().stream().anyMatch(name -> !name.matches("(?i)NOTICE.*"));
  }

  private static List<String> licences(Element pom, Path repository) throws IOException {
    List<String> own =
        children(pom, "licenses").stream()
            .flatMap(all -> children(all, "license").stream())
            .map(licence -> text(licence, "name"))
            .filter(name -> !name.isEmpty())
            .toList();
    if (!own.isEmpty() || children(pom, "parent").isEmpty()) {
      return own;
    }
    Element parent = children(pom, "parent").get(0);
    String artifact = text(parent, "artifactId");
    String version = text(parent, "version");
    Path folder = Path.of(text(parent, "groupId").replace('.', '/'), artifact, version);
    return licences(
        read(repository.resolve(folder).resolve(artifact + "-" + version + ".pom")), repository);
  }

  private static SortedMap<String, byte[]> texts(Path jar) throws IOException {
    SortedMap<String, byte[]> texts = new TreeMap<>();
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (LEGAL.matcher(entry.getName()).matches()) {
          try (InputStream in = zip.getInputStream(entry)) {
            texts.put(FilenameUtils.getName(entry.getName()), in.readAllBytes());
          }
        }
      }
    }
    return texts;
  }

  private static Element read(Path pom) throws IOException {
    try {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newInstance();
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      return factory.newDocumentBuilder().parse(pom.toFile()).getDocumentElement();
    } catch (ParserConfigurationException | SAXException e) {
      throw new IOException("Cannot read " + pom, e);
    }
  }

  private static String inherited(Element pom, String name) {
    String own = text(pom, name);
    return own.isEmpty() ? text(children(pom, "parent").get(0), name) : own;
  }

  private static String text(Element parent, String name) {
    return children(parent, name).stream()
        .map(child -> child.getTextContent().strip())
        .findFirst()
        .orElse("");
  }

  private static List<Element> children(Element parent, String name) {
    List<Element> children = new ArrayList<>();
    for (Node node = parent.getFirstChild(); node != null; node = node.getNextSibling()) {
      if (node instanceof Element child && child.getTagName().equals(name)) {
        children.add(child);
      }
    }
    return children;
  }
}
