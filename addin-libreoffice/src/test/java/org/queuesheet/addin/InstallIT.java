package org.queuesheet.addin;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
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

  private Sandbox.Run install(Map<String, String> environment) throws Exception {
    return sandbox.run(
        environment,
        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
        "-jar",
        "queuesheet.jar",
        "install");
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
