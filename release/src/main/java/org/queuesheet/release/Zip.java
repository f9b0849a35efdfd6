package org.queuesheet.release;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.commons.compress.archivers.zip.UnixStat;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;

/** A zip file that records Unix permissions, which the JDK's own writer does not. */
final class Zip {
  private static final int EXECUTABLE = 0755;

  private final SortedMap<String, byte[]> contents = new TreeMap<>();
  private final Map<String, Integer> modes = new TreeMap<>();

  void add(String name, Path file) throws IOException {
    add(name, Files.readAllBytes(file));
  }

  void add(String name, byte[] content) {
    contents.put(name, content);
  }

  void addExecutable(String name, byte[] content) {
    add(name, content);
    modes.put(name, EXECUTABLE);
  }

  /** Writes everything under one {@code folder}. The file appears whole or not at all. */
  void write(Path file, String folder) throws IOException {
    Path part = Path.of(file + ".part");
    try (ZipArchiveOutputStream out = new ZipArchiveOutputStream(part)) {
      for (Map.Entry<String, byte[]> content : contents.entrySet()) {
        ZipArchiveEntry entry = new ZipArchiveEntry(folder + "/" + content.getKey());
        entry.setUnixMode(
            UnixStat.FILE_FLAG | modes.getOrDefault(content.getKey(), UnixStat.DEFAULT_FILE_PERM));
        out.putArchiveEntry(entry);
        out.write(content.getValue());
        out.closeArchiveEntry();
      }
    }
    Files.move(part, file, StandardCopyOption.REPLACE_EXISTING);
  }
}
