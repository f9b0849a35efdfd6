package org.queuesheet.batch.portable;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.queuesheet.batch.evaluate.Calculation;
import org.queuesheet.batch.formula.Area;
import org.queuesheet.batch.formula.Argument;
import org.queuesheet.batch.formula.FormulaText;
import org.queuesheet.batch.workbook.Address;
import org.queuesheet.batch.workbook.DefinedName;
import org.queuesheet.batch.workbook.Formula;
import org.queuesheet.batch.workbook.Range;
import org.queuesheet.batch.workbook.Values;
import org.queuesheet.batch.workbook.Workbook;
import org.queuesheet.sheet.SheetFunction;

/** Takes our functions out of the scenarios of one workbook. Threads may share it. */
public final class Rewriter {
  private static final Set<String> CATCH_ERRORS =
      Set.of("IFERROR", "IFNA", "ISERROR", "ISNA", "ISNUMBER");

  private final Workbook workbook;
  private final Set<String> hidingErrors = new TreeSet<>();
  private final boolean keepsLive;
  private final Surroundings surroundings;
  private final IdentityHashMap<Formula, Plan> plans = new IdentityHashMap<>();
  private final IdentityHashMap<Formula, Formula> withPlainReferences = new IdentityHashMap<>();
  private final IdentityHashMap<Formula, FormulaText> spelledOut = new IdentityHashMap<>();
  private final Map<String, Optional<StepRow>> forms = new ConcurrentHashMap<>();

  /**
   * A scenario with no call of ours left.
   *
   * @param notices a sentence for each kind of thing that no longer follows its inputs
   */
  public record Result(Values values, List<String> notices) {}

  /** With {@code keepsLive} a call becomes its portable form where it can; else its value. */
  public Rewriter(Workbook workbook, boolean keepsLive) {
    this.workbook = workbook;
    this.keepsLive = keepsLive;
    surroundings = new Surroundings(workbook, keepsLive);
    IdentityHashMap<Formula, Address> firsts = new IdentityHashMap<>();
    IdentityHashMap<Formula, Address> lasts = new IdentityHashMap<>();
    workbook.forEachFormula(
        (cell, formula) -> {
          firsts.putIfAbsent(formula, cell);
          lasts.put(formula, cell);
        });
    firsts.forEach(
        (formula, first) ->
            prepare(formula, first, lasts.getOrDefault(formula, first).row() - first.row() + 1));
  }

  /** Whether any formula in a cell or a name calls one of our functions. */
  public static boolean hasCalls(Workbook workbook) {
    Set<Formula> formulas = new HashSet<>();
    workbook.forEachFormula((cell, formula) -> formulas.add(formula));
    return Stream.concat(
            formulas.stream().map(Formula::text),
            workbook.names().stream().map(DefinedName::formula))
        .anyMatch(Expression::hasCall);
  }

  private void prepare(Formula formula, Address cell, int rows) {
    Formula.ArrayPart part = formula.array();
    Address first =
        part == null
            ? cell
            : new Address(cell.sheet(), cell.row() - part.row(), cell.column() - part.column());
    Expansion expansion = new Expansion(workbook, first);
    FormulaText text = part == null ? formula.textIn(first.row()) : formula.text();
    if (keepsLive) {
      spelledOut.put(
          formula, expansion.ofAll(text).copied(part == null ? formula.row() - first.row() : 0, 0));
    }
    if (part != null && !part.isFirst()) {
      return;
    }
    FormulaText forAnyHost = keepsLive ? expansion.withBlanksAsZero(text) : text;
    FormulaText expanded = expansion.ofCalls(forAnyHost);
    FormulaText plain = expansion.ofTables(forAnyHost);
    if (Expression.hasCall(expanded)) {
      plans.put(formula, new Plan(workbook, first, rows, expanded, part != null));
      if (keepsLive && hidesErrors(expanded)) {
        hidingErrors.add(
            workbook.describe(
                new Range(
                    first.sheet(),
                    new Area(
                        first.row(), first.column(), first.row() + rows - 1, first.column()))));
      }
    } else if (keepsLive && !plain.equals(text)) {
      withPlainReferences.put(formula, formula.rewritten(plain, first.row()));
    }
  }

  private static boolean hidesErrors(FormulaText formula) {
    return IntStream.range(0, formula.tokens().size())
        .filter(
            index ->
                Expression.ours(formula.tokens().get(index))
                    .map(SheetFunction::portable)
                    .isPresent())
        .anyMatch(
            index -> Argument.at(formula, index).calls().stream().anyMatch(CATCH_ERRORS::contains));
  }

  /** The calculation has run every cell, into {@code values}. */
  public Result rewrite(Calculation calculation, Values values) {
    Rewrite rewrite = new Rewrite(values, keepsLive ? this::form : null);
    workbook.forEachFormula(
        (cell, formula) -> {
          Plan plan = plans.get(formula);
          Formula plain = withPlainReferences.get(formula);
          if (plan != null) {
            rewrite.replaceCalls(new Site(plan, cell, calculation), formula);
          } else if (plain != null) {
            rewrite.put(cell, plain);
          }
        });
    List<String> notices = new ArrayList<>(surroundings.notices());
    if (!hidingErrors.isEmpty()) {
      notices.add(
          "IFERROR or its kin would hide the #N/A of a portable form outside its range, in "
              + Frozen.someOf(List.copyOf(hidingErrors))
              + ".");
    }
    return rewrite.finish(
        notices, surroundings, formula -> Objects.requireNonNull(spelledOut.get(formula)));
  }

  private Optional<StepRow> form(Expression.Call call) {
    List<Integer> places = call.places();
    long choice = places.stream().mapToLong(place -> 1L << Math.min(place, 40)).sum();
    return forms.computeIfAbsent(
        call.function().name() + " " + choice,
        label ->
            call.function()
                .recipe(Set.copyOf(places))
                .map(recipe -> new StepRow(label, recipe, places.size(), workbook)));
  }
}
