package org.queuesheet.batch.data;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.queuesheet.batch.BadInputException;
import org.queuesheet.batch.InputFiles;

/** Reads text whose fields are separated by commas, semicolons or tabs, with a header line. */
public final class CsvFile {
  private static final Pattern DECLARED_SEPARATOR =
      Pattern.compile("\"?sep=([,;\t|])\"?(?=\\R)", Pattern.CASE_INSENSITIVE);
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
  private static final Pattern TOTAL =
      Pattern.compile("(?:grand )?totals?:?", Pattern.CASE_INSENSITIVE);
  private static final Pattern SURELY_DECIMAL =
      Pattern.compile("[+-]?(?:0?\\.\\d++|\\d{4,}\\.\\d++|\\d++\\.(?:\\d\\d?|\\d{4,}))\\h*%?");
  private static final String PADDING = " \t\r\n\u00A0\u202F\u200B\uFEFF";

  private CsvFile() {}

  private record Line(long number, List<String> fields) {
    /** The number of fields up to the last one that is not blank. */
    int used() {
      int used = fields.size();
      while (used > 0 && fields.get(used - 1).isEmpty()) {
        used--;
      }
      return used;
    }
  }

  public static DataFile read(Path file, Consumer<String> notices) {
    String name = file.toString();
    String text = TextDecoder.decode(name, InputFiles.read(file));
    Matcher declared = DECLARED_SEPARATOR.matcher(text);
    boolean isDeclared = declared.lookingAt();
    char separator = isDeclared ? declared.group(1).charAt(0) : separator(text);
    List<Line> lines = lines(name, isDeclared ? text.substring(declared.end()) : text, separator);
    if (lines.isEmpty()) {
      throw new BadInputException(
          name + " is empty. It needs a first line that names its columns.");
    }
    Line last = lines.get(lines.size() - 1);
    if (lines.size() > 2 && isTotal(last) && lines.stream().filter(CsvFile::isTotal).count() == 1) {
      notices.accept(name + " line " + last.number() + " is a total, and is skipped.");
      lines.remove(lines.size() - 1);
    }
    Line header = lines.get(0);
    List<Line> body = lines.subList(1, lines.size());
    boolean pointsAreDecimal =
        separator == ','
            || body.stream()
                .flatMap(line -> line.fields().stream())
                .anyMatch(SURELY_DECIMAL.asMatchPredicate());
    return new DataFile(
        name, header.fields().subList(0, header.used()), rows(header, body), !pointsAreDecimal);
  }

  private static char separator(String text) {
    String header =
        QUOTED
            .matcher(text.lines().filter(line -> !line.isBlank()).findFirst().orElse(""))
            .replaceAll("");
    return Stream.of(',', ';', '\t')
        .max(Comparator.comparingInt(candidate -> StringUtils.countMatches(header, candidate)))
        .orElseThrow();
  }

  private static List<Line> lines(String name, String text, char separator) {
    List<Line> lines = new ArrayList<>();
    try (CsvReader<CsvRecord> reader =
        CsvReader.builder()
            .fieldSeparator(separator)
            .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
            .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
            .allowUnclosedQuote(false)
            .trimWhitespacesAroundQuotes(true)
            .ofCsvRecord(text)) {
      for (CsvRecord parsed : reader) {
        Line line =
            new Line(
                parsed.getStartingLineNumber(),
                parsed.getFields().stream()
                    .map(field -> StringUtils.strip(field, PADDING))
                    .toList());
        if (line.used() > 0) {
          lines.add(line);
        }
      }
    } catch (CsvParseException | IOException e) {
      long after = lines.isEmpty() ? 0 : lines.get(lines.size() - 1).number();
      throw new BadInputException(
          name
              + " cannot be read past line "
              + after
              + ": a quote is not closed, or a field or row is far too long.");
    }
    return lines;
  }

  private static boolean isTotal(Line line) {
    return line.fields().stream()
        .filter(field -> !field.isEmpty())
        .limit(1)
        .anyMatch(TOTAL.asMatchPredicate());
  }

  private static List<DataRow> rows(Line header, List<Line> body) {
    // Some exports end every row, but not the header, with a separator.
    int narrowest = body.stream().mapToInt(line -> line.fields().size()).min().orElse(0);
    int widestAllowed = Math.max(header.fields().size(), narrowest);
    List<DataRow> rows = new ArrayList<>(body.size());
    for (Line line : body) {
      boolean isTooWide =
          line.used() > header.fields().size() || line.fields().size() > widestAllowed;
      rows.add(new DataRow(rows.size() + 1, line.number(), line.fields(), isTooWide));
    }
    return rows;
  }
}
