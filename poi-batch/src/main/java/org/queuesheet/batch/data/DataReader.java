package org.queuesheet.batch.data;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import javax.xml.stream.XMLStreamException;
import org.queuesheet.batch.BadInputException;
import org.queuesheet.batch.FileFormat;
import org.queuesheet.batch.InputFiles;
import org.queuesheet.batch.notation.Spelling;
import org.queuesheet.batch.office.Conversion;
import org.queuesheet.batch.parts.StreamedParts;

/** Reads data files of any format. Their rows can be read until this is closed. */
public final class DataReader implements AutoCloseable {
  private final Predicate<String> isKnown;
  private final Consumer<String> notices;
  private final List<Page> opened = new ArrayList<>();

  /** The header is found by the column names that are {@code isKnown} to the fill. */
  public DataReader(Predicate<String> isKnown, Consumer<String> notices) {
    this.isKnown = isKnown;
    this.notices = notices;
  }

  public DataFile read(Path file, Reading reading) {
    String name = file.toString();
    List<Page> pages = new ArrayList<>();
    DataFile.Origin origin;
    try {
      InputFiles.Content content = InputFiles.content(file);
      try {
        origin = readPages(name, content, reading, pages);
      } catch (BadInputException e) {
        throw e.at(name);
      } finally {
        opened.addAll(pages);
      }
    } catch (IOException e) {
      throw BadInputException.cannot("read " + file, e);
    }
    Map.Entry<Page, Header> found = choose(name, offered(name, pages, reading, origin), reading);
    Body body = new Body(name, origin, found.getKey(), found.getValue().line(), notices);
    return new DataFile(name, origin, found.getValue().names(), body, body.size(), reading);
  }

  @Override
  public void close() {
    opened.forEach(Page::close);
  }

  private DataFile.Origin readPages(
      String name, InputFiles.Content content, Reading reading, List<Page> pages)
      throws IOException {
    Function<String, Page> newPage =
        sheet -> {
          pages.add(new Page(sheet));
          return pages.get(pages.size() - 1);
        };
    FileFormat format = content.format();
    if (format == FileFormat.TEXT) {
      TextFile text =
          new TextFile(content, reading, isKnown, notice -> notices.accept(name + " " + notice));
      text.readInto(newPage.apply(""));
      return text.origin();
    }
    readWorkbook(format == FileFormat.XLS ? converted(content) : content, format, newPage);
    return DataFile.Origin.WORKBOOK;
  }

  private static InputFiles.Content converted(InputFiles.Content xls) throws IOException {
    try (InputStream in = xls.stream()) {
      return InputFiles.content(Conversion.toXlsx(in.readAllBytes(), FileFormat.XLS));
    }
  }

  private static void readWorkbook(
      InputFiles.Content content, FileFormat format, Function<String, Page> newPage) {
    try (StreamedParts parts = new StreamedParts(content)) {
      if (format == FileFormat.ODS) {
        OdsFile.read(parts, newPage);
      } else {
        XlsxFile.read(parts, newPage);
      }
    } catch (IOException
        | XMLStreamException
        | IllegalArgumentException
        | IndexOutOfBoundsException
        | DateTimeException e) {
      throw new BadInputException(
          "It is not an xlsx or ods workbook, or it is damaged or has a password.");
    }
  }

  /** The sheet that the flag names, or else those in sight. */
  private static List<Page> offered(
      String name, List<Page> pages, Reading reading, DataFile.Origin origin) {
    String sheet = reading.sheet();
    if (sheet == null || origin != DataFile.Origin.WORKBOOK) {
      return pages.stream().filter(page -> !page.isHidden).toList();
    }
    List<Page> named = pages.stream().filter(page -> page.name.equalsIgnoreCase(sheet)).toList();
    if (named.isEmpty()) {
      throw new BadInputException(
          "--sheet: %s has no sheet %s. %s"
              .formatted(
                  name,
                  sheet,
                  Spelling.hint(sheet, pages.stream().map(page -> page.name).toList())));
    }
    return named;
  }

  /** The page whose header has the most known names. */
  private Map.Entry<Page, Header> choose(String name, List<Page> pages, Reading reading) {
    Map<Page, Header> headers = new LinkedHashMap<>();
    for (Page page : pages) {
      Header.find(page.lines.stream(), reading, isKnown)
          .ifPresent(header -> headers.put(page, header));
    }
    Map.Entry<Page, Header> best =
        headers.entrySet().stream()
            .max(Map.Entry.comparingByValue(Header.LIKELIHOOD))
            .orElseThrow(
                () ->
                    new BadInputException(
                        reading.headerRow() == null
                            ? name + " is empty. It needs a line that names its columns."
                            : "--header-row: %s has nothing in line %d."
                                .formatted(name, reading.headerRow())));
    long known = best.getValue().known();
    List<String> equals =
        headers.entrySet().stream()
            .filter(entry -> entry.getValue().known() == known)
            .map(entry -> entry.getKey().name)
            .toList();
    if (known > 0 && equals.size() > 1) {
      throw new BadInputException(
          "%s has several sheets that fit the template: %s. Choose one with --sheet."
              .formatted(name, String.join(", ", equals)));
    }
    if (headers.size() > 1) {
      notices.accept(
          "%s is read from its sheet %s. --sheet chooses another."
              .formatted(name, best.getKey().name));
    }
    return best;
  }
}
