package org.queuesheet.batch.builtin.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A part of a format code: text to be shown as it is, or one code such as 0, mmm or [h]. */
record Piece(String text, boolean isLiteral) {
  private static final Pattern PIECE =
      Pattern.compile(
          "(?i)\"(?<quoted>[^\"]*+)\"|\\\\(?<escaped>.)|(?<space>_.)"
              + "|\\[\\$(?<currency>[^\\]-]*+)(?:-0*[48]09)?]"
              + "|(?<colour>\\[(?:black|blue|cyan|green|magenta|red|white|yellow)])"
              + "|(?<code>general|am/pm|a/p|e[+-]|y++|m++|d++|h++|s++|\\[(?:h++|m++|s++)]"
              + "|\\[(?:<>|[<>]=?|=)-?\\d++(?:\\.\\d++)?]|[0#?.,%@;/])"
              + "|(?<plain>(?<=d)t(?=h)|[^\\p{Alnum}\\[\\]*\"\\\\])");

  /** Empty where the code has a part that is not known here. */
  static Optional<List<Piece>> split(String code) {
    List<Piece> pieces = new ArrayList<>();
    Matcher match = PIECE.matcher(code).useTransparentBounds(true);
    for (int at = 0; at < code.length(); at = match.end()) {
      if (!match.region(at, code.length()).lookingAt()) {
        return Optional.empty();
      }
      pieces.add(
          match.group("code") == null
              ? new Piece(literal(match), true)
              : new Piece(match.group().toLowerCase(Locale.ROOT), false));
    }
    return Optional.of(pieces);
  }

  private static String literal(Matcher match) {
    return Stream.of("quoted", "escaped", "currency", "plain")
        .map(match::group)
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(match.group("space") == null ? "" : " ");
  }

  boolean is(String code) {
    return !isLiteral && text.equals(code);
  }

  boolean isDigit() {
    return is("0") || is("#") || is("?");
  }

  boolean isCondition() {
    return !isLiteral && text.startsWith("[") && "<>=".indexOf(text.charAt(1)) >= 0;
  }

  /** The letter of a date or time code, or else a space. */
  char unit() {
    char letter = isLiteral ? ' ' : text.charAt(text.startsWith("[") ? 1 : 0);
    return "ymdhsa".indexOf(letter) < 0 ? ' ' : letter;
  }
}
