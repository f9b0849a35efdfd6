package org.queuesheet.addin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;
import static org.queuesheet.addin.FormulaColumn.cell;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.queuesheet.batch.formula.FormulaText;
import org.queuesheet.sheet.catalog.Catalog;

/** The same formulas in Calc and in the filler. */
class BothHostsIT {
  private static final Path RESOURCES = Path.of("src", "test", "resources");
  private static final int FORMULA_COLUMN = 7;

  /** A formula, and a number, a text or an error code. An expected 0 allows 1e-12. */
  private record Case(String formula, String expected, double tolerance) {
    static Case parse(String line) {
      String[] fields = line.split("\t", -1);
      return new Case(fields[0], fields[1], Double.parseDouble(fields[2]));
    }

    void check(Object inCalc, String printed) {
      if (inCalc instanceof Double number) {
        double value = Double.parseDouble(expected);
        assertThat(Math.abs(number - value))
            .as("%s, expected %s", number, value)
            .isLessThanOrEqualTo(value == 0 ? 1e-12 : tolerance * value);
        // Of an array, an ordinary cell shows the first element.
        String first = printed.replaceAll("^\\{|[,;].*", "");
        assertThat(Math.abs(Double.parseDouble(first) - number))
            .as("filler %s, Calc %s", printed, number)
            .isLessThanOrEqualTo(Math.ulp(number));
      } else {
        assertThat(inCalc).isEqualTo(expected.replace("\"", ""));
        assertThat(printed.split("\t", -1)[0]).isEqualTo(inCalc);
      }
    }
  }

  @TestFactory
  List<DynamicTest> everyDeclaredExampleHolds() throws Exception {
    return inBothHosts(
        "examples.xlsx",
        Catalog.all().stream()
            .map(
                function ->
                    new Case(
                        function.example().formula(function.name()),
                        function.example().result(),
                        1e-13))
            .toList());
  }

  /** Each file in the folder of cases; the property adds one from elsewhere. */
  @TestFactory
  List<DynamicTest> everyCaseHolds() throws Exception {
    List<Case> cases = new ArrayList<>();
    try (Stream<Path> files = Files.list(RESOURCES.resolve("cases"))) {
      for (Path file :
          Stream.concat(
                  files.sorted(), Stream.ofNullable(System.getProperty("moreCases")).map(Path::of))
              .toList()) {
        Files.readAllLines(file).forEach(line -> cases.add(Case.parse(line)));
      }
    }
    assertThat(cases).isNotEmpty();
    return inBothHosts("cases.xlsx", cases);
  }

  private static List<DynamicTest> inBothHosts(String fileName, List<Case> cases) throws Exception {
    List<String> formulas = cases.stream().map(Case::formula).toList();
    List<String> printed = Filler.eval(formulas);
    List<DynamicTest> tests = new ArrayList<>();
    Path file =
        workbook(
            fileName,
            formulas.stream().map(formula -> FormulaText.parse(formula).toString()).toList());
    try (Document document = Calc.get().open(file)) {
      document.recalculateHard();
      for (int i = 0; i < cases.size(); i++) {
        Case one = cases.get(i);
        Object inCalc = Document.shown(document.cell(0, i, FORMULA_COLUMN));
        String inFiller = printed.get(i);
        tests.add(dynamicTest(one.formula(), () -> one.check(inCalc, inFiller)));
      }
    }
    return tests;
  }

  @Test
  void rangesBlanksTextAndErrorsBehaveAlike() throws Exception {
    List<String> formulas =
        Files.readAllLines(RESOURCES.resolve("formulas.txt")).stream()
            .filter(line -> !line.startsWith("#"))
            .toList();
    Path filled =
        Filler.fill(Calc.get().file("alike.xlsx"), workbook("plain-names.xlsx", formulas));
    try (Document document = Calc.get().open(filled)) {
      document.recalculateHard();
      Filler.assertShowsTheSame(filled, document);
    }
  }

  private static Path workbook(String fileName, List<String> formulas) throws Exception {
    XSSFWorkbook workbook = new XSSFWorkbook();
    Sheet sheet = workbook.createSheet();
    for (int row = 0; row < 3; row++) {
      cell(sheet, row, 0).setCellValue(10 + row);
      cell(sheet, row, 4).setCellValue(List.of(8.5, 9.5, 10.0).get(row) / 24);
    }
    cell(sheet, 0, 5).setCellValue(1);
    cell(sheet, 2, 5).setCellValue(5);
    cell(sheet, 0, 1).setCellValue(8);
    cell(sheet, 2, 1).setCellValue("9");
    cell(sheet, 0, 2).setCellValue(1);
    cell(sheet, 1, 2).setCellFormula("NA()");
    cell(sheet, 2, 2).setCellValue(3);
    cell(sheet, 0, 3).setCellValue("x");
    cell(sheet, 1, 3).setCellValue(true);
    cell(sheet, 2, 3).setCellFormula("\"\"");

    FormulaColumn.write(sheet, FORMULA_COLUMN, formulas);
    return Filler.save(workbook, Calc.get().file(fileName));
  }
}
