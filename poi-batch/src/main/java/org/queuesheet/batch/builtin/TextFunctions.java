package org.queuesheet.batch.builtin;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.queuesheet.batch.BadInputException;
import org.queuesheet.batch.builtin.format.FormatCode;
import org.queuesheet.batch.builtin.format.Precision;
import org.queuesheet.numerics.Decimal;

/** Functions of text. Positions count letters, so an emoji is one. */
final class TextFunctions {
  private static final int LONGEST = 1_000_000;
  private static final Pattern WORD = Pattern.compile("\\p{L}++");

  private TextFunctions() {}

  static void declare() {
    Library.text("TEXT", "VV", TextFunctions::formatted);
    Library.text(
        "FIXED", "Vvv", call -> fixed(call, call.numberOr(1, 2), call.truth(2) ? "0" : "#,##0"));
    Library.text("DOLLAR", "Vv", call -> fixed(call, call.number(1, 2), "$#,##0"));
    Library.number("VALUE", "V", call -> call.number(0));
    Library.number("NUMBERVALUE", "Vvv", TextFunctions::numberValue);
    Library.text(
        "CONCATENATE",
        "V(v)",
        call -> IntStream.range(0, call.size()).mapToObj(call::text).collect(Collectors.joining()));
    Library.text("CONCAT", "R(r)", call -> String.join("", texts(call, 0, true)));
    Library.text("TEXTJOIN", "RVR(r)", TextFunctions::join);
    Library.number("LEN", "V", call -> length(call.text(0)));
    Library.text("LEFT", "Vv", call -> slice(call.text(0), 0, count(call, 1)));
    Library.text("RIGHT", "Vv", TextFunctions::right);
    Library.text("MID", "VVV", call -> slice(call.text(0), start(call, 1), count(call, 2)));
    Library.text("REPLACE", "VVVV", TextFunctions::replace);
    Library.text("SUBSTITUTE", "VVVv", TextFunctions::substitute);
    Library.number(
        "FIND", "VVv", call -> find(call, Pattern.compile(call.text(0), Pattern.LITERAL)));
    Library.number("SEARCH", "VVv", call -> find(call, Wildcards.pattern(call.text(0))));
    Library.truth("EXACT", "VV", call -> call.text(0).equals(call.text(1)));
    Library.text("UPPER", "V", call -> call.text(0).toUpperCase(Locale.ROOT));
    Library.text("LOWER", "V", call -> call.text(0).toLowerCase(Locale.ROOT));
    Library.text(
        "PROPER", "V", call -> WORD.matcher(call.text(0)).replaceAll(TextFunctions::capitalised));
    Library.text(
        "TRIM", "V", call -> call.text(0).replaceAll(" ++", " ").replaceAll("^ | \\z", ""));
    Library.text("CLEAN", "V", call -> call.text(0).replaceAll("[\\x00-\\x1f\\x7f]", ""));
    Library.text("REPT", "VV", TextFunctions::repeat);
    Library.text("CHAR", "V", call -> letter(ascii(call.whole(0))));
    Library.text("UNICHAR", "V", call -> letter(call.whole(0)));
    Library.number("CODE", "V", call -> ascii(call.text(0).codePoints().findFirst().orElse(0)));
    Library.number(
        "UNICODE",
        "V",
        call -> call.text(0).codePoints().findFirst().orElseThrow(Failure::outOfRange));
  }

  private static String formatted(Call call) {
    ValueEval value = call.value(0);
    FormatCode format = FormatCode.of(call.text(1));
    OptionalDouble number =
        value instanceof StringEval text
            ? NumberText.read(text.getStringValue(), call.days())
            : OptionalDouble.of(Scalars.numberOrZero(value));
    return number.isPresent()
        ? format.apply(number.getAsDouble(), call.days()::date)
        : format.apply(call.text(0));
  }

  private static String fixed(Call call, double wanted, String wholePart) {
    double places = Precision.floor(wanted);
    Failure.require(Math.abs(places) <= 15);
    double scale = Math.pow(10, places);
    return FormatCode.of(places > 0 ? wholePart + "." + "0".repeat((int) places) : wholePart)
        .apply(Precision.round(call.number(0) * scale, 0) / scale, call.days()::date);
  }

