package org.queuesheet.batch.notation;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** Times of day and durations, as they are written with colons. */
public final class WrittenTime {
  private static final Pattern TIME =
      Pattern.compile(
          "(?<first>\\d{0,4})(?<rest>(?::\\d\\d){0,2})(?:[.,](?<fraction>\\d++))?"
              + "(?:\\h?(?<half>[aApP])\\.?[mM]\\.?)?");

  private WrittenTime() {}

  /** Such as {@code 14:30} for "2:30 PM", and {@code 0:45} for ":45". */
  public static Optional<String> plain(String text) {
    Matcher parts = TIME.matcher(text);
    if (!parts.matches()) {
      return Optional.empty();
    }
    String first = parts.group("first").isEmpty() ? "0" : parts.group("first");
    String rest = parts.group("rest");
    String fraction = parts.group("fraction") == null ? "" : "." + parts.group("fraction");
    if (parts.group("half") == null) {
      return rest.isEmpty() ? Optional.empty() : Optional.of(first + rest + fraction);
    }
    int hour = Integer.parseInt(first);
    int ofDay = hour % 12 + (parts.group("half").equalsIgnoreCase("p") ? 12 : 0);
    return hour < 1 || hour > 12
        ? Optional.empty()
        : Optional.of(
            String.format(Locale.ROOT, "%02d%s%s", ofDay, rest.isEmpty() ? ":00" : rest, fraction));
  }

  /** The start of 08:00-08:30. Not of 11:30-12:00 PM, whose PM may be for the end alone. */
  public static Optional<String> startOfInterval(String text) {
    String[] ends = text.split("\\h*+[-–]\\h*+", -1);
    return ends.length == 2 && isTimeOfDay(ends[0]) == isTimeOfDay(ends[1])
        ? plain(ends[1]).flatMap(end -> plain(ends[0]))
        : Optional.empty();
  }

  /** Whether it ends in AM or PM, and so is no duration. */
  public static boolean isTimeOfDay(String text) {
    return StringUtils.containsAny(text, "mM");
  }
}
