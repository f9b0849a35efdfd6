package org.queuesheet.batch.fill;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.jspecify.annotations.Nullable;
import org.queuesheet.batch.BadInputException;
import org.queuesheet.batch.bind.NamedCell;
import org.queuesheet.batch.bind.Scenario;
import org.queuesheet.batch.evaluate.Calculation;
import org.queuesheet.batch.evaluate.CellError;
import org.queuesheet.batch.evaluate.CompiledWorkbook;
import org.queuesheet.batch.workbook.Address;
import org.queuesheet.batch.workbook.Values;

/** Fills, calculates and writes one scenario. A scenario that fails gets no workbook. */
final class ScenarioRun {
  /** The output by which a template voices a doubt of its own. */
  private static final String WARNING_OUTPUT = "warning";

  private final LoadedTemplate template;
  private final Scenario scenario;
  private final List<ValueEval> outputs;
  private final List<String> warnings = new ArrayList<>();

  ScenarioRun(LoadedTemplate template, Scenario scenario) {
    this.template = template;
    this.scenario = scenario;
    this.outputs =
        new ArrayList<>(
            Collections.nCopies(template.template().outputs().size(), BlankEval.instance));
  }

  /** With no {@code file}, only what the outputs need is calculated. */
  Outcome run(@Nullable Path file, Workbooks workbooks) {
    try {
      CompiledWorkbook compiled = compiled();
      Values values = scenario.values(compiled.workbook());
      Calculation calculation = new Calculation(compiled, values);
      calculate(calculation, values, file != null);
      if (file == null) {
        return new Outcome(outputs, "", "", warnings, List.of());
      }
      List<String> frozen = workbooks.write(scenario.number(), compiled, calculation, values, file);
      return new Outcome(outputs, file.toString(), "", warnings, frozen);
    } catch (BadInputException e) {
      boolean leavesOldFile = file != null && Files.exists(file);
      return Outcome.failed(
          outputs,
          e.sentence() + (leavesOldFile ? " The earlier " + file + " is left as it was." : ""));
    }
  }

  private CompiledWorkbook compiled() {
    try {
      return template.withRows(scenario.tableSizes());
    } catch (BadInputException e) {
      throw e.at(place());
    }
  }

  private void calculate(Calculation calculation, Values values, boolean everyCell) {
    List<String> problems = new ArrayList<>();
    String doubt = "";
    try {
      for (int i = 0; i < outputs.size(); i++) {
        NamedCell output = template.template().outputs().get(i);
        Address cell =
            output
                .in(values.workbook())
                .orElseThrow(
                    () ->
                        new BadInputException(
                            "The output "
                                + output.name()
                                + " is in a row that the table no longer has."));
        ValueEval value = calculation.value(cell);
        outputs.set(i, value);
        if (value instanceof ErrorEval error) {
          problems.add(describe(calculation.trace(cell, error), values));
        } else if (output.name().equalsIgnoreCase(WARNING_OUTPUT)
            && value instanceof StringEval text
            && !text.getStringValue().isBlank()) {
          warnings.add(place() + ": " + text.getStringValue());
          doubt = " The template warns: " + text.getStringValue();
        }
      }
      if (everyCell && problems.isEmpty()) {
        calculation.calculateAll();
        warnOf(
            calculation.errors().stream().filter(error -> !error.mayBeIntended()).toList(), values);
      }
    } catch (BadInputException e) {
      throw e.at(place());
    }
    if (!problems.isEmpty()) {
      throw new BadInputException(problems.get(0) + doubt);
    }
  }

  private void warnOf(List<CellError> errors, Values values) {
    if (!errors.isEmpty()) {
      String more =
          errors.size() == 1 ? "" : " Errors arise in " + errors.size() + " cells in all.";
      warnings.add(
          describe(errors.get(0), values)
              + more
              + " No output depends on this, so the workbook was written.");
    }
  }

  private String describe(CellError error, Values values) {
    String place = scenario.rowBehind(error.origin(), values.workbook()).orElse(place());
    return place
        + ": "
        + values.workbook().describe(error.origin())
        + " gives "
        + error.code()
        + " "
        + error.reason();
  }

  private String place() {
    return scenario.place().isEmpty() ? template.name() : scenario.place();
  }
}
