package org.queuesheet.batch.fill;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.queuesheet.batch.BadInputException;
import org.queuesheet.batch.bind.Binding;
import org.queuesheet.batch.bind.NamedCell;
import org.queuesheet.batch.bind.Scenario;
import org.queuesheet.batch.data.CsvFile;
import org.queuesheet.batch.data.DataFile;
import org.queuesheet.batch.write.SummaryWriter;
import org.queuesheet.batch.write.WholeFile;

/** One run of {@code queuesheet fill}. */
public final class Fill {
  /** The name of the summary that goes to the output stream. */
  public static final String TO_OUTPUT = "-";

  private final Request request;
  private final Consumer<String> messages;
  private final LoadedTemplate template;
  private final Binding binding;
  private final List<Scenario> scenarios;
  private final FileNames names;
  private int failed;

  /** How many scenarios there were, and how many of them failed. */
  public record Tally(int scenarios, int failed) {}

  private Fill(Request request, Consumer<String> messages) {
    this.request = request;
    this.messages = messages;
    template = LoadedTemplate.of(request.template());
    DataFile data = request.data() == null ? DataFile.NONE : CsvFile.read(request.data(), messages);
    binding =
        new Binding(
            template.template(), data, request.maps(), request.sets(), request.by(), messages);
    scenarios = binding.scenarios();
    names = new FileNames(request, template.stem(), binding);
    // A table that cannot grow is the template's fault, and stops the run rather than a scenario.
    int mostRows = scenarios.stream().mapToInt(scenario -> scenario.rows().size()).max().orElse(0);
    binding.table().ifPresent(table -> template.withRows(table, mostRows));
  }

  /** Throws where nothing can be done. Warnings and each scenario's problem go to messages. */
  public static Tally run(Request request, OutputStream output, Consumer<String> messages) {
    Fill fill = new Fill(request, messages);
    String summary = request.summary();
    Path summaryFile = summary == null || summary.equals(TO_OUTPUT) ? null : Path.of(summary);
    fill.prepare(summaryFile);
    if (summaryFile == null) {
      return fill.runAll(summary == null ? OutputStream.nullOutputStream() : output);
    }
    try (WholeFile whole = new WholeFile(summaryFile)) {
      Tally tally = fill.runAll(whole.stream());
      whole.finish(request.force());
      return tally;
    } catch (IOException e) {
      throw BadInputException.cannot("write " + summaryFile, e);
    }
  }

  private void prepare(@Nullable Path summaryFile) {
    Path templateFile = Path.of(request.template());
    Destinations destinations =
        new Destinations(
            request.data() == null ? List.of(templateFile) : List.of(templateFile, request.data()),
            request.force());
    if (summaryFile != null) {
      if (summaryFile.toString().toLowerCase(Locale.ROOT).matches(".*\\.(xlsx?|ods)")) {
        throw new BadInputException(
            "--summary writes CSV, so name a .csv file, or - for standard output.");
      }
      if (request.writesWorkbooks()
          && request
              .out()
              .toAbsolutePath()
              .normalize()
              .startsWith(summaryFile.toAbsolutePath().normalize())) {
        throw new BadInputException(
            "--summary needs a file, but --out makes " + summaryFile + " a folder.");
      }
      destinations.claim(summaryFile, "the summary");
    }
    if (request.writesWorkbooks()) {
      scenarios.forEach(scenario -> destinations.claim(file(scenario), scenario.place()));
      Destinations.createFolder(request.out());
    }
    if (summaryFile != null) {
      Destinations.createFolderOf(summaryFile);
    }
  }

  private Tally runAll(OutputStream summaryStream) {
    List<Integer> columns = binding.summaryColumns(scenarios);
    SummaryWriter summary =
        new SummaryWriter(
            summaryStream,
            columns.stream().map(binding.data().columns()::get).toList(),
            template.template().outputs().stream().map(NamedCell::name).toList());
    InOrder.forEach(
        scenarios,
        request.jobs(),
        scenario ->
            new ScenarioRun(template, binding, scenario)
                .run(request.writesWorkbooks() ? file(scenario) : null, request.force()),
        (scenario, outcome) -> {
          report(outcome);
          List<String> data =
              columns.stream().map(column -> scenario.agreed(column).orElse("")).toList();
          summary.row(data, outcome.outputs(), outcome.file(), outcome.problem());
        });
    summary.flush();
    return new Tally(scenarios.size(), failed);
  }

  private void report(Outcome outcome) {
    if (!outcome.problem().isEmpty()) {
      failed++;
      messages.accept(outcome.problem());
    }
    outcome.warnings().forEach(messages);
  }

  private Path file(Scenario scenario) {
    return request.out().resolve(names.of(scenario));
  }
}
