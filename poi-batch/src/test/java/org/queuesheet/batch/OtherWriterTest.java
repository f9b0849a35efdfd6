package org.queuesheet.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.queuesheet.batch.resize.ResizeAudit;
import org.queuesheet.batch.workbook.Workbook;
import org.queuesheet.batch.workbook.WorkbookReader;

/** The workbooks of {@code rich.py}: one filled to a size is the one written at that size. */
class OtherWriterTest extends Folder {
  private static final String LOG = "xl/worksheets/sheet2.xml";

  /** Cells and sparklines, which are compared apart; copies of results; and sizes in points. */
  private static final String NOT_COMPARED =
      "(?s)<(sheetData|x14:sparklineGroups|c:numCache|c:strCache|a:xfrm|xdr:xfrm|a:fld)\\b.*?</\\1>"
          + "|<\\?xml.*?>\\s*| calcMode=\"manual\"|<dimension.*?>|margin-top:[\\d.]+";

  private static final Pattern SPARKLINE = Pattern.compile("<x14:sparkline>.*?</x14:sparkline>");

  private static Path rich(int rows) {
    return Parts.fixture("rich-" + rows + ".xlsx");
  }

  private Run fillFrom100(Path template, int rows) throws IOException {
    Stream<String> numbers = IntStream.range(100, 100 + rows).mapToObj(Integer::toString);
    return fill(
            template,
            csv(Stream.concat(Stream.of("n"), numbers).toArray(String[]::new)),
            "--name",
            "filled")
        .ends(0);
  }

  @ParameterizedTest
  @CsvSource({"3,8", "8,3", "3,3", "1,8", "1,3", "3,1"})
  void everyPartIsAsIfWrittenAtThatSize(int samples, int rows) throws IOException {
    Run run = fillFrom100(rich(samples), rows);

    double sum = rows * (199 + rows) / 2.0;
    for (String output : List.of("total", "closing", "by_name")) {
      assertThat(run.numbers(output)).as(output).containsExactly(sum);
    }
    Parts filled = Parts.of(out().resolve("filled.xlsx"));
    Parts direct = Parts.of(rich(rows));
    assertThat(filled.byName().keySet()).isEqualTo(direct.byName().keySet());
    direct
        .byName()
        .forEach((part, xml) -> assertThat(gist(filled.get(part))).as(part).isEqualTo(gist(xml)));
    for (String sheet : List.of("xl/worksheets/sheet1.xml", LOG)) {
      assertThat(sparklines(filled.get(sheet)))
          .isNotEmpty()
          .isEqualTo(sparklines(direct.get(sheet)));
    }
    assertThat(cells(open("filled.xlsx")))
        .isEqualTo(cells(new XSSFWorkbook(Files.newInputStream(rich(rows)))));
  }

  @Test
  void copiesOfResultsAreFresh() throws IOException {
    fillFrom100(rich(3), 2);

    Parts filled = Parts.of(out().resolve("filled.xlsx"));
    for (String chart : List.of("xl/charts/chart1.xml", "xl/charts/chart2.xml")) {
      assertThat(filled.get(chart))
          .contains("<c:v>Calls: 201</c:v>")
          .contains(
              "<c:ptCount val=\"2\"/><c:pt idx=\"0\"><c:v>100</c:v></c:pt><c:pt"
                  + " idx=\"1\"><c:v>201</c:v></c:pt></c:numCache>");
    }
    assertThat(filled.get("xl/drawings/drawing1.xml")).contains("<a:t>Calls: 201</a:t>");
    assertThat(filled.get("xl/workbook.xml")).doesNotContain("manual");
    assertThat(filled.get("xl/worksheets/sheet1.xml")).containsPattern("<c r=\"B6\"[^>]* cm=\"1\"");
  }

  @ParameterizedTest
  @ValueSource(strings = {"[@n]", "Log[@n]", "[@[n]]", "[[#This Row],n]"})
  void aReferenceToItsOwnRowIsWrittenAsCalcNeedsIt(String typed) throws IOException {
    Path template =
        Parts.of(rich(3))
            .replace(LOG, "Log[[#This Row],[n]]", typed)
            .replace(LOG, "Log[n]", "[n]")
            .save(folder.resolve("typed.xlsx"));

    fillFrom100(template, 8);

    assertThat(cells(open("filled.xlsx")))
        .isEqualTo(cells(new XSSFWorkbook(Files.newInputStream(rich(8)))));
  }

