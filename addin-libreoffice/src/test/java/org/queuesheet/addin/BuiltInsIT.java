package org.queuesheet.addin;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.queuesheet.batch.builtin.Functions;

/** The filler's built-in functions and operators against Calc's, on every {@link Topic}. */
class BuiltInsIT {
  /** Calc 7.4 lacks these; the filler's own tests hold them to other formulas. */
  private static final Set<String> NOT_IN_CALC = Set.of("SINGLE", "XLOOKUP", "XMATCH");

  private static final Set<String> DATED = Set.of("conditions", "dates", "formats", "text");

  /** Calc saves 15 digits, and adds up in another order. */
  private static final double TOLERANCE = 1e-12;

  /** Calc's own Poisson is 1e-11 off at a mean of 5,000, and its RATE stops as early. */
  private static final Map<String, Double> CALCS_ERROR =
      Map.of("distributions", 1e-10, "finance", 1e-10);

  private record Result(String topic, String formula, Object value) {
    boolean agreesWith(Result other) {
      return value instanceof Double expected && other.value instanceof Double actual
          ? Math.abs(actual - expected)
              <= CALCS_ERROR.getOrDefault(topic, TOLERANCE) * Math.abs(expected)
          : value.equals(other.value);
    }
  }

  @Test
  void everyFormulaAgreesAsWrittenAndAsCalcSavesIt() throws Exception {
    Path written = workbook("from-1900", Topic.all(), false);
    Path saved = savedByCalc(written);
    assertAgree(results(saved), written);
    // Saving rewrites some formulas, so those are calculated afresh.
    assertAgree(results(savedByCalc(saved)), saved);
  }

  @Test
  void datesAgreeWhenCountedFrom1904() throws Exception {
    List<Topic> dated = Topic.all().stream().filter(topic -> DATED.contains(topic.name())).toList();
    Path written = workbook("from-1904", dated, true);
    Map<String, Result> inCalc = results(savedByCalc(written));
    assertThat(inCalc.get("dates!C1").value()).as("1 March 2027").isEqualTo(44_985.0);
    assertAgree(inCalc, written);
  }

  @Test
  void everyAcceptedFunctionIsCompared() throws Exception {
    Pattern call = Pattern.compile("(?:ORG\\.\\w+\\.)?([A-Z][A-Z0-9.]*)\\(");
    Set<String> compared =
        Topic.all().stream()
            .flatMap(topic -> topic.formulas().stream())
            .flatMap(formula -> call.matcher(formula).results())
            .map(match -> match.group(1))
            .collect(Collectors.toSet());
    assertThat(Functions.names().stream().filter(name -> !compared.contains(name)))
        .containsExactlyInAnyOrderElementsOf(NOT_IN_CALC);
  }

  private static Path workbook(String name, List<Topic> topics, boolean counts1904)
      throws Exception {
    XSSFWorkbook workbook = new XSSFWorkbook();
    workbook.getCTWorkbook().getWorkbookPr().setDate1904(counts1904);
    for (Topic topic : topics) {
      topic.writeTo(workbook.createSheet(topic.name()));
    }
    return Filler.save(workbook, Calc.get().file(name + ".xlsx"));
  }

  private static Path savedByCalc(Path workbook) throws Exception {
    try (Document document = Calc.get().open(workbook)) {
      document.recalculateHard();
      return document.saveAs(workbook.resolveSibling("saved-" + workbook.getFileName()));
    }
  }

  private static void assertAgree(Map<String, Result> inCalc, Path template) throws Exception {
    Map<String, Result> inFiller =
        results(Filler.fill(template.resolveSibling("filled-" + template.getFileName()), template));
    assertThat(inFiller.keySet().stream().filter(cell -> !inCalc.containsKey(cell)))
        .as("lost in Calc")
        .isEmpty();
    assertThat(inCalc.keySet().stream().filter(cell -> !inFiller.containsKey(cell)))
        .as("lost in the filler")
        .isEmpty();
    List<String> differences = new ArrayList<>();
    inCalc.forEach(
        (cell, expected) -> {
          Result actual = inFiller.get(cell);
          if (!expected.agreesWith(actual)) {
            differences.add(
                "%s %s: filler %s, Calc %s%n"
                    .formatted(cell, actual.formula(), actual.value(), expected.value()));
          }
        });
    assertThat(differences).as(template.getFileName().toString()).isEmpty();
  }

  /** The stored result of each formula, by sheet and cell. */
  private static Map<String, Result> results(Path file) throws Exception {
    Map<String, Result> results = new LinkedHashMap<>();
    try (InputStream in = Files.newInputStream(file);
        XSSFWorkbook workbook = new XSSFWorkbook(in)) {
      for (Sheet sheet : workbook) {
        for (Row row : sheet) {
          for (Cell cell : row) {
            // Calc saves a constant TRUE as a formula.
            if (cell.getCellType() == CellType.FORMULA
                && !cell.getCellFormula().matches("(TRUE|FALSE)\\(\\)")) {
              results.put(
                  sheet.getSheetName() + "!" + cell.getAddress(),
                  new Result(
                      sheet.getSheetName(), cell.getCellFormula(), Filler.cachedResult(cell)));
            }
          }
        }
      }
    }
    return results;
  }
}
