package org.queuesheet.batch.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.queuesheet.batch.BadInputException;
import org.queuesheet.batch.bind.Choices;
import org.queuesheet.batch.data.Reading;
import org.queuesheet.batch.fill.Fill;
import org.queuesheet.batch.fill.Format;
import org.queuesheet.batch.fill.Formulas;
import org.queuesheet.batch.fill.Request;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "fill",
    description = "Fills a template from data, calculates it and writes workbooks.",
    sortOptions = false,
    abbreviateSynopsis = true)
final class FillCommand implements Callable<Integer> {
  static final String TEMPLATE_HELP =
      "An xlsx, xltx, ods, ots or xls file, or a bundled name such as contact-centre.";

  private static final int MOST_JOBS = 1024;

  private final Console console;

  @Parameters(index = "0", paramLabel = "TEMPLATE", description = TEMPLATE_HELP)
  private String template = "";

  @Parameters(
      index = "1..*",
      paramLabel = "DATA",
      description =
          "CSV, TSV, xlsx or ods files with a header line. With --by, a second file gives each"
              + " workbook its own inputs. With none, the template is recalculated once.")
  private List<Path> data = new ArrayList<>();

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

  @Option(
      names = "--sweep",
      paramLabel = "NAME=VALUES",
      description = "A scenario for each of A,B,C or FROM:TO:STEP. Several sweeps make a grid.")
  private List<String> sweeps = new ArrayList<>();

  @Option(
      names = "--unit",
      paramLabel = "INPUT=UNIT",
      description = "The unit of time that an input takes, where the template does not say.")
  private Map<String, String> units = new LinkedHashMap<>();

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
      description = "A row for each scenario, in a .csv or .xlsx file; - is standard output.")
  private @Nullable String summary;

  @Option(
      names = "--no-workbooks",
      description = "The summary only, on standard output by default.")
  private boolean noWorkbooks;

  @Option(
      names = "--formulas",
      paramLabel = "KIND",
      description =
          "live (default) needs the extension; portable recalculates without it; values freezes the"
              + " results of our functions.")
  private String formulas = "live";

  @Option(
      names = "--format",
      paramLabel = "TYPE",
      description = "xlsx (default), or through LibreOffice ods or pdf.")
  private String format = "xlsx";

  @Option(names = "--force", description = "Replaces existing files.")
  private boolean force;

  @Option(names = "--jobs", paramLabel = "N", description = "Threads (default: all cores).")
  private int jobs = Runtime.getRuntime().availableProcessors();

  @Option(names = "--quiet", description = "Prints only warnings and problems.")
  private boolean quiet;

  @ArgGroup(
      validate = false,
      heading = "%nWhere a data file leaves it open (each also as FILE=VALUE, for one file):%n")
  private ReadingFlags readingFlags = new ReadingFlags();

  FillCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    if (jobs < 1 || jobs > MOST_JOBS) {
      throw new BadInputException(
          "--jobs must be from 1 to " + MOST_JOBS + ", but is " + jobs + ".");
    }
    Request request = request();
    Fill.Tally tally;
    try (ProgressLine progress =
        new ProgressLine(console, showsProgress(request), System::nanoTime)) {
      tally = Fill.run(request, console.out(), progress);
    }
    console.out().flush();
    if (!quiet) {
      int done = tally.scenarios() - tally.failed();
      String work =
          noWorkbooks
              ? "Calculated " + count(done, "scenario")
              : "Wrote "
                  + count(done, "workbook")
                  + " to "
                  + (out.equals(Path.of(".")) ? "this folder" : out);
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

  private Request request() {
    Map<Path, Reading> readings = new LinkedHashMap<>();
    for (Path file : data) {
      if (readings.put(file, readingFlags.reading(Optional.of(file), data)) != null) {
        throw new BadInputException("The data file " + file + " is given twice.");
      }
    }
    Choices choices =
        new Choices(maps, sets, sweeps, units, by, readingFlags.reading(Optional.empty(), data));
    String summaryTo = summary == null && noWorkbooks ? Request.TO_OUTPUT : summary;
    return new Request(
        template,
        readings,
        choices,
        out,
        namePattern,
        summaryTo,
        !noWorkbooks,
        choice("--formulas", formulas, Formulas.values()),
        choice("--format", format, Format.values()),
        force,
        jobs);
  }

  private static <E extends Enum<E>> E choice(String flag, String word, E[] choices) {
    List<String> words =
        Stream.of(choices).map(one -> one.name().toLowerCase(Locale.ROOT)).toList();
    int index = words.indexOf(word.strip().toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw new BadInputException(
          flag + " takes one of " + String.join(", ", words) + ", but is " + word + ".");
    }
    return choices[index];
  }

  /** A summary on the same terminal would be torn by it. */
  private boolean showsProgress(Request request) {
    return !quiet
        && switch (console.terminal()) {
          case NONE -> false;
          case MESSAGES -> true;
          case BOTH -> !Request.TO_OUTPUT.equals(request.summary());
        };
  }

  private static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
