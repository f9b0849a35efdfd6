package org.queuesheet.batch.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.queuesheet.batch.BadInputException;
import org.queuesheet.batch.fill.Fill;
import org.queuesheet.batch.fill.Request;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "fill",
    description = "Fills a template from data, calculates it and writes workbooks.",
    sortOptions = false,
    sortSynopsis = false)
final class FillCommand implements Callable<Integer> {
  private static final int MOST_JOBS = 1024;

  private final Console console;

  @Parameters(
      index = "0",
      paramLabel = "TEMPLATE",
      description = "An xlsx file, or a bundled name such as contact-centre.")
  private String template = "";

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "DATA",
      description = "A CSV file with a header line. Without it the template is recalculated once.")
  private @Nullable Path data;

  @Option(
      names = "--by",
      paramLabel = "COLUMN",
      description = "A workbook for each value of this column.")
  private @Nullable String by;

  @Option(
      names = "--map",
      paramLabel = "INPUT=COLUMN",
      description = "Takes an input from a column of another name.")
  private Map<String, String> maps = new LinkedHashMap<>();

  @Option(names = "--set", paramLabel = "NAME=VALUE", description = "One input for every scenario.")
  private Map<String, String> sets = new LinkedHashMap<>();

  @Option(names = "--out", paramLabel = "DIR", description = "Where workbooks go (default: out).")
  private Path out = Path.of("out");

  @Option(
      names = "--name",
      paramLabel = "PATTERN",
      description = "File names, such as {site}-plan. Also takes {row} and {template}.")
  private @Nullable String namePattern;

  @Option(
      names = "--summary",
      paramLabel = "FILE",
      description = "A CSV row for each scenario; - is standard output.")
  private @Nullable String summary;

  @Option(
      names = "--no-workbooks",
      description = "The summary only, on standard output by default.")
  private boolean noWorkbooks;

  @Option(names = "--force", description = "Replaces existing files.")
  private boolean force;

  @Option(names = "--jobs", paramLabel = "N", description = "Threads (default: all cores).")
  private int jobs = Runtime.getRuntime().availableProcessors();

  @Option(names = "--quiet", description = "Prints only warnings and problems.")
  private boolean quiet;

  FillCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    if (jobs < 1 || jobs > MOST_JOBS) {
      throw new BadInputException(
          "--jobs must be from 1 to " + MOST_JOBS + ", but is " + jobs + ".");
    }
    String summaryTo = summary == null && noWorkbooks ? Fill.TO_OUTPUT : summary;
    Request request =
        new Request(
            template, data, maps, sets, by, out, namePattern, summaryTo, !noWorkbooks, force, jobs);
    Fill.Tally tally = Fill.run(request, console.out(), console::tell);
    if (!quiet) {
      int done = tally.scenarios() - tally.failed();
      String work =
          noWorkbooks
              ? "Calculated " + count(done, "scenario")
              : "Wrote " + count(done, "workbook") + " to " + out;
      console
          .err()
          .println(
              work
                  + (tally.failed() == 0
                      ? "."
                      : "; " + count(tally.failed(), "scenario") + " failed."));
    }
    return tally.failed() == 0 ? ExitStatus.OK : ExitStatus.SOME_FAILED;
  }

  private static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
