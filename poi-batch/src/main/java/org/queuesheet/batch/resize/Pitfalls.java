package org.queuesheet.batch.resize;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.queuesheet.batch.Finding;
import org.queuesheet.batch.formula.Area;
import org.queuesheet.batch.formula.Corner;
import org.queuesheet.batch.formula.FormulaText;
import org.queuesheet.batch.formula.Token;
import org.queuesheet.batch.workbook.Address;
import org.queuesheet.batch.workbook.Archive;
import org.queuesheet.batch.workbook.Formula;
import org.queuesheet.batch.workbook.Pivot;
import org.queuesheet.batch.workbook.Sheet;
import org.queuesheet.batch.workbook.Workbook;

/** Finds references that do follow a table, but probably not as their author expects. */
final class Pitfalls {
  private static final Pattern QUOTED = Pattern.compile("\"([^\"]*)\"");

  /** Row numbers that serve only to count. */
  private static final Pattern COUNTER = Pattern.compile("(?i)ROW\\(INDIRECT\\(\"\\d+:\\d+\"");

  private final Follower follower;
  private final Sample sample;
  private final Workbook workbook;
  private final Area body;
  private final String table;
  private final List<Finding> found = new ArrayList<>();
  private final Set<Formula> reported = new HashSet<>();

  private Pitfalls(Follower follower) {
    this.follower = follower;
    this.sample = follower.sample;
    this.workbook = sample.workbook;
    this.body = sample.body;
    this.table = "the table " + sample.table.name();
  }

  static List<Finding> of(Follower follower) {
    Pitfalls pitfalls = new Pitfalls(follower);
    pitfalls.sample.patterns().forEach(pitfalls::checkColumn);
    pitfalls.workbook.forEachFormula(pitfalls::checkCell);
    pitfalls.workbook.names().stream()
        .filter(name -> !name.isBuiltIn())
        .forEach(
            name -> pitfalls.add("The name " + name.name(), pitfalls.fault(name.formula(), "")));
    pitfalls.workbook.sheets().forEach(pitfalls::checkCharts);
    Pivot.allIn(pitfalls.workbook).forEach(pitfalls::checkPivot);
    return pitfalls.found;
  }

  private void checkColumn(ColumnPattern pattern) {
    SampleRun ordinary = pattern.ordinary;
    List<Token.Reference> inside = ordinary.inTableColumns();
    FormulaText text = ordinary.formula.text();
    FormulaText fixed =
        text.mapReferences(
            read -> read.corners().stream().allMatch(Corner::isRowFixed) ? read : RowShift.LOST);
    Optional<String> sliding =
        text.references().stream()
            .filter(read -> ordinary.formula.array() == null && !inside.contains(read))
            .filter(read -> read.start().row() != Corner.ALL && !read.endOrStart().isRowFixed())
            .findFirst()
            .map(
                read ->
                    "It reads %s and the cells below row by row, but those are not part of %s. Rows beyond the sample will read whatever lies further down."
                        .formatted(text(read), table));
    add(
        sample.describe(ordinary.top, pattern.column),
        sliding.or(() -> fault(fixed, sample.sheet.name())).or(() -> firstOfRunningTotal(fixed)));
  }

  /** In {@code =C2/$C$2}, a share of the whole is as likely as a ratio to the first row. */
  private Optional<String> firstOfRunningTotal(FormulaText text) {
    OneRow oneRow = follower.oneRow;
    for (int i = 0; i < text.tokens().size(); i++) {
      if (text.tokens().get(i) instanceof Token.Reference read
          && oneRow.concerns(read, sample.sheet.name())
          && oneRow.meaning(text, i, read.start().column(), Follower.Use.CELL)
              != oneRow.meaning(text, i, read.start().column(), Follower.Use.ROW)
          && oneRow.accumulates(read.start().column())) {
        return Optional.of(
            "%s is a running total in the only sample row of %s, and is taken as its first row, not its last. Add a second sample row to show which is meant."
                .formatted(text(read), table));
      }
    }
    return Optional.empty();
  }

  private void checkCell(Address cell, Formula formula) {
    if (!sample.table.holds(cell) && !reported.contains(formula)) {
      FormulaText text = formula.textIn(cell.row());
      Optional<String> fault =
          text.tokens().stream().anyMatch(sample::isThisRow)
              ? Optional.of(
                  "It reads the same row of " + table + ", so both need the same number of rows.")
              : fault(text, workbook.sheets().get(cell.sheet()).name());
      if (fault.isPresent()) {
        reported.add(formula);
        add(workbook.describe(cell), fault);
      }
    }
  }

