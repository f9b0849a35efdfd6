package org.queuesheet.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.queuesheet.batch.fill.Bundled;

/** What is in the archive. */
class ContentsIT {
  private FileSystem zip;
  private Path root;

  @BeforeEach
  void open() throws IOException {
    zip = FileSystems.newFileSystem(Machine.ARCHIVE);
    root = zip.getPath("/queuesheet-" + System.getProperty("release.version"));
    assertThat(files(zip.getPath("/"), "")).allMatch(file -> file.startsWith(root));
  }

  @AfterEach
  void close() throws IOException {
    zip.close();
  }

  @Test
  void everyJarOfOthersIsListedAndHasItsLicenceText() throws IOException {
    List<Path> jars = new ArrayList<>(files(root, ".jar"));
    try (FileSystem extension = FileSystems.newFileSystem(root.resolve("queuesheet.oxt"))) {
      jars.addAll(files(extension.getPath("/"), ".jar"));
    }
    List<String> others =
        jars.stream()
            .map(jar -> jar.getFileName().toString().replaceFirst("\\.jar$", ""))
            .filter(name -> !name.startsWith("queuesheet"))
            .toList();
    assertThat(others).anyMatch(name -> name.startsWith("poi-"));
    String list = Files.readString(root.resolve("licenses/THIRD-PARTY.txt"));
    for (String name : others) {
      assertThat(list)
          .containsPattern("\n" + Pattern.quote(name) + "\\.jar\n  \\S+:\\S+:\\d\\S*\n  \\w.+\n");
      assertThat(files(root.resolve("licenses").resolve(name), ""))
          .as(name)
          .anySatisfy(
              text ->
                  assertThat(text)
                      .content(StandardCharsets.ISO_8859_1)
                      .containsIgnoringCase("AS IS"));
    }
  }

  @Test
  void everyTemplateIsThereWithItsSample() {
    assertThat(Bundled.summaries().keySet())
        .isNotEmpty()
        .allSatisfy(
            name -> {
              assertThat(root.resolve("templates/" + name + ".xlsx")).isNotEmptyFile();
              assertThat(root.resolve("templates/samples/" + name + ".csv")).isNotEmptyFile();
            });
  }

  @Test
  void theManualsLinksStayInsideTheArchive() throws IOException {
    Pattern link = Pattern.compile("]\\((?!https?:|#)([^)#\\s]+\\.\\w+)[)#]");
    List<Path> pages = files(root, ".md");
    assertThat(pages).contains(root.resolve("README.md"), root.resolve("docs/install.md"));
    for (Path page : pages) {
      for (MatchResult found : link.matcher(Files.readString(page)).results().toList()) {
        assertThat(page.resolveSibling(found.group(1)).normalize()).as(page.toString()).exists();
      }
    }
  }

  @Test
  void theWindowsLauncherHasItsLineEndsAndEveryLabel() throws IOException {
    String script = Files.readString(root.resolve("bin/queuesheet.cmd"), StandardCharsets.US_ASCII);
    assertThat(script).endsWith("\r\n").doesNotContainPattern("[^\r]\n");
    assertThat(Pattern.compile("goto (\\w+)").matcher(script).results())
        .isNotEmpty()
        .allSatisfy(jump -> assertThat(script).contains("\n:" + jump.group(1) + "\r"));
  }

  private static List<Path> files(Path folder, String ending) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(file -> Files.isRegularFile(file) && file.toString().endsWith(ending))
          .toList();
    }
  }
}