  @Test
  void theyAreSoundTemplates() throws IOException {
    for (int rows : new int[] {1, 3, 8}) {
      Workbook workbook = WorkbookReader.read(InputFiles.read(rich(rows)));
      assertThat(ResizeAudit.of(workbook, workbook.tables().get(0))).isEmpty();
    }
  }

  @Test
  void aFilterOnTheSampleRowsHidesNoData() throws IOException {
    Path filtered =
        Parts.of(rich(3))
            .replace(LOG, "<row r=\"5\"", "<row hidden=\"1\" r=\"5\"")
            .replace(
                "xl/tables/table1.xml",
                "<autoFilter ref=\"A3:E6\"/>",
                "<autoFilter ref=\"A3:E6\"><filterColumn colId=\"0\"><filters><filter"
                    + " val=\"100\"/></filters></filterColumn></autoFilter><sortState"
                    + " ref=\"A4:E6\"><sortCondition ref=\"A4:A6\"/></sortState>")
            .save(folder.resolve("filtered.xlsx"));

    assertThat(fillFrom100(filtered, 4).numbers("total")).containsExactly(406.0);

    assertThat(Parts.of(out().resolve("filled.xlsx")).get("xl/tables/table1.xml"))
        .contains(
            "<autoFilter ref=\"A3:E7\"/><sortState ref=\"A4:E7\"><sortCondition ref=\"A4:A7\"/>");
  }

  @Test
  void aStrictXltxIsFilled() throws IOException {
    Parts strict =
        Parts.of(rich(3))
            .replace("[Content_Types].xml", "sheet.main+xml", "template.main+xml")
            .replace(LOG, "<c r=\"C1\"><v>2</v>", "<c r=\"C1\" t=\"d\"><v>12:00:00</v>");
    strict
        .byName()
        .replaceAll(
            (part, xml) ->
                xml.replace(
                        "schemas.openxmlformats.org/spreadsheetml/2006/main",
                        "purl.oclc.org/ooxml/spreadsheetml/main")
                    .replace(
                        "schemas.openxmlformats.org/officeDocument/2006/relationships",
                        "purl.oclc.org/ooxml/officeDocument/relationships"));

    Run run = fillFrom100(strict.save(folder.resolve("strict.xltx")), 2);

    assertThat(run.numbers("by_range")).containsExactly((100 * 100 + 101 * 101) / 2.0);
    assertThat(Parts.of(out().resolve("filled.xlsx")).get("[Content_Types].xml"))
        .doesNotContain("template.main");
  }

  private static String gist(String xml) {
    return oneSpelling(xml.replaceAll(NOT_COMPARED, ""))
        .replaceAll("<([\\w:]+)([^<>]*)></\\1>", "<$1$2/>");
  }

  /** A range of one cell counts as that cell. */
  private static String oneSpelling(String text) {
    return text.replaceAll("(\\$?[A-Z]\\$?\\d+):\\1\\b", "$1");
  }

  private static List<String> sparklines(String sheet) {
    return SPARKLINE
        .matcher(sheet)
        .results()
        .map(found -> oneSpelling(found.group()))
        .sorted()
        .toList();
  }

  private static List<String> cells(XSSFWorkbook workbook) {
    List<String> cells = new ArrayList<>();
    for (int sheet = 0; sheet < 2; sheet++) {
      for (Row row : workbook.getSheetAt(sheet)) {
        for (Cell cell : row) {
          if (cell.getCellType() != CellType.BLANK) {
            cells.add(
                cell.getAddress()
                    + " "
                    + cell.getCellStyle().getIndex()
                    + " "
                    + cell.isPartOfArrayFormulaGroup()
                    + " "
                    + oneSpelling(cell.toString()));
          }
        }
      }
    }
    return cells;
  }
}
