package org.queuesheet.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.queuesheet.batch.cli.Main;

/** {@code --format} where LibreOffice is absent, hangs or fails. A script stands in for it. */
class ConversionFaultsTest extends Folder {
  private Run convertWith(String script) throws Exception {
    Path programs = Files.createDirectories(folder.resolve("office"));
    for (String name : script.isEmpty() ? List.<String>of() : List.of("soffice", "unopkg")) {
      assertThat(
              Files.writeString(programs.resolve(name), "#!/bin/sh\n" + script)
                  .toFile()
                  .setExecutable(true))
          .isTrue();
    }
    ProcessBuilder builder =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Djava.io.tmpdir=" + Files.createDirectories(folder.resolve("tmp")),
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "fill",
                save(new Draft("Plan").named("n", "A1", 1)).toString(),
                "--sweep",
                "n=1,2,3",
                "--format",
                "pdf",
                "--summary",
                "-",
                "--out",
                out().toString())
            .redirectError(folder.resolve("log").toFile());
    builder.environment().put("QUEUESHEET_SOFFICE", programs.resolve("soffice").toString());
    builder.environment().put("QUEUESHEET_OFFICE_SECONDS", "2");
    Process fill = builder.start();
    String summary = new String(fill.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    Run run = new Run(fill.waitFor(), summary, Files.readString(folder.resolve("log")));
    assertThat(folder.resolve("tmp")).isEmptyDirectory();
    return run;
  }

  @Test
  void withNoLibreOfficeNothingIsWritten() throws Exception {
    convertWith("").ends(2, "--format pdf: LibreOffice was not found");
    assertThat(out()).doesNotExist();
  }

  @Test
  void aProcessThatStallsIsEndedAndItsLastFileIsNotTrusted() throws Exception {
    Path pid = folder.resolve("pid");
    Run run =
        convertWith(
                "echo $$ >>'"
                    + pid
                    + "'; echo whole >converted/1.pdf; echo half >converted/2.pdf; exec sleep 600")
            .ends(1, "made no progress for 2 seconds");
    assertThat(written()).containsExactly("plan-1.pdf");
    assertThat(run.column("file")).containsExactly(out().resolve("plan-1.pdf").toString(), "", "");
    assertThat(Files.readAllLines(pid))
        .singleElement()
        .satisfies(one -> assertThat(ProcessHandle.of(Long.parseLong(one))).isEmpty());
  }

  @Test
  void aProcessThatMakesNothingIsQuoted() throws Exception {
    convertWith("echo Error: no export filter").ends(2, "made no pdf file", "no export filter");
    assertThat(written()).isEmpty();
  }
}
