package org.queuesheet.batch.check;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.apache.poi.ss.formula.eval.StringEval;
import org.queuesheet.batch.Finding;
import org.queuesheet.batch.bind.Input;
import org.queuesheet.batch.bind.Template;
import org.queuesheet.batch.evaluate.Audit;
import org.queuesheet.batch.notation.Spelling;
import org.queuesheet.batch.notation.Typed;
import org.queuesheet.batch.read.Kind;
import org.queuesheet.batch.workbook.Address;
import org.queuesheet.batch.workbook.Cell;
import org.queuesheet.batch.workbook.DefinedName;
import org.queuesheet.batch.workbook.Range;
import org.queuesheet.batch.workbook.Workbook;
import org.queuesheet.numerics.Decimal;

/** Finds the names and inputs that will not take data as their author expects. */
final class NameAudit {
  private final Template template;
  private final Workbook workbook;
  private final Predicate<Range> isRead;
  private final List<Finding> findings = new ArrayList<>();

  NameAudit(Template template) {
    this.template = template;
    this.workbook = template.workbook();
    this.isRead = Audit.isRead(workbook);
  }

  List<Finding> findings() {
    if (template.inputs().isEmpty()) {
      note("The workbook", "It has no input. Name a cell that holds a value, or define a table.");
    }
    workbook.names().stream().filter(name -> !name.isBuiltIn()).forEach(this::examine);
    List<Input> earlier = new ArrayList<>();
    for (Input input : template.inputs()) {
      Range cells = input.cells(workbook).orElseThrow();
      examineSample(input, cells);
      if (input instanceof Input.Named) {
        examineNamed(input, cells, earlier);
      }
      earlier.add(input);
    }
    return findings;
  }

  private void examine(DefinedName name) {
    String formula = name.formula().toString();
    if (formula.contains("#REF!")) {
      note("The name " + name.name(), "Its cell was deleted, so it is neither input nor output.");
    } else if (Decimal.parse(formula).isPresent()) {
      note(
          "The name " + name.name(),
          "It stands for a number and not a cell, so data cannot change it. Put the number in a"
              + " cell, and name that.");
    }
  }

  private void examineSample(Input input, Range cells) {
    Address first = cells.first();
    Cell sample = workbook.sheets().get(first.sheet()).cell(first.row(), first.column());
    if (input.kind() == Kind.TEXT
        && sample != null
        && sample.constant() instanceof StringEval text
        && !Typed.isCode(text.getStringValue())
        && Decimal.parse(text.getStringValue()).isPresent()) {
      note(
          workbook.describe(first),
          "It holds a number as text, so %s takes text, which sums leave out."
              .formatted(input.name()));
    }
  }

  private void examineNamed(Input input, Range cells, List<Input> earlier) {
    Address cell = cells.first();
    String place = workbook.describe(cell);
    earlier.stream()
        .filter(other -> Spelling.same(other.name(), input.name()))
        .forEach(
            other ->
                note(
                    place,
                    other instanceof Input.Named
                        ? "A data column for %s also feeds %s. Rename one."
                            .formatted(input.name(), other.name())
                        : "A data column for %s fills the table that has a column of that name, and not this cell."
                            .formatted(input.name())));
    boolean isAmount = input.kind() == Kind.NUMBER || input.kind() == Kind.PERCENT;
    if (isAmount && !isRead.test(cells)) {
      note(
          place, "No formula reads the input %s, so it changes no result.".formatted(input.name()));
    }
  }

  private void note(String place, String sentence) {
    findings.add(new Finding(Finding.Severity.MISLEADS, place, sentence));
  }
}
