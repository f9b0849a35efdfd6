package org.queuesheet.batch.portable;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.queuesheet.batch.formula.FormulaText;
import org.queuesheet.batch.formula.Token;
import org.queuesheet.sheet.SheetFunction;
import org.queuesheet.sheet.catalog.Catalog;

/** A formula, or an argument in one, with the calls of our functions picked out. */
record Expression(List<Piece> pieces) {
  sealed interface Piece {}

  /** Anything but a call of ours. */
  record Plain(Token token) implements Piece {}

  /** An argument that is left out has no pieces. */
  record Call(SheetFunction function, List<Expression> arguments) implements Piece {
    FormulaText text() {
      List<Token> tokens = new ArrayList<>();
      tokens.add(new Token.Function(Catalog.SERVICE + '.' + function.name()));
      for (int i = 0; i < arguments.size(); i++) {
        tokens.add(new Token.Literal(i == 0 ? "(" : ","));
        tokens.addAll(arguments.get(i).text().tokens());
      }
      tokens.add(new Token.Literal(")"));
      return new FormulaText(tokens);
    }

    /** The places of the arguments that are not left out. */
    List<Integer> places() {
      return IntStream.range(0, arguments.size())
          .filter(place -> !arguments.get(place).pieces().isEmpty())
          .boxed()
          .toList();
    }

    List<Expression> given() {
      return places().stream().map(arguments::get).toList();
    }
  }

  /** Quoted text, one bracket or comma, or a run of anything else. */
  private static final Pattern SYMBOL = Pattern.compile("\"[^\"]*+\"?|[(){},]|[^\"(){},]++");

  static Expression of(FormulaText formula) {
    Deque<Token> rest = new ArrayDeque<>();
    for (Token token : formula.tokens()) {
      if (token instanceof Token.Literal literal) {
        SYMBOL
            .matcher(literal.text())
            .results()
            .forEach(s -> rest.add(new Token.Literal(s.group())));
      } else {
        rest.add(token);
      }
    }
    return read(rest, false);
  }

  static Optional<SheetFunction> ours(Token token) {
    return token instanceof Token.Function call ? Catalog.find(call.name()) : Optional.empty();
  }

  static boolean hasCall(FormulaText formula) {
    return formula.tokens().stream().anyMatch(token -> ours(token).isPresent());
  }

  /** An argument ends before its comma or its call's closing bracket. */
  private static Expression read(Deque<Token> rest, boolean isArgument) {
    List<Piece> pieces = new ArrayList<>();
    int depth = 0;
    while (!rest.isEmpty()) {
      String symbol = symbol(rest.element());
      if (isArgument && depth == 0 && (symbol.equals(",") || symbol.equals(")"))) {
        break;
      }
      depth += symbol.equals("(") || symbol.equals("{") ? 1 : 0;
      depth -= symbol.equals(")") || symbol.equals("}") ? 1 : 0;
      Token token = rest.remove();
      pieces.add(ours(token).<Piece>map(function -> call(function, rest)).orElse(new Plain(token)));
    }
    boolean isBlank =
        pieces.stream().allMatch(piece -> piece instanceof Plain plain && isSpace(plain.token()));
    return new Expression(isBlank ? List.of() : pieces);
  }

  private static Call call(SheetFunction function, Deque<Token> rest) {
    while (!rest.isEmpty() && isSpace(rest.element())) {
      rest.remove();
    }
    List<Expression> arguments = new ArrayList<>();
    while (!rest.isEmpty() && !symbol(rest.remove()).equals(")")) {
      arguments.add(read(rest, true));
    }
    return new Call(function, arguments);
  }

  private static String symbol(Token token) {
    return token instanceof Token.Literal literal ? literal.text() : "";
  }

  private static boolean isSpace(Token token) {
    return token instanceof Token.Literal literal && literal.text().isBlank();
  }

  FormulaText text() {
    List<Token> tokens = new ArrayList<>();
    for (Piece piece : pieces) {
      tokens.addAll(
          piece instanceof Call call ? call.text().tokens() : List.of(((Plain) piece).token()));
    }
    return new FormulaText(tokens);
  }

  /** The text as it reads some rows further down, with something else for each outermost call. */
  String write(int down, Function<Call, String> replacement) {
    StringBuilder out = new StringBuilder();
    for (Piece piece : pieces) {
      if (piece instanceof Call call) {
        out.append(replacement.apply(call));
      } else {
        ((Plain) piece).token().appendTo(out, down);
      }
    }
    return out.toString().strip();
  }

  /** Every call, the nested ones too. */
  Stream<Call> calls() {
    return pieces.stream()
        .flatMap(
            piece ->
                piece instanceof Call call
                    ? Stream.concat(
                        Stream.of(call), call.arguments().stream().flatMap(Expression::calls))
                    : Stream.of());
  }

  boolean isOneCall() {
    return pieces.size() == 1 && pieces.get(0) instanceof Call;
  }
}