  private static double numberValue(Call call) {
    if (!(call.value(0) instanceof StringEval)) {
      return call.number(0);
    }
    String point = call.text(1);
    String groups = call.text(2);
    String text = call.text(0).replaceAll("\\s", "");
    Failure.require(call.size() == 1 || (point.length() == 1 && !groups.contains(point)));
    int end = point.isEmpty() || !text.contains(point) ? text.length() : text.indexOf(point);
    String whole = text.substring(0, end);
    for (int i = 0; i < groups.length(); i++) {
      whole = whole.replace(groups.substring(i, i + 1), "");
    }
    Failure.require(!whole.contains("."));
    return Decimal.parse(end < text.length() ? whole + "." + text.substring(end + 1) : whole)
        .orElseThrow(Failure::outOfRange);
  }

  private static List<String> texts(Call call, int first, boolean skipsEmpty) {
    List<String> texts = new ArrayList<>();
    for (int place = first; place < call.size(); place++) {
      Cells.forEach(
          call.given(place),
          (value, times) -> {
            String text = Scalars.text(value);
            texts.addAll(Collections.nCopies(skipsEmpty && text.isEmpty() ? 0 : times, text));
          });
    }
    return texts;
  }

  /** Several delimiters take turns. */
  private static String join(Call call) {
    List<ValueEval> delimiters = Elementwise.elements(call.range(0));
    List<String> texts = texts(call, 2, call.truth(1));
    StringBuilder joined = new StringBuilder();
    for (int i = 0; i < texts.size(); i++) {
      joined
          .append(i == 0 ? "" : Scalars.text(delimiters.get((i - 1) % delimiters.size())))
          .append(texts.get(i));
    }
    return joined.toString();
  }

  private static int length(String text) {
    return text.codePointCount(0, text.length());
  }

  private static int count(Call call, int place) {
    Failure.require(call.number(place, 1) >= 0);
    return (int) Precision.floor(call.number(place, 1));
  }

  private static int start(Call call, int place) {
    Failure.require(count(call, place) >= 1);
    return count(call, place) - 1;
  }

  private static String slice(String text, int start, int count) {
    int from = Math.min(start, length(text));
    int begin = text.offsetByCodePoints(0, from);
    return text.substring(
        begin, text.offsetByCodePoints(begin, Math.min(count, length(text) - from)));
  }

  private static String right(Call call) {
    String text = call.text(0);
    return slice(text, Math.max(0, length(text) - count(call, 1)), count(call, 1));
  }

  private static String replace(Call call) {
    String text = call.text(0);
    String rest = slice(text, start(call, 1), Integer.MAX_VALUE);
    return slice(text, 0, start(call, 1))
        + call.text(3)
        + slice(rest, count(call, 2), Integer.MAX_VALUE);
  }

  private static String substitute(Call call) {
    String text = call.text(0);
    String old = call.text(1);
    String replacement = call.text(2);
    int skipped = start(call, 3);
    if (old.isEmpty() || call.size() == 3) {
      return old.isEmpty() ? text : text.replace(old, replacement);
    }
    int at = text.indexOf(old);
    for (int i = 0; i < skipped && at >= 0; i++) {
      at = text.indexOf(old, at + old.length());
    }
    return at < 0 ? text : text.substring(0, at) + replacement + text.substring(at + old.length());
  }

  private static double find(Call call, Pattern wanted) {
    String text = call.text(1);
    int start = start(call, 2);
    Matcher match = wanted.matcher(text);
    if (call.text(0).isEmpty()
        || start >= length(text)
        || !match.find(text.offsetByCodePoints(0, start))) {
      throw Failure.invalid("The text is not found.");
    }
    return text.codePointCount(0, match.start()) + 1;
  }

  private static String capitalised(MatchResult word) {
    return slice(word.group(), 0, 1).toUpperCase(Locale.ROOT)
        + slice(word.group(), 1, Integer.MAX_VALUE).toLowerCase(Locale.ROOT);
  }

  private static String repeat(Call call) {
    Failure.require((long) call.text(0).length() * count(call, 1) <= LONGEST);
    return call.text(0).repeat(count(call, 1));
  }

  private static int ascii(int code) {
    if (code > 127) {
      throw new BadInputException(
          "Past 127, CHAR and CODE depend on the computer. Use UNICHAR or UNICODE.");
    }
    return code;
  }

  private static String letter(int code) {
    Failure.require(
        Character.isValidCodePoint(code) && Character.getType(code) != Character.SURROGATE);
    return Character.toString(code);
  }
}
