package org.queuesheet.batch.builtin.format;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A section of a format such as #,##0.00 or 0.0% or 0.00E+00. */
final class DigitLayout implements FormatCode.Layout {
  /** The codes of a section that Calc and Excel read alike, with x for any literal. */
  private static final Pattern KNOWN =
      Pattern.compile(
          "[x%]*(?:[0#?](?:x*[0#?]|,[0#?])*)?,*(?:\\.[0#?]*,*)?[x%]*"
              + "|x*[0#](?:\\.0+)?e[+-]0+x*|x*generalx*");

  private final List<Piece> pieces;
  private final int point;
  private final int exponentAt;
  private final int places;
  private final double multiplier;
  private final double divisor;
  private final boolean groups;

  private DigitLayout(List<Piece> pieces, String codes) {
    this.pieces = pieces;
    this.exponentAt = indexOf(piece -> piece.is("e+") || piece.is("e-"));
    this.point = Math.min(exponentAt, indexOf(piece -> piece.is(".")));
    this.places = digitsIn(point, exponentAt);
    this.groups = codes.matches(".*,[0#?].*");
    this.multiplier = codes.contains("%") ? 100 : 1;
    this.divisor = Math.pow(1000, codes.replaceAll(",[0#?]|[^,]", "").length());
  }

  static Optional<FormatCode.Layout> of(List<Piece> pieces) {
    String codes =
        pieces.stream()
            .map(piece -> piece.isLiteral() ? "x" : piece.text())
            .collect(Collectors.joining());
    boolean isOdd =
        codes.matches(".*%.*%.*|[x%]*[,.].*|.*\\?.*,.*|.*,.*\\?.*")
            && !codes.matches("x*\\.[0#]+[x%]*");
    return KNOWN.matcher(codes).matches() && !isOdd
        ? Optional.of(new DigitLayout(pieces, codes))
        : Optional.empty();
  }

  @Override
  public String write(double number, DoubleFunction<LocalDate> calendar) {
    if (digitsIn(0, pieces.size()) == 0) {
      String text =
          pieces.stream()
              .map(piece -> piece.is("general") ? General.text(Math.abs(number)) : piece.text())
              .collect(Collectors.joining());
      return number < 0 && indexOf(piece -> piece.is("general")) < pieces.size()
          ? "-" + text
          : text;
    }
    BigDecimal size = BigDecimal.valueOf(Math.abs(number) * multiplier / divisor);
    int exponent = 0;
    if (exponentAt < pieces.size() && number != 0) {
      size = size.round(new MathContext(places + 1, RoundingMode.HALF_UP));
      exponent = size.precision() - size.scale() - 1;
    }
    size =
        Precision.shown(size.movePointLeft(exponent).setScale(places, RoundingMode.HALF_UP))
            .setScale(places, RoundingMode.UNNECESSARY);
    String digits = size.toPlainString();
    int end = places == 0 ? digits.length() : digits.indexOf('.');
    return (number < 0 && size.signum() != 0 ? "-" : "")
        + wholePart(digits.substring(0, end).replaceFirst("^0", ""), 0, point)
        + fraction(digits.substring(Math.min(end + 1, digits.length())).replaceFirst("0+$", ""))
        + exponentPart(exponent);
  }

  /** Fills the places from the right; the first takes all the digits that are left. */
  private String wholePart(String digits, int from, int to) {
    StringBuilder reversed = new StringBuilder();
    int first = from;
    while (first < to && !pieces.get(first).isDigit()) {
      first++;
    }
    if (first == to) {
      reversed.append(digits).reverse();
    }
    int written = 0;
    for (int i = to - 1; i >= from; i--) {
      Piece piece = pieces.get(i);
      if (piece.isDigit()) {
        do {
          reversed.append(digit(piece, digits, written++));
        } while (i == first && written < digits.length());
      } else if (!piece.is(",")) {
        reversed.append(new StringBuilder(piece.text()).reverse());
      }
    }
    return reversed.reverse().toString();
  }

  /** The digit that is so many from the right, and the comma to its right if one is due. */
  private String digit(Piece place, String digits, int fromRight) {
    String digit =
        fromRight < digits.length()
            ? String.valueOf(digits.charAt(digits.length() - 1 - fromRight))
            : padding(place);
    return groups && fromRight > 0 && fromRight % 3 == 0 && !digit.isBlank() ? "," + digit : digit;
  }

  private String fraction(String digits) {
    StringBuilder shown = new StringBuilder();
    StringBuilder after = new StringBuilder();
    int written = 0;
    for (Piece piece : pieces.subList(point, exponentAt)) {
      if (piece.isDigit()) {
        shown.append(
            written < digits.length() ? String.valueOf(digits.charAt(written)) : padding(piece));
        written++;
      } else if (!piece.is(".") && !piece.is(",")) {
        after.append(piece.text());
      }
    }
    return (shown.isEmpty() ? "" : ".") + shown + after;
  }

  private String exponentPart(int exponent) {
    if (exponentAt == pieces.size()) {
      return "";
    }
    String sign = exponent < 0 ? "-" : pieces.get(exponentAt).is("e+") ? "+" : "";
    return "E"
        + sign
        + wholePart(Integer.toString(Math.abs(exponent)), exponentAt + 1, pieces.size());
  }

  private static String padding(Piece place) {
    return place.is("0") ? "0" : place.is("?") ? " " : "";
  }

  private int digitsIn(int from, int to) {
    return (int) pieces.subList(from, to).stream().filter(Piece::isDigit).count();
  }

  private int indexOf(Predicate<Piece> wanted) {
    return (int) pieces.stream().takeWhile(wanted.negate()).count();
  }
}
