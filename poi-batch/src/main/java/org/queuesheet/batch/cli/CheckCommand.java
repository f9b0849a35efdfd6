package org.queuesheet.batch.cli;

import java.util.concurrent.Callable;
import org.queuesheet.batch.Finding;
import org.queuesheet.batch.check.Inspection;
import org.queuesheet.batch.check.Report;
import org.queuesheet.batch.fill.TemplateFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "check",
    description =
        "Lists a template's inputs, tables and outputs, and all that would stop or falsify a fill.")
final class CheckCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(paramLabel = "TEMPLATE", description = FillCommand.TEMPLATE_HELP)
  private String template = "";

  CheckCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    Inspection inspection = Inspection.of(TemplateFile.read(template));
    Report.of(inspection).forEach(line -> console.out().println(Console.printable(line)));
    if (!inspection.findings(Finding.Severity.STOPS).isEmpty()) {
      return ExitStatus.NOTHING_DONE;
    }
    return inspection.hasErrorInOutput()
            || !inspection.findings(Finding.Severity.MAY_STOP).isEmpty()
        ? ExitStatus.SOME_FAILED
        : ExitStatus.OK;
  }
}