  private void checkCharts(Sheet sheet) {
    Archive archive = workbook.archive();
    archive.linked(sheet.part(), "drawing").stream()
        .flatMap(drawing -> archive.linked(drawing, "chart").stream())
        .forEach(
            chart ->
                add(
                    "A chart on " + sheet.name(),
                    workbook
                        .xml(chart)
                        .all()
                        .filter(element -> element.is("f"))
                        .flatMap(series -> fault(FormulaText.parse(series.text()), "").stream())
                        .findFirst()));
  }

  private void checkPivot(Pivot pivot) {
    pivot
        .source()
        .filter(source -> source.sheet() == sample.table.sheet() && source.area().overlaps(body))
        .ifPresent(
            source ->
                add(
                    workbook.describe(pivot.cells().first()),
                    Optional.of(
                        source.area().bottom() < body.bottom()
                            ? "This pivot table covers only some rows of "
                                + table
                                + ", and will not take in the others."
                            : "The filler does not calculate this pivot table over "
                                + table
                                + ". It is written empty, to be rebuilt when the workbook is"
                                + " opened.")));
  }

  private Optional<String> fault(FormulaText text, String host) {
    return Stream.concat(
            text.references().stream()
                .filter(
                    read ->
                        sample.isReadBy(read, host)
                            && !follower.stopsShortOnPurpose(text, read, host))
                .flatMap(read -> partial(text, read, host).stream()),
            addressesInText(text, host))
        .findFirst()
        .or(() -> bothOfTwoRows(text, host));
  }

  /** With two sample rows, {@code A3-A2} may be one step, and {@code A2+A3} a total. */
  private Optional<String> bothOfTwoRows(FormulaText text, String host) {
    if (body.rows() != 2) {
      return Optional.empty();
    }
    List<Area> rows = new ArrayList<>();
    for (int i = 0; i < text.tokens().size(); i++) {
      if (text.tokens().get(i) instanceof Token.Reference read
          && sample.isReadBy(read, host)
          && read.area().rows() == 1
          && !OneRow.startsRange(text, i)
          && !OneRow.endsRange(text, i)) {
        rows.add(read.area());
      }
    }
    return rows.stream()
        .filter(area -> area.top() == body.top())
        .filter(first -> rows.contains(first.withRows(body.bottom(), body.bottom())))
        .findFirst()
        .map(
            first ->
                "%s and %s are taken as the first and last rows of %s, leaving out any between. If that is meant, add a third sample row; else use a range, or INDEX for the second row."
                    .formatted(first, first.withRows(body.bottom(), body.bottom()), table));
  }

  private Optional<String> partial(FormulaText text, Token.Reference read, String host) {
    Area area = read.area();
    if (area.rows() == 1) {
      return area.top() == body.top() || area.top() == body.bottom()
          ? Optional.empty()
          : Optional.of(
              "%s is in a middle row of %s. It will read whichever data lands there, or give #REF! where there is none."
                  .formatted(text(read), table));
    }
    boolean startsWell =
        area.top() <= body.top()
            || text.references().stream()
                .filter(other -> sample.isReadBy(other, host) && other.area().rows() == area.rows())
                .anyMatch(other -> other.area().top() <= body.top() + opening(other.area()));
    return startsWell && area.bottom() >= body.bottom()
        ? Optional.empty()
        : Optional.of(
            "%s covers only some rows of %s, and will leave out the %s, whatever the data."
                .formatted(text(read), table, startsWell ? "rows after them" : "rows before them"));
  }

  private int opening(Area area) {
    return sample.pattern(area.left()).map(ColumnPattern::opening).orElse(0);
  }

  private Stream<String> addressesInText(FormulaText text, String host) {
    return !text.calls(Set.of("INDIRECT"))
        ? Stream.of()
        : QUOTED
            .matcher(COUNTER.matcher(text.toString()).replaceAll(""))
            .results()
            .map(quoted -> FormulaText.parse(quoted.group(1)))
            .filter(address -> !follower.follow(address, host, Follower.Use.LIST).equals(address))
            .map(
                address ->
                    "The address " + address + " is text, so it will not follow " + table + ".");
  }

  private static String text(Token.Reference reference) {
    return new FormulaText(List.of(reference)).toString();
  }

  private void add(String place, Optional<String> sentence) {
    sentence.ifPresent(text -> found.add(new Finding(Finding.Severity.MISLEADS, place, text)));
  }
}
