package org.queuesheet.sheet.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.queuesheet.sheet.Grids.row;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.queuesheet.sheet.Grid;
import org.queuesheet.sheet.Parameter;
import org.queuesheet.sheet.SheetFunction;
import org.queuesheet.sheet.Value;
import org.queuesheet.sheet.Written;
import org.queuesheet.sheet.catalog.Catalog;

/**
 * Every declared function gives a value in its range or a named error, whatever it is given. For a
 * longer hunt, set {@code -Dsweep.calls} for each function and another {@code -Dsweep.seed}.
 */
@Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SweepTest {
  private static final int CALLS = Integer.getInteger("sweep.calls", 400);
  private static final long SEED = Long.getLong("sweep.seed", 0);

  static Stream<Named<SheetFunction>> functions() {
    return Catalog.all().stream().map(function -> Named.of(function.name(), function));
  }

  @ParameterizedTest
  @MethodSource("functions")
  void theSweepStartsFromCallsWithAnAnswer(SheetFunction function) {
    for (List<Grid> sound : Sound.calls(function)) {
      assertThat(function.call(sound).at(0, 0)).isNotInstanceOf(Value.Failure.class);
    }
  }

  @ParameterizedTest
  @MethodSource("functions")
  void anyOneArgumentMayBeAwkward(SheetFunction function) {
    List<String> faults = new ArrayList<>();
    singly(function, arguments -> check(function, arguments, faults));
    assertThat(faults).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("functions")
  void severalMayBe(SheetFunction function) {
    List<String> faults = new ArrayList<>();
    together(function, CALLS, SEED, arguments -> check(function, arguments, faults));
    assertThat(faults).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ERLANGB | 1 | 1.5
          MM1_TW | 1 | -1e-300
          QUEUE | PWAIT | 1.0000001
          QUEUE | PERCENTILE_L | 2.5
          QUEUE | ALL | LQ,3;L,2
          QUEUE | METHOD | exact to NaN digits
          """)
  void aResultOutOfItsRangeIsNoticed(String name, String first, String result) {
    assertThat(
            Ranges.fault(
                Catalog.find(name).orElseThrow(),
                List.of(Written.grid(first)),
                Written.grid(result)))
        .isPresent();
  }

  static List<String> models() {
    return Awkward.MODELS;
  }

  @ParameterizedTest
  @MethodSource("models")
  void everyModelTakesEveryMeasureAtAnyLoad(String model) {
    List<String> faults = new ArrayList<>();
    Stations stations =
        new Stations(
            SEED + model.hashCode(),
            (name, arguments) -> check(Catalog.find(name).orElseThrow(), arguments, faults));
    for (int round = 0; round < CALLS / 400; round++) {
      stations.ask(model);
    }
    assertThat(faults).isEmpty();
  }

  static void singly(SheetFunction function, Consumer<List<Grid>> call) {
    for (List<Grid> sound : Sound.calls(function)) {
      for (int i = 0; i < sound.size(); i++) {
        call.accept(sound.subList(0, i));
        for (Grid other : others(function, i, sound.get(i))) {
          List<Grid> arguments = new ArrayList<>(sound);
          arguments.set(i, other);
          call.accept(arguments);
        }
      }
      call.accept(Stream.concat(sound.stream(), Stream.of(row(1))).toList());
    }
  }

  static void together(SheetFunction function, int calls, long seed, Consumer<List<Grid>> call) {
    Awkward awkward = new Awkward(seed + function.name().hashCode());
    List<List<Grid>> sound = Sound.calls(function);
    for (int i = 0; i < calls; i++) {
      call.accept(awkward.changed(function.parameters(), awkward.any(sound)));
    }
  }

  private static List<Grid> others(SheetFunction function, int index, Grid sound) {
    List<Grid> others = new ArrayList<>(Awkward.SHAPES);
    for (Value cell : Awkward.CELLS) {
      others.add(row(cell));
      if (!sound.isSingle()) {
        others.add(Awkward.with(sound, 0, cell));
        others.add(Awkward.with(sound, sound.elements().size() - 1, cell));
      }
    }
    List<Parameter> parameters = function.parameters();
    if (index < parameters.size() && parameters.get(index).kind() == Parameter.Kind.WORD) {
      Awkward.words(parameters.get(index)).forEach(word -> others.add(row(word)));
    }
    return others;
  }

  static void check(SheetFunction function, List<Grid> arguments, List<String> faults) {
    try {
      Ranges.fault(function, arguments, function.call(arguments))
          .ifPresent(fault -> faults.add(written(function, arguments) + ": " + fault));
    } catch (RuntimeException crash) {
      faults.add(written(function, arguments) + ": " + crash);
    }
  }

  static String written(SheetFunction function, List<Grid> arguments) {
    return arguments.stream()
        .map(Written::field)
        .collect(Collectors.joining("|", function.name() + "|", ""));
  }
}
