package org.queuesheet.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/**
 * A user's machine in a folder: the usual tools, a Java with no compiler, no Maven, and no locale.
 * Under root its programs run as an unprivileged user, to whom read-only means something.
 */
final class Machine {
  static final Path ARCHIVE = Path.of(System.getProperty("release.archive"));

  private static final String JRE = "java.se,jdk.charsets,jdk.localedata,jdk.unsupported";
  private static final List<String> AS_NOBODY =
      List.of("setpriv", "--reuid=65534", "--regid=65534", "--clear-groups");

  private final Path folder;
  private final Path tools;

  Machine(Path folder) throws IOException {
    this.folder = allow(folder, "rwxr-xr-x");
    Path jre = folder.resolve("a jre");
    String[] options = {"--add-modules", JRE, "--output", jre.toString()};
    assertThat(ToolProvider.findFirst("jlink").orElseThrow().run(System.out, System.err, options))
        .isZero();
    tools = Files.createDirectory(folder.resolve("tools"));
    Files.createSymbolicLink(tools.resolve("java"), jre.resolve("bin/java"));
    for (String place : System.getenv("PATH").split(File.pathSeparator)) {
      linkToolsIn(new File(place).getAbsoluteFile());
    }
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(any -> !Files.isSymbolicLink(any)).toList()) {
        allow(file, "rwxr-xr-x");
      }
    }
  }

  static Path allow(Path file, String permissions) throws IOException {
    return Files.setPosixFilePermissions(file, PosixFilePermissions.fromString(permissions));
  }

  /** Unpacks the archive with its executable bits, read-only, and returns the folder it makes. */
  Path unpack(String name) throws IOException {
    Path place = folder.resolve(name);
    try (ZipFile zip = ZipFile.builder().setPath(ARCHIVE).get()) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        Path file = place.resolve(entry.getName());
        Files.createDirectories(file.getParent());
        try (InputStream in = zip.getInputStream(entry)) {
          Files.copy(in, file);
        }
        allow(file, (entry.getUnixMode() & 1) == 1 ? "r-xr-xr-x" : "r--r--r--");
      }
    }
    try (Stream<Path> files = Files.walk(place)) {
      for (Path inner : files.filter(Files::isDirectory).toList()) {
        allow(inner, "r-xr-xr-x");
      }
    }
    return place.resolve("queuesheet-" + System.getProperty("release.version"));
  }

  Path newHome(String name) throws IOException {
    return allow(Files.createDirectory(folder.resolve(name)), "rwxrwxrwx");
  }

  /** Runs a command in a home folder. */
  Run run(Path home, Map<String, String> environment, Object... command)
      throws IOException, InterruptedException {
    List<String> words =
        new ArrayList<>(System.getProperty("user.name").equals("root") ? AS_NOBODY : List.of());
    Stream.of(command).map(Object::toString).forEach(words::add);
    ProcessBuilder builder = new ProcessBuilder(words).directory(home.toFile());
    builder.environment().keySet().retainAll(List.of("QUEUESHEET_SOFFICE"));
    builder.environment().putAll(Map.of("HOME", home.toString(), "PATH", tools.toString()));
    builder.environment().putAll(environment);
    return Run.of(builder);
  }

  /** JUnit would warn of each link as it clears the folder. */
  void unlinkTools() throws IOException {
    try (Stream<Path> links = Files.list(tools)) {
      for (Path link : links.toList()) {
        Files.delete(link);
      }
    }
  }

  private void linkToolsIn(File place) throws IOException {
    for (File tool : place.isDirectory() ? place.listFiles() : new File[0]) {
      Path link = tools.resolve(tool.getName());
      if (!tool.getName().matches("j.*|mvn.*") && !Files.exists(link, LinkOption.NOFOLLOW_LINKS)) {
        Files.createSymbolicLink(link, tool.toPath());
      }
    }
  }
}
