package org.queuesheet.addin.menu;

import com.sun.star.sheet.FormulaResult;
import com.sun.star.sheet.XNamedRange;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.queuesheet.addin.menu.Book.Result;
import org.queuesheet.addin.menu.Formula.Call;
import org.queuesheet.addin.menu.Formula.Part;
import org.queuesheet.sheet.Parameter;

/**
 * Finds the part of one cell's formula that its error comes from. A part is to blame if giving its
 * errors another code changes the formula's error to that code. So Calc itself decides what IF
 * skips, what IFERROR catches and which element INDEX picks.
 */
final class Diagnosis {
  private static final Set<String> GIVE_REFERENCES = Set.of("INDEX", "INDIRECT", "OFFSET");
  private static final int DEEPEST_NAMES = 50;

  /** Has an error wherever an argument holds one. SUM alone would also refuse a word. */
  private static final String ANY_ERROR = "IF(AND(ISTEXT(%s);NOT(ISREF(%1$s)));0;SUM(%1$s))";

  private final Book book;
  private final Trial trial;
  private final List<String> namesEntered = new ArrayList<>();

  Diagnosis(Book book, Trial trial) {
    this.book = book;
    this.trial = trial;
  }

  Cause of(Formula formula) {
    Result fresh = trial.of(formula.text());
    if (!fresh.isError()) {
      return new Cause.Here(
          "Calculated afresh, the formula has no error. Press Ctrl+Shift+F9 to recalculate. If the"
              + " error stays, it depends on a macro, a link or a random number.");
    }
    return pastTheResult(formula, fresh)
        .or(() -> within(new Search(formula, "%s", fresh)))
        .orElseGet(
            () ->
                here(
                    "No Queuesheet function in this formula is at fault. "
                        + CalcErrors.meaning(fresh.error())));
  }

  /** An expression, and the frame around it in which it gives an error. */
  private record Search(Formula formula, String frame, Result failure) {}

  private Optional<Cause> pastTheResult(Formula formula, Result fresh) {
    Area array = trial.extent();
    if (fresh.error() != CalcErrors.NOT_AVAILABLE || array.isCell()) {
      return Optional.empty();
    }
    int[] size = trial.counts("ROWS(" + formula.text() + ")", "COLUMNS(" + formula.text() + ")");
    // A single row or column repeats.
    boolean isPast =
        size.length > 0
            && ((size[0] > 1 && trial.cell().top() - array.top() >= size[0])
                || (size[1] > 1 && trial.cell().left() - array.left() >= size[1]));
    return isPast
        ? Optional.of(
            here(
                "The array formula covers %s by %s cells, but its result has only %s by %s."
                    .formatted(array.rows(), array.columns(), size[0], size[1])))
        : Optional.empty();
  }

  private Optional<Cause> within(Search search) {
    List<Call> ours =
        search.formula().calls().stream().filter(call -> call.function().isPresent()).toList();
    for (Call call : ours) {
      if (isOutside(ours, call.whole()) && isToBlame(search, call.whole())) {
        return Optional.of(inCall(call));
      }
    }
    List<Area> ranges = new ArrayList<>();
    for (Part part : inputs(search.formula()).filter(part -> isOutside(ours, part)).toList()) {
      Optional<Area> area = trial.reference(part.text());
      Optional<Cause> cause =
          area.isEmpty()
              ? inName(search, part)
              : area.filter(cell -> cell.isCell() && book.cell(cell).getError() != 0)
                  .filter(cell -> isToBlame(search, part))
                  .map(cell -> new Cause.From(cell, ""));
      if (cause.isPresent()) {
        return cause;
      }
      area.filter(range -> !range.isCell()).ifPresent(ranges::add);
    }
    return ranges.stream().flatMap(range -> inRange(range, search.failure()).stream()).findFirst();
  }

  /** The references, names and computed references. */
  private static Stream<Part> inputs(Formula formula) {
    return Stream.concat(
        formula.operands().stream(),
        formula.calls().stream()
            .filter(call -> GIVE_REFERENCES.contains(call.name().text()))
            .map(Call::whole));
  }

  private static boolean isOutside(List<Call> calls, Part part) {
    return calls.stream().noneMatch(call -> call.whole().holds(part));
  }

  /** #N/A is kept apart from the other errors, or one that IFNA catches would seem to pass. */
  private boolean isToBlame(Search search, Part part) {
    return search.failure().error() == CalcErrors.NOT_AVAILABLE
        ? passesOn(search, part, "IFNA")
        : passesOn(search, part, "IFERROR") && !passesOn(search, part, "IFNA");
  }

  private boolean passesOn(Search search, Part part, String catcher) {
    boolean isNull = search.failure().error() == CalcErrors.NULL;
    String marked = "%s(%s;%s)".formatted(catcher, part.text(), isNull ? "1/0" : "#NULL!");
    return trial.of(search.frame().formatted(search.formula().with(part, marked))).error()
        == (isNull ? CalcErrors.DIVISION_BY_ZERO : CalcErrors.NULL);
  }

  private Cause inCall(Call call) {
    List<Parameter> parameters = call.function().orElseThrow().parameters();
    for (int i = 0; i < call.arguments().size(); i++) {
      String argument = call.arguments().get(i);
      if (argument.isEmpty()) {
        continue;
      }
      Result result = trial.of(ANY_ERROR.formatted(argument));
      if (result.isError()) {
        String reason =
            "%s is %s before the function sees it. %s"
                .formatted(
                    parameters.get(Math.min(i, parameters.size() - 1)).name(),
                    result.shown(),
                    CalcErrors.meaning(result.error()));
        return within(new Search(new Formula(argument), ANY_ERROR, result))
            .orElseGet(() -> here(quote(call) + reason));
      }
    }
    return here(quote(call) + Refusal.of(call, trial));
  }

  private Optional<Cause> inName(Search search, Part part) {
    Optional<XNamedRange> name = new Names(book).find(part.text(), trial.cell().sheet());
    if (name.isEmpty() || namesEntered.size() == DEEPEST_NAMES || !isToBlame(search, part)) {
      return Optional.empty();
    }
    namesEntered.add(name.get().getName());
    String inlined = search.formula().with(part, "(" + trial.meaningOf(name.get()) + ")");
    return within(new Search(new Formula(inlined), search.frame(), search.failure()));
  }

  /** A range cannot be marked and stay a range, so this takes the likeliest cell and says so. */
  private Optional<Cause> inRange(Area range, Result failure) {
    int row = trial.cell().top();
    int inStep = range.top() + row - trial.extent().top();
    int likeliest = trial.extent().isCell() ? row : inStep;
    return Book.find(book.range(range), cells -> cells.queryFormulaCells(FormulaResult.ERROR))
        .stream()
        .flatMap(Area::cells)
        .sorted(
            Comparator.comparing((Area cell) -> cell.top() != likeliest).thenComparing(Area::top))
        .filter(cell -> book.cell(cell).getError() == failure.error())
        .findFirst()
        .map(
            cell ->
                new Cause.From(
                    cell,
                    "%s reads the range %s, in which %s has this error. Other cells there may too."
                        .formatted(book.label(trial.cell()), book.label(range), cell.address())));
  }

  private String quote(Call call) {
    return (book.hidesFormula(trial.cell())
            ? call.function().orElseThrow().name()
            : Wording.shortened(trial.asTyped(call.whole().text())))
        + "\n";
  }

  private Cause here(String reason) {
    return new Cause.Here(
        namesEntered.isEmpty()
            ? reason
            : "In the name " + namesEntered.get(namesEntered.size() - 1) + ":\n" + reason);
  }
}
