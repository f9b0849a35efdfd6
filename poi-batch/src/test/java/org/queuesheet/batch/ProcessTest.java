package org.queuesheet.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.queuesheet.batch.cli.Main;

/** What only a process of its own can show. */
class ProcessTest extends Echoes {
  /** In blocks of 512 bytes. */
  private String largestFile = "unlimited";

  private Process start(String heap, Object... arguments) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                "sh",
                "-c",
                "ulimit -f " + largestFile + " && exec \"$@\"",
                "sh",
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + heap,
                "-XX:+UseSerialGC",
                "-XX:-UsePerfData",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
    Stream.of(arguments).map(Object::toString).forEach(command::add);
    ProcessBuilder builder = new ProcessBuilder(command).redirectError(log().toFile());
    builder.environment().put("QUEUESHEET_SOFFICE", folder.resolve("absent").toString());
    return builder.start();
  }

  private Path log() {
    return folder.resolve("log");
  }

  @Test
  void rowScenariosNeedNotFitInMemory() throws Exception {
    int rows = 60_000;
    Path data =
        Files.writeString(csv(), "one,note\n" + ("1," + "x".repeat(1000) + "\n").repeat(rows));
    Process fill = start("32m", "fill", adder(), data, "--no-workbooks", "--jobs=2");
    assertThat(fill.inputReader().lines().filter(line -> line.endsWith("x,1,,")).count())
        .isEqualTo(rows);
    assertThat(fill.waitFor()).as(Files.readString(log())).isZero();
  }

  @Test
  void dataMayComeThroughAPipe() throws Exception {
    Process fill = start("64m", "fill", adder(), "/dev/stdin", "--no-workbooks");
    try (OutputStream in = fill.getOutputStream()) {
      in.write("one;two\n1,5;2\n".getBytes(StandardCharsets.UTF_8));
    }
    assertThat(fill.inputReader().lines()).endsWith("1.5,2,3.5,,");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aKillLeavesOnlyWholeWorkbooks(boolean isForced) throws Exception {
    Process fill =
        start(
            "64m",
            "fill",
            adder(),
            "--sweep=one=1:50000:1",
            "--out",
            out(),
            "--summary",
            out().resolve("all.csv"));
    while (fill.isAlive() && !Files.exists(out().resolve("plan-20.xlsx"))) {
      Thread.sleep(5);
    }
    if (isForced) {
      fill.destroyForcibly();
    } else {
      fill.destroy();
    }
    fill.waitFor();
    List<String> files =
        written().stream().filter(name -> !(isForced && name.endsWith(".part"))).toList();
    assertThat(files).contains("plan-20.xlsx").allMatch(name -> name.matches("plan-\\d+\\.xlsx"));
    for (String name : files) {
      assertThat(name).isEqualTo("plan-%.0f.xlsx", cell(open(name), "A3").getNumericCellValue());
    }
  }

  @Test
  void aWriteThatFailsHalfwayLeavesTheEarlierFile() throws Exception {
    Path earlier = Files.writeString(Files.createDirectory(out()).resolve("plan.xlsx"), "earlier");
    largestFile = "2";
    assertThat(start("64m", "fill", adder(), "--out", out(), "--force").waitFor()).isEqualTo(1);
    assertThat(Files.readString(log())).contains("Cannot write", "left as it was");
    assertThat(written()).containsExactly("plan.xlsx");
    assertThat(earlier).hasContent("earlier");
  }

  @Test
  void anOdsTemplateWithoutLibreOfficeSaysSo() throws Exception {
    Path template = folder.resolve("plan.ods");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(template))) {
      zip.putNextEntry(new ZipEntry("content.xml"));
    }
    assertThat(start("64m", "fill", template, "--out", out()).waitFor()).isEqualTo(2);
    assertThat(Files.readString(log()))
        .contains("plan.ods: It is an ods file", "LibreOffice was not found");
  }
}
