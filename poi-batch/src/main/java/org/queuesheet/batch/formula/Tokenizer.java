package org.queuesheet.batch.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.queuesheet.sheet.catalog.Catalog;

/** Splits a formula into {@link Token}s. */
final class Tokenizer {
  private static final String WORD_PART = "[\\p{L}\\p{M}\\p{N}\\p{So}_.?\\\\]";
  private static final String COLUMN = "\\$?[A-Za-z]{1,3}";
  private static final String ROW = "\\$?[1-9]\\d{0,6}";
  private static final String CELL = COLUMN + ROW;
  private static final String SHEET =
      "(?:(?:'[^']*+')++|(?:\\[\\d++])?" + WORD_PART + "++(?::" + WORD_PART + "++)?|\\[\\d++])!";
  private static final String RANGE =
      CELL + "(?::" + CELL + ")?|" + COLUMN + ":" + COLUMN + "|" + ROW + ":" + ROW;

  /** Inside brackets an apostrophe escapes the next character. */
  private static final String IN_BRACKETS = "(?:'.|[^'\\[\\]])";

  private static final String SELECTOR = "\\[(?:" + IN_BRACKETS + "|\\[" + IN_BRACKETS + "*+])*+]";
  private static final String WORD = "[\\p{L}_\\\\]" + WORD_PART + "*+";

  private static final Pattern TOKEN =
      Pattern.compile(
          String.join(
              "|",
              "\"[^\"]*+\"?",
              "#[A-Za-z/0]++[!?]?",
              "(?<sheet>"
                  + SHEET
                  + ")?(?:(?<range>"
                  + RANGE
                  + ")(?!"
                  + WORD_PART
                  + "|[(\\[!])"
                  + "|(?<word>"
                  + WORD
                  + ")(?:(?<call>(?=\\s*+\\())|(?<selector>"
                  + SELECTOR
                  + "))?)",
              SHEET,
              "(?<ownTable>" + SELECTOR + ")",
              "(?<number>[\\d.]++[eE][+-]?\\d++)",
              "[\\d.]++",
              "."),
          Pattern.DOTALL);

  private Tokenizer() {}

  static List<Token> split(String formula) {
    List<Token> tokens = new ArrayList<>();
    StringBuilder literal = new StringBuilder();
    for (Matcher match = TOKEN.matcher(formula); match.find(); ) {
      Token token = token(match);
      if (token instanceof Token.Literal piece) {
        literal.append(piece.text());
      } else {
        flush(literal, tokens);
        tokens.add(token);
      }
    }
    flush(literal, tokens);
    return List.copyOf(tokens);
  }

  private static void flush(StringBuilder literal, List<Token> tokens) {
    if (!literal.isEmpty()) {
      tokens.add(new Token.Literal(literal.toString()));
      literal.setLength(0);
    }
  }

  private static Token token(Matcher match) {
    SheetPrefix sheet =
        match.group("sheet") == null ? SheetPrefix.NONE : new SheetPrefix(match.group("sheet"));
    if (match.group("range") != null) {
      return reference(sheet, match.group("range"));
    }
    if (match.group("word") != null) {
      return word(sheet, match.group("word"), match);
    }
    if (match.group("ownTable") != null) {
      return new Token.TablePart("", match.group());
    }
    // POI reads only a capital E in a number.
    boolean hasExponent = match.group("number") != null;
    return new Token.Literal(hasExponent ? match.group().toUpperCase(Locale.ROOT) : match.group());
  }

  private static Token word(SheetPrefix sheet, String word, Matcher match) {
    if (match.group("call") != null) {
      return new Token.Function(
          Catalog.find(word)
              .map(ours -> Catalog.SERVICE + '.' + ours.name())
              .orElse(sheet.text() + word));
    }
    if (match.group("selector") != null) {
      return new Token.TablePart(sheet.text() + word, match.group("selector"));
    }
    return word.equalsIgnoreCase("TRUE") || word.equalsIgnoreCase("FALSE")
        ? new Token.Literal(match.group())
        : new Token.Name(sheet, word);
  }

  private static Token reference(SheetPrefix sheet, String range) {
    int colon = range.indexOf(':');
    Corner start = Corner.parse(colon < 0 ? range : range.substring(0, colon));
    Corner end = colon < 0 ? null : Corner.parse(range.substring(colon + 1));
    // ZZZ1 looks like a cell, but is past the last column and so a legal name.
    return start.isOnSheet() && (end == null || end.isOnSheet())
        ? new Token.Reference(sheet, start, end)
        : new Token.Name(sheet, range);
  }
}
