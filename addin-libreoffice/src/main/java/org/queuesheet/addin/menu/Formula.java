package org.queuesheet.addin.menu;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.queuesheet.sheet.SheetFunction;
import org.queuesheet.sheet.catalog.Catalog;

/**
 * The calls and operands in a formula, as Calc's API spells it: in English and with semicolons,
 * whatever the user's language.
 */
final class Formula {
  private static final String TEXT = "\"[^\"]*+\"";
  private static final String COLUMNS = "\\[(?:'.|[^\\[\\]']|\\[(?:'.|[^\\[\\]'])*+])*+]";
  private static final String WORD = "(?:[\\p{L}\\p{M}\\p{N}_.$#?\\\\]|'[^']*+'|" + COLUMNS + ")++";
  private static final String CONSTANT =
      TEXT
          + "|\\{(?:"
          + TEXT
          + "|[^\"}])*+}|#N/A|#DIV/0!|#[A-Z]++[!?]|[\\d.]++(?:E[-+]?\\d++)?+(?!:)";
  private static final Pattern TOKEN =
      Pattern.compile(
          "%s|(?<called>%s)\\s*+\\(|(?<operand>%2$s(?::%2$s(?!\\s*+\\())*+)|(?<mark>[(;)])"
              .formatted(CONSTANT, WORD));

  private final String text;
  private final List<Call> calls = new ArrayList<>();
  private final List<Part> operands = new ArrayList<>();

  /** A stretch of the formula. */
  record Part(int start, int end, String text) {
    boolean holds(Part other) {
      return start <= other.start && other.end <= end && !equals(other);
    }
  }

  /**
   * A call of any function.
   *
   * @param isForeign whether another file's name stands in front, as in {@code [1]!NAME(}
   */
  record Call(Part whole, Part name, List<String> arguments, boolean isForeign) {
    /** The Queuesheet function of this name, however the name is spelt. */
    Optional<SheetFunction> function() {
      return Catalog.find(name.text());
    }

    /** Whether it has the name of a Queuesheet function, but Calc does not take it for one. */
    boolean isUnbound() {
      return function().filter(function -> !name.text().equals(bound(function))).isPresent();
    }
  }

  /** A parenthesis that is not closed yet. A mere grouping has an empty name. */
  private record Open(Part name, List<Integer> marks) {}

  /** Takes a cell's formula, an array formula in its braces, or a name's expression. */
  Formula(String formula) {
    boolean isArray = formula.startsWith("{=") && formula.endsWith("}");
    String bare = isArray ? formula.substring(1, formula.length() - 1) : formula;
    text = bare.startsWith("=") ? bare.substring(1) : bare;
    Deque<Open> open = new ArrayDeque<>();
    Matcher token = TOKEN.matcher(text);
    while (token.find()) {
      String mark = token.group("mark");
      if (token.group("operand") != null) {
        operands.add(part(token.start(), token.end()));
      } else if (token.group("called") != null || "(".equals(mark)) {
        Part name = part(token.start(), Math.max(token.start(), token.end("called")));
        open.push(new Open(name, new ArrayList<>(List.of(token.end() - 1))));
      } else if (mark != null && !open.isEmpty()) {
        open.element().marks().add(token.start());
        if (mark.equals(")")) {
          close(open.pop());
        }
      }
    }
    calls.sort(Comparator.comparingInt(call -> call.whole().start()));
  }

  /** The only spelling that binds. */
  static String bound(SheetFunction function) {
    return Catalog.SERVICE + "." + function.name();
  }

  /** Without the equals sign. */
  String text() {
    return text;
  }

  /** From left to right, so each comes before those inside it. */
  List<Call> calls() {
    return calls;
  }

  List<Call> unboundCalls() {
    return calls.stream().filter(Call::isUnbound).toList();
  }

  /** The references and names. */
  List<Part> operands() {
    return operands;
  }

  String with(Part part, String replacement) {
    return text.substring(0, part.start()) + replacement + text.substring(part.end());
  }

  /** The text with each Queuesheet function under the name that binds. */
  String withNamesBound() {
    StringBuilder out = new StringBuilder();
    int copied = 0;
    for (Call call : unboundCalls()) {
      out.append(text, copied, call.name().start()).append(bound(call.function().orElseThrow()));
      copied = call.name().end();
    }
    return out.append(text, copied, text.length()).toString();
  }

  private void close(Open open) {
    Part name = open.name();
    List<Integer> marks = open.marks();
    if (name.text().isEmpty()) {
      return;
    }
    List<String> arguments = new ArrayList<>();
    for (int i = 1; i < marks.size(); i++) {
      arguments.add(text.substring(marks.get(i - 1) + 1, marks.get(i)).strip());
    }
    calls.add(
        new Call(
            part(name.start(), marks.get(marks.size() - 1) + 1),
            name,
            arguments.equals(List.of("")) ? List.of() : arguments,
            text.startsWith("!", name.start() - 1)));
  }

  private Part part(int start, int end) {
    return new Part(start, end, text.substring(start, end));
  }
}
