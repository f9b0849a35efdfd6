package org.queuesheet.addin;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.star.sheet.XCellRangeMovement;
import com.sun.star.sheet.XSheetCellRange;
import com.sun.star.table.CellAddress;
import com.sun.star.table.CellRangeAddress;
import com.sun.star.uno.UnoRuntime;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.AreaReference;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFName;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFTable;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Whole portable workbooks, changed by a recipient, beside the filler's own result. */
class PortableWorkbookIT {
  private static final Map<String, Map<String, Double>> CHANGES =
      Map.of(
          "contact-centre",
          Map.of("target", 0.93, "answer_time", 12.0, "max_occupancy", 0.78, "interval", 900.0),
          "trunk-sizing",
          Map.of("target_blocking", 0.002, "retry", 0.4, "load_factor", 1.7, "table_step", 40.0),
          "server-capacity",
          Map.of("arrival_rate", 2900.0, "servers", 170.0, "target_share", 0.9),
          "service-desk",
          Map.of("service_minutes", 3.3, "answer_minutes", 1.0, "time_cost", 45.0));

  private static final Map<String, Map<String, Double>> OUTSIDE =
      Map.of(
          "contact-centre",
          Map.of("patience", 90.0),
          "trunk-sizing",
          Map.of("load_factor", 1000.0),
          "server-capacity",
          Map.of("arrival_rate", 500_000.0, "servers", 30_000.0));

  @TempDir Path folder;

  private record Difference(String cell, boolean isVisible, Object shown, Object expected) {}

  @ParameterizedTest
  @EnumSource
  void bundledTemplatesFollowTheirInputsInEveryCell(Recipient recipient) throws Exception {
    for (String name : CHANGES.keySet()) {
      assertFollows(recipient, name, CHANGES.get(name));
    }
  }

  @ParameterizedTest
  @EnumSource
  void anOverloadedServerShowsWhatTheFillerShows(Recipient recipient) throws Exception {
    assertFollows(recipient, "server-capacity", Map.of("arrival_rate", 400.0));
  }

  @ParameterizedTest
  @EnumSource
  void callsStayLiveWhereverAUserPutsThem(Recipient recipient) throws Exception {
    assertFollows(recipient, mixedCalls(), Map.of("load", 11.5, "lines", 14.0));
  }

  @ParameterizedTest
  @EnumSource
  void inputsOutsideTheRangeGiveErrorsAndNoWrongNumber(Recipient recipient) throws Exception {
    List<String> wrongNumbers = new ArrayList<>();
    for (String name : OUTSIDE.keySet()) {
      List<Difference> all =
          differences(
              recipient, name.equals("trunk-sizing") ? withoutSources() : name, OUTSIDE.get(name));
      assertThat(all).as(name).anyMatch(one -> one.shown().equals("#N/A"));
      all.stream()
          .filter(one -> one.isVisible() && one.shown() instanceof Double)
          .forEach(one -> wrongNumbers.add(name + one));
    }
    assertThat(String.join("\n", wrongNumbers)).isEmpty();
  }

  @Test
  void aCopiedSolverGivesAnErrorButAShortFormWorks() throws Exception {
    XSSFWorkbook template = new XSSFWorkbook();
    Sheet sheet = template.createSheet("Plan");
    put(sheet, "A1", 8, "=ERLANGB_SERVERS(A1,0.01)", "=ERLANGB(10,A1)");
    put(sheet, "A2", 20, null, null, "=ERLANGC_SERVERS(A2,0.01)");
    Path portable = portable(template);
    Calc calc = Recipient.plainCalc();
    try (Document document = calc.open(Files.copy(portable, calc.file("copied.xlsx")))) {
      UnoRuntime.queryInterface(
              XCellRangeMovement.class,
              UnoRuntime.queryInterface(XSheetCellRange.class, document.cell(0, 0, 0))
                  .getSpreadsheet())
          .copyRange(new CellAddress((short) 0, 1, 1), new CellRangeAddress((short) 0, 1, 0, 2, 0));
      assertThat(Document.shown(document.cell(0, 0, 1))).isEqualTo(15.0);
      assertThat(Document.shown(document.cell(0, 1, 1))).isEqualTo("#N/A");
      // Erlang B of 10 servers at 20 erlangs, from the published tables.
      assertThat(document.cell(0, 1, 2).getValue()).isBetween(0.53796, 0.53797);
    }
  }

