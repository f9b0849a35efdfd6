package org.queuesheet.addin.generate;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The licence and notices of each library that the extension carries, in a folder of its name. */
final class Licences {
  private Licences() {}

  static void write(Path folder, List<Path> classPath) throws IOException {
    for (Path jar : classPath) {
      String name = jar.getFileName().toString();
      if (name.endsWith(".jar") && !name.startsWith("queuesheet-")) {
        extract(jar, Files.createDirectories(folder.resolve(name.replaceFirst("\\.jar$", ""))));
      }
    }
  }

  private static void extract(Path jar, Path folder) throws IOException {
    try (FileSystem parts = FileSystems.newFileSystem(jar);
        Stream<Path> files = Files.list(parts.getPath("META-INF"))) {
      List<String> texts =
          files
              .map(file -> file.getFileName().toString())
              .filter(name -> name.matches("(LICENSE|NOTICE).*"))
              .toList();
      if (texts.stream().noneMatch(name -> name.startsWith("LICENSE"))) {
        throw new IOException(jar + " holds no licence, so the extension cannot carry it.");
      }
      for (String text : texts) {
        Files.copy(parts.getPath("META-INF", text), folder.resolve(text));
      }
    }
  }
}
