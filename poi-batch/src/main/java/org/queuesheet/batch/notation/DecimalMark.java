package org.queuesheet.batch.notation;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What parts a number's whole from its fraction. The other of the two may group thousands. */
public enum DecimalMark {
  POINT('.', ','),
  COMMA(',', '.');

  private static final Pattern GROUPING = Pattern.compile("\\D");

  private final char mark;
  private final Pattern number;

  DecimalMark(char mark, char grouping) {
    this.mark = mark;
    String inThrees = "[1-9]\\d{0,2}(?<gap>[" + grouping + "\\h'’])\\d{3}(?:\\k<gap>\\d{3}){0,5}";
    String inLakhs = "[1-9]\\d?(?:" + grouping + "\\d\\d){1,6}" + grouping + "\\d{3}";
    number =
        Pattern.compile(
            "(?<sign>[-+−]?)(?:\\p{Sc}\\h?)?(?<whole>%s|\\d*+)(?:[%s](?<fraction>\\d*+))?"
                    .formatted(mark == '.' ? inThrees + "|" + inLakhs : inThrees, mark)
                + "(?<exponent>[eE][-+]?\\d{1,4})?\\h*+(?:(?<percent>%)|\\p{Sc})?");
  }

  /** The plain spelling, with every digit as written; empty for what is no number by this mark. */
  public Optional<String> plain(String text) {
    if (isBare(text)) {
      return Optional.of(text.replace(mark, '.'));
    }
    if (!text.isEmpty() && (Character.isLetter(text.charAt(0)) || text.indexOf(':') >= 0)) {
      return Optional.empty();
    }
    Matcher parts = number.matcher(text);
    if (!parts.matches()) {
      return Optional.empty();
    }
    String whole = GROUPING.matcher(parts.group("whole")).replaceAll("");
    String fraction = Objects.toString(parts.group("fraction"), "");
    return whole.isEmpty() && fraction.isEmpty()
        ? Optional.empty()
        : Optional.of(
            parts.group("sign").replace('−', '-')
                + whole
                + (fraction.isEmpty() ? "" : "." + fraction)
                + Objects.toString(parts.group("exponent"), "")
                + Objects.toString(parts.group("percent"), ""));
  }

  /** Digits with at most one mark among them, as most numbers are. These need no pattern. */
  private boolean isBare(String text) {
    int markAt = text.indexOf(mark);
    for (int i = 0; i < text.length(); i++) {
      if (i != markAt && (text.charAt(i) < '0' || text.charAt(i) > '9')) {
        return false;
      }
    }
    return markAt != 0 && markAt != text.length() - 1;
  }

  public DecimalMark other() {
    return this == POINT ? COMMA : POINT;
  }

  /** As the flag and the messages call it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
