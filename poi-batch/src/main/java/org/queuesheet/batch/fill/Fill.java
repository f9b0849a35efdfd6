package org.queuesheet.batch.fill;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.queuesheet.batch.BadInputException;
import org.queuesheet.batch.bind.Binding;
import org.queuesheet.batch.bind.Choices;
import org.queuesheet.batch.bind.Scenario;
import org.queuesheet.batch.bind.Scenarios;
import org.queuesheet.batch.data.DataFile;
import org.queuesheet.batch.data.DataReader;
import org.queuesheet.batch.write.Summary;
import org.queuesheet.batch.write.WholeFile;

/** One run of {@code queuesheet fill}. */
public final class Fill {
  private final Request request;
  private final Listener listener;
  private final LoadedTemplate template;
  private final Scenarios scenarios;
  private final FileNames names;
  private final SummaryLayout layout;
  private final FrozenNotices frozen;
  private int failed;

  /** How many scenarios there were, and how many of them failed. */
  public record Tally(int scenarios, int failed) {}

  private Fill(Request request, LoadedTemplate template, Binding binding, Listener listener) {
    this.request = request;
    this.listener = listener;
    this.template = template;
    scenarios = binding.scenarios();
    names = new FileNames(request.namePattern(), template.stem(), request.format(), binding);
    frozen = new FrozenNotices(listener);
    layout = new SummaryLayout(template.template(), binding);
  }

  /** Throws where nothing can be done. */
  public static Tally run(Request request, OutputStream output, Listener listener) {
    LoadedTemplate template = LoadedTemplate.of(request.template());
    Choices choices = request.choices();
    try (DataReader reader =
        new DataReader(choices.headingsFor(template.template()), listener::tell)) {
      List<DataFile> data = new ArrayList<>();
      request.data().forEach((file, reading) -> data.add(reader.read(file, reading)));
      Binding binding = new Binding(template.template(), data, choices, listener::tell);
      return new Fill(request, template, binding, listener).run(output);
    }
  }

  private Tally run(OutputStream output) {
    // A table that cannot grow is the template's fault, and stops the run rather than a scenario.
    SortedMap<Integer, Integer> sizes = scenarios.largestTableSizes();
    template.withRows(sizes);
    template.doubts(sizes.keySet()).forEach(listener::tell);
    Optional<Path> file = request.summaryFile();
    try (Workbooks workbooks =
        new Workbooks(request, template.template().workbook(), scenarios.count())) {
      claimDestinations();
      if (file.isEmpty()) {
        return runAll(workbooks, request.summary() == null ? null : layout.open(file, output));
      }
      try (WholeFile whole = new WholeFile(file.get())) {
        Tally tally = runAll(workbooks, layout.open(file, whole.stream()));
        whole.finish(request.force());
        return tally;
      }
    } catch (IOException e) {
      throw BadInputException.cannot("write " + file.map(Path::toString).orElse("the summary"), e);
    }
  }

  private void claimDestinations() {
    List<Path> inputs = new ArrayList<>(request.data().keySet());
    inputs.add(Path.of(request.template()));
    Destinations destinations = new Destinations(inputs, request.force());
    request.summaryFile().ifPresent(file -> claimSummary(file, destinations));
    if (request.writesWorkbooks()) {
      destinations.claimAll(scenarios, this::file, names.areNumbered());
      Destinations.createFolder(request.out());
    }
    request.summaryFile().ifPresent(Destinations::createFolderOf);
  }

  private void claimSummary(Path file, Destinations destinations) {
    SummaryLayout.requireFit(file, scenarios.count());
    if (request.writesWorkbooks()
        && request
            .out()
            .toAbsolutePath()
            .normalize()
            .startsWith(file.toAbsolutePath().normalize())) {
      throw new BadInputException("--summary needs a file, but --out makes " + file + " a folder.");
    }
    destinations.claim(file, "the summary");
  }

  private Tally runAll(Workbooks workbooks, @Nullable Summary summary) throws IOException {
    listener.advance(0, scenarios.count());
    Function<Scenario, Outcome> work =
        scenario ->
            new ScenarioRun(template, scenario)
                .run(request.writesWorkbooks() ? file(scenario) : null, workbooks);
    if (workbooks.areConverted()) {
      runAndConvert(work, workbooks, summary);
    } else {
      InOrder.forEach(
          scenarios,
          request.jobs(),
          work,
          (scenario, outcome) -> {
            report(scenario, outcome, summary);
            listener.advance(scenario.number(), scenarios.count());
          });
    }
    frozen.finish();
    if (summary != null) {
      summary.finish();
    }
    return new Tally(scenarios.count(), failed);
  }

  /** Outcomes wait for LibreOffice, so that the summary names only files that exist. */
  private void runAndConvert(
      Function<Scenario, Outcome> work, Workbooks workbooks, @Nullable Summary summary)
      throws IOException {
    SortedMap<Integer, Outcome> outcomes = new TreeMap<>();
    InOrder.forEach(
        scenarios,
        request.jobs(),
        work,
        (scenario, outcome) -> outcomes.put(scenario.number(), outcome));
    workbooks.convert(
        outcomes.entrySet().stream()
            .filter(one -> one.getValue().problem().isEmpty())
            .map(Map.Entry::getKey)
            .toList(),
        done -> listener.advance(done, scenarios.count()));
    for (Scenario scenario : scenarios) {
      Outcome outcome = Objects.requireNonNull(outcomes.get(scenario.number()));
      try {
        if (outcome.problem().isEmpty()) {
          workbooks.deliver(scenario.number(), file(scenario));
        }
      } catch (BadInputException e) {
        outcome = Outcome.failed(outcome.outputs(), e.at(outcome.file()).sentence());
      }
      report(scenario, outcome, summary);
    }
    listener.advance(scenarios.count(), scenarios.count());
  }

  private void report(Scenario scenario, Outcome outcome, @Nullable Summary summary)
      throws IOException {
    if (!outcome.problem().isEmpty()) {
      failed++;
      listener.tell(outcome.problem());
    }
    outcome.warnings().forEach(listener::tell);
    frozen.add(outcome);
    if (summary != null) {
      summary.row(layout.row(scenario, outcome));
    }
  }

  private Path file(Scenario scenario) {
    return request.out().resolve(names.of(scenario));
  }
}
