package org.queuesheet.templates;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.queuesheet.templates.kit.Book;

/** Writes each template, its sample data, and {@code index.tsv}, which lists them. */
public final class BuildTemplates {
  private static final List<Template> TEMPLATES =
      List.of(
          new ContactCentre(),
          new ScheduleCheck(),
          new ChatCentre(),
          new TrunkSizing(),
          new ServerCapacity(),
          new ServiceDesk(),
          new Measurements(),
          new OpenNetwork(),
          new ClosedNetwork(),
          new PriorityLink(),
          new MachineRepair(),
          new WorkedExamples());

  private BuildTemplates() {}

  /** Takes the folder of samples and the folder to write to. */
  public static void main(String[] args) throws IOException {
    Path samples = Path.of(args[0]);
    Path out = Files.createDirectories(Path.of(args[1]));
    StringBuilder index = new StringBuilder();
    for (Template template : TEMPLATES) {
      Path sample = samples.resolve(template.name() + ".csv");
      try (Book book = new Book();
          CsvReader<CsvRecord> rows = CsvReader.builder().ofCsvRecord(sample)) {
        template.build(book, rows.stream().skip(1).map(CsvRecord::getFields).toList());
        book.save(out.resolve(template.name() + ".xlsx"));
      }
      Files.copy(sample, out.resolve(sample.getFileName()), StandardCopyOption.REPLACE_EXISTING);
      index.append(template.name()).append('\t').append(template.summary()).append('\n');
    }
    Files.writeString(out.resolve("index.tsv"), index);
  }
}
