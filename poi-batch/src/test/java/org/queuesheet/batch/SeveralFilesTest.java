package org.queuesheet.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** More than one data file, and more than one table. */
class SeveralFilesTest extends Echoes {
  private Path template;
  private Path calls;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text.replace('|', '\n'));
  }

  @BeforeEach
  void makeTemplate() throws IOException {
    template =
        save(
            new Draft("Plan")
                .named("factor", "A1", 1)
                .named("work", "B1", "=factor*SUMPRODUCT(Calls[n],Calls[each])")
                .named("staff", "C1", "=SUM(Rota[people])")
                .row("A3", "site", "n", "each")
                .row("A4", "x", 1, 1)
                .row("A5", "x", 1, 1)
                .table("Calls", "A3:C5")
                .row("A8", "shift", "people")
                .row("A9", "early", 50)
                .row("A10", "late", 50)
                .table("Rota", "A8:B10"));
    calls = file("log.csv", "site,n,each|York,1,2|Bath,5,2|York,2,2|Hull,7,2");
  }

  @Test
  void aSecondFileGivesEachGroupItsInputsInEitherOrder() throws IOException {
    Path sites = file("sites.csv", "Site;factor;region|bath;0,5;south|York;10;north|Ely;3;east");
    Run run = fill(template, calls, sites, "--by", "site");
    run.ends(0, "sites.csv has no row for site \"Hull\"", "for site \"Ely\" are not used");
    assertThat(run.out()).startsWith("site,factor,region,");
    assertThat(run.column("site")).containsExactly("York", "Bath", "Hull");
    assertThat(run.numbers("work")).containsExactly(60.0, 5.0, 14.0);
    assertThat(fill(template, sites, calls, "--by", "site", "--force").out()).isEqualTo(run.out());
  }

  @Test
  void aBadOrRepeatedRowOfTheSecondFileFailsItsGroup() throws IOException {
    fill(
            template,
            calls,
            file("sites.csv", "site,factor|York,x|Bath,1|Bath,2|Hull,"),
            "--by",
            "site")
        .ends(1, "sites.csv line 2, column factor", "line 4, column factor: \"2\" differs");
    assertThat(written()).containsExactly("Hull.xlsx");
  }

  @Test
  void aSecondFileCanGiveATablesColumnForAllRowsOfAGroup() throws IOException {
    Path counts = file("log.csv", "site,n|York,1|Bath,5|York,2");
    Path sites = file("sites.csv", "site,each|York,10|Bath,100");
    assertThat(fill(template, sites, counts, "--by", "site").ends(0).numbers("work"))
        .containsExactly(30.0, 500.0);
  }

  @Test
  void groupsOfDatesMatchInAnySpelling() throws IOException {
    Path days = file("log.csv", "date,start,calls,aht|2027-02-01,9:00,100,180");
    Path targets = file("targets.csv", "date,target|01/02/2027,95");
    fill("contact-centre", days, targets, "--by", "date").ends(2, "targets.csv", "--dates");
    Run run = fill("contact-centre", days, targets, "--by", "date", "--dates", "targets.csv=dmy");
    // Erlang C at 10 erlangs answers 94.1% in 20 seconds with 15 agents, and 97.1% with 16.
    assertThat(run.ends(0).numbers("peak_agents")).containsExactly(16.0);
  }

  @Test
  void eachFileFillsItsOwnTable() throws IOException {
    Path rota = file("people.csv", "site,shift,people|York,a,3|Bath,a,1|York,b,4|York,c,5");
    Run run = fill(template, calls, rota, "--by", "site").ends(0, "its table is left empty");
    assertThat(run.numbers("work")).containsExactly(6.0, 10.0, 14.0);
    assertThat(run.numbers("staff")).containsExactly(12.0, 1.0, 0.0);
    Run shared =
        fill(template, calls, file("people.csv", "people|3|4|5"), "--by", "site", "--force");
    assertThat(shared.ends(0).numbers("staff")).containsExactly(12.0, 12.0, 12.0);
  }

  @Test
  void oneFileFillsTwoTablesWhereEachHasColumnsOfItsOwn() throws IOException {
    Run run = fill(template, lines("n,each,people|1,2,3|4,5,6|0,0,1")).ends(0);
    assertThat(run.numbers("work")).containsExactly(22.0);
    assertThat(run.numbers("staff")).containsExactly(10.0);
  }

  @Test
  void withoutByTheRowsOfASecondFileAreScenariosOverTheWholeTable() throws IOException {
    assertThat(fill(template, calls, lines("factor|1|2")).ends(0).numbers("work"))
        .containsExactly(30.0, 60.0);
    assertThat(fill(template, calls, lines("factor|3")).ends(0).numbers("work"))
        .containsExactly(90.0);
    assertThat(written()).containsExactly("plan-1.xlsx", "plan-2.xlsx", "plan.xlsx");
  }

  @Test
  void filesThatDoNotGoTogetherAreRefused() throws IOException {
    fill(template, calls, lines("site,factor|York,1|Bath,2")).ends(2, "--by \"site\"");
    fill(template, calls, lines("town,factor|York,1|Bath,2"), "--by", "site")
        .ends(2, "data.csv has no column site");
    fill(template, calls, lines("site,factor|17,1"), "--by", "site").ends(2, "has none of those");
    fill(template, calls, lines("site,n|York,1"), "--by", "site").ends(2, "have a column for n");
    fill(template, calls, lines("site,colour|York,red"), "--by", "site").ends(2, "No column of");
    fill(template, calls, calls).ends(2, "given twice");
    assertThat(written()).isEmpty();
  }

  @Test
  void ofTablesThatFitAlikeTheFilesNameOrAFlagChooses() throws IOException {
    Draft draft = new Draft("Totals").named("gain", "A1", "=SUM(After[n])-SUM(Before[n])");
    for (String name : List.of("Before", "After")) {
      draft.sheet(name).row("A1", "n").row("A2", 0).row("A3", 0).table(name, "A1:A3");
    }
    Path twins = save(draft);
    Path data = lines("n|1|2|3");
    fill(twins, data).ends(2, "equally well: Before, After", "--table");
    fill(twins, data, "--table", "Afterr").ends(2, "Did you mean After?");
    Run run = fill(twins, data, file("after.csv", "n|10"), "--table", "data.csv=Before");
    assertThat(run.ends(0).numbers("gain")).containsExactly(4.0);
  }

  @Test
  void groupsThatAlmostMatchAreNamed() throws IOException {
    fill(template, lines("site,n|York,1|york,2"), "--by", "site", "--no-workbooks")
        .ends(0, "\"York\", \"york\", which are separate");
    Path days = file("days.csv", "day,factor|01/02/2027,5");
    Path log = lines("day,n,each|2027-02-01,3,1");
    fill(template, log, days, "--by", "day").ends(2, "--dates");
    assertThat(fill(template, log, days, "--by", "day", "--dates", "dmy").ends(0).numbers("work"))
        .containsExactly(15.0);
  }
}
