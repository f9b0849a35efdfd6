package org.queuesheet.addin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.poi.xssf.usermodel.XSSFName;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code --format ods} and {@code pdf}, through a real LibreOffice. */
class FormatIT {
  @TempDir Path folder;

  @BeforeAll
  static void nameTheExtension() {
    System.setProperty("queuesheet.extension", Calc.EXTENSION.toAbsolutePath().toString());
  }

  /** The text and the array are what Calc loses at once without the extension. */
  private Path template() throws Exception {
    XSSFWorkbook book = new XSSFWorkbook();
    XSSFSheet sheet = book.createSheet("Plan");
    XSSFRow row = sheet.createRow(0);
    row.createCell(0).setCellValue(1);
    row.createCell(1).setCellFormula("ERLANGB(1,A1)");
    row.createCell(2).setCellFormula("QUEUE_WHY(\"ERLANGB\",1,A1)");
    sheet.setArrayFormula(
        "ERLANGB({1,2},A1)", org.apache.poi.ss.util.CellRangeAddress.valueOf("A2:B2"));
    XSSFName load = book.createName();
    load.setNameName("load");
    load.setRefersToFormula("Plan!$A$1");
    return Filler.save(book, folder.resolve("plan.xlsx"));
  }

  @Test
  void aLiveOdsHasItsResultsAndRecalculatesWithTheExtension() throws Exception {
    Path ods =
        Filler.fill(Calc.get().file("live.ods"), template(), "--format", "ods", "--set", "load=3");
    assertThat(content(ods)).contains(":value=\"0.75\"", ">OK<").doesNotContain("#NAME");
    try (Document document = Calc.get().open(ods)) {
      document.named("load").setValue(4);
      assertThat(document.cell(0, 0, 1).getValue()).isEqualTo(0.8);
      assertThat(document.cell(0, 1, 1).getValue()).isCloseTo(8.0 / 13, within(1e-15));
    }
  }

  @Test
  void aPortableOdsRecalculatesWithoutIt() throws Exception {
    Calc plain = Recipient.plainCalc();
    Path ods =
        Filler.fill(
            plain.file("portable.ods"), template(), "--format", "ods", "--formulas", "portable");
    try (Document document = plain.open(ods)) {
      document.named("load").setValue(4);
      assertThat(document.cell(0, 0, 1).getValue()).isCloseTo(0.8, within(1e-14));
      assertThat(document.cell(0, 1, 1).getValue()).isCloseTo(8.0 / 13, within(1e-14));
    }
  }

  @Test
  void aBatchPastTheLaunchersLimitIsWhole() throws Exception {
    Path out = folder.resolve("ö ut");
    Filler.Run run =
        Filler.run(
            Stream.of(
                "fill",
                template(),
                "--sweep",
                "load=1:255:1",
                "--name",
                "at {load}",
                "--format",
                "ods",
                "--out",
                out,
                "--summary",
                "-"));
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(out.toFile().list()).hasSize(255);
    assertThat(run.out()).contains(out.resolve("at 255.ods").toString());
    assertThat(content(out.resolve("at 255.ods"))).contains(":value=\"0.99609375\"");
  }

  @Test
  void aPdfShowsTheResultsOfOurFunctions() throws Exception {
    Path pdf =
        Filler.fill(folder.resolve("plan.pdf"), template(), "--format", "PDF", "--set", "load=3");
    try (Sandbox sandbox = new Sandbox()) {
      sandbox.copyIn(pdf, "plan.pdf");
      assertThat(sandbox.run(Map.of(), "pdftotext", "plan.pdf", "-").output())
          .contains("0.75", "OK", "0.529")
          .doesNotContain("#");
    }
  }

  private static String content(Path ods) throws IOException {
    try (FileSystem zip = FileSystems.newFileSystem(ods)) {
      return Files.readString(zip.getPath("content.xml"));
    }
  }
}
