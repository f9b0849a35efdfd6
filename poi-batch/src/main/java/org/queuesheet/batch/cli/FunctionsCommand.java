package org.queuesheet.batch.cli;

import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.queuesheet.batch.BadInputException;
import org.queuesheet.batch.notation.Spelling;
import org.queuesheet.sheet.SheetFunction;
import org.queuesheet.sheet.catalog.Catalog;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "functions", description = "Lists the sheet functions, or explains one.")
final class FunctionsCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(arity = "0..1", paramLabel = "NAME", description = "A function, such as ERLANGB.")
  private @Nullable String name;

  @Option(names = "--markdown", description = "Prints the whole reference as Markdown.")
  private boolean markdown;

  FunctionsCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    if (markdown) {
      console.out().print(FunctionHelp.markdown());
    } else {
      console.out().print(name == null ? FunctionHelp.list() : FunctionHelp.text(find(name)));
    }
    return ExitStatus.OK;
  }

  private static SheetFunction find(String name) {
    return Catalog.find(name.strip())
        .orElseThrow(
            () ->
                new BadInputException(
                    "There is no function "
                        + name
                        + ". "
                        + Spelling.likely(
                                name, Catalog.all().stream().map(SheetFunction::name).toList())
                            .map(meant -> "Did you mean " + meant + "?")
                            .orElse("For the list, run: queuesheet functions")));
  }
}
