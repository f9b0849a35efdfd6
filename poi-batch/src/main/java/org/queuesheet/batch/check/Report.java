package org.queuesheet.batch.check;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.queuesheet.batch.Finding;
import org.queuesheet.batch.bind.Input;
import org.queuesheet.batch.bind.NamedCell;
import org.queuesheet.batch.bind.Template;
import org.queuesheet.batch.data.Stored;
import org.queuesheet.batch.formula.Area;
import org.queuesheet.batch.read.Kind;
import org.queuesheet.batch.workbook.Address;
import org.queuesheet.batch.workbook.Table;
import org.queuesheet.batch.workbook.Values;
import org.queuesheet.batch.workbook.Workbook;
import org.queuesheet.batch.write.Shown;

/** An {@link Inspection} as lines of text. */
public final class Report {
  private static final int MOST_CALCULATED_COLUMNS = 30;

  private final Inspection inspection;
  private final Template template;
  private final Workbook workbook;
  private final List<String> lines = new ArrayList<>();

  private Report(Inspection inspection) {
    this.inspection = inspection;
    this.template = inspection.template();
    this.workbook = template.workbook();
  }

  public static List<String> of(Inspection inspection) {
    Report report = new Report(inspection);
    report.addInputs();
    for (int table = 0; table < report.workbook.tables().size(); table++) {
      report.addTable(table);
    }
    report.addOutputs();
    report.addFindings();
    return report.lines;
  }

  private void addInputs() {
    Values defaults = new Values(workbook);
    List<List<String>> rows = new ArrayList<>();
    for (Input input : template.inputs()) {
      if (input instanceof Input.Named) {
        Address cell = input.cells(workbook).orElseThrow().first();
        ValueEval value = defaults.shown(cell.sheet(), cell.row(), cell.column());
        rows.add(List.of(input.name(), workbook.describe(cell), takes(input), show(value, cell)));
      }
    }
    addSection("Inputs, with their defaults", rows);
  }

  private void addTable(int index) {
    Table table = workbook.tables().get(index);
    List<List<String>> rows = new ArrayList<>();
    for (Input input : template.inputs()) {
      if (input instanceof Input.Column column && column.table() == index) {
        rows.add(List.of(input.name(), takes(input)));
      }
    }
    List<String> calculated = template.computedColumns(table);
    calculated.stream()
        .limit(MOST_CALCULATED_COLUMNS)
        .forEach(name -> rows.add(List.of(name, "calculated")));
    if (calculated.size() > MOST_CALCULATED_COLUMNS) {
      rows.add(
          List.of("and " + (calculated.size() - MOST_CALCULATED_COLUMNS) + " more", "calculated"));
    }
    Area whole = table.whole();
    addSection(
        "Table %s, %s:%s"
            .formatted(
                table.name(),
                workbook.describe(new Address(table.sheet(), whole.top(), whole.left())),
                new Area(whole.bottom(), whole.right(), whole.bottom(), whole.right())),
        rows);
  }

  private void addOutputs() {
    List<List<String>> rows = new ArrayList<>();
    for (NamedCell output : template.outputs()) {
      Address cell = output.in(workbook).orElseThrow();
      rows.add(
          List.of(output.name(), workbook.describe(cell), show(inspection.value(output), cell)));
    }
    addSection("Outputs", rows);
  }

  private void addFindings() {
    if (inspection.findings().isEmpty()) {
      lines.add("Nothing was found that would stop or falsify a fill.");
      return;
    }
    for (Finding.Severity severity : Finding.Severity.values()) {
      List<Finding> findings = inspection.findings(severity);
      if (!findings.isEmpty()) {
        addSection(
            switch (severity) {
              case STOPS -> "Stops every fill";
              case MAY_STOP -> "Stops some fills";
              case MISLEADS -> "May mislead";
            },
            findings.stream().map(finding -> List.of(finding.toString())).toList());
      }
    }
    lines.remove(lines.size() - 1);
  }

  private static String takes(Input input) {
    boolean hasUnit = input.kind() == Kind.NUMBER || input.kind() == Kind.ANY;
    return input.kind().label()
        + input.unit().filter(unit -> hasUnit).map(unit -> " of " + unit).orElse("");
  }

  /** As a data file would give it. */
  private String show(ValueEval value, Address cell) {
    return value instanceof NumberEval number
        ? Stored.inFormat(template.format(cell), workbook.counts1904())
            .apply(number.getNumberValue())
            .text()
        : Shown.text(value);
  }

  private void addSection(String title, List<List<String>> rows) {
    lines.add(title);
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < row.size(); i++) {
        int column = i;
        int width = rows.stream().mapToInt(other -> other.get(column).length()).max().orElse(0);
        line.append("  ").append(StringUtils.rightPad(row.get(column), width));
      }
      lines.add(line.toString().stripTrailing());
    }
    lines.addAll(rows.isEmpty() ? List.of("  none", "") : List.of(""));
  }
}
