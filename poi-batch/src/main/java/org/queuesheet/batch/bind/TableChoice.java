package org.queuesheet.batch.bind;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.io.FilenameUtils;
import org.queuesheet.batch.BadInputException;
import org.queuesheet.batch.notation.Spelling;
import org.queuesheet.batch.workbook.Table;

/**
 * Gives each table to the data file that fits it best. A file fills the table that most of its
 * columns match, and another only for columns that would otherwise go unused.
 */
final class TableChoice {
  private static final Comparator<Fit> BEST =
      Comparator.comparing(Fit::isChosen)
          .thenComparingInt(fit -> fit.columns().size())
          .thenComparing(Fit::isNamesake);

  private final List<Table> tables;
  private final List<Match> matches;

  /**
   * How well a file suits a table.
   *
   * @param isChosen by {@code --table}
   * @param isNamesake whether the file is called as the table is
   */
  private record Fit(
      Match match, int table, Set<Integer> columns, boolean isChosen, boolean isNamesake) {}

  private TableChoice(Template template, List<Match> matches) {
    this.tables = template.workbook().tables();
    this.matches = matches;
  }

  static void assign(Template template, List<Match> matches) {
    TableChoice choice = new TableChoice(template, matches);
    matches.forEach(choice::requireKnownTable);
    for (List<Fit> fits = choice.fits(); !fits.isEmpty(); fits = choice.fits()) {
      Fit best = Collections.max(fits, BEST.thenComparingInt(fit -> fit.match().data.rowCount()));
      choice.requireNoRival(best, fits);
      best.match().tables.add(best.table());
    }
  }

  private void requireKnownTable(Match match) {
    String chosen = match.data.reading().table();
    List<String> names = tables.stream().map(Table::name).toList();
    if (chosen != null && names.stream().noneMatch(name -> Spelling.same(name, chosen))) {
      throw new BadInputException(
          "--table: the template has no table %s. %s"
              .formatted(chosen, Spelling.hint(chosen, names)));
    }
  }

  private List<Fit> fits() {
    List<Fit> fits = new ArrayList<>();
    for (int table = 0; table < tables.size(); table++) {
      int index = table;
      if (matches.stream().noneMatch(match -> match.tables.contains(index))) {
        matches.forEach(match -> fit(match, index).ifPresent(fits::add));
      }
    }
    return fits;
  }

  private Optional<Fit> fit(Match match, int table) {
    Set<Integer> columns = new HashSet<>();
    match.columns.forEach(
        (input, column) -> {
          if (input instanceof Input.Column own && own.table() == table && isFree(match, column)) {
            columns.add(column);
          }
        });
    String name = tables.get(table).name();
    String chosen = match.data.reading().table();
    boolean isChosen = chosen != null && Spelling.same(chosen, name);
    boolean isNamesake = Spelling.same(FilenameUtils.getBaseName(match.data.name()), name);
    return columns.isEmpty() || (chosen != null && !isChosen)
        ? Optional.empty()
        : Optional.of(new Fit(match, table, columns, isChosen, isNamesake));
  }

  /** Whether a column can speak for one more table. Between files, --by only ties rows together. */
  private boolean isFree(Match match, int column) {
    if (matches.size() > 1 && match.isBy(column)) {
      return false;
    }
    return match.tables.isEmpty()
        || match.columns.entrySet().stream()
            .filter(feed -> feed.getValue() == column)
            .map(Map.Entry::getKey)
            .noneMatch(input -> input instanceof Input.Named || match.fillsRowsOf(input));
  }

  private void requireNoRival(Fit best, List<Fit> fits) {
    List<String> rivals =
        fits.stream()
            .filter(fit -> fit.match().equals(best.match()) && BEST.compare(fit, best) == 0)
            .filter(fit -> fit.columns().equals(best.columns()))
            .map(fit -> tables.get(fit.table()).name())
            .toList();
    if (rivals.size() > 1) {
      String file = best.match().data.name();
      throw new BadInputException(
          "%s fits these tables equally well: %s. Choose one, as in --table \"%s=%s\"."
              .formatted(file, String.join(", ", rivals), file, rivals.get(0)));
    }
  }
}
