package org.queuesheet.addin.generate;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;

/**
 * The bundled workbooks as the Template Manager wants them. They are xltx and not ots, so that the
 * build needs no LibreOffice. It reads a title only from the metadata of an ODF package, and would
 * show the file's name, so each gets those two parts as well.
 */
final class TemplateFolder {
  private static final String MANIFEST =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <manifest:manifest xmlns:manifest="urn:oasis:names:tc:opendocument:xmlns:manifest:1.0">
        <manifest:file-entry manifest:full-path="/"
            manifest:media-type="application/vnd.openxmlformats-officedocument.spreadsheetml.template"/>
        <manifest:file-entry manifest:full-path="meta.xml" manifest:media-type="text/xml"/>
      </manifest:manifest>
      """;

  private static final String META =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <office:document-meta xmlns:office="urn:oasis:names:tc:opendocument:xmlns:office:1.0"
          xmlns:dc="http://purl.org/dc/elements/1.1/">
        <office:meta><dc:title>%s</dc:title></office:meta>
      </office:document-meta>
      """;

  private TemplateFolder() {}

  static void write(Path folder) throws IOException {
    Files.createDirectories(folder);
    for (String line : new String(bundled("index.tsv"), StandardCharsets.UTF_8).lines().toList()) {
      String name = line.substring(0, line.indexOf('\t'));
      Path template = Files.write(folder.resolve(name + ".xltx"), bundled(name + ".xlsx"));
      try (FileSystem parts = FileSystems.newFileSystem(template)) {
        Path types = parts.getPath("[Content_Types].xml");
        Files.writeString(
            types, Files.readString(types).replace(".sheet.main+xml", ".template.main+xml"));
        Files.createDirectories(parts.getPath("META-INF"));
        Files.writeString(parts.getPath("META-INF", "manifest.xml"), MANIFEST);
        Files.writeString(parts.getPath("meta.xml"), META.formatted(title(name)));
      }
    }
  }

  /** The words of the name that the command line uses, so that one leads to the other. */
  private static String title(String name) {
    return name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1).replace('-', ' ');
  }

  private static byte[] bundled(String file) throws IOException {
    try (InputStream in =
        TemplateFolder.class.getResourceAsStream("/queuesheet-templates/" + file)) {
      return Objects.requireNonNull(in, file).readAllBytes();
    }
  }
}
