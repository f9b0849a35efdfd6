package org.queuesheet.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/**
 * A staffing plan of 48 rows of 12 formulas, with invented calls. Every formula depends on the
 * inputs, and the outputs on every formula. Its twin for Calc has no function of ours.
 */
final class DayPlan {
  static final int ROWS = 48;
  static final List<String> OUTPUTS =
      List.of(
          "agent_hours",
          "cost",
          "service_level",
          "mean_wait",
          "lost_calls",
          "peak_occupancy",
          "missed");

  /** On the first sheet: growth and aht, and the outputs. */
  static final String VARIED = "A1:A2";

  static final String RESULTS = "A7:A13";

  private static final List<String> INPUTS =
      List.of(
          "growth=1", "aht=180", "interval=1800", "answer_time=20", "shrinkage=0.3", "wage=21.5");
  private static final List<String> TOTALS =
      List.of(
          "SUM(E#)*interval/3600",
          "SUM(M#)",
          "SUMPRODUCT(C#,G#)/SUM(C#)",
          "SUMPRODUCT(C#,H#)/SUM(C#)",
          "SUMPRODUCT(C#,K#)",
          "MAX(I#)",
          "SUM(N#)");
  private static final List<String> COLUMNS =
      List.of(
          "offered=B@*growth",
          "load=C@*aht/interval",
          "agents=ROUNDUP(D@+SQRT(D@),0)",
          "waits=QS.ERLANGC(E@,D@)",
          "in_time=1-F@*EXP(-(E@-D@)*answer_time/aht)",
          "asa=F@*aht/(E@-D@)",
          "occupancy=D@/E@",
          "lines=E@+5",
          "blocking=QS.ERLANGB(J@,D@)",
          "people=ROUNDUP(E@/(1-shrinkage),0)",
          "pay=L@*wage*interval/3600",
          "short=IF(G@<0.8,1,0)");
  private static final Map<String, String> NATIVE =
      Map.of(
          "QS.ERLANGB(J@,D@)", "POISSON(J@,D@,0)/POISSON(J@,D@,1)",
          "QS.ERLANGC(E@,D@)", "1/(1+(1-D@/E@)*POISSON(E@-1,D@,1)/POISSON(E@,D@,0))");

  private DayPlan() {}

  static int calls(int day, int row) {
    return 5 + (37 * day + 11 * row) % 499;
  }

  /** Each day's calls, under the headings that the plan's table has. */
  static Path data(Path file, int days) throws IOException {
    StringBuilder text = new StringBuilder("day,slot,calls\n");
    for (int day = 0; day < days; day++) {
      for (int row = 0; row < ROWS; row++) {
        text.append("day")
            .append(day)
            .append(',')
            .append(row + 1)
            .append(',')
            .append(calls(day, row))
            .append('\n');
      }
    }
    return Files.writeString(file, text);
  }

  /** With a day's calls and no stored results, so that whoever opens it must calculate it. */
  static Path save(Path file, int day, boolean isNative) throws IOException {
    XSSFWorkbook workbook = new XSSFWorkbook();
    XSSFSheet summary = workbook.createSheet("Summary");
    for (String input : INPUTS) {
      String[] parts = input.split("=", 2);
      Drafts.named(summary, parts[0]).setCellValue(Double.parseDouble(parts[1]));
    }
    for (int i = 0; i < OUTPUTS.size(); i++) {
      Drafts.formula(
          Drafts.named(summary, OUTPUTS.get(i)),
          TOTALS.get(i).replaceAll("(\\w)#", "Rows!$12:$1" + (ROWS + 1)));
    }
    XSSFSheet sheet = workbook.createSheet("Rows");
    XSSFRow headings = sheet.createRow(0);
    Stream.concat(Stream.of("slot", "Calls"), COLUMNS.stream())
        .forEach(column -> Drafts.next(headings).setCellValue(column.split("=", 2)[0]));
    for (int i = 0; i < ROWS; i++) {
      XSSFRow row = sheet.createRow(i + 1);
      Drafts.next(row).setCellValue(i + 1);
      Drafts.next(row).setCellValue(calls(day, i));
      for (String column : COLUMNS) {
        String formula = column.split("=", 2)[1];
        Drafts.formula(
            Drafts.next(row),
            Drafts.inRow(isNative ? NATIVE.getOrDefault(formula, formula) : formula, i + 2));
      }
    }
    Drafts.table(sheet, "Intervals", "A1:N" + (ROWS + 1));
    return Sandbox.shared(Drafts.save(workbook, file));
  }

  /** Checks that two written workbooks show the same outputs. */
  static void compare(Path ours, Path theirs) throws IOException {
    for (String output : OUTPUTS) {
      assertThat(PlainPoi.stored(ours, output))
          .as(output)
          .isCloseTo(PlainPoi.stored(theirs, output), withinPercentage(1e-7));
    }
  }
}
