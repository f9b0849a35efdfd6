package org.queuesheet.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.poi.xssf.usermodel.XSSFChart;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.openxmlformats.schemas.drawingml.x2006.chart.CTNumRef;

class ContactCentreTest extends Folder {
  private static final String HEADER = "date,start,calls,aht";

  /** Erlang C by the textbook recursion. */
  private static double serviceLevel(int agents, double load, double aht, double answerTime) {
    double lost = 1;
    for (int n = 1; n <= agents; n++) {
      lost = load * lost / (n + load * lost);
    }
    return 1
        - agents
            * lost
            / (agents - load * (1 - lost))
            * Math.exp(-(agents - load) * answerTime / aht);
  }

  @Test
  void theSampleWeekMatchesAPlanWorkedApart() throws IOException {
    Run.of("new", "contact-centre", folder.resolve("mine.xlsx")).ends(0);
    Path sample = folder.resolve("mine.csv");
    List<String[]> rows =
        Files.readAllLines(sample).stream()
            .skip(1)
            .map(line -> line.split(",", -1))
            .filter(row -> !row[2].equals("0"))
            .toList();
    List<String[]> timed = rows.stream().filter(row -> !row[3].isEmpty()).toList();
    double meanAht =
        timed.stream()
                .mapToDouble(row -> Double.parseDouble(row[2]) * Double.parseDouble(row[3]))
                .sum()
            / timed.stream().mapToDouble(row -> Double.parseDouble(row[2])).sum();
    int peak = 0;
    double hours = 0;
    double calls = 0;
    double inTime = 0;
    for (String[] row : rows) {
      double aht = row[3].isEmpty() ? meanAht : Double.parseDouble(row[3]);
      double load = Double.parseDouble(row[2]) * aht / 1800;
      int agents = (int) Math.ceil(load / 0.85);
      while (serviceLevel(agents, load, aht, 20) < 0.8) {
        agents++;
      }
      peak = Math.max(peak, agents);
      hours += agents / 2.0;
      calls += Double.parseDouble(row[2]);
      inTime += Double.parseDouble(row[2]) * serviceLevel(agents, load, aht, 20);
    }

    Run run = fill(folder.resolve("mine.xlsx"), sample).ends(0);

    assertThat(timed).hasSizeLessThan(rows.size());
    assertThat(run.numbers("peak_agents")).containsExactly((double) peak);
    assertThat(run.numbers("peak_headcount")).containsExactly((double) ((peak * 10 + 6) / 7));
    assertThat(run.numbers("agent_hours")).containsExactly(hours);
    assertThat(run.numbers("service_level").get(0)).isCloseTo(inTime / calls, within(1e-12));
  }

  @Test
  void aMissingHandleTimeTakesTheWeightedMeanAndIsMarked() throws IOException {
    fill(
            "contact-centre",
            csv(
                HEADER,
                "2027-03-01,09:00,30,100",
                "2027-03-01,09:30,10,300",
                "2027-03-01,10:00,20,",
                "2027-03-01,10:30,0,"))
        .ends(0);

    XSSFWorkbook plan = open("contact-centre.xlsx");
    assertThat(cell(plan, "Intervals!E6").getNumericCellValue()).isEqualTo(150);
    assertThat(cell(plan, "Intervals!N6").getStringCellValue()).isEqualTo("AHT estimated");
    assertThat(cell(plan, "Intervals!G7").getNumericCellValue()).isZero();
    assertThat(cell(plan, "Intervals!N7").getStringCellValue()).isEmpty();
  }

  @Test
  void aDayWithNoCallsNeedsNobodyAndADayWithNoHandleTimeFails() throws IOException {
    Run run =
        fill(
            "contact-centre",
            csv(HEADER, "2027-03-01,09:00,0,", "2027-03-02,09:00,0,", "2027-03-02,09:30,5,"),
            "--by",
            "date");

    run.ends(1, "data.csv line 4: Intervals!G5 gives #NUM! STAFF_AGENTS: aht must be over 0");
    assertThat(run.out()).contains("2027-03-01,0,0,0,1,");
  }

  @Test
  void rowsThatDoNotFitTheIntervalAreFlaggedOnThePlan() throws IOException {
    Path data = csv("start,calls,aht", "09:00,30,100", "09:15,10,300");
    fill("contact-centre", data).ends(0, "no column for Date", "data.csv: Check the interval");
    assertThat(cell(open("contact-centre.xlsx"), "A7").getStringCellValue())
        .contains("900 seconds apart");

    fill("contact-centre", data, "--set", "interval=900", "--force").ends(0);
    assertThat(cell(open("contact-centre.xlsx"), "A7").getStringCellValue()).isEmpty();
  }

  @Test
  void aMappedColumnNamedLikeAnotherInputFeedsOnlyItsOwn() throws IOException {
    Run run =
        fill(
            "contact-centre",
            csv("interval,calls,aht", "08:00,100,180"),
            "--map",
            "start=interval");
    assertThat(run.ends(0, "not to the input interval").numbers("peak_agents"))
        .containsExactly(14.0);
  }

  @Test
  void oneDayInTwoSpellingsIsNeverTwoPlans() throws IOException {
    Path data = csv(HEADER, "2027-03-01,09:00,5,100", "1 March 2027,09:30,5,100");
    fill("contact-centre", data, "--by", "date").ends(0);
    assertThat(written()).containsExactly("2027-03-01.xlsx");
    fill("contact-centre", csv("start,calls", "09:00,5", "9:00,5"), "--by", "start")
        .ends(2, "both 09:00 and 9:00");
  }

  @Test
  void theChartHoldsTheNewData() throws IOException {
    fill("contact-centre", csv(HEADER, "2027-03-01,09:00,100,180", "2027-03-01,09:30,0,")).ends(0);

    XSSFWorkbook plan = open("contact-centre.xlsx");
    XSSFChart chart = plan.getSheetAt(0).getDrawingPatriarch().getCharts().get(0);
    CTNumRef agents =
        chart.getCTChart().getPlotArea().getLineChartArray(0).getSerArray(0).getVal().getNumRef();
    assertThat(agents.getF()).isEqualTo("Intervals!$G$4:$G$5");
    assertThat(agents.getNumCache().getPtList())
        .extracting(point -> point.getV())
        .containsExactly("14", "0");
  }
}
