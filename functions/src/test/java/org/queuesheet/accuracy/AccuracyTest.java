package org.queuesheet.accuracy;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.queuesheet.sheet.SheetFunction;
import org.queuesheet.sheet.Value;
import org.queuesheet.sheet.catalog.Catalog;

/** Measures every family of functions against its tables, and keeps the manual's figures true. */
class AccuracyTest {
  private static final Path PAGE = Path.of("..", "docs", "accuracy.md");

  private static final Map<Family, List<Comparison>> COMPARED =
      Family.ALL.stream().collect(Collectors.toMap(family -> family, Family::compare));

  static List<Family> families() {
    return Family.ALL;
  }

  @ParameterizedTest
  @MethodSource("families")
  void everyValueIsWithinItsBound(Family family) {
    assertThat(COMPARED.get(family))
        .hasSizeGreaterThan(20)
        .filteredOn(one -> one.error(family.floor()) > family.bound())
        .isEmpty();
  }

  @Test
  void everyFunctionThatGivesNumbersIsMeasured() {
    assertThat(
            COMPARED.values().stream()
                .flatMap(List::stream)
                .map(one -> one.call().get(0))
                .distinct())
        .containsAll(
            Catalog.all().stream()
                .filter(function -> function.example().expected() instanceof Value.Numeric)
                .map(SheetFunction::name)
                .toList());
  }

  @Test
  void thePageIsInStep() throws IOException {
    List<Row> measured =
        Family.ALL.stream().map(family -> Row.of(family, COMPARED.get(family))).toList();
    String page = Files.readString(PAGE).replace("\r\n", "\n");
    int start = page.indexOf(Row.HEADING) + Row.HEADING.length();
    int end = page.indexOf("\n\n", start) + 1;
    String table = page.substring(start, end);
    if (Boolean.getBoolean("accuracy.write")) {
      table = measured.stream().map(Row::line).collect(Collectors.joining());
      Files.writeString(PAGE, page.substring(0, start) + table + page.substring(end));
    }
    assertThat(table.lines().map(Row::parse))
        .as("docs/accuracy.md, which -Daccuracy.write=true brings up to date")
        .zipSatisfy(
            measured, (shown, row) -> assertThat(shown).matches(row::isInStepWith, row.line()));
  }

  @Test
  void onlyRoundingMayDifferFromThePage() {
    Row shown = Row.parse("| A | b | 1,200 | 0 | 2e-12 | 1e-10 |");
    assertThat(shown.isInStepWith(new Row("A", "b", 1200, 2e-16, 5e-12, 1e-10))).isTrue();
    assertThat(
            List.of(
                new Row("A", "b", 1199, 0, 2e-12, 1e-10),
                new Row("A", "b", 1200, 1e-14, 2e-12, 1e-10),
                new Row("A", "b", 1200, 0, 2e-11, 1e-10),
                new Row("A", "b", 1200, 0, 2e-13, 1e-10)))
        .noneMatch(shown::isInStepWith);
  }
}