  @ParameterizedTest
  @EnumSource
  void anArgumentThatChangesItsSizeGivesAnError(Recipient recipient) throws Exception {
    XSSFWorkbook template = new XSSFWorkbook();
    Sheet sheet = template.createSheet("Plan");
    put(sheet, "A1", 10, 10, 12, 1);
    name(template, "choice", "Plan!$D$1");
    name(template, "loads", "OFFSET(Plan!$A$1,0,0,1,Plan!$D$1)");
    List<String> arguments =
        List.of(
            "CHOOSE(choice,A1:B1,A1:C1)",
            "CHOOSE(choice,A1:C1,A1:B1)",
            "CHOOSE(choice,A1,A1:B1)",
            "loads");
    for (int i = 0; i < arguments.size(); i++) {
      put(
          sheet,
          "A" + (i + 2),
          "=SUMPRODUCT(ERLANGB_SERVERS(" + arguments.get(i) + ",0.01))",
          "=SUMPRODUCT(ERLANGB(10," + arguments.get(i) + "))");
    }
    Path portable = portable(template);
    // The published tables give 18 servers for 10 erlangs, and 20 for 12.
    double[] before = {36, 56, 18, 18};
    try (XSSFWorkbook same = recipient.after(portable, book -> {});
        XSSFWorkbook changed =
            recipient.after(portable, book -> named(book, "choice").setCellValue(2))) {
      for (int i = 0; i < arguments.size(); i++) {
        assertThat(Recipient.shown(Recipient.cell(same.getSheetAt(0), i + 1, 0)))
            .as(arguments.get(i))
            .isEqualTo(before[i]);
        for (int column = 0; column < 2; column++) {
          assertThat(Recipient.shown(Recipient.cell(changed.getSheetAt(0), i + 1, column)))
              .as(arguments.get(i))
              .asString()
              .startsWith("#");
        }
      }
    }
  }

  private Path portable(XSSFWorkbook template) throws Exception {
    Path saved = Filler.save(template, folder.resolve("t.xlsx"));
    return Filler.fill(folder.resolve("p.xlsx"), saved, "--formulas", "portable");
  }

  /** The sample's routes with few sources could not offer a load past the forms' range. */
  private Path withoutSources() throws Exception {
    Path routes =
        Files.writeString(folder.resolve("routes.csv"), "route,load,trunks\nA,30,35\nB,2,9\n");
    return Filler.fill(folder.resolve("routes.xlsx"), "trunk-sizing", routes);
  }

