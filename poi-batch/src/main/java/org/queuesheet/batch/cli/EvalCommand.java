package org.queuesheet.batch.cli;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.queuesheet.batch.BadInputException;
import org.queuesheet.batch.evaluate.CellError;
import org.queuesheet.batch.evaluate.LoneFormula;
import org.queuesheet.batch.write.Shown;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "eval", description = "Prints the value of a formula, such as \"ERLANGB(10,8)\".")
final class EvalCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(
      paramLabel = "FORMULA",
      description =
          "In the English xlsx syntax. With -, a formula a line from standard input, and a line of"
              + " output for each.")
  private String formula = "";

  EvalCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    if (!formula.equals("-")) {
      return print(formula);
    }
    int status = ExitStatus.OK;
    BufferedReader lines =
        new BufferedReader(new InputStreamReader(console.in(), StandardCharsets.UTF_8));
    try {
      // checkError flushes, so that a program can wait for each answer.
      for (String line = lines.readLine();
          line != null;
          line = console.out().checkError() ? null : lines.readLine()) {
        if (line.isBlank()) {
          console.out().println();
        } else if (print(line.replace("\uFEFF", "")) != ExitStatus.OK) {
          status = ExitStatus.SOME_FAILED;
        }
      }
    } catch (IOException e) {
      throw BadInputException.cannot("read standard input", e);
    }
    return status;
  }

  int print(String text) {
    String bare = text.strip().startsWith("=") ? text.strip().substring(1) : text.strip();
    try {
      LoneFormula.Result result = LoneFormula.evaluate(bare);
      console.out().println(oneLine(show(result)));
      return result.error().isPresent() ? ExitStatus.SOME_FAILED : ExitStatus.OK;
    } catch (BadInputException e) {
      console.out().println("#NAME?\t" + oneLine(e.sentence()));
      return ExitStatus.NOTHING_DONE;
    }
  }

  private static String show(LoneFormula.Result result) {
    List<List<ValueEval>> rows = result.rows();
    if (rows.size() > 1 || rows.get(0).size() > 1) {
      return rows.stream()
          .map(row -> row.stream().map(EvalCommand::element).collect(Collectors.joining(",")))
          .collect(Collectors.joining(";", "{", "}"));
    }
    return result.error().map(EvalCommand::explained).orElse(Shown.text(rows.get(0).get(0)));
  }

  private static String explained(CellError error) {
    return error.code() + '\t' + error.reason();
  }

  private static String element(ValueEval value) {
    return value instanceof StringEval text
        ? '"' + text.getStringValue().replace("\"", "\"\"") + '"'
        : Shown.text(value);
  }

  private static String oneLine(String text) {
    return text.replace("\n", "\\n").replace("\r", "\\r");
  }
}
