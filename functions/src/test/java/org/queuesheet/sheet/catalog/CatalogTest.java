package org.queuesheet.sheet.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.queuesheet.models.Exact;
import org.queuesheet.sheet.Grids;
import org.queuesheet.sheet.Parameter;
import org.queuesheet.sheet.SheetFunction;
import org.queuesheet.sheet.Value;

class CatalogTest {

  static Stream<Named<SheetFunction>> functions() {
    return Catalog.all().stream().map(function -> Named.of(function.name(), function));
  }

  @ParameterizedTest
  @MethodSource("functions")
  void theExampleHolds(SheetFunction function) {
    Value result =
        function.call(Grids.arguments(function.example().arguments().toArray())).at(0, 0);
    if (function.example().expected() instanceof Value.Numeric expected) {
      Exact.of(expected.number()).assertMatches(((Value.Numeric) result).number(), function.name());
    } else {
      assertThat(result).isEqualTo(function.example().expected());
    }
  }

  @ParameterizedTest
  @MethodSource("functions")
  void theHelpIsComplete(SheetFunction function) {
    assertThat(function.name()).matches("[A-Z][A-Z0-9]*(_[A-Z0-9]+)*");
    assertThat(function.summary()).matches("[A-Z].{20,}\\.");
    assertThat(function.parameters()).extracting(Parameter::name).doesNotHaveDuplicates();
    assertThat(function.parameters()).extracting(Parameter::isOptional).isSorted();
    for (Parameter parameter : function.parameters()) {
      assertThat(parameter.name()).matches("[a-z]+(_[a-z]+)*");
      assertThat(parameter.meaning()).matches("[A-Z].{10,}\\.");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"ERLANGB", "erlangb", "QS.ERLANGB", "_xll.ErlangB", "_xludf.qs.ERLANGB"})
  void aFunctionIsFoundAsAnyFileSpellsIt(String spelling) {
    assertThat(Catalog.find(spelling)).map(SheetFunction::name).contains("ERLANGB");
  }
}
