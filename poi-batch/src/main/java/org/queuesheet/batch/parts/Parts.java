package org.queuesheet.batch.parts;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiPredicate;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.FilenameUtils;
import org.queuesheet.batch.BadInputException;
import org.queuesheet.batch.xml.Element;
import org.queuesheet.batch.xml.XmlReader;

/** The entries of a zipped workbook. Problems are worded about "it". */
public interface Parts {
  int MOST_UNPACKED_MEGABYTES = 512;

  /** A link from one part to another; {@code type} is the last word of its address. */
  record Link(String id, String type, String target) {}

  boolean has(String part);

  InputStream open(String part) throws IOException;

  static void requireWithinLimit(ZipFile zip) {
    if (Collections.list(zip.getEntries()).stream()
            .mapToDouble(entry -> (double) entry.getSize())
            .sum()
        > MOST_UNPACKED_MEGABYTES << 20) {
      throw new BadInputException(
          "It unpacks to more than the limit of " + MOST_UNPACKED_MEGABYTES + " MB.");
    }
  }

  static BadInputException missing(String part) {
    return new BadInputException("It is damaged: its part " + part + " is missing.");
  }

  static String linksPart(String part) {
    return FilenameUtils.getPath(part) + "_rels/" + FilenameUtils.getName(part) + ".rels";
  }

  default Element xml(String part) {
    return xml(part, (parent, element) -> false);
  }

  /** See {@link XmlReader#read}. */
  default Element xml(String part, BiPredicate<String, Element> consumed) {
    try (InputStream content = open(part)) {
      return XmlReader.read(content, consumed);
    } catch (XMLStreamException | IOException e) {
      throw new BadInputException("It is damaged: its part " + part + " is not well-formed XML.");
    }
  }

  /** The links from a part, or with empty text from the file itself, to parts that exist. */
  default List<Link> links(String part) {
    List<Link> links = new ArrayList<>();
    if (has(linksPart(part))) {
      for (Element link : xml(linksPart(part)).children()) {
        String target = link.attribute("Target");
        String path =
            target.startsWith("/") ? target.substring(1) : FilenameUtils.getPath(part) + target;
        String resolved = FilenameUtils.normalize(path, true);
        if (resolved != null && has(resolved)) {
          String type = link.attribute("Type");
          links.add(
              new Link(link.attribute("Id"), type.substring(type.lastIndexOf('/') + 1), resolved));
        }
      }
    }
    return links;
  }

  /** The parts that a part links to by one type of link. */
  default List<String> linked(String part, String type) {
    return links(part).stream().filter(link -> link.type().equals(type)).map(Link::target).toList();
  }
}
