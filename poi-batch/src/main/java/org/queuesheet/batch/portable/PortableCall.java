package org.queuesheet.batch.portable;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.poi.ss.formula.eval.AreaEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.util.CellReference;
import org.queuesheet.batch.builtin.Elementwise;
import org.queuesheet.batch.formula.Area;
import org.queuesheet.batch.formula.FormulaText;
import org.queuesheet.batch.formula.SheetPrefix;
import org.queuesheet.batch.formula.Token;

/**
 * One call as ordinary formulas. A short form stands in the call's place. A long one goes to the
 * sheet of steps, and the cell takes its result only while its own arguments are the ones there: a
 * copied or edited formula gives #N/A, not another cell's answer.
 */
final class PortableCall {
  private static final Set<String> NEVER_TWICE = Set.of("RAND", "RANDBETWEEN", "INDIRECT", "CELL");
  private static final Pattern OWN_PLACE =
      Pattern.compile("\"[^\"]*+\"|'[^']*+'|(?i)(?<![\\w.])(ROW|COLUMN)\\s*+\\(\\s*+\\)");
  private static final Pattern PLAIN = Pattern.compile("[^()*/^+&-]++");

  private final Expression.Call call;
  private final Site site;
  private final StepRow form;
  private final ValueEval result;
  private final List<ValueEval> arguments;
  private final List<List<ValueEval>> rows = new ArrayList<>();

  PortableCall(Expression.Call call, Site site, StepRow form, ValueEval result) {
    this.call = call;
    this.site = site;
    this.form = form;
    this.result = result;
    arguments = call.given().stream().map(argument -> site.value(argument.text())).toList();
  }

  /** Tries the form on today's arguments, and says why it cannot stand for the call, if so. */
  Optional<Reason> obstacle() {
    for (int i = 0; i < arguments.size(); i++) {
      FormulaText text = call.given().get(i).text();
      if (text.calls(NEVER_TWICE) || !site.isSameAsArray(text, arguments.get(i))) {
        return Optional.of(Reason.ARGUMENT);
      }
    }
    int columns = Elementwise.columns(result);
    if (arguments.stream().anyMatch(argument -> argument instanceof AreaEval) && !isRange()) {
      return Optional.of(Reason.RANGE);
    }
    for (int i = 0; i < Elementwise.rows(result) * columns; i++) {
      int row = i / columns;
      int column = i % columns;
      List<ValueEval> cells =
          form.calculate(
              arguments.stream().map(all -> Elementwise.element(all, row, column)).toList());
      if (!Site.agree(cells.get(cells.size() - 1), Elementwise.element(result, row, column))) {
        return Optional.of(Reason.RANGE);
      }
      rows.add(cells);
    }
    return Optional.empty();
  }

  boolean isRange() {
    return result instanceof AreaEval;
  }

  /** What stands in the call's place, given its arguments with their own calls replaced. */
  String write(List<String> texts, StepSheet steps, String ownSheet) {
    List<String> moved = texts.stream().map(text -> moved(text, ownSheet)).toList();
    if (isRange()) {
      return inBlocks(texts, moved, steps);
    }
    // A short form cannot take a range.
    if (IntStream.range(0, texts.size()).anyMatch(this::mayBecomeRange)) {
      return inRow(texts, moved, steps);
    }
    return form.recipe()
        .inline(texts, site.plan().longestInline())
        .orElseGet(() -> inRow(texts, moved, steps));
  }

  private String inRow(List<String> texts, List<String> moved, StepSheet steps) {
    int row = steps.rowFor(call, site.plan(), site.cell());
    steps.put(row, form, moved, rows.get(0));
    List<String> checks = new ArrayList<>();
    checks.add(steps.reference(row, 0) + "=" + Literals.quoted(form.label()));
    for (int i = 0; i < texts.size(); i++) {
      checks.add(isStillOne(i, texts.get(i), steps.reference(row, i + 1)));
    }
    return onlyIf(checks, steps.reference(row, rows.get(0).size() - 1));
  }

  /** Each range is copied to the sheet of steps; a row an element follows, then the results. */
  private String inBlocks(List<String> texts, List<String> moved, StepSheet steps) {
    List<Area> copies = new ArrayList<>();
    List<String> checks = new ArrayList<>();
    for (int i = 0; i < texts.size(); i++) {
      Area copy = steps.putArray(moved.get(i), arguments.get(i));
      copies.add(copy);
      checks.add(
          copy.isSingle()
              ? isStillOne(i, texts.get(i), steps.reference(copy))
              : areStill(texts.get(i), steps.reference(copy), copy.rows() * copy.columns()));
    }
    int columns = Elementwise.columns(result);
    int top = steps.addRows(rows.size());
    for (int i = 0; i < rows.size(); i++) {
      int row = i / columns;
      int column = i % columns;
      steps.put(
          top + i,
          form,
          copies.stream().map(copy -> element(copy, row, column)).toList(),
          rows.get(i));
    }
    int last = rows.get(0).size() - 1;
    Area results =
        steps.putEach(
            (row, column) -> new CellReference(top + row * columns + column, last).formatAsString(),
            result);
    return onlyIf(checks, steps.reference(results));
  }

  private static String element(Area copy, int row, int column) {
    return new CellReference(
            copy.top() + Math.min(row, copy.rows() - 1), Math.min(column, copy.columns() - 1))
        .formatAsString();
  }

  private boolean mayBecomeRange(int argument) {
    return site.plan().mayBecomeRange(call.given().get(argument).text());
  }

  private String isStillOne(int index, String argument, String copy) {
    return (mayBecomeRange(index) ? hasSize(argument, 1) + "," : "") + isStill(argument, copy);
  }

  /** Gnumeric compares ranges of different sizes where they overlap. */
  private static String areStill(String argument, String copy, int size) {
    return hasSize(argument, size) + ",SUM(1*((" + argument + ")=" + copy + "))=" + size;
  }

  /** Unlike ROWS, this takes a lone number in every host. */
  private static String hasSize(String argument, int size) {
    return "SUMPRODUCT(1+0*((" + argument + ")=0))=" + size;
  }

  /** A host may calculate one side afresh and trust our stored value of the other. */
  private static String isStill(String argument, String copy) {
    return PLAIN.matcher(argument).matches() && !argument.matches(".*[<=>].*")
        ? argument + "=" + copy
        : "ABS(N(+(" + argument + "))-N(+" + copy + "))<=ABS(N(+" + copy + "))/1E9";
  }

  private static String onlyIf(List<String> checks, String result) {
    return "IF(AND(" + String.join(",", checks) + ")," + result + ",#N/A)";
  }

  /** An argument as it must read on another sheet. */
  private String moved(String argument, String ownSheet) {
    String anywhere =
        OWN_PLACE
            .matcher(argument)
            .replaceAll(
                found ->
                    found.group(1) == null
                        ? Matcher.quoteReplacement(found.group())
                        : Integer.toString(
                            1
                                + (found.group(1).equalsIgnoreCase("ROW")
                                    ? site.cell().row()
                                    : site.cell().column())));
    return FormulaText.parse(anywhere)
        .mapReferences(
            cells ->
                cells.sheet().isNone()
                    ? new Token.Reference(SheetPrefix.of(ownSheet), cells.start(), cells.end())
                    : cells)
        .toString();
  }
}
