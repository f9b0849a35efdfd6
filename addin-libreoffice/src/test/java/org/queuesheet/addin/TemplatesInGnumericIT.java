package org.queuesheet.addin;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The bundled templates' own formulas, in a program that has none of our functions. */
class TemplatesInGnumericIT {
  @TempDir Path folder;

  /** A visible formula cell to which Gnumeric gives another result than the stored one. */
  private record Difference(String cell, Object stored, Object shown) {}

  static List<String> names() {
    return Filler.run(Stream.of("new")).out().lines().map(line -> line.split("\\s", 2)[0]).toList();
  }

  /** Its whole purpose is to say in words that an answer is missing. */
  static List<String> allButWorkedExamples() {
    return names().stream().filter(name -> !name.equals("worked-examples")).toList();
  }

  private List<Difference> differences(Object... arguments) throws Exception {
    Path filled = Filler.fill(folder.resolve("filled.xlsx"), arguments);
    List<Difference> differences = new ArrayList<>();
    try (XSSFWorkbook stored = Recipient.open(filled);
        XSSFWorkbook recalculated = Recipient.open(Recipient.GNUMERIC.recalculated(filled))) {
      for (Sheet sheet : stored) {
        Sheet other = recalculated.getSheet(sheet.getSheetName());
        for (Cell cell : StoredResults.formulas(sheet)) {
          Object shown =
              Recipient.shown(Recipient.cell(other, cell.getRowIndex(), cell.getColumnIndex()));
          if (isVisible(cell) && !Recipient.agrees(shown, Recipient.shown(cell))) {
            differences.add(
                new Difference(
                    sheet.getSheetName() + "!" + cell.getAddress(), Recipient.shown(cell), shown));
          }
        }
      }
    }
    return differences;
  }

  private static boolean isVisible(Cell cell) {
    Sheet sheet = cell.getSheet();
    return !sheet.getWorkbook().isSheetHidden(sheet.getWorkbook().getSheetIndex(sheet))
        && !sheet.isColumnHidden(cell.getColumnIndex())
        && !cell.getRow().getZeroHeight();
  }

  @ParameterizedTest
  @MethodSource("names")
  void withOurCallsFrozenTheRestAgrees(String name) throws Exception {
    assertThat(differences(name, "--formulas=values")).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("allButWorkedExamples")
  void anErrorOfOurFunctionsNeverBecomesANumberOrAWord(String name) throws Exception {
    assertThat(differences(name))
        .isNotEmpty()
        .allSatisfy(
            difference ->
                assertThat(difference.shown().toString())
                    .as(difference.toString())
                    .startsWith("#"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "contact-centre; date,start,calls,aht|2027-03-01,09:00,100,180",
        "trunk-sizing; route,load,trunks|A,8,10",
        "service-desk; desk,arrivals,servers|A,20,1"
      })
  void aTableMayHaveOneRow(String name, String lines) throws Exception {
    Path data = Files.writeString(folder.resolve("one.csv"), lines.replace('|', '\n'));
    assertThat(differences(name, data, "--formulas=portable")).isEmpty();
  }
}
