package org.queuesheet.batch.cli;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.queuesheet.batch.BadInputException;
import org.queuesheet.batch.data.Reading;
import org.queuesheet.batch.notation.DateOrder;
import org.queuesheet.batch.notation.DecimalMark;
import picocli.CommandLine.Option;

/** The flags that settle what a data file leaves open. Each may be for one file, as FILE=VALUE. */
final class ReadingFlags {
  @Option(
      names = "--decimal",
      paramLabel = "point|comma",
      description = "The decimal mark; the other one groups thousands.")
  private List<String> decimal = new ArrayList<>();

  @Option(
      names = "--dates",
      paramLabel = "dmy|mdy|ymd",
      description = "The order of day, month and year.")
  private List<String> dates = new ArrayList<>();

  @Option(
      names = "--percents",
      paramLabel = "whole|fractions",
      description = "Whether a percentage with no %% sign is written 80 or 0.8.")
  private List<String> percents = new ArrayList<>();

  @Option(
      names = "--durations",
      paramLabel = "mm:ss|hh:mm",
      description = "What a duration such as 3:05 is, where its heading does not say.")
  private List<String> durations = new ArrayList<>();

  @Option(names = "--encoding", paramLabel = "NAME", description = "Such as windows-1250.")
  private List<String> encoding = new ArrayList<>();

  @Option(
      names = "--separator",
      paramLabel = "CHARACTER",
      description = "What parts the fields: a character, or comma, semicolon or tab.")
  private List<String> separator = new ArrayList<>();

  @Option(
      names = "--header-row",
      paramLabel = "N",
      description = "The line that names the columns.")
  private List<String> headerRow = new ArrayList<>();

  @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet that has the data.")
  private List<String> sheet = new ArrayList<>();

  @Option(names = "--table", paramLabel = "NAME", description = "The table that takes the rows.")
  private List<String> table = new ArrayList<>();

  /** The flags for one of the data {@code files}, or with none those that are for all. */
  Reading reading(Optional<Path> file, List<Path> files) {
    Scope scope = new Scope(file, files);
    return new Reading(
        scope.value("--encoding", encoding, "an encoding such as windows-1250", Charset::forName),
        scope.value("--separator", separator, "one character, or tab", ReadingFlags::character),
        scope.value("--sheet", sheet, "a name", name -> name),
        scope.value("--header-row", headerRow, "a line's number", Integer::valueOf),
        scope.value("--decimal", decimal, "point or comma", ReadingFlags::mark),
        scope.value("--dates", dates, "dmy, mdy or ymd", word -> DateOrder.valueOf(upper(word))),
        scope.value(
            "--percents",
            percents,
            "whole or fractions",
            word -> Reading.Percents.valueOf(upper(word))),
        scope.value("--durations", durations, "mm:ss or hh:mm", ReadingFlags::lead),
        scope.value("--table", table, "a name", name -> name));
  }

  private record Scope(Optional<Path> file, List<Path> files) {
    /** The value given for the file itself, or else the one for all files. */
    <T> @Nullable T value(
        String flag, List<String> given, String expected, Function<String, T> parse) {
      String general = null;
      String own = null;
      for (String argument : given) {
        int equals = argument.lastIndexOf('=');
        String name = argument.substring(0, Math.max(equals, 0));
        if (files.stream().noneMatch(any -> isCalled(any, name))) {
          general = argument;
        } else if (file.filter(path -> isCalled(path, name)).isPresent()) {
          own = argument.substring(equals + 1);
        }
      }
      String text = own == null ? general : own;
      try {
        return text == null ? null : parse.apply(text);
      } catch (IllegalArgumentException e) {
        throw new BadInputException(
            "%s takes %s, alone or after a data file's name and =, but is %s."
                .formatted(flag, expected, text));
      }
    }

    private static boolean isCalled(Path path, String name) {
      return !name.isEmpty() && (path.equals(Path.of(name)) || path.endsWith(name));
    }
  }

  private static char character(String word) {
    String text =
        switch (upper(word)) {
          case "TAB", "\\T" -> "\t";
          case "COMMA" -> ",";
          case "SEMICOLON" -> ";";
          default -> word;
        };
    if (text.length() != 1 || StringUtils.containsAny(text, "\"\r\n")) {
      throw new IllegalArgumentException(word);
    }
    return text.charAt(0);
  }

  private static DecimalMark mark(String word) {
    return DecimalMark.valueOf(
        word.equals(".") ? "POINT" : word.equals(",") ? "COMMA" : upper(word));
  }

  private static Reading.Durations lead(String word) {
    return switch (upper(word)) {
      case "MM:SS", "M:SS" -> Reading.Durations.MINUTES;
      case "HH:MM", "H:MM" -> Reading.Durations.HOURS;
      default -> throw new IllegalArgumentException(word);
    };
  }

  private static String upper(String word) {
    return word.toUpperCase(Locale.ROOT);
  }
}
