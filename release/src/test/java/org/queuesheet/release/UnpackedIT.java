package org.queuesheet.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The archive, unpacked read-only under an awkward name on a {@link Machine} with only a JRE. */
class UnpackedIT {
  private static final Map<String, String> NO_CACHE = Map.of("QUEUESHEET_CACHE", "off");

  private static Machine machine;
  private static Path root;
  private static Path launcher;

  @BeforeAll
  static void unpack(@TempDir Path folder) throws IOException {
    machine = new Machine(folder);
    root = machine.unpack("Zoë's tools (new) & 100%");
    launcher = root.resolve("bin/queuesheet");
  }

  @AfterAll
  static void clearUp() throws IOException {
    machine.unlinkTools();
  }

  @Test
  void theMainJobRunsThroughLinksFromAnotherFolder() throws Exception {
    Path home = machine.newHome("chez José");
    assertThat(machine.run(home, Map.of(), "sh", "-c", "command -v javac || command -v mvn").out())
        .isEmpty();
    Files.createSymbolicLink(home.resolve("folder"), launcher.getParent());
    Path link = Files.createSymbolicLink(home.resolve("qs"), Path.of("folder", "queuesheet"));

    Run run =
        machine.run(
            home,
            NO_CACHE,
            link,
            "fill",
            root.resolve("templates/contact-centre.xlsx"),
            root.resolve("templates/samples/contact-centre.csv"),
            "--by=date",
            "--name=día {date}",
            "--summary=-");
    assertThat(run.ends(0).out()).startsWith("date,").contains("out/día 2027-03-01.xlsx");
    assertThat(home.resolve("out/día 2027-03-01.xlsx")).isNotEmptyFile();
    assertThat(home.resolve(".cache")).doesNotExist();
  }

  @Test
  void startsAtOnceLeaveOneArchiveOfClassesWhichLaterStartsUse() throws Exception {
    Path home = machine.newHome("hurried");
    Path plain = machine.unpack("plain").resolve("bin/queuesheet");
    Callable<Run> start = () -> machine.run(home, Map.of(), plain, "eval", "ERLANGB(1,1)");
    ExecutorService pool = Executors.newCachedThreadPool();
    for (Future<Run> run : pool.invokeAll(List.of(start, start, start))) {
      assertThat(run.get()).isEqualTo(new Run(0, "0.5\n", ""));
    }
    pool.shutdown();
    Path classes;
    try (Stream<Path> files = Files.walk(home)) {
      List<Path> kept = files.filter(Files::isRegularFile).toList();
      assertThat(kept).hasSize(1);
      classes = kept.get(0);
    }

    Map<String, String> logged = Map.of("QUEUESHEET_JAVA_OPTS", "-Xlog:class+load");
    Run later = machine.run(home, logged, plain, "eval", "ERLANGB(1,1)");
    assertThat(later.out() + later.err()).contains("erlang.ErlangB source: shared objects file");

    Files.writeString(Machine.allow(classes, "rw-r--r--"), "From some other Java.".repeat(100));
    assertThat(start.call()).isEqualTo(new Run(0, "0.5\n", ""));
  }

  @Test
  void itNeedsNoWritableHomeNorAnInstalledLocaleAndTakesAnotherCollector() throws Exception {
    Map<String, String> environment =
        Map.of("LANG", "xx_XX.UTF-8", "QUEUESHEET_JAVA_OPTS", "-XX:+UseParallelGC -Xmx200m");
    assertThat(machine.run(root, environment, "sh", "bin/queuesheet", "eval", "\"é *\"&2*3"))
        .isEqualTo(new Run(0, "é *6\n", ""));
  }

  @ParameterizedTest
  @ValueSource(strings = {"1.8.0_292-b10", "9+181", "11.0.2+9", "16+36"})
  void anOldJavaIsNamed(String version) throws Exception {
    Path home = machine.newHome("java " + version);
    Path java =
        Machine.allow(Files.createDirectory(home.resolve("bin")), "rwxr-xr-x").resolve("java");
    Files.writeString(java, "#!/bin/sh\necho 'openjdk full version \"" + version + "\"' >&2\n");
    Machine.allow(java, "rwxr-xr-x");
    machine
        .run(home, Map.of("JAVA_HOME", home.toString()), launcher, "eval", "1")
        .ends(2, "is Java " + version + ", which is too old", "Java 17 or newer");
  }

  @Test
  void aMissingJavaIsNamed() throws Exception {
    machine
        .run(root, Map.of("JAVA_HOME", root.toString()), launcher, "eval", "1")
        .ends(2, "Java was not found in JAVA_HOME");
  }

  @Test
  void itInstallsTheExtensionAndCalcCalculatesAnOldWorkbookWithIt() throws Exception {
    Path home = machine.newHome("planner");
    assertThat(machine.run(home, NO_CACHE, launcher, "install").ends(0).out())
        .contains("Calc calculated");

    Path old = Files.copy(SavedFilesTest.SAVED.resolve("filled.xlsx"), home.resolve("old.xlsx"));
    dropResults(old);
    Machine.allow(old, "rw-r--r--");
    String soffice = System.getenv().getOrDefault("QUEUESHEET_SOFFICE", "soffice");
    String[] convert = {"env", soffice, "--headless", "--convert-to", "csv", "old.xlsx"};
    machine.run(home, Map.of("LANG", "C.UTF-8"), (Object[]) convert).ends(0);
    assertThat(new String(Files.readAllBytes(home.resolve("old.csv")), "ISO-8859-1"))
        .containsPattern("(?m)^24,")
        .doesNotContain("#NAME?", "Err:");
  }

  /** Calc trusts stored results, so they must go for it to calculate. */
  private static void dropResults(Path workbook) throws IOException {
    try (FileSystem zip = FileSystems.newFileSystem(workbook);
        Stream<Path> parts = Files.list(zip.getPath("xl/worksheets"))) {
      for (Path sheet : parts.filter(Files::isRegularFile).toList()) {
        String xml = Files.readString(sheet).replaceAll("</f><v>[^<]*</v>", "</f>");
        assertThat(xml).doesNotContainPattern("(</f>|<f [^>]*/>)<v>");
        Files.writeString(sheet, xml);
      }
    }
  }
}
