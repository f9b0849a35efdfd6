package org.queuesheet.sheet.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.queuesheet.models.Exact;
import org.queuesheet.sheet.Grid;
import org.queuesheet.sheet.Grids;
import org.queuesheet.sheet.Parameter;
import org.queuesheet.sheet.SheetFunction;
import org.queuesheet.sheet.Value;

class CatalogTest {
  private static final Object[] AWKWARD = {
    0,
    -0.0,
    0,
    1,
    1,
    2,
    7,
    0.5,
    0.999999,
    -1,
    2.5,
    150,
    150.5,
    1e-9,
    1e-300,
    Double.MIN_VALUE,
    1e7,
    1e8,
    1e15,
    1e300,
    1e308,
    1.69e308,
    Double.MAX_VALUE,
    "",
    "text",
    Value.OMITTED
  };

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
  @MethodSource("functions")
  void anyArgumentsGiveAValueInRangeOrASentence(SheetFunction function) {
    SplittableRandom random = new SplittableRandom(function.name().hashCode());
    boolean isShare = function.summary().matches("(Share|Probability|Service level).*");
    for (int i = 0; i < 1500; i++) {
      Object[] given = function.example().arguments().toArray();
      for (int changes = random.nextInt(1, 5); changes > 0; changes--) {
        given[random.nextInt(given.length)] = AWKWARD[random.nextInt(AWKWARD.length)];
      }
      List<Grid> arguments = Grids.arguments(given);
      Value result = function.call(arguments).at(0, 0);
      if (result instanceof Value.Numeric numeric) {
        assertThat(numeric.number())
            .as("%s", List.of(given))
            .isBetween(0.0, isShare ? 1 : Double.MAX_VALUE);
      } else if (result instanceof Value.Failure failure) {
        assertThat(failure.reason()).as("%s", List.of(given)).endsWith(".").doesNotContain("NaN");
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"ERLANGB", "erlangb", "QS.ERLANGB", "_xll.ErlangB", "_xludf.qs.ERLANGB"})
  void aFunctionIsFoundAsAnyFileSpellsIt(String spelling) {
    assertThat(Catalog.find(spelling)).map(SheetFunction::name).contains("ERLANGB");
  }
}
