package org.queuesheet.addin;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.star.sheet.XDatabaseRanges;
import com.sun.star.sheet.XNamedRanges;
import com.sun.star.table.CellAddress;
import com.sun.star.table.CellRangeAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the filler writes, opened in Calc. */
class FilledWorkbookIT {
  private static final Path SAMPLE = Path.of("..", "templates", "samples", "contact-centre.csv");
  private static final Path FIXTURES =
      Path.of("..", "poi-batch", "src", "test", "resources", "workbooks");

  @Test
  void aPlanIsLiveWithTheExtension() throws Exception {
    Path plan = Filler.fill(Calc.get().file("plan.xlsx"), "contact-centre", SAMPLE);
    Path stricter =
        Filler.fill(
            Calc.get().file("stricter.xlsx"), "contact-centre", SAMPLE, "--set", "target=95%");
    try (Document document = Calc.get().open(plan)) {
      double hours = document.named("agent_hours").getValue();

      document.named("target").setValue(0.95);
      assertThat(document.named("agent_hours").getValue()).isGreaterThan(hours);
      Filler.assertShowsTheSame(stricter, document);

      document.named("target").setValue(0.8);
      document.recalculateHard();
      Filler.assertShowsTheSame(plan, document);
    }
  }

  @Test
  void aTemplateMadeInCalcGrowsWithItsTotal() throws Exception {
    Path template = Calc.get().file("own.xlsx");
    String[][] cells = {
      {"lines", "1"},
      {"load", "lost"},
      {"5", "=A3*QS.ERLANGB(lines;A3)"},
      {"5", "=A4*QS.ERLANGB(lines;A4)"},
      {"total", "=SUM(B3:B4)"}
    };
    try (Document document = Calc.get().blank()) {
      XNamedRanges names = document.property(XNamedRanges.class, "NamedRanges");
      names.addNewByName("lines", "$Sheet1.$B$1", new CellAddress(), 0);
      names.addNewByName("total", "$Sheet1.$B$5", new CellAddress(), 0);
      document.enter(cells);
      document
          .property(XDatabaseRanges.class, "DatabaseRanges")
          .addNewByName("routes", new CellRangeAddress((short) 0, 0, 1, 1, 3));
      document.saveAs(template);
    }
    Path data = Files.writeString(Calc.get().file("routes.csv"), "load\n1\n3\n1\n7\n");

    Path filled = Filler.fill(Calc.get().file("own-filled.xlsx"), template, data);

    try (Document document = Calc.get().open(filled)) {
      document.recalculateHard();
      // One line loses load^2 / (1 + load) erlangs.
      assertThat(document.named("total").getValue()).isEqualTo(0.5 + 2.25 + 0.5 + 6.125);
      Filler.assertShowsTheSame(filled, document);
    }
  }

  /** The judge is Calc's own calculation of the workbook that was written at the filled size. */
  @ParameterizedTest
  @CsvSource({"1,8,xlsx", "3,8,ods", "8,3,xlsx", "3,1,ots", "8,1,xltx"})
  void aRichTemplateThatCalcSavedFollowsItsTable(int samples, int rows, String format)
      throws Exception {
    String name = "rich-" + samples + "-" + rows;
    Path template = resaved(rich(samples), name + "." + format);
    String numbers =
        IntStream.range(100, 100 + rows).mapToObj(n -> n + "\n").collect(Collectors.joining());
    Path data = Files.writeString(Calc.get().file(name + ".csv"), "n\n" + numbers);

    Path filled = Filler.fill(Calc.get().file(name + "-filled.xlsx"), template, data);

    for (Path judge : List.of(filled, rich(rows))) {
      try (Document document = Calc.get().open(judge)) {
        document.recalculateHard();
        assertThat(document.named("closing").getValue()).isEqualTo(rows * (199 + rows) / 2.0);
        Filler.assertShowsTheSame(filled, document);
      }
    }
  }

  @Test
  void calcRebuildsAPivotTableFromTheData() throws Exception {
    Path template = Calc.get().file("pivot.xlsx");
    String[][] cells = {{"team", "calls"}, {"sample", "50"}, {"other", "50"}};
    CellRangeAddress table = new CellRangeAddress((short) 0, 0, 0, 1, 2);
    try (Document document = Calc.get().blank()) {
      document.enter(cells);
      document.property(XDatabaseRanges.class, "DatabaseRanges").addNewByName("log", table);
      document.addPivotOfSums(table, new CellAddress((short) 0, 0, 5));
      document.saveAs(template);
    }
    Path data = Files.writeString(Calc.get().file("teams.csv"), "team,calls\na,1\nb,2\na,4\nb,8\n");

    try (Document document =
        Calc.get().open(Filler.fill(Calc.get().file("pivot-filled.xlsx"), template, data))) {
      List<Object> shown = new ArrayList<>();
      for (int row = 7; row < 14; row++) {
        shown.add(Document.shown(document.cell(0, row, 0)));
        shown.add(Document.shown(document.cell(0, row, 1)));
      }
      assertThat(shown)
          .containsSequence("a", 5.0, "b", 10.0)
          .contains(15.0)
          .doesNotContain("sample");
    }
  }

  private static Path rich(int rows) throws Exception {
    Path fixture = FIXTURES.resolve("rich-" + rows + ".xlsx");
    return Files.copy(
        fixture, Calc.get().file("direct-" + rows + ".xlsx"), StandardCopyOption.REPLACE_EXISTING);
  }

  private static Path resaved(Path file, String name) throws Exception {
    try (Document document = Calc.get().open(file)) {
      document.recalculateHard();
      return document.saveAs(Calc.get().file(name));
    }
  }
}
