package org.queuesheet.batch;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/** The entries of an xlsx file as text, a character to a byte, to be read or altered. */
record Parts(Map<String, String> byName) {
  static Path fixture(String name) {
    return Path.of("src", "test", "resources", "workbooks", name);
  }

  static Parts of(Path file) throws IOException {
    Map<String, String> byName = new LinkedHashMap<>();
    try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(file))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        byName.put(entry.getName(), new String(zip.readAllBytes(), ISO_8859_1));
      }
    }
    return new Parts(byName);
  }

  String get(String name) {
    assertThat(byName).containsKey(name);
    return byName.get(name);
  }

  Parts replace(String name, String old, String replacement) {
    assertThat(get(name)).contains(old);
    byName.put(name, get(name).replace(old, replacement));
    return this;
  }

  Path save(Path file) throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, String> part : byName.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(ISO_8859_1));
      }
    }
    return file;
  }
}
