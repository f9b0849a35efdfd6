package org.queuesheet.addin;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** {@code queuesheet install}, run as a user whose home is a sandbox. */
class InstallIT {
  private static final Path FILLER = Path.of("..", "poi-batch", "target");

  private Sandbox sandbox;

  @BeforeEach
  void copyTheProgramIn() throws Exception {
    sandbox = new Sandbox();
    sandbox.copyIn(Calc.EXTENSION, "queuesheet.oxt");
    sandbox.copyIn(FILLER.resolve("queuesheet.jar"), "queuesheet.jar");
    Sandbox.share(Files.createDirectory(sandbox.file("lib")));
    try (Stream<Path> libraries = Files.list(FILLER.resolve("lib"))) {
      for (Path library : libraries.toList()) {
        sandbox.copyIn(library, "lib/" + library.getFileName());
      }
    }
  }

  @AfterEach
  void clearUp() {
    sandbox.close();
  }

  private Sandbox.Run install(Map<String, String> environment, String... flags) throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    return sandbox.run(
        environment,
        Stream.concat(Stream.of(java, "-jar", "queuesheet.jar", "install"), Stream.of(flags))
            .toArray(String[]::new));
  }

  private String succeeding(String... flags) throws Exception {
    Sandbox.Run run = install(Map.of(), flags);
    assertThat(run.status()).as(run.output()).isZero();
    return run.output();
  }

  private List<String> installedFiles() throws Exception {
    try (Stream<Path> files = Files.walk(sandbox.file(".config/libreoffice/4/user/uno_packages"))) {
      return files.map(file -> file.getFileName().toString()).toList();
    }
  }

  @Test
  void itUpgradesInstallsAgainAndRemoves() throws Exception {
    Path extension = sandbox.file("queuesheet.oxt");
    try (FileSystem parts = FileSystems.newFileSystem(extension)) {
      Path description = parts.getPath("description.xml");
      Files.writeString(description, Files.readString(description).replace(Calc.VERSION, "0.0.1"));
      Files.writeString(parts.getPath("retired.txt"), "Only the old version has this.");
    }
    Sandbox.share(extension);
    assertThat(succeeding()).contains("0.0.1 is installed for this user, and");
    assertThat(installedFiles()).contains("retired.txt");

    Files.delete(extension);
    sandbox.copyIn(Calc.EXTENSION, "queuesheet.oxt");
    String installed = Calc.VERSION + " is installed for this user in place of ";
    assertThat(succeeding()).contains(installed + "0.0.1", "Calc calculated");
    assertThat(succeeding()).contains(installed + Calc.VERSION, "Calc calculated");
    assertThat(installedFiles()).doesNotContain("retired.txt").containsOnlyOnce("menu.xcu");

    assertThat(succeeding("--remove")).contains(Calc.VERSION + " is removed");
    assertThat(succeeding("--remove")).contains("is not installed");
    assertThat(installedFiles()).doesNotContain("queuesheet-addin.jar");
  }

  @Test
  void itInstallsAndProvesThenNoticesWhenJavaIsSwitchedOff() throws Exception {
    Sandbox.Run first = install(Map.of());
    assertThat(first.output()).contains("installed for this user", "Calc calculated");
    assertThat(first.status()).isZero();

    try (Stream<Path> files = Files.walk(sandbox.file(".config"))) {
      Path settings =
          files
              .filter(file -> file.getFileName().toString().startsWith("javasettings_"))
              .findFirst()
              .orElseThrow();
      Files.writeString(
          settings,
          Files.readString(settings)
              .replaceFirst("<enabled [^>]*/>", "<enabled xsi:nil=\"false\">false</enabled>"));
    }
    Sandbox.Run second = install(Map.of());
    assertThat(second.output()).contains("no usable Java");
    assertThat(second.status()).isEqualTo(2);
  }

  @Test
  void itSaysWhenCalcIsOpen() throws Exception {
    Process open =
        sandbox.start(
            sandbox.file("open.log"), Map.of(), Sandbox.SOFFICE, "--headless", "--norestore");
    try {
      Path lock = sandbox.file(".config/libreoffice/4/.lock");
      for (int tenths = 0; tenths < 1200 && !Files.exists(lock); tenths++) {
        Thread.sleep(100);
      }
      Sandbox.Run run = install(Map.of());
      assertThat(run.output()).contains("LibreOffice is open");
      assertThat(run.status()).isEqualTo(2);
    } finally {
      Sandbox.stop(open);
    }
  }

  @Test
  void itSaysWhenLibreOfficeIsAbsent() throws Exception {
    Sandbox.Run run = install(Map.of("QUEUESHEET_SOFFICE", sandbox.file("nowhere").toString()));
    assertThat(run.output()).contains("LibreOffice was not found");
    assertThat(run.status()).isEqualTo(2);
  }
}
