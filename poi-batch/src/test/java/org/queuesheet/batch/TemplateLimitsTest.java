package org.queuesheet.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Templates that are small on disk and large in memory, and others that cannot be filled. */
class TemplateLimitsTest extends Folder {
  private static final String SHEET = "xl/worksheets/sheet1.xml";

  private Path altered(String old, String replacement) throws IOException {
    Draft draft =
        new Draft("My plan")
            .row("A1", "n")
            .row("A2", 1)
            .row("A3", 1)
            .table("Log", "A1:A3")
            .named("total", "C1", "=SUM(A2:A3)");
    return Parts.of(save(draft)).replace(SHEET, old, replacement).save(folder.resolve("plan.xlsx"));
  }

  @Test
  void aFormatDownToTheLastRowLeavesRoomToGrow() throws IOException {
    Path template =
        altered(
            "</sheetData>",
            "<row r=\"1048576\" ht=\"20\"><c r=\"A1048576\" s=\"0\"/></row></sheetData>");
    assertThat(fill(template, counting(4)).ends(0).numbers("total")).containsExactly(10.0);
  }

  @Test
  void aValueInTheLastRowLeavesNone() throws IOException {
    Path template =
        altered(
            "</sheetData>", "<row r=\"1048576\"><c r=\"A1048576\"><v>1</v></c></row></sheetData>");
    fill(template, counting(3)).ends(2, "limit of 1,048,576 rows");
  }

  @Test
  void whatWouldNotFitInMemoryIsRefused() throws IOException {
    String farRight =
        IntStream.range(4, 4000)
            .mapToObj(row -> "<row><c r=\"XFD" + row + "\"/></row>")
            .collect(Collectors.joining());
    fill(altered("</sheetData>", farRight + "</sheetData>")).ends(2, "50 million places");
    fill(altered("</sheetData>", "</sheetData>" + "<a/>".repeat(500_001)))
        .ends(2, "500,000 XML elements");
    fill(altered("</sheetData>", "</sheetData><a b=\"" + "c".repeat(5 << 20) + "\"/>"))
        .ends(2, "4 MB in one XML tag");
  }

  @Test
  void aWhatIfTableIsRefusedBySheetAndCell() throws IOException {
    Path template =
        altered(
            "</sheetData>",
            "<row r=\"7\"><c r=\"B7\"><f t=\"dataTable\" ref=\"B7:B9\""
                + " r1=\"A2\"/></c></row></sheetData>");
    fill(template).ends(2, "'My plan'!B7", "what-if data table");
  }
}
