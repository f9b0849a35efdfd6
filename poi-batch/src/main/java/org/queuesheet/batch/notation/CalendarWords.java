package org.queuesheet.batch.notation;

import java.time.DayOfWeek;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The names of months and weekdays, whole or cut short, in the main Western European languages. */
final class CalendarWords {
  private static final List<Locale> LANGUAGES =
      Stream.of("en", "de", "es", "fr", "it", "nl", "pt").map(Locale::forLanguageTag).toList();
  private static final int SHORTEST_MONTH = 3;
  private static final int SHORTEST_WEEKDAY = 2;

  /** A beginning that two months share, such as the French "jui", stands for neither. */
  private static final Map<String, Integer> MONTHS = new HashMap<>(Map.of("mrz", 3, "mrt", 3));

  private static final Set<String> WEEKDAYS = new HashSet<>();

  static {
    for (Locale language : LANGUAGES) {
      for (Month month : Month.values()) {
        beginnings(month.getDisplayName(TextStyle.FULL, language), SHORTEST_MONTH)
            .forEach(
                word ->
                    MONTHS.merge(
                        word, month.getValue(), (one, other) -> one.equals(other) ? one : 0));
      }
      for (DayOfWeek day : DayOfWeek.values()) {
        beginnings(day.getDisplayName(TextStyle.FULL, language), SHORTEST_WEEKDAY)
            .forEach(WEEKDAYS::add);
      }
    }
  }

  private CalendarWords() {}

  /** From 1 to 12, or 0 for no month. */
  static int month(String word) {
    return MONTHS.getOrDefault(Spelling.key(word), 0);
  }

  static boolean isWeekday(String word) {
    return WEEKDAYS.contains(Spelling.key(word));
  }

  private static Stream<String> beginnings(String name, int shortest) {
    String key = Spelling.key(name);
    return IntStream.rangeClosed(shortest, key.length()).mapToObj(end -> key.substring(0, end));
  }
}
