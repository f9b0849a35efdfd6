package org.queuesheet.batch.builtin;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.formula.eval.AreaEval;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.NumericValueEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.queuesheet.batch.BadInputException;

/**
 * DSUM and its kin: a column of a table with headers, in the rows that meet a table of criteria.
 */
final class Databases {
  private Databases() {}

  static void declare() {
    // In the order in which SUBTOTAL numbers its statistics.
    List<String> names =
        List.of(
            "DAVERAGE",
            "DCOUNT",
            "DCOUNTA",
            "DMAX",
            "DMIN",
            "DPRODUCT",
            "DSTDEV",
            "DSTDEVP",
            "DSUM",
            "DVAR",
            "DVARP");
    for (String name : names) {
      Predicate<ValueEval> counts =
          name.equals("DCOUNTA")
              ? value -> value != BlankEval.instance
              : value -> Scalars.checked(value) instanceof NumericValueEval;
      Library.number(
          name,
          "RVR",
          call ->
              Subtotals.statistic(
                  names.indexOf(name) + 1,
                  selected(call).filter(counts).mapToDouble(Scalars::numberOrZero).toArray(),
                  0));
    }
    Library.value("DGET", "RVR", Databases::onlyOne);
  }

  private static ValueEval onlyOne(Call call) {
    List<ValueEval> values = selected(call).filter(value -> value != BlankEval.instance).toList();
    if (values.size() != 1) {
      throw Failure.invalid("No row meets the criteria, or several do.");
    }
    return values.get(0);
  }

  private static Stream<ValueEval> selected(Call call) {
    AreaEval table = call.reference(0);
    AreaEval criteria = call.reference(2);
    if (Scalars.isEmpty(call.value(1))) {
      throw new BadInputException("The filler needs a database function to name its column.");
    }
    int column =
        call.value(1) instanceof StringEval ? column(table, call.value(1)) : call.whole(1) - 1;
    Failure.require(column >= 0 && column < table.getWidth());
    IntPredicate meetsAny =
        IntStream.range(1, criteria.getHeight())
            .mapToObj(line -> meetsAll(call, table, criteria, line))
            .reduce(row -> false, IntPredicate::or);
    return IntStream.range(1, table.getHeight())
        .filter(meetsAny)
        .mapToObj(row -> table.getRelativeValue(row, column));
  }

  private static IntPredicate meetsAll(Call call, AreaEval table, AreaEval criteria, int line) {
    return IntStream.range(0, criteria.getWidth())
        .filter(place -> !Scalars.text(criteria.getRelativeValue(line, place)).isEmpty())
        .<IntPredicate>mapToObj(
            place -> {
              int column = column(table, criteria.getRelativeValue(0, place));
              Predicate<ValueEval> criterion =
                  Criterion.of(criteria.getRelativeValue(line, place), call.days());
              return row -> criterion.test(table.getRelativeValue(row, column));
            })
        .reduce(IntPredicate::and)
        .orElseThrow(
            () ->
                new BadInputException(
                    "A row of criteria is empty, which Calc and Excel read differently."));
  }

  private static int column(AreaEval table, ValueEval header) {
    int column = new Line(table, false).find(header);
    if (column < 0) {
      throw Failure.invalid("The table has no column " + Scalars.text(header) + ".");
    }
    return column;
  }
}
