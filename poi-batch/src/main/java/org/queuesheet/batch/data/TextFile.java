package org.queuesheet.batch.data;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.queuesheet.batch.BadInputException;
import org.queuesheet.batch.InputFiles;

/** Reads text with separated fields. Problems are worded about "it". */
final class TextFile {
  private static final Pattern DECLARED_SEPARATOR =
      Pattern.compile("\"?sep=([^\"])\"?[,;\t ]*+", Pattern.CASE_INSENSITIVE);

  /** For a file of one column, in which a comma is part of the value. */
  private static final char NO_SEPARATOR = '\0';

  private static final List<Character> SEPARATORS = List.of(NO_SEPARATOR, ',', ';', '\t', '|');
  private static final int MOST_UNPARSED_TITLES = 10;

  private final InputFiles.Content content;
  private final Reading reading;
  private final Predicate<String> isKnown;
  private final Charset charset;
  private final boolean declaresSeparator;
  private final Layout layout;

  /**
   * A way to read the file.
   *
   * @param titles how many opening lines are not parsed, because they use quotes freely
   */
  private record Layout(char separator, int titles) {}

  TextFile(
      InputFiles.Content content,
      Reading reading,
      Predicate<String> isKnown,
      Consumer<String> notices)
      throws IOException {
    this.content = content;
    this.reading = reading;
    this.isKnown = isKnown;
    this.charset = Encoding.of(content, reading.encoding(), notices);
    Matcher declared;
    try (BufferedReader text = open()) {
      declared = DECLARED_SEPARATOR.matcher(Objects.toString(text.readLine(), ""));
    }
    declaresSeparator = declared.matches();
    layout =
        likeliest(
            Optional.ofNullable(reading.separator())
                .or(
                    () ->
                        Optional.of(declared)
                            .filter(Matcher::matches)
                            .map(sep -> sep.group(1).charAt(0)))
                .map(List::of)
                .orElse(SEPARATORS));
  }

  DataFile.Origin origin() {
    return layout.separator() == ',' || layout.separator() == NO_SEPARATOR
        ? DataFile.Origin.COMMA_TEXT
        : DataFile.Origin.OTHER_TEXT;
  }

  void readInto(Page page) throws IOException {
    long[] last = {0};
    boolean isSound =
        read(
            layout,
            line -> {
              last[0] = line.number();
              page.add(line, 1, false);
              return true;
            });
    if (!isSound) {
      throw new BadInputException(
          "It cannot be read past line %d: a quote is not closed, or a field or row is far too long."
              .formatted(last[0]));
    }
  }

  /** The layout that gives the likeliest header. */
  private Layout likeliest(List<Character> separators) throws IOException {
    int first = Objects.requireNonNullElse(reading.headerRow(), 1);
    Map<Layout, Header> headers = new LinkedHashMap<>();
    for (char separator : separators) {
      for (int titles = 0; titles <= MOST_UNPARSED_TITLES; titles++) {
        Layout candidate = new Layout(separator, titles);
        List<Line> lines = new ArrayList<>();
        boolean isSound =
            read(
                candidate,
                line -> line.number() < first || (lines.add(line) && lines.size() < Header.REACH));
        Optional<Header> header = Header.find(lines.stream(), reading, isKnown);
        header.ifPresent(found -> headers.put(candidate, found));
        if (isSound) {
          break;
        }
      }
    }
    return headers.entrySet().stream()
        .max(Map.Entry.comparingByValue(Header.LIKELIHOOD))
        .map(Map.Entry::getKey)
        .orElse(new Layout(separators.get(0), 0));
  }

  /**
   * Offers each line that is not empty, for as long as {@code take} wants more. Returns false if it
   * came to one that cannot be parsed.
   */
  private boolean read(Layout way, Predicate<Line> take) throws IOException {
    Predicate<Line> offer =
        line -> line.used() == 0 || (declaresSeparator && line.number() == 1) || take.test(line);
    try (BufferedReader text = open()) {
      for (int number = 1; number <= way.titles(); number++) {
        Field title = Field.written(Objects.toString(text.readLine(), ""));
        if (!offer.test(new Line(number, List.of(title)))) {
          return true;
        }
      }
      for (CsvRecord parsed :
          CsvReader.builder()
              .fieldSeparator(way.separator())
              .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
              .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
              .allowUnclosedQuote(false)
              .trimWhitespacesAroundQuotes(true)
              .ofCsvRecord(text)) {
        List<Field> fields = parsed.getFields().stream().map(Field::written).toList();
        if (!offer.test(new Line(way.titles() + parsed.getStartingLineNumber(), fields))) {
          break;
        }
      }
      return true;
    } catch (CsvParseException e) {
      return false;
    }
  }

  private BufferedReader open() throws IOException {
    BufferedReader text = new BufferedReader(new InputStreamReader(content.stream(), charset));
    text.mark(1);
    if (text.read() != '\uFEFF') {
      text.reset();
    }
    return text;
  }
}
