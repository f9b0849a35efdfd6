package org.queuesheet.addin;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.queuesheet.sheet.Grid;
import org.queuesheet.sheet.SheetFunction;
import org.queuesheet.sheet.Value;
import org.queuesheet.sheet.catalog.Catalog;

/**
 * Each portable form beside its function. The workbook is filled with the functions' examples, and
 * only then are the arguments typed in, so the filler's own trial of a form cannot help it.
 */
class PortableFormsIT {
  private static final int CASES = Integer.getInteger("portable.cases", 40);
  private static final int FIRST_ARGUMENT = 1;
  private static final String SHARED =
      "ABS AND ATANH BETADIST BINOMDIST CHOOSE EXP GAMMADIST IF INT LN MAX MIN N OR POISSON ROUND"
          + " SQRT T TANH";

  @TempDir static Path folder;
  private static final List<Case> ALL = new ArrayList<>();
  private static Path portable;

  private record Case(SheetFunction function, List<Object> arguments, boolean isPromised) {
    Object expected() {
      Value value = function.call(arguments.stream().map(PortableFormsIT::grid).toList()).at(0, 0);
      return value instanceof Value.Failure failure
          ? failure.code().shown()
          : (Object) ((Value.Numeric) value).number();
    }
  }

  private static Grid grid(Object argument) {
    return Grid.of(
        argument instanceof Double number
            ? new Value.Numeric(number)
            : new Value.Text((String) argument));
  }

  @BeforeAll
  static void fillWithExamples() throws Exception {
    PortableCases cases = new PortableCases(Long.getLong("portable.seed", 7));
    XSSFWorkbook template = new XSSFWorkbook();
    Sheet sheet = template.createSheet("Calls");
    for (SheetFunction function : Catalog.all()) {
      long required = function.parameters().stream().filter(one -> !one.isOptional()).count();
      for (int i = 0; function.portable() != null && i < CASES; i++) {
        boolean isPromised = i % 4 != 0;
        List<Object> arguments = isPromised ? cases.promised(function) : cases.odd(function);
        int count =
            (int)
                Math.max(required, arguments.size() - (i % 3 == 0 ? 1 : 0) - (i % 5 == 0 ? 1 : 0));
        writeExample(sheet.createRow(ALL.size()), function, count);
        ALL.add(new Case(function, arguments.subList(0, count), isPromised));
      }
    }
    for (Case one : overloadedSources()) {
      writeExample(sheet.createRow(ALL.size()), one.function(), one.arguments().size());
      ALL.add(one);
    }
    portable =
        Filler.fill(
            folder.resolve("portable.xlsx"),
            Filler.save(template, folder.resolve("calls.xlsx")),
            "--formulas",
            "portable");
  }

  /** Loads of several times the sources, where a few hundred sources make a very thin tail. */
  private static List<Case> overloadedSources() {
    SheetFunction blocking = Catalog.find("ENGSET").orElseThrow();
    SheetFunction servers = Catalog.find("ENGSET_SERVERS").orElseThrow();
    List<Case> cases = new ArrayList<>();
    for (double sources : new double[] {20, 300, 357, 800}) {
      for (double times : new double[] {1.1, 3.5, 4, 5.4}) {
        double load = sources * times;
        cases.add(new Case(servers, List.of(load, sources, 1 - 0.9 / times), false));
        for (double share : new double[] {0.8, 0.9, 0.95}) {
          cases.add(new Case(blocking, List.of(Math.floor(sources * share), load, sources), true));
        }
      }
    }
    return cases;
  }

  private static void writeExample(Row row, SheetFunction function, int count) {
    StringJoiner call = new StringJoiner(",", function.name() + "(", ")");
    for (int i = 0; i < count; i++) {
      boolean isDeviation =
          function.parameters().get(i).name().equals("service_sd")
              && function.parameters().get(i).isOptional();
      boolean isInExample =
          i < function.example().arguments().size() && !function.parameters().get(i).isOptional();
      double value =
          isInExample
              ? ((Value.Numeric) function.example().arguments().get(i).at(0, 0)).number()
              : 0;
      // Exponential service has its mean, the argument two before, as its deviation.
      row.createCell(FIRST_ARGUMENT + i)
          .setCellValue(
              isDeviation ? row.getCell(FIRST_ARGUMENT + i - 2).getNumericCellValue() : value);
      call.add(row.getCell(FIRST_ARGUMENT + i).getAddress().formatAsString());
    }
    ((XSSFCell) row.createCell(0)).getCTCell().addNewF().setStringValue(call.toString());
  }

  @ParameterizedTest
  @EnumSource
  void agreesWithTheFunctionOrShowsAnError(Recipient recipient) throws Exception {
    List<String> wrong = new ArrayList<>();
    int numbers = 0;
    try (XSSFWorkbook result = recipient.after(portable, PortableFormsIT::typeArguments)) {
      for (int row = 0; row < ALL.size(); row++) {
        Case one = ALL.get(row);
        Object shown = Recipient.shown(Recipient.cell(result.getSheetAt(0), row, 0));
        Object expected = one.expected();
        boolean isError = shown.toString().startsWith("#");
        numbers += isError ? 0 : 1;
        if (!Recipient.agrees(shown, expected) && (one.isPromised() || !isError)) {
          wrong.add(
              "%s%s is %s, not %s%n"
                  .formatted(one.function().name(), one.arguments(), shown, expected));
        }
      }
    }
    assertThat(String.join("", wrong)).isEmpty();
    assertThat(numbers).isGreaterThan(ALL.size() / 2);
  }

  private static void typeArguments(XSSFWorkbook workbook) {
    for (int row = 0; row < ALL.size(); row++) {
      for (int i = 0; i < ALL.get(row).arguments().size(); i++) {
        XSSFCell cell = workbook.getSheetAt(0).getRow(row).getCell(FIRST_ARGUMENT + i);
        Object argument = ALL.get(row).arguments().get(i);
        if (argument instanceof Double number) {
          cell.setCellValue(number);
        } else if (argument.equals("")) {
          cell.setBlank();
        } else {
          cell.setCellValue((String) argument);
        }
      }
    }
  }

  @Test
  void freezesNothingAndUsesOnlyWhatExcel2010Has() throws Exception {
    Set<String> called = new TreeSet<>();
    try (XSSFWorkbook workbook = Recipient.open(portable)) {
      assertThat(workbook.getSheet("Frozen")).isNull();
      for (Sheet sheet : workbook) {
        for (Row row : sheet) {
          row.forEach(
              cell -> {
                String formula =
                    cell.getCellType() == CellType.FORMULA ? cell.getCellFormula() : "";
                assertThat(formula.length()).isLessThan(8192);
                Pattern.compile("([\\w.]+)\\(")
                    .matcher(formula)
                    .results()
                    .forEach(call -> called.add(call.group(1)));
              });
        }
      }
    }
    assertThat(called).containsExactly(SHARED.split(" "));
  }
}
