package org.queuesheet.batch.portable;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.jspecify.annotations.Nullable;
import org.queuesheet.batch.builtin.Elementwise;
import org.queuesheet.batch.formula.FormulaText;
import org.queuesheet.batch.formula.Token;
import org.queuesheet.batch.workbook.Formula;

/** Decides, call by call, what one cell's formula becomes. */
final class CellRewrite {
  static final Formula.ArrayPart ONE_CELL = new Formula.ArrayPart(0, 0, 1, 1);

  private final Site site;
  private final ValueEval shown;
  private final @Nullable Function<Expression.Call, Optional<StepRow>> forms;
  private final StepSheet steps;
  private final String sheetName;
  private final Set<String> reasons = new LinkedHashSet<>();
  private boolean hasRangeOfResults;
  private boolean isOnlyValue;

  CellRewrite(
      Site site,
      ValueEval shown,
      @Nullable Function<Expression.Call, Optional<StepRow>> forms,
      StepSheet steps,
      String sheetName) {
    this.site = site;
    this.shown = shown;
    this.forms = forms;
    this.steps = steps;
    this.sheetName = sheetName;
  }

  /** Empty where the cell is to hold its value alone. */
  Optional<Formula> formula(Formula old) {
    Expression whole = site.plan().expression();
    if (forms == null && whole.isOneCall()) {
      return Optional.empty();
    }
    String text = site.write(whole, this::replacement);
    if (!isOnlyValue && !Literals.fits(text)) {
      freezeWhole(Reason.LENGTH);
    }
    // Our results were an array anywhere; a range of them is one only in an array formula.
    boolean becomesArray = hasRangeOfResults && old.array() == null;
    if (becomesArray
        && !Site.agree(Elementwise.element(site.valueAsArray(whole.text()), 0, 0), shown)) {
      freezeWhole(Reason.ARGUMENT);
    }
    FormulaText literal = new FormulaText(List.of(new Token.Literal(text)));
    int row = site.cell().row();
    return isOnlyValue
        ? Optional.empty()
        : Optional.of(
            becomesArray ? new Formula(literal, row, ONE_CELL) : old.rewritten(literal, row));
  }

  /** Why the cell is frozen; empty if it is not, or if all are. */
  Set<String> reasons() {
    return forms == null ? Set.of() : reasons;
  }

  private void freezeWhole(Reason reason) {
    isOnlyValue = true;
    reasons.add(
        reason.of(site.plan().expression().calls().findFirst().orElseThrow().function().name()));
  }

  private String replacement(Expression.Call call) {
    ValueEval value = site.value(call.text());
    Optional<PortableCall> portable =
        (forms == null ? Optional.<StepRow>empty() : forms.apply(call))
            .map(form -> new PortableCall(call, site, form, value));
    Optional<Reason> obstacle =
        portable.isEmpty() ? Optional.of(Reason.NO_FORM) : portable.get().obstacle();
    if (obstacle.isEmpty()) {
      hasRangeOfResults |= portable.get().isRange();
      List<String> arguments =
          call.given().stream().map(argument -> site.write(argument, this::replacement)).toList();
      return portable.get().write(arguments, steps, sheetName);
    }
    reasons.add(obstacle.get().of(call.function().name()));
    Optional<String> literal = Literals.of(value);
    Expression whole = site.plan().expression();
    isOnlyValue |= literal.isEmpty() || (whole.isOneCall() && whole.pieces().contains(call));
    return literal.orElse("#N/A");
  }
}
