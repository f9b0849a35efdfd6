package org.queuesheet.batch.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.queuesheet.batch.Finding;
import org.queuesheet.batch.bind.NamedCell;
import org.queuesheet.batch.bind.Template;
import org.queuesheet.batch.evaluate.Audit;
import org.queuesheet.batch.evaluate.Calculation;
import org.queuesheet.batch.evaluate.CompiledWorkbook;
import org.queuesheet.batch.resize.ResizeAudit;
import org.queuesheet.batch.workbook.Address;
import org.queuesheet.batch.workbook.Values;
import org.queuesheet.batch.workbook.Workbook;

/** A template, calculated with its own values if it can be, and all that was found in it. */
public record Inspection(Template template, Optional<Values> values, List<Finding> findings) {
  public static Inspection of(Template template) {
    Workbook workbook = template.workbook();
    List<Finding> findings = new ArrayList<>(Audit.of(workbook));
    findings.addAll(template.lostInConversion());
    workbook.tables().forEach(table -> findings.addAll(ResizeAudit.of(workbook, table)));
    findings.addAll(new NameAudit(template).findings());
    boolean calculates =
        findings.stream().noneMatch(finding -> finding.severity() == Finding.Severity.STOPS);
    return new Inspection(
        template,
        calculates ? Optional.of(calculated(workbook)) : Optional.empty(),
        findings.stream().distinct().toList());
  }

  public List<Finding> findings(Finding.Severity severity) {
    return findings.stream().filter(finding -> finding.severity() == severity).toList();
  }

  /** What an output shows with the template's own values; blank if nothing can be calculated. */
  ValueEval value(NamedCell output) {
    Address cell = output.in(template.workbook()).orElseThrow();
    return values
        .map(all -> all.shown(cell.sheet(), cell.row(), cell.column()))
        .orElse(BlankEval.instance);
  }

  public boolean hasErrorInOutput() {
    return template.outputs().stream().anyMatch(output -> value(output) instanceof ErrorEval);
  }

  private static Values calculated(Workbook workbook) {
    Values values = new Values(workbook);
    new Calculation(new CompiledWorkbook(workbook), values).calculateAll();
    return values;
  }
}
