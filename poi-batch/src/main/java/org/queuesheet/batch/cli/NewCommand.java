package org.queuesheet.batch.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.apache.commons.io.FilenameUtils;
import org.jspecify.annotations.Nullable;
import org.queuesheet.batch.BadInputException;
import org.queuesheet.batch.fill.Bundled;
import org.queuesheet.batch.fill.Destinations;
import org.queuesheet.batch.fill.LoadedTemplate;
import org.queuesheet.batch.write.WholeFile;
import org.queuesheet.batch.write.WorkbookWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "new",
    description =
        "Copies a bundled template out, with invented sample data beside it. Alone, lists them.")
final class NewCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(index = "0", arity = "0..1", paramLabel = "NAME", description = "A bundled template.")
  private @Nullable String name;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "FILE",
      description = "The xlsx file to write (default: NAME.xlsx).")
  private @Nullable Path file;

  @Option(names = "--force", description = "Replaces existing files.")
  private boolean force;

  NewCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    if (name == null) {
      Bundled.summaries()
          .forEach((template, summary) -> console.out().printf("%-18s%s%n", template, summary));
    } else {
      copy(name);
    }
    return ExitStatus.OK;
  }

  private void copy(String template) {
    LoadedTemplate loaded = LoadedTemplate.bundled(template);
    Path workbook = workbookFile(template);
    Path sample = Path.of(FilenameUtils.removeExtension(workbook.toString()) + ".csv");
    Destinations destinations = new Destinations(List.of(), force);
    destinations.claim(workbook, "the template");
    destinations.claim(sample, "its sample data");
    Destinations.createFolderOf(workbook);

    WorkbookWriter.write(loaded.defaults(), workbook, force);
    try (WholeFile whole = new WholeFile(sample)) {
      whole.stream().write(Bundled.sample(template));
      whole.finish(force);
    } catch (IOException e) {
      throw BadInputException.cannot("write " + sample, e);
    }
    console.out().println("Wrote " + workbook + ", and invented sample data in " + sample + ".");
  }

  private Path workbookFile(String template) {
    Path given = file == null ? Path.of("") : file;
    if (Files.isDirectory(given)) {
      return given.resolve(template + ".xlsx");
    }
    String extension = FilenameUtils.getExtension(given.toString());
    if (!extension.isEmpty() && !extension.equalsIgnoreCase("xlsx")) {
      throw new BadInputException("Templates are xlsx files, so " + given + " must end in .xlsx.");
    }
    return extension.isEmpty() ? Path.of(given + ".xlsx") : given;
  }
}