  private Path mixedCalls() throws Exception {
    XSSFWorkbook book = new XSSFWorkbook();
    XSSFSheet sheet = book.createSheet("My plan");
    put(sheet, "A1", 8, 10, "=\"\"");
    put(sheet, "A2", "size", "lost", "need");
    for (int row = 3; row <= 5; row++) {
      put(
          sheet,
          "A" + row,
          row * 4,
          "=ERLANGB(Routes[[#This Row],[size]],load)",
          "=ERLANGB_SERVERS(load+ROW(),Routes[[#This Row],[lost]])+MMN_LQ(load,1,A"
              + row
              + "+lines)");
    }
    XSSFTable table = sheet.createTable(new AreaReference("A2:C5", SpreadsheetVersion.EXCEL2007));
    table.setName("Routes");
    table.setDisplayName("Routes");
    name(book, "load", "'My plan'!$A$1");
    name(book, "lines", "'My plan'!$B$1");
    name(book, "loss", "ERLANGB(lines,load)");
    put(
        sheet,
        "A7",
        "=STAFF_HEADCOUNT(STAFF_AGENTS(0.8,20,load*10,1800,180,,0.85),1-STAFF_SL(lines+2.5,load*10,1800,180,20))",
        "=STAFF_SL(STAFF_FRACTIONAL(0.8,20,load*10,1800,180,C1),load*10,1800,180,20+lines)",
        "=loss*2&\" of ERLANGB(1,2)\"<>\"\"",
        "=-MM1_TW( 1/load , 2 )^2+loss",
        "=IF(load>lines,0,MMN_TW(load,1,lines))");
    put(
        sheet,
        "A8",
        "=SUMPRODUCT(ERLANGB(Routes[size],load),A3:A5)",
        "=SUM(ERLANGC({12,13,14},load))*2",
        "=ERLANGB(A3:A5,load)",
        "=SUM(Routes[need])",
        "=MAX(ERLANGB_SERVERS(load,ERLANGB(A3:A5,load)))");
    sheet.setArrayFormula(
        "ERLANGB(A3:A5+lines,{1,2}*load)",
        org.apache.poi.ss.util.CellRangeAddress.valueOf("A10:B12"));
    return Filler.save(book, folder.resolve("mixed.xlsx"));
  }

  private static void name(XSSFWorkbook book, String text, String formula) {
    XSSFName name = book.createName();
    name.setNameName(text);
    name.setRefersToFormula(formula);
  }

  private static void put(Sheet sheet, String address, Object... contents) {
    CellReference first = new CellReference(address);
    for (int i = 0; i < contents.length; i++) {
      XSSFCell cell =
          (XSSFCell) CellUtil.getCell(CellUtil.getRow(first.getRow(), sheet), first.getCol() + i);
      if (contents[i] instanceof Number number) {
        cell.setCellValue(number.doubleValue());
      } else if (contents[i] instanceof String text && text.startsWith("=")) {
        cell.getCTCell().addNewF().setStringValue(text.substring(1));
      } else if (contents[i] != null) {
        cell.setCellValue((String) contents[i]);
      }
    }
  }

  private void assertFollows(Recipient recipient, Object template, Map<String, Double> changes)
      throws Exception {
    assertThat(differences(recipient, template, changes)).as(template.toString()).isEmpty();
  }

  private List<Difference> differences(
      Recipient recipient, Object template, Map<String, Double> changes) throws Exception {
    Path place = Files.createTempDirectory(folder, "fill");
    Path portable = Filler.fill(place.resolve("portable.xlsx"), template, "--formulas", "portable");
    List<Object> arguments = new ArrayList<>(List.of(template));
    changes.forEach((input, value) -> arguments.addAll(List.of("--set", input + "=" + value)));
    List<Difference> wrong = new ArrayList<>();
    try (XSSFWorkbook expected =
            Recipient.open(Filler.fill(place.resolve("live.xlsx"), arguments.toArray()));
        XSSFWorkbook after =
            recipient.after(
                portable,
                book ->
                    changes.forEach((input, value) -> named(book, input).setCellValue(value)))) {
      assertThat(after.getSheet("Frozen")).as("frozen cells in %s", template).isNull();
      for (Sheet sheet : expected) {
        for (Row row : sheet) {
          for (Cell cell : row) {
            Object shown =
                Recipient.shown(
                    Recipient.cell(
                        after.getSheet(sheet.getSheetName()),
                        row.getRowNum(),
                        cell.getColumnIndex()));
            if (cell.getCellType() == CellType.FORMULA
                && !Recipient.agrees(shown, Recipient.shown(cell))) {
              wrong.add(
                  new Difference(
                      new CellReference(cell).formatAsString(),
                      !sheet.isColumnHidden(cell.getColumnIndex()),
                      shown,
                      Recipient.shown(cell)));
            }
          }
        }
      }
    }
    return wrong;
  }

  private static Cell named(XSSFWorkbook book, String name) {
    CellReference place = new CellReference(book.getName(name).getRefersToFormula());
    return book.getSheet(place.getSheetName()).getRow(place.getRow()).getCell(place.getCol());
  }
}
