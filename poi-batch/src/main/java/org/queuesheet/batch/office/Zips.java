package org.queuesheet.batch.office;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Reads archives that we made ourselves. A small Java runtime has no zip file system. */
public final class Zips {
  private Zips() {}

  public static String text(Path archive, String name) throws IOException {
    try (ZipFile zip = new ZipFile(archive.toFile())) {
      ZipEntry entry = zip.getEntry(name);
      if (entry == null) {
        throw new IOException(archive + " has no " + name);
      }
      return new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  static void unpack(Path archive, Path folder) throws IOException {
    try (ZipFile zip = new ZipFile(archive.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        Path copy = folder.resolve(entry.getName()).normalize();
        if (!entry.isDirectory() && copy.startsWith(folder.normalize())) {
          Files.createDirectories(copy.getParent());
          Files.copy(zip.getInputStream(entry), copy);
        }
      }
    }
  }
}
