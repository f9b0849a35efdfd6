package org.queuesheet.batch.workbook;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipEntry;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.commons.io.FilenameUtils;
import org.apache.commons.io.IOUtils;
import org.queuesheet.batch.BadInputException;
import org.queuesheet.batch.xml.Element;
import org.queuesheet.batch.xml.XmlReader;

/** The zip entries of an xlsx file, held packed: they are unpacked as they are read. */
public final class Archive {
  static final Archive EMPTY = new Archive(Map.of());

  private static final int MOST_UNPACKED_MEGABYTES = 512;
  private static final int MOST_HELD_MEGABYTES = 32;

  private final Map<String, Entry> entries;

  private Archive(Map<String, Entry> entries) {
    this.entries = entries;
  }

  /** A link from one part to another; {@code type} is the last word of its address. */
  public record Link(String id, String type, String target) {}

  static Archive read(byte[] file) throws IOException {
    try (ZipFile zip =
        ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(file)).get()) {
      List<ZipArchiveEntry> listed = Collections.list(zip.getEntries());
      if (listed.stream().mapToDouble(entry -> (double) entry.getSize()).sum()
          > MOST_UNPACKED_MEGABYTES << 20) {
        throw new BadInputException(
            "It unpacks to more than the limit of " + MOST_UNPACKED_MEGABYTES + " MB.");
      }
      Map<String, Entry> entries = new LinkedHashMap<>();
      for (ZipArchiveEntry entry : listed) {
        if (!entry.isDirectory()) {
          entries.put(entry.getName(), new Entry(file, zip, entry));
        }
      }
      return new Archive(entries);
    }
  }

  public Collection<String> parts() {
    return entries.keySet();
  }

  public boolean has(String part) {
    return entries.containsKey(part);
  }

  /** A part that is small enough to hold unpacked. */
  public byte[] bytes(String part) {
    Entry entry = entry(part);
    if (entry.size > MOST_HELD_MEGABYTES << 20) {
      throw new BadInputException(
          "Its part " + part + " is past the limit of " + MOST_HELD_MEGABYTES + " MB.");
    }
    try (InputStream content = entry.open()) {
      return content.readAllBytes();
    } catch (IOException e) {
      throw BadInputException.cannot("unpack its part " + part, e);
    }
  }

  public Element xml(String part) {
    return xml(part, (parent, element) -> false);
  }

  /** See {@link XmlReader#read}. */
  Element xml(String part, BiPredicate<String, Element> consumed) {
    try (InputStream content = entry(part).open()) {
      return XmlReader.read(content, consumed);
    } catch (XMLStreamException | IOException e) {
      throw new BadInputException("It is damaged: its part " + part + " is not well-formed XML.");
    }
  }

  /** The links from a part, or with empty text from the file itself, to parts that exist. */
  public List<Link> links(String part) {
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
  public List<String> linked(String part, String type) {
    return links(part).stream().filter(link -> link.type().equals(type)).map(Link::target).toList();
  }

  static String linksPart(String part) {
    return FilenameUtils.getPath(part) + "_rels/" + FilenameUtils.getName(part) + ".rels";
  }

  Archive without(String part) {
    Map<String, Entry> rest = new LinkedHashMap<>(entries);
    rest.remove(part);
    return new Archive(rest);
  }

  /** Copies a part as it is, without packing it again. */
  public void copy(String part, ZipArchiveEntry header, ZipArchiveOutputStream out)
      throws IOException {
    Entry entry = entry(part);
    header.setMethod(entry.method);
    header.setCrc(entry.crc);
    header.setSize(entry.size);
    header.setCompressedSize(entry.packedSize);
    out.addRawArchiveEntry(header, entry.packed());
  }

  private Entry entry(String part) {
    Entry entry = entries.get(part);
    if (entry == null) {
      throw new BadInputException("It is damaged: its part " + part + " is missing.");
    }
    return entry;
  }

  /** A stretch of the file. */
  private static final class Entry {
    final int method;
    final long crc;
    final long size;
    final int packedSize;
    private final byte[] file;
    private final int offset;

    Entry(byte[] file, ZipFile zip, ZipArchiveEntry entry) throws IOException {
      method = entry.getMethod();
      crc = entry.getCrc();
      size = entry.getSize();
      if (!zip.canReadEntryData(entry)
          || (method != ZipEntry.DEFLATED && method != ZipEntry.STORED)) {
        throw new IOException("Unknown compression in " + entry.getName());
      }
      this.file = file;
      offset = (int) entry.getDataOffset();
      packedSize = (int) entry.getCompressedSize();
      try (CheckedInputStream content = new CheckedInputStream(open(), new CRC32())) {
        // Stopping at the stated size holds a file that lies about it to the limit.
        if (IOUtils.skip(content, size + 1) != size || content.getChecksum().getValue() != crc) {
          throw new IOException("Wrong size or checksum in " + entry.getName());
        }
      }
    }

    InputStream packed() {
      return new ByteArrayInputStream(file, offset, packedSize);
    }

    InputStream open() {
      return method == ZipEntry.STORED
          ? packed()
          : new InflaterInputStream(packed(), new Inflater(true), 1 << 13) {
            @Override
            public void close() {
              inf.end();
            }
          };
    }
  }
}
